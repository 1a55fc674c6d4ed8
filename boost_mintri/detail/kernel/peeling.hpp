// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_PEELING_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_PEELING_HPP

// Can within one row. The edge from `v` to an earlier u can go when u is simplicial among the
// earlier vertices that are still joined to `v`. So the row's order peels the earlier vertices:
// always the least simplicial one that is no neighbour of `v`. Which of some choices goes first is
// told from components, without peeling, as doc/algorithms.md shows.

#include <boost_mintri/detail/bits/bit_matrix.hpp>

#include <algorithm>

namespace boost_mintri::detail {

/// Which of `rivals` goes first, after the greatest vertex that has gone by then. The vertices of
/// `joined` stay until then, and each rival has just `staying` of them as neighbours. That counts
/// as a clique. The greatest is `no_vertex` if they wait for one that stays, and 0 unless
/// `IsTimed`.
template <bool IsTimed, unsigned Words>
vertex_pair first_rival(const bit_matrix<Words>& f, vertex v, bit_row<Words> rivals,
                        const bit_row<Words>& staying, const bit_row<Words>& joined) {
    using row = bit_row<Words>;
    row left(f.vertices_below(v) - staying);
    row hub(left); // those that could share the first rival's last clique
    for (row kept(staying); IsTimed || rivals.count() > 1;) {
        for (const vertex u : kept) {
            hub &= f[u];
        }
        const vertex lasting = (joined & left).last();
        const vertex top = lasting != no_vertex ? lasting : (left | rivals).last();
        row reached(f.no_vertices()); // the component of `top`, and its border
        reached.insert(top);
        row outside(left - hub);
        for (row layer(reached & outside); layer.any() && (rivals - reached).any();
             layer.assign(reached & outside)) {
            outside -= layer;
            for (const vertex u : layer) {
                reached |= f[u];
            }
        }
        if ((rivals - reached).none()) {
            return {lasting != no_vertex ? no_vertex : top, rivals.first()};
        }
        rivals -= reached;
        kept.assign(reached & left & hub);
        left -= reached;
    }
    return {0, rivals.first()};
}

/// Of `choices`, some earlier non-neighbours of `v`, the one that is peeled first.
template <unsigned Words>
vertex first_peeled(const bit_matrix<Words>& f, vertex v, const bit_row<Words>& choices) {
    using row = bit_row<Words>;
    if (choices.count() == 1) {
        return choices.first();
    }
    const row joined(below(v, f[v]) | choices);
    row able(f.no_vertices()); // to go while all the other choices are there
    for (row left(choices); left.any();) {
        const vertex u = left.first();
        const row around(f[u] & joined);
        if (f.is_clique(around)) {
            for (const vertex w : left& around) {
                able.insert_if(w, ((f[w] & joined) - around).none());
            }
            left -= around;
        }
        left.erase(u);
    }
    vertex_pair first(no_vertex, no_vertex);
    for (row left(able); left.any();) {
        const row staying(f[left.first()] & joined);
        const row rivals(left & staying);
        if (same_set(rivals, able)) {
            return first_rival<false>(f, v, rivals, staying, joined).second;
        }
        first = std::min(first, first_rival<true>(f, v, rivals, staying, joined));
        left -= rivals;
    }
    return first.second;
}

} // namespace boost_mintri::detail

#endif
