// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_IMPROVING_TREE_COSTS_HPP
#define BOOST_MINTRI_DETAIL_IMPROVING_TREE_COSTS_HPP

#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/improving/any_cost.hpp>
#include <boost_mintri/detail/improving/objective.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

/// What the clique trees of one graph cost.
struct tree_costs {
    objective goal;
    vertex_list weights;             // the twins that each vertex stands for
    std::vector<double> log_weights; // its factor in the weight of a bag
    bags_cost users;                 // if there is one, it decides, and `goal` only steers
    bool is_shareable = false;       // threads may call `users` at once

    /// For fill it counts all edges, which is as good for comparing.
    score of(const clique_tree& tree, vertex_span part) const {
        if (goal == objective::fill) {
            return {static_cast<std::int64_t>(edge_count(tree, part, weights)), 0};
        }
        std::size_t largest = 0;
        double scale = 0;
        double sum = 0;
        for (const vertex node : part) {
            largest = std::max(largest, weight_of(tree.bags[node], weights));
            const double value = log_table_size(tree.bags[node], log_weights);
            sum = value > scale ? sum * std::exp(scale - value) + 1 : sum + std::exp(value - scale);
            scale = std::max(scale, value);
        }
        return {goal == objective::width ? static_cast<std::int64_t>(largest) - 1 : 0,
                scale + std::log(sum)};
    }

    any_cost of_user(const clique_tree& tree, vertex_span part) const {
        vertex_sets bags;
        for (const vertex node : part) {
            bags.push_back(tree.bags[node]);
        }
        return users(bags);
    }

    /// For some of its vertices, merged into classes. That refers to this, and to `classes`.
    tree_costs of_classes(const merged_vertices& classes, objective steering) const {
        tree_costs merged{
            steering, vertex_list(classes.size()), std::vector<double>(classes.size()), {}};
        for (vertex v = 0; v < classes.size(); ++v) {
            classes.for_each_member(v, [&](vertex member) {
                merged.weights[v] += weights[member];
                merged.log_weights[v] += log_weights[member];
            });
        }
        merged.is_shareable = is_shareable;
        if (users) {
            merged.users = [this, &classes](const vertex_sets& bags) {
                return users(members_of(bags, classes));
            };
        }
        return merged;
    }

    static vertex_sets members_of(const vertex_sets& bags, const merged_vertices& classes) {
        vertex_sets members;
        for (vertex i = 0; i < bags.size(); ++i) {
            classes.append_members(bags[i], members);
        }
        return members;
    }
};

} // namespace boost_mintri::detail

#endif
