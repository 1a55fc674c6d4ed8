// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TREE_DECOMPOSITION_HPP
#define BOOST_MINTRI_TREE_DECOMPOSITION_HPP

#include <boost_mintri/triangulation.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri {

template <class Vertex>
struct decomposition_node {
    std::vector<Vertex> bag;
};

template <class Vertex>
struct decomposition_edge {
    std::vector<Vertex> separator; // what the bags at its ends share
};

template <class Vertex>
using tree_decomposition =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, decomposition_node<Vertex>,
                          decomposition_edge<Vertex>>;

namespace detail {

/// A tree has a node, so the graph without vertices gets an empty bag.
template <class Vertex>
tree_decomposition<Vertex> unlinked_bags(const std::vector<std::vector<Vertex>>& bags) {
    tree_decomposition<Vertex> td(std::max<std::size_t>(bags.size(), 1));
    for (std::size_t node = 0; node < bags.size(); ++node) {
        td[node].bag = bags[node];
    }
    return td;
}

} // namespace detail

/// A clique tree of `t`, in time linear in the triangulated graph. Node i holds `t.bags()[i]`, and
/// each node but 0 has one neighbour before it. Components are joined by empty separators.
template <class Triangulation>
tree_decomposition<typename Triangulation::vertex_descriptor>
make_tree_decomposition(const Triangulation& t) {
    auto td = detail::unlinked_bags(t.bags());
    const detail::clique_tree& tree = detail::access::tree(t);
    for (std::size_t node = 1; node < tree.bags.size(); ++node) {
        td[add_edge(tree.parent[node], node, td).first].separator =
            detail::access::graph(t)->describe(tree.separators[node]);
    }
    return td;
}

} // namespace boost_mintri

#endif
