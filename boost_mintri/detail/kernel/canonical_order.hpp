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

/// `first_peeled` where it can be told without the order, else `no_vertex`. Until the first choice
/// goes, all the choices and all the neighbours of `v` are still joined to `v`.
template <unsigned Words>
vertex only_possible_first(const bit_matrix<Words>& f, vertex v, const bit_row<Words>& choices) {
    if (choices.count() == 1) {
        return choices.first();
    }
    const bit_row<Words> joined(below(v, f[v]) | choices);
    vertex only = no_vertex;
    for (const vertex u : choices) {
        if (f.is_clique(f[u] & joined)) {
            if (only != no_vertex) {
                return no_vertex;
            }
            only = u;
        }
    }
    return only;
}

template <unsigned Words>
vertex first_choice(const bit_matrix<Words>& f, vertex v, const bit_row<Words>& choices) {
    const vertex only = only_possible_first(f, v, choices);
    return only != no_vertex ? only : first_peeled(f, v, choices);
}

/// The flip of Next(t, f), given that it is not before `first_row`; none if `t` is `f`.
template <unsigned Words>
std::optional<atom_edge> next_flip(const bit_matrix<Words>& t, const bit_matrix<Words>& f,
                                   vertex first_row) {
    for (vertex v = first_row; v < t.size(); ++v) {
        if ((t[v] - f[v]).first() < v) {
            return atom_edge(v, first_choice(f, v, bit_row<Words>(below(v, t[v] - f[v]))));
        }
    }
    return std::nullopt;
}

} // namespace boost_mintri::detail

#endif
