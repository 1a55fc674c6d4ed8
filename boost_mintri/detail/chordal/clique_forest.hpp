// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_FOREST_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_FOREST_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/detail/stop_check.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct clique_node {
    /// First the `own` vertices that the parent lacks, then the separator that they share.
    vertex_list bag;
    vertex own = 0;
    vertex parent = no_vertex;

    vertex_list separator() const { return {bag.begin() + own, bag.end()}; }
};

/// The maximal cliques of a chordal graph, as one clique tree for each component.
using clique_forest = std::vector<clique_node>;

/// The cliques of the graph that eliminating in `order` makes of `g`, in time linear in that graph.
inline clique_forest eliminate(const sparse_graph& g, const vertex_list& order, stop_check& stop) {
    const vertex_list position = positions_in(order);
    const auto earlier = [&](vertex u, vertex v) { return position[u] < position[v]; };
    clique_forest forest;
    // A clique waits, in a linked list, for the vertex of its separator that goes first.
    vertex_list first_waiting(g.size(), no_vertex);
    vertex_list next_waiting(g.size(), no_vertex);
    vertex_list marked_by(g.size(), no_vertex);
    vertex_list bag;
    for (const vertex v : order) {
        bag.clear();
        const auto add = [&](vertex u) {
            if (!earlier(u, v) && std::exchange(marked_by[u], v) != v) {
                bag.push_back(u);
            }
        };
        add(v);
        std::for_each(g.neighbours(v).begin(), g.neighbours(v).end(), add);
        for (vertex c = first_waiting[v]; c != no_vertex; c = next_waiting[c]) {
            std::for_each(forest[c].bag.begin() + forest[c].own, forest[c].bag.end(), add);
        }
        stop.spend(4 * bag.size());

        vertex home = first_waiting[v];
        while (home != no_vertex && forest[home].bag.size() - forest[home].own != bag.size()) {
            home = next_waiting[home];
        }
        if (home == no_vertex) {
            home = static_cast<vertex>(forest.size());
            forest.push_back({bag, 0, no_vertex});
        }
        for (vertex c = first_waiting[v]; c != no_vertex; c = next_waiting[c]) {
            forest[c].parent = c == home ? no_vertex : home;
        }

        clique_node& clique = forest[home];
        const auto rest = clique.bag.begin() + ++clique.own; // v stands just before it
        if (rest != clique.bag.end()) {
            std::iter_swap(rest, std::min_element(rest, clique.bag.end(), earlier));
            next_waiting[home] = std::exchange(first_waiting[*rest], home);
        }
    }
    return forest;
}

} // namespace boost_mintri::detail

#endif
