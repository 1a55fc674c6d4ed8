// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CHORDALITY_IPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CHORDALITY_IPP

#include <boost_mintri/detail/chordal/chordality.hpp>
#include <boost_mintri/detail/chordal/chordless_cycle.hpp>
#include <boost_mintri/detail/chordal/elimination.hpp>
#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>

#include <algorithm>
#include <utility>

namespace boost_mintri::detail {

chordality_witness test_chordality(const sparse_graph& g) {
    vertex_list order = maximum_cardinality_order(g);
    vertex_list cycle = chordless_cycle(g, order);
    if (!cycle.empty()) {
        order.clear();
    }
    return {std::move(order), std::move(cycle)};
}

clique_tree clique_tree_of(const sparse_graph& g, const vertex_list& order,
                           const vertex_sets& cliques) {
    run_control never;
    return eliminate(g, order, never, cliques);
}

bool is_minimal(const sparse_graph& g, const clique_tree& tree) {
    run_control never;
    editable_tree bags(tree, g.size(), never);
    return tree_minimiser(g, bags, never).has_nothing_to_do();
}

// An edge of a chordal graph cannot be removed exactly when it lies in a separator.
bool are_all_needed(const edge_list& edges, const clique_tree& tree, vertex size) {
    const vertex_sets holders = separators_of(tree).holders(size);
    return std::all_of(edges.begin(), edges.end(), [&](vertex_pair e) {
        if (holders[e.first].size() > holders[e.second].size()) {
            std::swap(e.first, e.second);
        }
        const vertex_span longer = holders[e.second];
        return std::any_of(holders[e.first].begin(), holders[e.first].end(),
                           [&](vertex s) { return longer.contains(s); });
    });
}

} // namespace boost_mintri::detail

#endif
