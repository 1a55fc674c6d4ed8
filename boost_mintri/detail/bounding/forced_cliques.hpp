// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BOUNDING_FORCED_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_BOUNDING_FORCED_CLIQUES_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Some neighbours of the component of `v` among the vertices up to it in the order, which every
/// triangulation within the order's fill makes a clique. No fill leaves that component but to its
/// neighbours. So those of them that touch one part of the rest lie in a minimal separator.
inline vertex_list forced_clique(const sparse_graph& g, const vertex_list& position, vertex v) {
    vertex_list reached_from(g.size(), no_vertex);
    const auto border_from = [&](vertex seed, auto is_border) {
        const auto claim = [&](vertex u) { return std::exchange(reached_from[u], seed) != seed; };
        return grown_from(g, seed, claim, is_border).border;
    };
    std::vector<bool> is_neighbour(g.size());
    for (const vertex u : border_from(v, [&](vertex w) { return position[w] > position[v]; })) {
        is_neighbour[u] = true;
    }
    vertex_list largest;
    for (vertex seed = 0; seed < g.size(); ++seed) {
        if (reached_from[seed] == no_vertex) {
            vertex_list border = border_from(seed, [&](vertex w) { return is_neighbour[w]; });
            if (border.size() > largest.size()) {
                largest = std::move(border);
            }
        }
    }
    std::sort(largest.begin(), largest.end());
    return largest;
}

/// Lower bounds on all triangulations within the fill of an order, from a few hundred passes over
/// the graph. It asks `is_enough(clique, fill)` with ever new cliques that they all have, and a
/// number of fill edges that none goes below. Returns whether that was ever true.
template <class IsEnough>
bool order_forces(const sparse_graph& g, const vertex_list& position, run_control& control,
                  IsEnough is_enough) {
    vertex_list host = all_vertices(g.size()); // towards the latest vertex of a component
    vertex_list size(g.size(), 1);
    vertex_list next_size(g.size(), g.size() / 256); // at which a component is looked at
    // The cliques that hold each vertex. Two that share a bit only make the count too low.
    std::vector<std::bitset<256>> holders(g.size());
    std::size_t cliques = 0;
    std::size_t fill = 0;
    for (const vertex v : positions_in(position)) {
        for (vertex u : g.neighbours(v)) {
            while (host[u] != u) {
                u = host[u] = host[host[u]];
            }
            if (position[u] < position[v]) {
                host[u] = v;
                size[v] += size[u];
                next_size[v] = std::max(next_size[v], next_size[u]);
            }
        }
        if (size[v] < next_size[v]) {
            continue;
        }
        next_size[v] = size[v] + 1 + std::min(size[v] / 2, g.size() / 64);
        control.spend(8 * (g.size() + g.edge_count()));
        const vertex_list clique = forced_clique(g, position, v);
        for (std::size_t i = 0; i < clique.size(); ++i) {
            control.spend(4 * i);
            for (std::size_t j = 0; j < i; ++j) {
                fill += (holders[clique[i]] & holders[clique[j]]).none() &&
                                !g.adjacent(clique[i], clique[j])
                            ? 1U
                            : 0U;
            }
        }
        for (const vertex u : clique) {
            holders[u].set(cliques % holders[u].size());
        }
        ++cliques;
        if (!clique.empty() && is_enough(clique, fill)) {
            return true;
        }
    }
    return false;
}

} // namespace boost_mintri::detail

#endif
