// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>
#include <boost_mintri/io/named_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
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

/// Collects a graph within the limits. Its vertices are either all named, or all numbered. Nothing
/// is allocated on a header's word alone.
class graph_builder {
public:
    explicit graph_builder(const line_reader& in) : m_in(in) {}

    vertex size() const { return m_size; }

    void check_vertices(std::uint64_t count) const {
        check(count, std::min<std::uint64_t>(m_in.options().max_vertices, no_vertex - 2),
              "vertices");
    }

    void check_edges(std::uint64_t count) const { check(count, m_in.options().max_edges, "edges"); }

    void check_clique(std::uint64_t members) const {
        check_edges(m_edges.size() + members * (members - 1) / 2);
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

    void set_cardinality(vertex v, std::uint64_t states) {
        if (states == 0) {
            m_in.fail("expected at least one state for the variable " +
                      shown(m_names.empty() ? std::to_string(v) : m_names[v]));
        }
        m_cardinalities.emplace_back(v, states);
    }

    void add_edge(vertex u, vertex v) {
        check_edges(m_edges.size() + 1);
        m_edges.emplace_back(u, v);
    }

    /// Sorts `members` and drops its repeats.
    void add_clique(vertex_list& members) {
        std::sort(members.begin(), members.end());
        members.erase(std::unique(members.begin(), members.end()), members.end());
        check_clique(members.size());
        for (std::size_t i = 0; i < members.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                m_edges.emplace_back(members[j], members[i]);
            }
        }
    }

    edge_list& edges() { return m_edges; }

    named_graph finish() {
        const sparse_graph simple(m_size, std::exchange(m_edges, {}));
        m_by_name = {};
        named_graph g(m_size);
        for (vertex v = 0; v < m_size; ++v) {
            g[v].name = m_names.empty() ? std::to_string(m_first_name + v) : std::move(m_names[v]);
            g.out_edge_list(v).reserve(simple.degree(v));
        }
        for (const auto& [u, v] : simple.edges()) {
            boost::add_edge(u, v, g);
        }
        for (const auto& [v, states] : m_cardinalities) {
            g[v].cardinality = states;
        }
        return g;
    }

private:
    void check(std::uint64_t count, std::uint64_t limit, const char* things) const {
        if (count > limit) {
            m_in.fail(std::to_string(count) + ' ' + things + " are past the limit of " +
                      std::to_string(limit) + " (--max-" + things + ')');
        }
    }

    const line_reader& m_in;
    vertex m_size = 0;
    std::uint64_t m_first_name = 1;
    std::deque<std::string> m_names; // a deque, so that views of them stay valid
    std::unordered_map<std::string_view, vertex> m_by_name;
    std::vector<std::pair<vertex, std::uint64_t>> m_cardinalities;
    edge_list m_edges;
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

inline std::string missing_graph_message(std::uint64_t wanted, std::uint64_t graphs) {
    return "expected graph number " + std::to_string(wanted) + ", but the file has " +
           std::to_string(graphs);
}

/// Picks one of the graphs of a file.
class graph_choice {
public:
    explicit graph_choice(const line_reader& in) : m_in(in) {}

    /// Whether the graph that starts here is the wanted one.
    bool start_graph() {
        if (++m_seen > 1 && !m_in.options().graph) {
            m_in.fail("a second graph starts here; choose one with --graph N, from 1");
        }
        return m_seen == m_in.options().graph.value_or(1);
    }

    void check_found() const {
        if (const std::uint64_t wanted = m_in.options().graph.value_or(1);
            wanted == 0 || m_seen < wanted) {
            m_in.fail(missing_graph_message(wanted, m_seen));
        }
    }

private:
    const line_reader& m_in;
    std::uint64_t m_seen = 0;
};

} // namespace boost_mintri::io::detail

#endif
