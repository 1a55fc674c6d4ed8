// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_HPP

#include <boost_mintri/detail/chordal/perfect_order.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <cstddef>
#include <unordered_set>
#include <vector>

namespace boost_mintri::detail {

/// The maximal cliques of a chordal graph in one tree. Parents come before their children. The
/// first bag of each later component hangs on bag 0, by an empty separator.
struct clique_tree {
    vertex_list order;                   // perfect, first eliminated first
    std::vector<vertex_list> bags;       // each sorted
    std::vector<vertex_list> separators; // what a bag shares with its parent, sorted
    vertex_list parent;                  // no_vertex for bag 0
};

/// Blair and Peyton's construction, in linear time: in a maximum cardinality search, a new clique
/// starts whenever the number of visited neighbours fails to grow.
inline clique_tree make_clique_tree(const sparse_graph& chordal) {
    clique_tree tree{maximum_cardinality_order(chordal), {}, {}, {}};
    vertex_list home(chordal.size(), no_vertex); // the first bag of each visited vertex
    vertex_list visited;
    for (auto v = tree.order.rbegin(); v != tree.order.rend(); ++v) {
        visited.clear();
        vertex latest_bag = 0;
        for (const vertex u : chordal.neighbours(*v)) {
            if (home[u] != no_vertex) {
                visited.push_back(u);
                latest_bag = std::max(latest_bag, home[u]);
            }
        }
        if (tree.bags.empty() || visited.size() < tree.bags.back().size()) {
            tree.parent.push_back(tree.bags.empty() ? no_vertex : latest_bag);
            tree.separators.push_back(visited);
            tree.bags.push_back(visited);
        }
        vertex_list& bag = tree.bags.back();
        bag.insert(std::lower_bound(bag.begin(), bag.end(), *v), *v);
        home[*v] = static_cast<vertex>(tree.bags.size() - 1);
    }
    return tree;
}

inline int width_of(const clique_tree& tree) {
    std::size_t largest = 0;
    for (const vertex_list& bag : tree.bags) {
        largest = std::max(largest, bag.size());
    }
    return static_cast<int>(largest) - 1;
}

/// For each different separator, the empty one included, the first bag after the root that has it.
inline vertex_list distinct_separators(const clique_tree& tree) {
    const auto hash = [&](vertex b) { return boost::hash_value(tree.separators[b]); };
    const auto equal = [&](vertex a, vertex b) { return tree.separators[a] == tree.separators[b]; };
    std::unordered_set<vertex, decltype(hash), decltype(equal)> seen(tree.bags.size(), hash, equal);
    vertex_list firsts;
    for (vertex b = 1; b < tree.bags.size(); ++b) {
        if (seen.insert(b).second) {
            firsts.push_back(b);
        }
    }
    return firsts;
}

/// For each of `size` vertices, which of the sets hold it, in increasing order.
inline std::vector<vertex_list> occurrences(const std::vector<vertex_list>& sets,
                                            std::size_t size) {
    std::vector<vertex_list> holders(size);
    for (vertex i = 0; i < sets.size(); ++i) {
        for (const vertex v : sets[i]) {
            holders[v].push_back(i);
        }
    }
    return holders;
}

} // namespace boost_mintri::detail

#endif
