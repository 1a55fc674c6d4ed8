// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_EDGE_SORTER_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_EDGE_SORTER_HPP

#include <boost_mintri/detail/vertex.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_mintri::detail {

/// Puts the smaller end of each edge first and sorts the edges, which must be distinct, in time
/// O(n + edges) at most. It keeps its buffers, since it may run once for each of millions of
/// solutions.
class edge_sorter {
public:
    void sort(edge_list& edges, std::size_t vertex_count) {
        for (vertex_pair& e : edges) {
            e = {std::min(e.first, e.second), std::max(e.first, e.second)};
        }
        if (edges.size() < 8 + vertex_count / 32) {
            std::sort(edges.begin(), edges.end());
            return;
        }
        m_by_second.resize(edges.size());
        distribute(edges, m_by_second, &vertex_pair::second, vertex_count);
        distribute(m_by_second, edges, &vertex_pair::first, vertex_count);
    }

private:
    void distribute(const edge_list& from, edge_list& to, vertex vertex_pair::*end,
                    std::size_t vertex_count) {
        m_start.assign(vertex_count + 1, 0);
        for (const vertex_pair& e : from) {
            ++m_start[e.*end + 1];
        }
        std::partial_sum(m_start.begin(), m_start.end(), m_start.begin());
        for (const vertex_pair& e : from) {
            to[m_start[e.*end]++] = e;
        }
    }

    edge_list m_by_second;
    std::vector<std::size_t> m_start;
};

} // namespace boost_mintri::detail

#endif
