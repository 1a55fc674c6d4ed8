// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_SPARSE_GRAPH_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_SPARSE_GRAPH_HPP

#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// An immutable simple undirected graph, with sorted neighbour lists in one array. BGL's
/// compressed_sparse_row_graph is directed, and does not sort or merge its lists.
class sparse_graph {
public:
    sparse_graph() = default;

    /// Drops loops and repeated edges. Linear time.
    sparse_graph(std::size_t size, const edge_list& edges) : m_start(size + 1) {
        for (const auto& [u, v] : edges) {
            BOOST_ASSERT(u < size && v < size);
            ++m_start[u + 1];
            ++m_start[v + 1];
        }
        std::partial_sum(m_start.begin(), m_start.end(), m_start.begin());

        vertex_list unsorted(m_start.back());
        std::vector<std::size_t> end(m_start);
        for (const auto& [u, v] : edges) {
            unsorted[end[u]++] = v;
            unsorted[end[v]++] = u;
        }
        sort_lists([&](vertex u, auto found) {
            std::for_each(unsorted.data() + m_start[u], unsorted.data() + end[u], found);
        });
    }

    /// Likewise from symmetric lists in any order. `for_each_listed(u, found)` calls `found` with
    /// the `length_of(u)` vertices in the list of u.
    template <class LengthOf, class ForEachListed>
    sparse_graph(std::size_t size, LengthOf length_of, ForEachListed for_each_listed)
        : m_start(size + 1) {
        for (vertex u = 0; u < size; ++u) {
            m_start[u + 1] = m_start[u] + length_of(u);
        }
        sort_lists(for_each_listed);
    }

    /// From lists that are sorted, symmetric and simple. `start` ends with the size of the other.
    static sparse_graph from_lists(std::vector<std::size_t> start, vertex_list neighbours) {
        sparse_graph g;
        g.m_start = std::move(start);
        g.m_neighbours = std::move(neighbours);
        return g;
    }

    vertex size() const { return static_cast<vertex>(m_start.size() - 1); }
    std::size_t edge_count() const { return m_neighbours.size() / 2; }
    vertex degree(vertex v) const { return static_cast<vertex>(m_start[v + 1] - m_start[v]); }

    vertex_span neighbours(vertex v) const {
        BOOST_ASSERT(v < size());
        return {m_neighbours.data() + m_start[v], m_neighbours.data() + m_start[v + 1]};
    }

    bool adjacent(vertex u, vertex v) const {
        const bool from_u = degree(u) < degree(v);
        return neighbours(from_u ? u : v).contains(from_u ? v : u);
    }

    /// Sorted, each with its smaller end first.
    edge_list edges() const {
        edge_list all;
        all.reserve(edge_count());
        for (vertex u = 0; u < size(); ++u) {
            for (const vertex v : neighbours(u)) {
                if (u < v) {
                    all.emplace_back(u, v);
                }
            }
        }
        return all;
    }

    sparse_graph with_edges(const edge_list& added) const {
        edge_list all = edges();
        all.insert(all.end(), added.begin(), added.end());
        return {size(), all};
    }

    bool is_clique(vertex_span set) const {
        for (std::size_t i = 0; i < set.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (!adjacent(set[i], set[j])) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    /// The lists are symmetric, so transposing them sorts them and brings repeats together.
    template <class ForEachListed>
    void sort_lists(ForEachListed for_each_listed) {
        m_neighbours.resize(m_start.back());
        std::vector<std::size_t> end(m_start);
        for (vertex u = 0; u < size(); ++u) {
            for_each_listed(u, [&](vertex v) {
                if (v != u && (end[v] == m_start[v] || m_neighbours[end[v] - 1] != u)) {
                    BOOST_ASSERT(end[v] < m_start[v + 1]);
                    m_neighbours[end[v]++] = u;
                }
            });
        }
        std::size_t kept = 0;
        for (vertex v = 0; v < size(); ++v) {
            const std::size_t first = std::exchange(m_start[v], kept);
            if (first != kept) {
                std::copy(m_neighbours.data() + first, m_neighbours.data() + end[v],
                          m_neighbours.data() + kept);
            }
            kept += end[v] - first;
        }
        m_start.back() = kept;
        m_neighbours.resize(kept);
    }

    std::vector<std::size_t> m_start = {0};
    vertex_list m_neighbours;
};

} // namespace boost_mintri::detail

#endif
