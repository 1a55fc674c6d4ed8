// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BITS_VERTEX_WEIGHTS_HPP
#define BOOST_MINTRI_DETAIL_BITS_VERTEX_WEIGHTS_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A graph whose vertex v stands for `weights[v]` twins.
struct weighted_graph {
    dense_graph rows;
    vertex_list weights;
};

/// Adds up the weights of a set with a few counts of bits, one for each binary digit of the largest
/// weight less one. Without twins that is the plain count.
template <unsigned Words>
class vertex_weights {
public:
    explicit vertex_weights(vertex_list weights)
        : m_weights(std::move(weights)),
          m_total(std::accumulate(m_weights.begin(), m_weights.end(), 0U)) {
        const prefix_set<Words> none(0, std::max({Words, words_for(m_weights.size()), 1U}));
        word digits = 0;
        for (const unsigned weight : m_weights) {
            digits |= weight - 1;
        }
        if (digits != 0) {
            m_digits = row_list<Words>(highest_bit(digits) + 1, bit_row<Words>(none));
        }
        for (vertex v = 0; v < m_weights.size(); ++v) {
            for (word extra = m_weights[v] - 1; extra != 0; extra &= extra - 1) {
                m_digits[lowest_bit(extra)].insert(v);
            }
        }
    }

    bool all_one() const { return m_digits.empty(); }
    unsigned total() const { return m_total; }
    const vertex_list& list() const { return m_weights; }
    unsigned operator[](vertex v) const { return m_weights[v]; }

    template <class Set>
    BOOST_FORCEINLINE unsigned of(const Set& set) const {
        return set.count() + (all_one() ? 0 : beyond_one(set.operand()));
    }

    /// Whether the set weighs no more than `most`, which its plain count often denies.
    template <class Set>
    BOOST_FORCEINLINE bool fit(const Set& set, unsigned most) const {
        const unsigned count = set.count();
        return count <= most && (all_one() || count + beyond_one(set.operand()) <= most);
    }

private:
    template <class Set>
    BOOST_NOINLINE unsigned beyond_one(Set set) const {
        unsigned total = 0;
        for (unsigned d = 0; d < m_digits.size(); ++d) {
            total += (set & m_digits[d]).count() << d;
        }
        return total;
    }

    vertex_list m_weights;
    unsigned m_total;
    row_list<Words> m_digits;
};

} // namespace boost_mintri::detail

#endif
