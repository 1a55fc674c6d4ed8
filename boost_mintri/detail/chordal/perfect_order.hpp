// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_PERFECT_ORDER_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_PERFECT_ORDER_HPP

// Tarjan and Yannakakis's test for chordality, on sparse graphs. Everything here is O(n + m).

#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Maximum cardinality search from `start`, reversed: a perfect elimination order if there is one.
inline vertex_list maximum_cardinality_order(const sparse_graph& g, vertex start = 0) {
    vertex_list order(g.size());
    if (g.size() == 0) {
        return order;
    }
    // A vertex enters a bucket each time it gains a visited neighbour; its older entries go stale.
    std::vector<vertex_list> buckets(1);
    for (vertex v = g.size(); v-- > 0;) {
        buckets[0].push_back(v);
    }
    buckets[0].push_back(start);
    vertex_list weight(g.size());
    std::size_t top = 0;
    for (vertex left = g.size(); left > 0;) {
        while (buckets[top].empty()) {
            --top;
        }
        const vertex v = buckets[top].back();
        buckets[top].pop_back();
        if (weight[v] != top) {
            continue;
        }
        weight[v] = no_vertex;
        order[--left] = v;
        if (++top == buckets.size()) {
            buckets.emplace_back();
        }
        for (const vertex u : g.neighbours(v)) {
            if (weight[u] != no_vertex) {
                buckets[++weight[u]].push_back(u);
            }
        }
    }
    return order;
}

/// The last vertex of `order` whose later neighbours are no clique; `no_vertex` if it is perfect.
inline vertex last_imperfect_vertex(const sparse_graph& g, const vertex_list& order) {
    const vertex_list position = positions_in(order);
    // It is enough to ask whether a vertex's next neighbour is adjacent to its other later ones.
    vertex_list next(g.size(), no_vertex);
    vertex_list marked_by(g.size(), no_vertex);
    vertex last = no_vertex;
    for (const vertex w : order) {
        marked_by[w] = w;
        for (const vertex v : g.neighbours(w)) {
            marked_by[v] = w;
        }
        for (const vertex v : g.neighbours(w)) {
            if (position[v] > position[w]) {
                continue;
            }
            if (next[v] == no_vertex) {
                next[v] = w;
            }
            if (marked_by[next[v]] != w && (last == no_vertex || position[v] > position[last])) {
                last = v;
            }
        }
    }
    return last;
}

inline bool has_perfect_order(const sparse_graph& g) {
    return last_imperfect_vertex(g, maximum_cardinality_order(g)) == no_vertex;
}

} // namespace boost_mintri::detail

#endif
