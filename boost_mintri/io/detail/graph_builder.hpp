// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP

#include <boost_mintri/detail/graph/added_cliques.hpp>
#include <boost_mintri/detail/graph/families.hpp>
#include <boost_mintri/io/compact_graph.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>
#include <boost_mintri/io/detail/similar_names.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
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

/// Collects a graph within the limits. Its vertices are either all named, or all numbered. Nothing
/// is allocated on a header's word alone.
class graph_builder {
public:
    explicit graph_builder(line_reader& in) : m_in(in) {}

    vertex size() const { return m_size; }

    void check_vertices(std::uint64_t count) const {
        check(count, std::min<std::uint64_t>(m_in.options().max_vertices, no_vertex - 2),
              "vertices");
    }

    void check_edges(std::uint64_t count) const { check(count, m_in.options().max_edges, "edges"); }

    void check_clique(std::uint64_t members) const {
        check_edges(m_edges.size() + m_pairs_in_sets + members * (members - 1) / 2);
    }

    /// The names are then consecutive numbers.
    void set_numbered(std::uint64_t count, std::uint64_t first_name) {
        check_vertices(count);
        m_size = static_cast<vertex>(count);
        m_first_name = first_name;
    }

    vertex find(std::string_view name) const {
        const auto found = m_by_name.find(name);
        return found == m_by_name.end() ? no_vertex : found->second;
    }

    /// Adds the vertex if it is new.
    vertex named(std::string_view name) {
        if (const vertex known = find(name); known != no_vertex) {
            return known;
        }
        check_vertices(std::uint64_t{m_size} + 1);
        m_by_name.emplace(m_names.emplace_back(name), m_size);
        return m_size++;
    }

    const std::string& name(vertex v) const { return m_names[v]; }

    /// Names the vertices by `labels` instead, unless one is missing or two are the same.
    void prefer_labels(std::vector<std::string> labels) {
        std::deque<std::string> names(std::make_move_iterator(labels.begin()),
                                      std::make_move_iterator(labels.end()));
        std::unordered_map<std::string_view, vertex> by_name;
        for (const std::string& label : names) {
            if (!label.empty()) {
                by_name.emplace(label, static_cast<vertex>(by_name.size()));
            }
        }
        if (by_name.size() == m_size && names.size() == m_size) {
            m_names.swap(names);
            m_by_name.swap(by_name);
        } else if (!by_name.empty()) {
            m_in.note(
                "the vertices are named by their ids, because not each has a label of its own");
        }
    }

    void set_cardinality(vertex v, std::uint64_t states) {
        if (states == 0) {
            m_in.fail("expected at least one state for the variable " +
                      shown(m_names.empty() ? std::to_string(v) : m_names[v]));
        }
        m_cardinalities.emplace_back(v, states);
    }

    /// For the edges that state no direction of their own, also the earlier ones.
    void set_directed(bool is_directed) {
        m_usual = is_directed ? direction::forward : direction::none;
    }

    void set_directed_like(const graph_builder& other) { m_usual = other.m_usual; }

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

    compact_graph finish() {
        if (const auto similar = find_similar_names(m_names, m_by_name)) {
            m_in.note(*similar);
        }
        m_by_name = decltype(m_by_name)();
        std::vector<vertex_attributes> vertices(m_size);
        for (vertex v = 0; v < m_size; ++v) {
            vertices[v].name =
                m_names.empty() ? std::to_string(m_first_name + v) : std::move(m_names[v]);
        }
        m_names.clear();
        for (const auto& [v, states] : m_cardinalities) {
            vertices[v].cardinality = states;
        }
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
        return {m_sets.empty() ? std::move(pairs) : with_cliques(pairs, m_sets),
                std::move(vertices)};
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
        const vertex_sets families = boost_mintri::detail::families_of(m_size, std::move(arcs));
        for (vertex v = 0; v < m_size; ++v) {
            vertex_list members = families[v].list();
            add_clique(members, vertices[v].name);
        }
    }

    void check(std::uint64_t count, std::uint64_t limit, const char* things) const {
        if (count > limit) {
            m_in.fail(std::to_string(count) + ' ' + things + " are past the limit of " +
                      std::to_string(limit) + " (--max-" + things + ')');
        }
    }

    line_reader& m_in;
    vertex m_size = 0;
    std::uint64_t m_first_name = 1;
    std::deque<std::string> m_names; // a deque, so that views of them stay valid
    std::unordered_map<std::string_view, vertex> m_by_name;
    std::vector<std::pair<vertex, std::uint64_t>> m_cardinalities;
    edge_list m_edges;                   // with repeats, and with the small cliques expanded
    std::vector<direction> m_directions; // of the first edges, if they matter
    direction m_usual = direction::unstated;
    bool m_has_arc = false;
    vertex_sets m_sets; // the other cliques
    std::vector<std::string> m_set_names;
    std::uint64_t m_pairs_in_sets = 0;
};

/// The vertex, from 0, that a number from `first` on stands for.
inline vertex numbered_vertex(const line_reader& in, std::uint64_t number, std::uint64_t first,
                              std::uint64_t size) {
    if (number < first || number - first >= size) {
        in.fail((size == 0 ? "expected no vertex"
                           : "expected a vertex from " + std::to_string(first) + " to " +
                                 std::to_string(first + size - 1)) +
                ", found " + std::to_string(number));
    }
    return static_cast<vertex>(number - first);
}

/// All the words of `line`, as vertices that are numbered from 1.
inline void read_numbered_vertices(const line_reader& in, std::string_view line, vertex size,
                                   vertex_list& vertices) {
    vertices.clear();
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
        vertices.push_back(numbered_vertex(in, in.natural(word, "a vertex number"), 1, size));
    }
}

/// Vertices that are numbered from 1, unless a 0 comes before the number of the last vertex does.
class zero_or_one_based {
public:
    /// The number as it is written.
    vertex checked(const line_reader& in, std::uint64_t number, std::uint64_t size) {
        m_has_zero = m_has_zero || (number == 0 && !m_has_last);
        m_has_last = m_has_last || number == size;
        numbered_vertex(in, number, m_has_zero ? 0 : 1, size);
        return static_cast<vertex>(number);
    }

    /// For a graph whose edges have those numbers. `things` is what a note calls the vertices.
    void renumber(line_reader& in, graph_builder& graph, std::uint64_t size,
                  const std::string& things) const {
        if (m_has_zero) {
            in.note("the " + things + " are numbered from 0");
        }
        const vertex first = m_has_zero ? 0 : 1;
        graph.set_numbered(size, first);
        for (auto& [u, v] : graph.edges()) {
            u -= first;
            v -= first;
        }
    }

private:
    bool m_has_zero = false;
    bool m_has_last = false;
};

} // namespace boost_mintri::io::detail

#endif
