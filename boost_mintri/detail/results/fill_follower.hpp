// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_FILL_FOLLOWER_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_FILL_FOLLOWER_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The fill of one result after another, in order. It takes from the source only the edges that
/// may have come or gone.
class fill_follower {
public:
    const edge_list& edges() const { return m_sorted; }

    /// Before it follows another source.
    void forget() { m_is_following = false; }

    void assign(edge_list sorted) {
        forget();
        m_sorted = std::move(sorted);
    }

    void follow(const fill_source& source, std::size_t vertex_count) {
        const bool afresh = !std::exchange(m_is_following, false);
        if (afresh) {
            m_sorted.clear();
            m_rows.fill(0);
        }
        if (vertex_count > most_vertices) {
            source.append_fill(m_sorted);
            m_sorter.sort(m_sorted, vertex_count);
            return;
        }
        m_changes.clear();
        source.append_fill_changes(m_changes, afresh);
        if (vertex_count <= word_bits) {
            change_rows();
        } else {
            cancel_pairs(vertex_count);
            m_sorter.sort(m_changes, vertex_count);
            merge_changes();
        }
        m_is_following = true;
    }

private:
    /// Each pair has a bit, and a source may keep copies of its fill.
    static constexpr std::size_t most_vertices = 2048;

    /// A small graph's fill is read off its rows faster than it is merged.
    void change_rows() {
        word used = m_used_rows;
        std::size_t size = m_sorted.size();
        for (const auto& [u, v] : m_changes) {
            const vertex lower = std::min(u, v);
            const vertex upper = u ^ v ^ lower;
            m_rows[lower] ^= bit_of(upper);
            size = size + ((m_rows[lower] & bit_of(upper)) != 0 ? 2U : 0U) - 1;
            used |= bit_of(lower);
        }
        m_sorted.resize(size);
        m_used_rows = 0;
        for (auto next = m_sorted.begin(); used != 0; used &= used - 1) {
            const vertex u = lowest_bit(used);
            for (word bits = m_rows[u]; bits != 0; bits &= bits - 1) {
                *next++ = {u, lowest_bit(bits)};
            }
            m_used_rows |= m_rows[u] != 0 ? bit_of(u) : 0;
        }
    }

    void cancel_pairs(std::size_t vertex_count) {
        m_is_odd.resize(words_for(vertex_count * vertex_count));
        for (vertex_pair& e : m_changes) {
            e = {std::min(e.first, e.second), std::max(e.first, e.second)};
            const std::size_t place = e.first * vertex_count + e.second;
            m_is_odd[place / word_bits] ^= bit_of(place % word_bits);
        }
        auto kept = m_changes.begin();
        for (const vertex_pair& e : m_changes) {
            const std::size_t place = e.first * vertex_count + e.second;
            *kept = e; // to stay if it is odd
            kept += (m_is_odd[place / word_bits] & bit_of(place % word_bits)) != 0 ? 1 : 0;
            m_is_odd[place / word_bits] &= ~bit_of(place % word_bits);
        }
        m_changes.erase(kept, m_changes.end());
    }

    void merge_changes() {
        m_next.resize(m_sorted.size() + m_changes.size());
        auto out = m_next.begin();
        auto from = m_sorted.cbegin();
        for (const vertex_pair& e : m_changes) {
            const auto to = std::lower_bound(from, m_sorted.cend(), e);
            out = std::copy(std::exchange(from, to), to, out);
            from != m_sorted.cend() && *from == e ? void(++from) : void(*out++ = e);
        }
        m_next.erase(std::copy(from, m_sorted.cend(), out), m_next.end());
        m_sorted.swap(m_next);
    }

    edge_list m_sorted;
    bool m_is_following = false;
    edge_list m_changes;

    std::array<word, word_bits> m_rows{}; // of a small graph: each edge, at its lower end
    word m_used_rows = 0;                 // no others have an edge

    std::vector<word> m_is_odd; // zero between calls
    edge_sorter m_sorter;
    edge_list m_next;
};

} // namespace boost_mintri::detail

#endif
