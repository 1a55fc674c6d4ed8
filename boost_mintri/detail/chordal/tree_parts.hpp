// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_TREE_PARTS_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_TREE_PARTS_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace boost_mintri::detail {

/// The nodes of each part that is left when the links of the nodes that are `cut_off(node)` go.
template <class CutOff>
vertex_sets parts_of(const clique_tree& tree, CutOff cut_off) {
    vertex_sets part_of;
    part_of.reserve(tree.size(), tree.size());
    vertex count = 0;
    for (vertex node = 0; node < tree.size(); ++node) {
        part_of.add(node == 0 || cut_off(node) ? count++ : part_of[tree.links.parent(node)][0]);
        part_of.close();
    }
    return part_of.holders(count);
}

/// The sorted vertices in the bags of such a part.
inline vertex_list vertices_of(const clique_tree& tree, vertex_span part) {
    vertex_list vertices = tree.bags[part[0]].list();
    for (std::size_t i = 1; i < part.size(); ++i) {
        tree.for_each_member(part[i], [&](vertex v, bool is_shared) {
            if (!is_shared) {
                vertices.push_back(v);
            }
        });
    }
    std::sort(vertices.begin(), vertices.end());
    return vertices;
}

/// Such a part as a tree. `add(v, bags)` adds what stands for `v` in it, which may be nothing.
template <class Add>
clique_tree subtree(const clique_tree& tree, vertex_span part, Add add) {
    clique_tree result;
    for (const vertex node : part) {
        for (const vertex v : tree.bags[node]) {
            add(v, result.bags);
        }
        result.bags.close_sorted();
        const vertex parent = tree.links.parent(node);
        result.links.push_back(
            part.size() == tree.size()
                ? parent
                : static_cast<vertex>(std::lower_bound(part.begin(), part.end(), parent) -
                                      part.begin()));
    }
    return result;
}

/// Such a part of a tree of classes, in their members.
inline clique_tree expanded(const clique_tree& tree, vertex_span part,
                            const merged_vertices& classes) {
    return subtree(tree, part, [&](vertex v, vertex_sets& bags) {
        classes.for_each_member(v, [&](vertex member) { bags.add(member); });
    });
}

/// The vertices of a set with their twins. Without `weights` each vertex weighs one.
inline std::size_t weight_of(vertex_span set, const vertex_list& weights) {
    return weights.empty()
               ? set.size()
               : std::accumulate(set.begin(), set.end(), std::size_t{0},
                                 [&](std::size_t sum, vertex v) { return sum + weights[v]; });
}

/// The edges of the graph that `g` stands for, those between twins included.
inline std::size_t edge_count(const sparse_graph& g, const vertex_list& weights) {
    std::size_t ends = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        ends += weights[v] * (weights[v] - 1 + weight_of(g.neighbours(v), weights));
    }
    return ends / 2;
}

/// What a clique of so many vertices counts for.
using clique_rule = std::size_t (*)(std::size_t);

inline std::size_t pairs_in(std::size_t size) {
    return (size * size - size) / 2;
}

/// The sum of a rule over the bags of such a part, less that over its separators.
inline std::size_t clique_sum(const clique_tree& tree, vertex_span part, const vertex_list& weights,
                              clique_rule rule) {
    std::size_t sum = 0;
    for (const vertex node : part) {
        std::size_t whole = 0;
        std::size_t shared = 0;
        tree.for_each_member(node, [&](vertex v, bool is_shared) {
            const vertex weight = weights.empty() ? 1 : weights[v];
            whole += weight;
            shared += is_shared ? weight : 0;
        });
        sum += rule(whole) - (node == part[0] ? 0 : rule(shared));
    }
    return sum;
}

/// The edges of the chordal graph that such a part stands for.
inline std::size_t edge_count(const clique_tree& tree, vertex_span part,
                              const vertex_list& weights) {
    return clique_sum(tree, part, weights, pairs_in);
}

} // namespace boost_mintri::detail

#endif
