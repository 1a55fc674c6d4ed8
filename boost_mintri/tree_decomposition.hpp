// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TREE_DECOMPOSITION_HPP
#define BOOST_MINTRI_TREE_DECOMPOSITION_HPP

#include <boost_mintri/triangulation.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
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
template <class Bags>
std::size_t node_count(const Bags& bags) {
    return std::max<std::size_t>(bags.size(), 1);
}

} // namespace detail

/// A copy of `t.tree()`, in time linear in its bags. Node i holds `t.bags()[i]`, and
/// each node but 0 has one neighbour before it. Components are joined by empty separators.
template <class Triangulation>
tree_decomposition<typename Triangulation::vertex_descriptor>
make_tree_decomposition(const Triangulation& t) {
    const auto& bags = t.bags();
    const detail::clique_tree& tree = detail::access::tree(t);
    tree_decomposition<typename Triangulation::vertex_descriptor> td(detail::node_count(bags));
    // Parents come first, so a bag shares with its parent just what any earlier bag has.
    detail::vertex_list is_met(detail::access::graph(t)->graph.size());
    for (detail::vertex node = 0; node < tree.size(); ++node) {
        td.out_edge_list(node).reserve(out_degree(node, tree_graph::tree_shape(tree.links)));
        td[node].bag = bags[node];
        auto shared = bags[node];
        auto member = shared.begin();
        auto kept = member;
        for (const detail::vertex v : tree.bags[node]) {
            *kept = *member++;
            kept += std::exchange(is_met[v], 1U);
        }
        shared.erase(kept, shared.end());
        if (node > 0) {
            td[add_edge(tree.links.parent(node), node, td).first].separator = std::move(shared);
        }
    }
    return td;
}

} // namespace boost_mintri

#endif
