// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_CROSSOVER_HPP
#define BOOST_MINTRI_DETAIL_METHODS_CROSSOVER_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/optimiser/guide.hpp>
#include <boost_mintri/detail/optimiser/window.hpp>

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace boost_mintri::detail {

/// The first place of each of the sets, by its members.
inline auto places_of(const vertex_sets& sets) {
    std::unordered_map<vertex_span, vertex, span_hash> places(sets.size());
    for (vertex i = 0; i < sets.size(); ++i) {
        places.try_emplace(sets[i], i);
    }
    return places;
}

/// Two minimal triangulations of one graph, cut at the separators that both have, fall into parts
/// on the same sets of vertices: the atoms of the graph with those separators made cliques. Calls
/// `f(nodes of a, nodes of b)` for each part in which they differ.
template <class Function>
void for_each_difference(const clique_tree& a, const clique_tree& b, Function f) {
    const vertex_sets of_a = separators_of(a);
    const vertex_sets of_b = separators_of(b);
    const auto parts_within = [](const clique_tree& tree, const vertex_sets& own,
                                 const auto& others) {
        return parts_of(tree, [&](vertex node) { return others.count(own[node]) != 0; });
    };
    const vertex_sets parts_a = parts_within(a, of_a, places_of(of_b));
    const vertex_sets parts_b = parts_within(b, of_b, places_of(of_a));
    vertex_sets vertices;
    for (vertex i = 0; i < parts_a.size(); ++i) {
        vertices.push_back(parts_a[i].size() > 1 ? vertices_of(a, parts_a[i]) : vertex_list());
    }
    const auto places = places_of(vertices);
    for (vertex i = 0; i < parts_b.size(); ++i) {
        if (parts_b[i].size() > 1) {
            f(parts_a[places.at(vertices_of(b, parts_b[i]))], parts_b[i]);
        }
    }
}

/// Whether a part may give way to another. Width is too flat to steer by, so below the `width` of
/// the whole it is the weight of the bags that counts. Ties are taken, to cross plateaus.
inline bool is_no_dearer(const score& fresh, const score& old, objective goal, int width) {
    if (goal == objective::sparse) {
        return fresh.first <= old.first;
    }
    if (goal == objective::narrow && std::max(fresh.first, old.first) >= width &&
        fresh.first != old.first) {
        return fresh.first < old.first;
    }
    return fresh.second <= old.second + 1e-12;
}

/// The parts of `other` that are no dearer than those of `own`, which is the tree of `place` in the
/// given classes. So a triangulation that is dearer on the whole still gives what it does better.
inline std::vector<patch> better_parts(const window& place, const clique_tree& own,
                                       const clique_tree& other, const merged_vertices& classes,
                                       const guide& costs, int width) {
    std::vector<patch> patches;
    for_each_difference(own, other, [&](vertex_span old, vertex_span fresh) {
        const std::int64_t more_faults =
            costs.check.faults(other, fresh) - costs.check.faults(own, old);
        if (more_faults > 0) {
            return;
        }
        bool is_cheaper = more_faults < 0;
        if (costs.judge && !is_cheaper) {
            const any_cost before = costs.judged(own, old);
            const any_cost after = costs.judged(other, fresh);
            if (before < after) {
                return;
            }
            is_cheaper = after < before;
        }
        if (!is_cheaper &&
            !is_no_dearer(costs.of(other, fresh), costs.of(own, old), costs.goal, width)) {
            return;
        }
        patch& change = patches.emplace_back();
        for (const vertex node : old) {
            change.nodes.push_back(place.nodes[node]);
            change.serials.push_back(place.serials[node]);
        }
        change.tree = expanded(other, fresh, classes);
        change.rise =
            static_cast<std::int64_t>(clique_sum(other, fresh, costs.weights, costs.rule) -
                                      clique_sum(own, old, costs.weights, costs.rule));
        change.is_cheaper = is_cheaper;
        change.more_faults = more_faults;
    });
    return patches;
}

} // namespace boost_mintri::detail

#endif
