// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_BREADTH_FIRST_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_BREADTH_FIRST_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <cstddef>

namespace boost_mintri::detail {

/// A connected set, and its neighbours.
struct bordered_set {
    vertex_list interior;
    vertex_list border;
};

/// Searches breadth first from `seed`, but not past the vertices that `is_border(v)`. It takes only
/// those for which `claim(v)` is true, which it may be just once for each.
template <class Claim, class IsBorder>
bordered_set grown_from(const sparse_graph& g, vertex seed, Claim claim, IsBorder is_border) {
    bordered_set found{{seed}, {}};
    claim(seed);
    for (std::size_t i = 0; i < found.interior.size(); ++i) {
        for (const vertex v : g.neighbours(found.interior[i])) {
            if (claim(v)) {
                (is_border(v) ? found.border : found.interior).push_back(v);
            }
        }
    }
    return found;
}

/// Each vertex's parent in a search from `root` through those that `is_allowed(v)`. The root is its
/// own, and those out of reach get `no_vertex`.
template <class IsAllowed>
vertex_list breadth_first_parents(const sparse_graph& g, vertex root, IsAllowed is_allowed) {
    vertex_list parent(g.size(), no_vertex);
    parent[root] = root;
    vertex_list queue{root};
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const vertex v : g.neighbours(queue[i])) {
            if (parent[v] == no_vertex && is_allowed(v)) {
                parent[v] = queue[i];
                queue.push_back(v);
            }
        }
    }
    return parent;
}

} // namespace boost_mintri::detail

#endif
