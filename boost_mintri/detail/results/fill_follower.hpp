// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_FILL_FOLLOWER_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_FILL_FOLLOWER_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The fill of one result after another, in order. A source lists most of it as it did the last
/// time, so only the edges that have come or gone are sorted.
class fill_follower {
public:
    const edge_list& edges() const { return m_sorted; }

    void assign(edge_list sorted) {
        m_followed_size = 0;
        m_sorted = std::move(sorted);
    }

    void follow(const fill_source& source, std::size_t vertex_count) {
        const bool was_following = std::exchange(m_followed_size, 0) == vertex_count;
        if (vertex_count <= word_bits || vertex_count > most_vertices) {
            m_sorted.clear();
            source.append_fill(m_sorted);
            m_sorter.sort(m_sorted, vertex_count);
            return;
        }
        m_earlier.swap(m_listed);
        m_listed.clear();
        source.append_fill(m_listed);
        if (was_following && find_changes(vertex_count)) {
            apply_changes();
        } else {
            m_sorted = m_listed;
            m_sorter.sort(m_sorted, vertex_count);
        }
        m_followed_size = vertex_count;
    }

private:
    /// Each pair has a bit. Within one word of vertices, sorting all the edges is faster.
    static constexpr std::size_t most_vertices = 2048;

    /// Returns whether they are few.
    bool find_changes(std::size_t vertex_count) {
        m_differs.resize(words_for(vertex_count * vertex_count));
        const auto [gone, come] =
            std::mismatch(m_earlier.begin(), m_earlier.end(), m_listed.begin(), m_listed.end());
        const auto ends = std::mismatch(m_earlier.rbegin(), std::make_reverse_iterator(gone),
                                        m_listed.rbegin(), std::make_reverse_iterator(come));
        m_changes.assign(gone, ends.first.base());
        m_changes.insert(m_changes.end(), come, ends.second.base());
        for (vertex_pair& e : m_changes) {
            e = {std::min(e.first, e.second), std::max(e.first, e.second)};
            const std::size_t place = e.first * vertex_count + e.second;
            m_differs[place / word_bits] ^= bit_of(place % word_bits);
        }
        auto kept = m_changes.begin();
        for (const vertex_pair& e : m_changes) {
            const std::size_t place = e.first * vertex_count + e.second;
            *kept = e; // to stay if it differs
            kept += (m_differs[place / word_bits] & bit_of(place % word_bits)) != 0 ? 1 : 0;
            m_differs[place / word_bits] &= ~bit_of(place % word_bits);
        }
        m_changes.erase(kept, m_changes.end());
        return m_changes.size() <= 8 + m_listed.size() / 16;
    }

    void apply_changes() {
        std::sort(m_changes.begin(), m_changes.end());
        m_earlier.swap(m_sorted);
        m_sorted.clear();
        auto from = m_earlier.begin();
        for (const vertex_pair& e : m_changes) {
            const auto to = std::lower_bound(from, m_earlier.end(), e);
            m_sorted.insert(m_sorted.end(), std::exchange(from, to), to);
            from != m_earlier.end() && *from == e ? void(++from) : m_sorted.push_back(e);
        }
        m_sorted.insert(m_sorted.end(), from, m_earlier.end());
    }

    edge_list m_sorted;
    edge_list m_listed;              // the same edges, as the source gave them
    std::size_t m_followed_size = 0; // of their graph; 0 while the two lists may differ
    edge_list m_earlier;
    edge_list m_changes;
    std::vector<word> m_differs; // zero between calls
    edge_sorter m_sorter;
};

} // namespace boost_mintri::detail

#endif
