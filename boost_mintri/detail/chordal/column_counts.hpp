// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_COLUMN_COUNTS_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_COLUMN_COUNTS_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The sizes of what eliminating in an order makes of a graph, in nearly linear time however large
/// the bags are. A row of the factor is a subtree of the elimination tree. As Gilbert, Ng and
/// Peyton do, this marks each row at its leaves and their forks, and sums the marks up the tree.
class column_counts {
public:
    column_counts(const sparse_graph& g, const vertex_list& order, run_control& control)
        : m_parent(g.size(), no_vertex), m_count(g.size()) {
        find_parents(g, order, control);
        mark_rows(g, order, control);
        std::vector<bool> extends_a_child(g.size());
        for (const vertex v : order) {
            if (m_parent[v] != no_vertex) {
                m_count[m_parent[v]] += m_count[v];
            }
        }
        for (const vertex v : order) {
            const auto count = static_cast<std::size_t>(m_count[v]);
            m_edges += count - 1;
            m_largest = std::max(m_largest, count);
            m_members += extends_a_child[v] ? 0 : count;
            if (m_parent[v] != no_vertex && m_count[v] == m_count[m_parent[v]] + 1) {
                extends_a_child[m_parent[v]] = true;
            }
        }
    }

    int width() const { return static_cast<int>(m_largest) - 1; }
    std::size_t edge_count() const { return m_edges; }

    /// The vertices in all the bags.
    std::size_t member_count() const { return m_members; }

private:
    static vertex top_of(vertex v, vertex_list& above) {
        while (above[v] != v) {
            v = above[v] = above[above[v]];
        }
        return v;
    }

    void find_parents(const sparse_graph& g, const vertex_list& order, run_control& control) {
        vertex_list above(g.size(), no_vertex);
        for (const vertex v : order) {
            control.spend(16 + 8 * std::size_t{g.degree(v)});
            above[v] = v;
            for (const vertex u : g.neighbours(v)) {
                if (const vertex top = above[u] == no_vertex ? v : top_of(u, above); top != v) {
                    m_parent[top] = above[top] = v;
                }
            }
        }
    }

    vertex_list postorder(const vertex_list& order) const {
        vertex_list size(order.size(), 1);
        for (const vertex v : order) {
            if (m_parent[v] != no_vertex) {
                size[m_parent[v]] += size[v];
            }
        }
        vertex_list result(order.size());
        vertex_list free_end(order.size()); // of the places for a vertex's descendants
        auto of_roots = static_cast<vertex>(order.size());
        for (auto v = order.rbegin(); v != order.rend(); ++v) {
            vertex& end = m_parent[*v] == no_vertex ? of_roots : free_end[m_parent[*v]];
            result[free_end[*v] = end - 1] = *v;
            end -= size[*v];
        }
        return result;
    }

    /// A row has its own vertex and its earlier neighbours, and all between them.
    void mark_rows(const sparse_graph& g, const vertex_list& order, run_control& control) {
        vertex_list above = all_vertices(g.size());
        vertex_list latest(g.size(), no_vertex); // by row: its latest mark
        std::vector<bool> is_done(g.size());
        for (const vertex v : postorder(order)) {
            control.spend(16 + 8 * std::size_t{g.degree(v)});
            const auto mark = [&](vertex row) {
                ++m_count[v];
                if (const vertex before = std::exchange(latest[row], v); before != no_vertex) {
                    --m_count[top_of(before, above)];
                }
            };
            mark(v);
            for (const vertex row : g.neighbours(v)) {
                if (!is_done[row]) {
                    mark(row);
                }
            }
            is_done[v] = true;
            if (m_parent[v] != no_vertex) {
                --m_count[above[v] = m_parent[v]];
            }
        }
    }

    vertex_list m_parent;
    std::vector<std::int64_t> m_count;
    std::size_t m_edges = 0;
    std::size_t m_largest = 0;
    std::size_t m_members = 0;
};

} // namespace boost_mintri::detail

#endif
