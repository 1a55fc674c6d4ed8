// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/enumeration/forest_cursor.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// All nodes but the root, in the order that the blocks of a forest have.
inline vertex_list smallest_subtrees_first(const clique_tree& tree) {
    vertex_list size(tree.size(), 1);
    for (vertex b = tree.size(); --b > 0;) {
        size[tree.links.parent(b)] += size[b];
    }
    vertex_list order = tree.nodes();
    std::sort(order.begin(), order.end(), [&](vertex a, vertex b) { return size[a] < size[b]; });
    order.pop_back();
    return order;
}

/// A forest with one derivation for each of some distinct triangulations of an atom, in their
/// order, so that they can be ranked with those of other atoms. It asks `go_on(i)` before the i-th.
template <class GoOn>
shared_forest forest_of_fills(const weighted_graph& graph, const std::vector<edge_list>& fills,
                              GoOn go_on) {
    using block_list = std::vector<atom_forest::index>;
    memory_budget memory = memory_budget::unlimited(); // the caller bounds the number of fills
    memory_account account(memory);
    const auto forest = std::make_shared<atom_forest>(graph);
    std::vector<std::pair<vertex_list, block_list>> tops;
    vertex_list own;
    vertex_list separator;
    for (std::size_t i = 0; i < fills.size() && go_on(i); ++i) {
        const clique_tree tree = tree_of(graph.rows.with_edges(fills[i]));
        std::vector<block_list> children(tree.size());
        for (const vertex b : smallest_subtrees_first(tree)) {
            own.clear();
            separator.clear();
            tree.for_each_member(
                b, [&](vertex v, bool is_shared) { (is_shared ? separator : own).push_back(v); });
            forest->add_choice(own, separator, children[b], account);
            children[tree.links.parent(b)].push_back(forest->end_block(account));
        }
        tops.emplace_back(tree.bags[0].list(), std::move(children[0]));
    }
    for (auto& [members, children] : tops) {
        forest->add_choice(members, vertex_list{}, children, account);
    }
    forest->end_block(account);
    return forest;
}

/// The derivations of a forest, counted no further than `enough`.
inline std::size_t count_up_to(std::size_t enough, const shared_forest& forest,
                               const rooted_atom& atom) {
    forest_cursor odometer(forest, atom);
    std::size_t count = 1;
    while (count < enough && odometer.advance() == search_event::solution_found) {
        ++count;
    }
    return count;
}

} // namespace boost_mintri::detail

#endif
