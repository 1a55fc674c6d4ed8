// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_LISTED_FOREST_HPP
#define BOOST_MINTRI_DETAIL_BEST_LISTED_FOREST_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A forest with one derivation for each of some distinct triangulations of an atom, in their
/// order, so that they can be ranked with those of other atoms.
inline atom_forest listed_forest(const sparse_graph& sparse, dense_graph dense,
                                 const std::vector<edge_list>& fills) {
    memory_budget unlimited = memory_budget::unlimited();
    memory_account account(unlimited);
    atom_forest forest(std::move(dense));
    std::vector<std::pair<vertex_list, std::vector<atom_forest::index>>> tops;
    for (const edge_list& fill : fills) {
        const clique_tree tree = make_clique_tree(sparse.with_edges(fill));
        std::vector<std::vector<atom_forest::index>> children(tree.bags.size());
        for (std::size_t b = tree.bags.size(); --b > 0;) {
            vertex_list own;
            std::set_difference(tree.bags[b].begin(), tree.bags[b].end(),
                                tree.separators[b].begin(), tree.separators[b].end(),
                                std::back_inserter(own));
            forest.add_choice(own, tree.separators[b], children[b], account);
            children[tree.parent[b]].push_back(forest.end_block(account));
        }
        tops.emplace_back(tree.bags[0], std::move(children[0]));
    }
    for (auto& [bag, children] : tops) {
        forest.add_choice(bag, vertex_list{}, children, account);
    }
    forest.end_block(account);
    return forest;
}

} // namespace boost_mintri::detail

#endif
