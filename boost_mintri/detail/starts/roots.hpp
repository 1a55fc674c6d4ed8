// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_ROOTS_HPP
#define BOOST_MINTRI_DETAIL_STARTS_ROOTS_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

/// The classes in the order of their first members. Once one twin has gone the others add no edge,
/// so its fill lies within that of the order that `position` gives.
inline vertex_list order_of_classes(const merged_vertices& classes, const vertex_list& position) {
    vertex_list first(classes.size(), no_vertex);
    for (vertex v = 0; v < classes.size(); ++v) {
        classes.for_each_member(
            v, [&](vertex member) { first[v] = std::min(first[v], position[member]); });
    }
    vertex_list order = all_vertices(classes.size());
    sort_by_key(order, [&](vertex v) { return first[v]; });
    return order;
}

/// The paper's Del of the complete graph. It goes by the numbers of all the twins.
inline dense_graph papers_root(const merged_vertices& classes, subgraph_cutter& cutter,
                               run_control& control) {
    const vertex_list members = classes.sorted_members_of(all_vertices(classes.size()));
    dense_graph whole(members.size());
    whole.saturate(dense_set(whole.all_vertices()));
    flip_kernel<any_words>(cutter.dense(members), control).del(whole);
    vertex_list places = classes.vertices;
    for (vertex& v : places) {
        v = cutter.position(v);
    }
    return classes.twins.empty() ? std::move(whole) : induced(whole, places);
}

/// Numbers the classes by a search of `root`.
inline rooted_atom numbered_by(const dense_graph& root, const dense_graph& graph,
                               const merged_vertices& classes, run_control& control) {
    merged_vertices order;
    order.vertices.reserve(classes.size());
    edge_list fill;
    unsigned largest_bag = 0;
    const vertex_weights<any_words> weights(classes.weights());
    vertex_list number(classes.size(), no_vertex);
    dense_set visited(root.no_vertices());
    cardinality_search(root).run(root, [&](vertex v, unsigned earlier) {
        control.spend(16 * std::size_t{root.words()} + earlier);
        number[v] = order.size();
        order.vertices.push_back(v);
        visited.insert(v);
        largest_bag = std::max(largest_bag, weights.of(root[v] & visited));
        for (const vertex u : (root[v] & visited) - graph[v]) {
            fill.emplace_back(number[u], number[v]);
        }
    });
    return {regrouped(classes, order), std::move(fill), static_cast<int>(largest_bag) - 1};
}

} // namespace boost_mintri::detail

#endif
