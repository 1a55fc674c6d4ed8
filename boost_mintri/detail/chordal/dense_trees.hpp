// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_DENSE_TREES_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_DENSE_TREES_HPP

#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

#include <algorithm>

namespace boost_mintri::detail {

/// The chordal graph of a tree, on `size` vertices.
inline dense_graph graph_of(const clique_tree& tree, vertex size) {
    dense_graph h(size);
    dense_set bag(h.no_vertices());
    for (vertex node = 0; node < tree.size(); ++node) {
        bag.clear();
        for (const vertex v : tree.bags[node]) {
            bag.insert(v);
        }
        h.saturate(bag);
    }
    return h;
}

/// The edges within the bags that `g` lacks, sorted.
inline edge_list sorted_fill(const clique_tree& tree, const dense_graph& g) {
    return sorted_fill(graph_of(tree, g.size()), g);
}

/// `h` with the fill of an elimination order.
inline dense_graph filled_along(dense_graph h, const vertex_list& order, run_control& control) {
    dense_set left(h.all_vertices());
    dense_set clique(h.no_vertices());
    for (const vertex v : order) {
        left.erase(v);
        if (((h[v] & left) - clique).any()) {
            clique.assign(h[v] & left);
            h.saturate(clique);
            control.spend(std::size_t{clique.count()} * h.words());
        }
    }
    return h;
}

/// The tree of a chordal graph.
inline clique_tree tree_of(const dense_graph& h) {
    clique_tree tree;
    vertex_list home(h.size());
    cardinality_search(h).for_each_clique(h, [&](const dense_set& bag, const dense_set& own) {
        vertex parent = 0;
        for (const vertex v : bag) {
            if (own.contains(v)) {
                home[v] = tree.size();
            } else {
                parent = std::max(parent, home[v]);
            }
            tree.bags.add(v);
        }
        tree.bags.close();
        tree.links.push_back(parent);
    });
    return tree;
}

} // namespace boost_mintri::detail

#endif
