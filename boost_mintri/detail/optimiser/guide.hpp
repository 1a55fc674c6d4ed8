// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_GUIDE_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_GUIDE_HPP

#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/optimiser/any_cost.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What local search can steer towards.
enum class objective {
    narrow, ///< a small largest bag, and then light bags
    sparse, ///< a small sum of a rule over the cliques
    light   ///< a small total weight of the bags
};

/// The width or the sum of the rule, and then the logarithm of the bags' total weight.
using score = std::pair<std::int64_t, double>;

inline vertex_sets members_of(const vertex_sets& bags, const merged_vertices& classes) {
    vertex_sets members;
    for (vertex i = 0; i < bags.size(); ++i) {
        classes.append_members(bags[i], members);
    }
    return members;
}

/// A stand-in for a cost on one graph, which is cheap enough to follow at every move.
struct guide {
    objective goal;
    vertex_list weights;             // the twins that each vertex stands for
    std::vector<double> log_weights; // its factor in the weight of a bag
    /// If there is one, it decides between two sets of bags, and `goal` only steers.
    std::function<any_cost(const vertex_sets&)> judge = nullptr;
    bool is_shareable = false; // threads may call `judge` at once
    clique_rule rule = pairs_in;
    bag_check check{}; // fewer faults come before any score

    score of(const clique_tree& tree, vertex_span part) const {
        if (goal == objective::sparse) {
            return {static_cast<std::int64_t>(clique_sum(tree, part, weights, rule)), 0};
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
        return {goal == objective::narrow ? static_cast<std::int64_t>(largest) - 1 : 0,
                scale + std::log(sum)};
    }

    any_cost judged(const clique_tree& tree, vertex_span part) const {
        vertex_sets bags;
        for (const vertex node : part) {
            bags.push_back(tree.bags[node]);
        }
        return judge(bags);
    }

    /// For some of its vertices, merged into classes. That refers to this, and to `classes`.
    guide of_classes(const merged_vertices& classes, objective steering) const {
        guide merged{steering, vertex_list(classes.size()), std::vector<double>(classes.size())};
        for (vertex v = 0; v < classes.size(); ++v) {
            classes.for_each_member(v, [&](vertex member) {
                merged.weights[v] += weights[member];
                merged.log_weights[v] += log_weights[member];
            });
        }
        merged.is_shareable = is_shareable;
        merged.rule = rule;
        merged.check = check.of_classes(classes);
        if (judge) {
            merged.judge = [this, &classes](const vertex_sets& bags) {
                return judge(members_of(bags, classes));
            };
        }
        return merged;
    }
};

/// With `log_weight(v)` for each vertex of the graph that the atom is in.
template <class LogWeight>
guide guide_for(const merged_vertices& atom, objective goal, LogWeight log_weight) {
    guide made{goal, atom.weights(), std::vector<double>(atom.size())};
    for (vertex v = 0; v < atom.size(); ++v) {
        atom.for_each_member(v, [&](vertex member) { made.log_weights[v] += log_weight(member); });
    }
    return made;
}

/// Width is too flat to steer by, so tables with four states for each vertex stand in.
inline guide guide_for(const merged_vertices& atom, objective goal) {
    return guide_for(atom, goal,
                     [&](vertex /*v*/) { return goal == objective::sparse ? 0 : std::log(4.0); });
}

} // namespace boost_mintri::detail

#endif
