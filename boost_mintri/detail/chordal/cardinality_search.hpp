// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CARDINALITY_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CARDINALITY_SEARCH_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Maximum cardinality search on bit rows, and the cliques that it finds. The counts are sliced,
/// one row for each binary digit, so a visit takes a few row operations whatever its degree. It
/// keeps its rows between searches.
///
/// The search and the cliques of perfect_order.hpp and elimination.hpp need no matrix, and serve
/// whole graphs. This pair serves the kernels, which ask at every step: on a
/// triangulated 8 by 8 grid it is 12 times as fast.
template <unsigned Words>
class cardinality_search {
public:
    using matrix = bit_matrix<Words>;
    using row = bit_row<Words>;

    /// For matrices of the size of `shape`.
    explicit cardinality_search(const matrix& shape)
        : m_left(shape.no_vertices()), m_best(m_left), m_visited(m_left), m_clique(m_left),
          m_own(m_left), m_digits(highest_bit(word{shape.size()} | 1U) + 1, m_left) {}

    /// Calls `visit(v, k)` for each vertex, where k counts its neighbours visited before. In a
    /// chordal graph those are a clique.
    template <class Visit>
    void run(const matrix& h, Visit visit) {
        m_left.assign(h.all_vertices());
        for (start(h, 0); m_next.first != no_vertex; step(h)) {
            visit(m_next.first, m_next.second);
        }
    }

    /// Calls `f(clique, own)` for each maximal clique of a chordal graph that has vertices of
    /// `within` from `first` on, parents first. `own` are those that no earlier clique has. The
    /// vertices before `first` count as visited, so every component of the rest must have a clique
    /// for its border.
    template <class Set, class Function>
    void for_each_clique(const matrix& h, const Set& within, vertex first, Function f) {
        m_left.assign(within - h.vertices_below(first));
        for (start(h, first); m_next.first != no_vertex;) {
            complete_clique(h);
            f(std::as_const(m_clique), std::as_const(m_own));
        }
    }

    template <class Function>
    void for_each_clique(const matrix& h, Function f) {
        for_each_clique(h, h.all_vertices(), 0, f);
    }

private:
    void start(const matrix& h, vertex first) {
        m_visited.assign(h.vertices_below(first));
        m_low = word_of<Words>(first);
        m_used = first == 0 ? 0 : count_visited(h);
        m_next = m_left.any() ? take_best(m_low, h.words(), m_used) : vertex_pair(no_vertex, 0);
    }

    void step(const matrix& h) {
        const unsigned low = Words == 1 ? 0 : m_low;
        m_visited.insert(m_next.first);
        m_used = raise(h[m_next.first], low, h.words(), m_used);
        m_next = m_left.any() ? take_best(low, h.words(), m_used) : vertex_pair(no_vertex, 0);
    }

    /// A clique goes on for as long as the counts grow.
    void complete_clique(const matrix& h) {
        m_own.clear();
        vertex_pair latest;
        do {
            latest = m_next;
            m_own.insert(latest.first);
            step(h);
        } while (m_next.second > latest.second);
        m_clique.assign(h[latest.first] & m_visited);
    }

    /// Sets the counts from the visited vertices, and returns how many digits they have.
    unsigned count_visited(const matrix& h) {
        for (row& digit : m_digits) {
            digit.clear();
        }
        word all = 0;
        for (const vertex v : m_left) {
            const word count = (h[v] & m_visited).count();
            for (unsigned d = 0; (all | count) >> d != 0; ++d) {
                m_digits[d].data()[word_of<Words>(v)] |= (count >> d & 1U) << (v % word_bits);
            }
            all |= count;
        }
        return all == 0 ? 0 : highest_bit(all) + 1;
    }

    /// The least vertex with the greatest count, and that count.
    BOOST_FORCEINLINE vertex_pair take_best(unsigned low, unsigned words, unsigned used) {
        word* const best = m_best.data();
        std::copy(m_left.data() + low, m_left.data() + words, best + low);
        unsigned count = 0;
        for (unsigned d = used; d-- > 0;) {
            const word* const digit = m_digits[d].data();
            word any = 0;
            for (unsigned i = low; i < words; ++i) {
                any |= best[i] & digit[i];
            }
            const word spared = any == 0 ? ~word{0} : 0;
            for (unsigned i = low; i < words; ++i) {
                best[i] &= digit[i] | spared;
            }
            count |= (any == 0 ? 0U : 1U) << d;
        }
        while (Words != 1 && best[low] == 0) {
            ++low;
        }
        const vertex v = low * word_bits + lowest_bit(best[low]);
        m_left.erase(v);
        return {v, count};
    }

    /// Adds one to the counts of `neighbours`.
    BOOST_FORCEINLINE unsigned raise(const_row<Words> neighbours, unsigned low, unsigned words,
                                     unsigned used) {
        word* const carry = m_best.data();
        word overflow = 0;
        for (unsigned i = low; i < words; ++i) {
            word bits = neighbours.word_at(i) & m_left.word_at(i);
            for (unsigned d = 0; d < used; ++d) {
                word& digit = m_digits[d].data()[i];
                digit ^= bits;
                bits &= ~digit;
            }
            overflow |= carry[i] = bits;
        }
        if (overflow != 0) {
            BOOST_ASSERT(used < m_digits.size());
            std::copy(carry + low, carry + words, m_digits[used++].data() + low);
        }
        return used;
    }

    row m_left;
    row m_best;
    row m_visited;
    row m_clique;
    row m_own;
    row_list<Words> m_digits;
    unsigned m_used = 0; // digits
    unsigned m_low = 0;  // the words before it stay out of all loops
    vertex_pair m_next;  // the vertex to visit, or no_vertex, and its count
};

} // namespace boost_mintri::detail

#endif
