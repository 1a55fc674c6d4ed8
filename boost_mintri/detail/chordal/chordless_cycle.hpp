// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CHORDLESS_CYCLE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CHORDLESS_CYCLE_HPP

#include <boost_mintri/detail/chordal/perfect_order.hpp>
#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A chordless cycle of four or more vertices, in cyclic order; empty if `g` is chordal.
/// `order` must come from maximum_cardinality_order.
///
/// The vertices after the last imperfect one, the centre, induce a chordal graph, which stops being
/// chordal when the centre joins. So among them some component of the centre's non-neighbours
/// touches two of its neighbours that are not adjacent, and a shortest path closes the cycle.
inline vertex_list chordless_cycle(const sparse_graph& g, const vertex_list& order) {
    const vertex centre = last_imperfect_vertex(g, order);
    if (centre == no_vertex) {
        return {};
    }
    const vertex_list position = positions_in(order);
    const auto goes_before = [&](vertex u, vertex v) { return position[u] < position[v]; };
    std::vector<bool> is_near(g.size());
    for (const vertex v : g.neighbours(centre)) {
        is_near[v] = true;
    }
    vertex_list component(g.size(), no_vertex); // also labels the latest one's border
    for (vertex seed = 0; seed < g.size(); ++seed) {
        if (!goes_before(centre, seed) || is_near[seed] || component[seed] != no_vertex) {
            continue;
        }
        const auto claim = [&](vertex v) {
            return goes_before(centre, v) && std::exchange(component[v], seed) != seed;
        };
        const vertex_list border =
            grown_from(g, seed, claim, [&](vertex v) { return is_near[v]; }).border;
        // The order is perfect here: a set is a clique if its first vertex sees all the rest.
        const auto first = std::min_element(border.begin(), border.end(), goes_before);
        const auto apart = std::find_if(border.begin(), border.end(), [&](vertex v) {
            return v != *first && !g.adjacent(*first, v);
        });
        if (apart != border.end()) {
            const vertex_list parent = breadth_first_parents(g, *first, [&](vertex v) {
                return v == *apart || (component[v] == seed && !is_near[v]);
            });
            vertex_list cycle{centre, *apart};
            while (cycle.back() != *first) {
                cycle.push_back(parent[cycle.back()]);
            }
            return cycle;
        }
    }
    return {};
}

} // namespace boost_mintri::detail

#endif
