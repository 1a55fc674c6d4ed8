// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_NARROW_ORDER_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_NARROW_ORDER_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/shrinking_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Least-degree elimination that gives up when every vertex left has more than `max_degree`
/// neighbours. It takes O(m + n max_degree^2) look-ups, whatever the degrees of the other vertices.
class narrow_elimination {
public:
    narrow_elimination(const sparse_graph& g, vertex max_degree, run_control& control)
        : m_graph(g), m_buckets(std::size_t{std::min(max_degree, g.size())} + 1) {
        for (vertex v = g.size(); v-- > 0;) {
            offer(v);
        }
        while (m_lowest < m_buckets.size()) {
            if (m_buckets[m_lowest].empty()) {
                ++m_lowest;
                continue;
            }
            const vertex v = m_buckets[m_lowest].back();
            m_buckets[m_lowest].pop_back();
            if (m_graph.degree(v) == m_lowest) {
                control.spend(16 * (1 + m_lowest * m_lowest));
                eliminate(v);
            }
        }
    }

    bool finished() const { return m_order.size() == m_graph.size(); }
    const vertex_list& order() const { return m_order; }

    /// The vertices that could not be eliminated.
    vertex_list core() const { return m_graph.left(); }

private:
    void offer(vertex v) {
        if (m_graph.degree(v) < m_buckets.size()) {
            m_buckets[m_graph.degree(v)].push_back(v);
            m_lowest = std::min<std::size_t>(m_lowest, m_graph.degree(v));
        }
    }

    void eliminate(vertex pivot) {
        m_order.push_back(pivot);
        const vertex_list around = m_graph.remove(pivot);
        for (std::size_t i = 0; i < around.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                m_graph.add_edge(around[i], around[j]);
            }
        }
        for (const vertex v : around) {
            offer(v);
        }
    }

    shrinking_graph m_graph;
    std::vector<vertex_list> m_buckets; // by degree, with stale entries
    std::size_t m_lowest = 0;
    vertex_list m_order;
};

} // namespace boost_mintri::detail

#endif
