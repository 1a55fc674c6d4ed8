// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_FORCED_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_STARTS_FORCED_CLIQUES_HPP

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

/// The cliques that hold each vertex. Two that share a bit only make the count of fill too low.
using clique_marks = std::vector<std::bitset<256>>;

inline std::size_t new_fill_in(const vertex_list& clique, const sparse_graph& g,
                               const clique_marks& holders) {
    std::size_t fill = 0;
    for (const vertex v : clique) {
        for (const vertex u : clique) {
            fill += u < v && (holders[u] & holders[v]).none() && !g.adjacent(u, v) ? 1U : 0U;
        }
    }
    return fill;
}

/// Lower bounds on all triangulations within the fill of an order, from a few hundred passes over
/// the graph. It asks `is_enough(clique, fill)` with ever new cliques that they all have, and a
/// number of fill edges that none goes below. Returns whether that was ever true.
template <class IsEnough>
bool order_forces(const sparse_graph& g, const vertex_list& position, run_control& control,
                  IsEnough is_enough) {
    vertex_list host = all_vertices(g.size()); // towards the latest vertex of a component
    // Sizes count the ends of edges too, so that a hub is looked at before its neighbours go.
    const std::size_t total = g.size() + 2 * g.edge_count();
    std::vector<std::size_t> size(g.size());
    std::vector<std::size_t> next_size(g.size(), total / 256); // at which it is looked at
    clique_marks holders(g.size());
    std::size_t cliques = 0;
    std::size_t fill = 0;
    for (const vertex v : positions_in(position)) {
        size[v] = 1 + std::size_t{g.degree(v)};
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
        next_size[v] = size[v] + 1 + std::min(size[v] / 2, total / 64);
        control.spend(5 * total);
        const vertex_list clique = forced_clique(g, position, v);
        // It asks first, since the pairs of a vast clique would take long to go through.
        const std::size_t pairs = clique.size() * (clique.size() - 1) / 2;
        if (!clique.empty() &&
            is_enough(clique, std::max(fill + g.edge_count(), pairs) - g.edge_count())) {
            return true;
        }
        control.spend(4 * pairs);
        fill += new_fill_in(clique, g, holders);
        for (const vertex u : clique) {
            holders[u].set(cliques % holders[u].size());
        }
        ++cliques;
    }
    return false;
}

} // namespace boost_mintri::detail

#endif
