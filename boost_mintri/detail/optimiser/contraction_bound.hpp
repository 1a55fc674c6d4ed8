// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_CONTRACTION_BOUND_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_CONTRACTION_BOUND_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/bounding/sparse_contraction.hpp>
#include <boost_mintri/detail/optimiser/effort.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The vertices that a breadth-first search of a connected graph meets first. It takes only a few
/// neighbours of a hub, since a star is narrow.
inline vertex_list ball_around(const sparse_graph& g, vertex centre, std::size_t size) {
    vertex_list ball{centre};
    std::vector<bool> seen(g.size());
    seen[centre] = true;
    for (std::size_t i = 0; i < ball.size(); ++i) {
        const std::size_t most = std::min(size, ball.size() + 64);
        for (const vertex v : g.neighbours(ball[i])) {
            if (!seen[v] && ball.size() < most) {
                seen[v] = true;
                ball.push_back(v);
            }
        }
    }
    return ball;
}

/// A lower bound from all of an atom, if that takes no more than `time`, and otherwise from the
/// graph around it. Twins are apart here, since each can be contracted on its own. It gives
/// the vertices that the minor is of.
inline std::pair<vertex_list, shown_bound> contraction_bound(const merged_vertices& atom,
                                                             subgraph_cutter& cutter,
                                                             effort& budget, double time) {
    vertex_list members = atom.all_members();
    shown_bound bound;
    if (members.size() > max_dense_atom && !budget.attempt(time, [&](build_meter& meter) {
            meter.foresee(1000 * static_cast<std::int64_t>(members.size()));
            const sparse_graph g = cutter.sparse(members);
            meter.foresee(700 * static_cast<std::int64_t>(g.edge_count()));
            bound = sparse_contraction(g, meter).bound();
        })) {
        members = ball_around(cutter.graph(), members[0], max_dense_atom);
    }
    if (members.size() <= max_dense_atom) {
        bound = minor_degree_bound(cutter.dense(members), budget.control());
    }
    return {std::move(members), std::move(bound)};
}

} // namespace boost_mintri::detail

#endif
