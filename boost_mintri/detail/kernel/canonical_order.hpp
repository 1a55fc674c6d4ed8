// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_ORDER_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_ORDER_HPP

// The paper's Can and Next, row by row.
//
// Can(F) takes F's non-edges out of the complete graph, always the least that keeps it chordal.
// Each row can be finished before the next begins, so the part of Can(F) that covers the vertices
// up to v is just F's non-edges among them. The first element of Can(F) that is an edge of T thus
// lies in the first row where T has an edge that F lacks, and only that row's order is computed.

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>
#include <boost_mintri/detail/kernel/peeling.hpp>

#include <optional>

namespace boost_mintri::detail {

/// The flip of Next(t, f), given that it is not before `first_row`; none if `t` is `f`.
template <unsigned Words>
std::optional<atom_edge> next_flip(const bit_matrix<Words>& t, const bit_matrix<Words>& f,
                                   vertex first_row) {
    for (vertex v = first_row; v < t.size(); ++v) {
        if ((t[v] - f[v]).first() < v) {
            return atom_edge(v, first_peeled(f, v, bit_row<Words>(below(v, t[v] - f[v]))));
        }
    }
    return std::nullopt;
}

} // namespace boost_mintri::detail

#endif
