// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TREE_FLIPS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TREE_FLIPS_HPP

#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/optimiser/window.hpp>
#include <boost_mintri/detail/results/owned_result.hpp>
#include <set>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

namespace boost_mintri::detail {

/// The paper's Succ on a clique tree, for a flip whose new edges are too many to list. The bags
/// that have both ends of the fill edge become two, each without one end. `node` is one of them.
inline owned_result flipped_in_tree(const sparse_graph& g, const clique_tree& tree, vertex node,
                                    vertex_pair edge, run_control& control) {
    editable_tree edited(tree, g.size(), control);
    const window place = grow_window(edited, node, 0, [&](vertex_span separator) {
        return separator.contains(edge.first) && separator.contains(edge.second)
                   ? std::numeric_limits<double>::infinity()
                   : 0;
    });
    const vertex_list all = vertices_of(place.tree, place.tree.nodes());
    clique_tree halves;
    for (const vertex end : {edge.first, edge.second}) {
        for (const vertex v : all) {
            if (v != end) {
                halves.bags.add(v);
            }
        }
        halves.bags.close();
        halves.links.push_back(0);
    }
    edited.replace(place.nodes, halves);
    tree_minimiser(g, edited, control).run();

    owned_result result{edited.rooted(), 0, 0, {}};
    result.width = width_of(result.tree);
    result.fill_size = edge_count(result.tree, result.tree.nodes(), {}) - g.edge_count();
    return result;
}

/// Calls `f(flipped)` for each fill edge of a minimal triangulation, until that returns false. Each
/// lies in a separator, and the smallest go first.
template <class Function>
bool all_tree_flips(const sparse_graph& g, const clique_tree& tree, run_control& control,
                    Function f) {
    const vertex_sets separators = separators_of(tree);
    vertex_list nodes = tree.nodes();
    sort_by_key(nodes, [&](vertex node) { return static_cast<vertex>(separators[node].size()); });
    std::set<vertex_pair> tried;
    for (const vertex node : nodes) {
        const vertex_span separator = separators[node];
        for (const vertex* v = separator.begin(); v != separator.end(); ++v) {
            control.spend(32 * separator.size());
            for (const vertex* u = separator.begin(); u != v; ++u) {
                if (!g.adjacent(*u, *v) && tried.emplace(*u, *v).second &&
                    !f(flipped_in_tree(g, tree, node, {*u, *v}, control))) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace boost_mintri::detail

#endif
