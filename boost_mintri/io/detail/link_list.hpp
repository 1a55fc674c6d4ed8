// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LINK_LIST_HPP
#define BOOST_MINTRI_IO_DETAIL_LINK_LIST_HPP

#include <boost_mintri/detail/graph/added_cliques.hpp>
#include <boost_mintri/detail/graph/families.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

using boost_mintri::detail::edge_list;
using boost_mintri::detail::no_vertex;
using boost_mintri::detail::sparse_graph;
using boost_mintri::detail::vertex;
using boost_mintri::detail::vertex_list;
using boost_mintri::detail::vertex_sets;

enum class direction : char { unstated, none, forward };

/// `forward` is the list of the words that stand for an arc.
inline direction direction_named(std::string_view value, std::string_view forward) {
    if (value.empty()) {
        return direction::unstated;
    }
    return is_listed(lower_case(value), forward) ? direction::forward : direction::none;
}

/// The first arc to a vertex below `end` that is not there in both directions. Sorts them.
inline std::optional<std::pair<vertex, vertex>> unmirrored_arc(edge_list& arcs,
                                                               std::uint64_t end = no_vertex) {
    std::sort(arcs.begin(), arcs.end());
    const auto lone = std::find_if(arcs.begin(), arcs.end(), [&](auto arc) {
        return arc.second < end &&
               !std::binary_search(arcs.begin(), arcs.end(), std::pair(arc.second, arc.first));
    });
    return lone == arcs.end() ? std::nullopt : std::optional(*lone);
}

/// What joins the vertices of a file, within the limit on edges: its edges, arcs and cliques. It
/// keeps directions and cliques only where the options need them.
class link_list {
public:
    explicit link_list(line_reader& in) : m_in(in) {}

    void check_edges(std::uint64_t count) const {
        m_in.check_limit(count, m_in.options().max_edges, "edges");
    }

    void check_clique(std::uint64_t members) const {
        check_edges(m_edges.size() + m_pairs_in_sets + members * (members - 1) / 2);
    }

    /// For the edges that state no direction of their own, also the earlier ones.
    void set_directed(bool is_directed) {
        m_usual = is_directed ? direction::forward : direction::none;
    }

    void set_directed_like(const link_list& other) { m_usual = other.m_usual; }

    void add_edge(vertex u, vertex v, direction way = direction::unstated) {
        check_clique(2);
        m_has_arc = m_has_arc || way == direction::forward;
        if (m_in.options().moralise && way != direction::unstated) {
            m_directions.resize(m_edges.size());
            m_directions.push_back(way);
        }
        m_edges.emplace_back(u, v);
    }

    /// Sorts `members` and drops its repeats.
    void add_clique(vertex_list& members, std::string_view name = {}) {
        boost_mintri::detail::sort_and_drop_repeats(members);
        check_clique(members.size());
        if (m_in.options().keep_hyperedges) {
            m_set_names.push_back(name.empty() ? std::to_string(m_sets.size() + 1)
                                               : std::string(name));
        } else if (members.size() <= largest_expanded && !m_in.options().moralise) {
            for (std::size_t i = 0; i < members.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    m_edges.emplace_back(members[j], members[i]);
                }
            }
            return;
        }
        m_pairs_in_sets += std::uint64_t{members.size()} * (members.size() - 1) / 2;
        m_sets.push_back(members);
    }

    edge_list& edges() { return m_edges; }

protected:
    /// Makes the graph, and its hyperedges if they are kept.
    sparse_graph join(const std::vector<vertex_attributes>& vertices) {
        if (m_in.options().moralise) {
            add_families(vertices);
        } else if (m_has_arc || (m_usual == direction::forward && !m_edges.empty())) {
            m_in.note("the graph is directed, and its arcs are read as edges; for a Bayesian "
                      "network, use --moralise");
        }
        sparse_graph pairs(vertices.size(), std::exchange(m_edges, {}));
        if (m_in.options().keep_hyperedges) {
            list_hyperedges(pairs, vertices);
        }
        return m_sets.empty() ? std::move(pairs) : with_cliques(pairs, m_sets);
    }

private:
    static constexpr std::size_t largest_expanded = 16;

    void list_hyperedges(const sparse_graph& pairs,
                         const std::vector<vertex_attributes>& vertices) {
        hyperedge_list& hyperedges = m_in.hyperedges();
        hyperedges.names = std::move(m_set_names);
        for (vertex i = 0; i < m_sets.size(); ++i) {
            hyperedges.sets.emplace_back(m_sets[i].begin(), m_sets[i].end());
        }
        for (const auto& [u, v] : pairs.edges()) {
            hyperedges.sets.push_back({u, v});
            hyperedges.names.push_back(vertices[u].name + '-' + vertices[v].name);
        }
    }

    /// Replaces the arcs by families. An edge of no known direction counts as an arc.
    void add_families(const std::vector<vertex_attributes>& vertices) {
        m_directions.resize(m_edges.size());
        edge_list arcs;
        std::size_t i = 0;
        for (const auto& edge : std::exchange(m_edges, {})) {
            const direction own = m_directions[i++];
            const direction way = own == direction::unstated ? m_usual : own;
            (way == direction::none ? m_edges : arcs).push_back(edge);
        }
        if (arcs.empty()) {
            m_in.note("the file has no arcs, or is moral already, so --moralise changes nothing");
            return;
        }
        const auto size = static_cast<vertex>(vertices.size());
        const vertex_sets families = boost_mintri::detail::families_of(size, std::move(arcs));
        for (vertex v = 0; v < size; ++v) {
            vertex_list members = families[v].list();
            add_clique(members, vertices[v].name);
        }
    }

    line_reader& m_in;
    edge_list m_edges;                   // with repeats, and with the small cliques expanded
    std::vector<direction> m_directions; // of the first edges, if they matter
    direction m_usual = direction::unstated;
    bool m_has_arc = false;
    vertex_sets m_sets; // the other cliques
    std::vector<std::string> m_set_names;
    std::uint64_t m_pairs_in_sets = 0;
};

} // namespace boost_mintri::io::detail

#endif
