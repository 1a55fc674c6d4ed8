// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_MIN_FILL_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_MIN_FILL_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/stop_check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Eliminates the vertex that adds the fewest edges, again and again. The counts are kept up to
/// date edge by edge. On a large dense graph that is cubic, so past a fixed amount of work the
/// rest goes by least degree.
class min_fill_elimination {
public:
    min_fill_elimination(dense_graph g, stop_check& stop,
                         std::int64_t counting_budget = std::int64_t{1} << 31)
        : m_graph(std::move(g)), m_degree(m_graph.size()), m_fill(m_graph.size()),
          m_budget(counting_budget), m_stop(stop) {
        for (vertex v = 0; v < m_graph.size(); ++v) {
            m_degree[v] = m_graph[v].count() - 1;
            for (const vertex u : m_graph[v]) {
                if (counting()) {
                    m_fill[v] += (m_graph[v] - m_graph[u]).count();
                    spend(m_graph.words());
                }
            }
            m_fill[v] /= 2;
        }
    }

    vertex_list order() && {
        vertex_list order = all_vertices(m_graph.size());
        for (auto next = order.begin(); next != order.end(); ++next) {
            const auto left = static_cast<std::size_t>(order.end() - next);
            std::iter_swap(next, cheapest(next, order.end()));
            if (m_degree[*next] + 1 == left) {
                break; // the rest is a clique
            }
            m_stop.spend(left);
            eliminate(*next);
        }
        return order;
    }

private:
    bool counting() const { return m_budget > 0; }

    void spend(std::size_t work) {
        m_budget -= static_cast<std::int64_t>(work);
        m_stop.spend(work);
    }

    /// Of equal fills, the one with more neighbours leaves a sparser graph.
    std::uint64_t cost(vertex v) const {
        return counting() ? std::uint64_t{m_fill[v]} << 16U | (0xffffU - m_degree[v]) : m_degree[v];
    }

    vertex_list::iterator cheapest(vertex_list::iterator first, vertex_list::iterator last) const {
        auto best = first;
        std::uint64_t least = ~std::uint64_t{0};
        for (; first != last; ++first) {
            const vertex v = *first;
            const std::uint64_t key = cost(v) << 16U | v;
            if (key < least) {
                least = key;
                best = first;
            }
        }
        return best;
    }

    void eliminate(vertex pivot) {
        dense_set neighbours(m_graph[pivot]);
        neighbours.erase(pivot);
        for (const vertex v : neighbours) {
            if (counting()) {
                for (const vertex u : neighbours - m_graph[v]) {
                    add_edge(u, v);
                }
            } else {
                m_graph[v] |= neighbours;
                m_degree[v] = m_graph[v].count() - 1;
            }
            spend(m_graph.words());
        }
        for (const vertex v : neighbours) {
            m_fill[v] -= m_degree[v]-- - m_degree[pivot];
            m_graph[v].erase(pivot);
        }
    }

    void add_edge(vertex u, vertex v) {
        unsigned common = 0;
        for (const vertex w : m_graph[u] & m_graph[v]) {
            --m_fill[w];
            ++common;
        }
        m_fill[u] += m_degree[u]++ - common;
        m_fill[v] += m_degree[v]++ - common;
        m_graph.add_edge(u, v);
        spend(m_graph.words() + common);
    }

    dense_graph m_graph;
    std::vector<std::uint32_t> m_degree;
    std::vector<std::uint32_t> m_fill; // non-adjacent pairs of neighbours, while counting()
    std::int64_t m_budget;
    stop_check& m_stop;
};

} // namespace boost_mintri::detail

#endif
