// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_SWEEP_ORDER_HPP
#define BOOST_MINTRI_DETAIL_BEST_SWEEP_ORDER_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Cuthill and McKee's breadth-first order of a connected graph, from a vertex far from the rest.
/// On a mesh, such a sweep is far narrower than min-fill, and too far from it for flips to get
/// there.
inline vertex_list sweep_order(const sparse_graph& g) {
    vertex_list order{0};
    for (int sweep = 0; sweep < 3; ++sweep) {
        order.assign(1, vertex{order.back()});
        std::vector<bool> seen(g.size());
        seen[order[0]] = true;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const auto known = static_cast<std::ptrdiff_t>(order.size());
            for (const vertex v : g.neighbours(order[i])) {
                if (!seen[v]) {
                    seen[v] = true;
                    order.push_back(v);
                }
            }
            std::stable_sort(order.begin() + known, order.end(),
                             [&](vertex u, vertex v) { return g.degree(u) < g.degree(v); });
        }
    }
    return order;
}

/// The most later vertices that any prefix of `order` touches, which bounds the order's width.
inline int widest_front(const sparse_graph& g, const vertex_list& order) {
    std::vector<bool> touched(g.size());
    int front = 0;
    int widest = 0;
    for (const vertex v : order) {
        front -= touched[v] ? 1 : 0;
        touched[v] = true;
        for (const vertex u : g.neighbours(v)) {
            front += touched[u] ? 0 : 1;
            touched[u] = true;
        }
        widest = std::max(widest, front);
    }
    return widest;
}

} // namespace boost_mintri::detail

#endif
