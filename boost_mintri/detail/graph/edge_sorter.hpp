// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_EDGE_SORTER_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_EDGE_SORTER_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/vertex.hpp>

#include <algorithm>
#include <array>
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
        if (vertex_count <= word_bits) {
            sort_as_bits(edges, vertex_count);
            return;
        }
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
    /// Short rows share a word, since the end of each word costs a mispredicted branch.
    static void sort_as_bits(edge_list& edges, std::size_t vertex_count) {
        const unsigned row_shift = highest_bit(std::max<word>(vertex_count, 2) - 1) + 1;
        std::array<word, word_bits> matrix{};
        for (const auto& [u, v] : edges) {
            const vertex place = std::min(u, v) << row_shift | std::max(u, v);
            matrix[place / word_bits] |= bit_of(place);
        }
        auto next = edges.begin();
        for (vertex i = 0; i < words_for(vertex_count << row_shift); ++i) {
            for (word bits = matrix[i]; bits != 0; bits &= bits - 1) {
                const vertex place = i * word_bits + lowest_bit(bits);
                *next++ = {place >> row_shift, place & ((1U << row_shift) - 1)};
            }
        }
    }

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
