// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_CARDINALITY_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_CARDINALITY_SEARCH_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>

#include <algorithm>
#include <array>

namespace boost_mintri::detail {

/// Maximum cardinality search on bit rows: `visit(v, k)` for each vertex of `left`, where k counts
/// its neighbours visited before. In a chordal graph those are a clique, and the greatest k is the
/// width. The counts are sliced, one row for each binary digit, so a visit takes a few row
/// operations whatever its degree.
template <unsigned Words, class Visit>
void cardinality_search(const bit_matrix<Words>& h, bit_row<Words> left, Visit visit) {
    std::array<bit_row<Words>, 16> digits;
    unsigned used = 0;

    bit_row<Words> scratch(left);
    while (left.any()) {
        scratch.assign(left);
        unsigned count = 0;
        for (unsigned d = used; d-- > 0;) {
            if ((scratch & digits[d]).any()) {
                scratch &= digits[d];
                count |= 1U << d;
            }
        }
        const vertex v = scratch.first();
        visit(v, count);
        left.erase(v);

        scratch.assign(h[v] & left); // the carry
        for (unsigned d = 0; d < used; ++d) {
            digits[d].assign((digits[d] - scratch) | (scratch - digits[d]));
            scratch -= digits[d];
        }
        if (scratch.any()) {
            digits[used++] = scratch;
        }
    }
}

template <unsigned Words, class Visit>
void cardinality_search(const bit_matrix<Words>& h, Visit visit) {
    cardinality_search(h, bit_row<Words>(h.all_vertices()), visit);
}

/// Of the chordal graph that `within` induces, which must not be empty.
template <unsigned Words, class Function>
void for_each_maximal_clique(const bit_matrix<Words>& h, const bit_row<Words>& within, Function f) {
    bit_row<Words> visited(h.no_vertices());
    bit_row<Words> clique(visited);
    unsigned size = 0;
    cardinality_search(h, within, [&](vertex v, unsigned earlier) {
        if (earlier < size) {
            f(clique);
        }
        visited.insert(v);
        clique.assign(h[v] & visited);
        size = earlier + 1;
    });
    f(clique);
}

template <unsigned Words>
int chordal_width(const bit_matrix<Words>& h) {
    int width = -1;
    cardinality_search(h, [&](vertex /*v*/, unsigned earlier) {
        width = std::max(width, static_cast<int>(earlier));
    });
    return width;
}

} // namespace boost_mintri::detail

#endif
