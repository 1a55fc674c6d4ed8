// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_COST_MODEL_IPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_COST_MODEL_IPP

#include <boost_mintri/detail/forest/bag_sizes.hpp>
#include <boost_mintri/detail/optimiser/cost_model.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>

namespace boost_mintri::detail {

/// The costs of a ranking, bag by bag.
struct numbered_bags {
    using value = built_in_cost::number;

    const built_in_cost& cost;
    ranking_request request;
    mutable vertex_sets members{};

    value of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
        members.truncate(0);
        for (const vertex v : forest.bag(c)) {
            request.atoms[i]->for_each_member(v, [&](vertex member) { members.add(member); });
        }
        members.close_sorted();
        return cost.of_bag(members[0], request.enough, request.control);
    }

    value combine(const value& a, const value& b) const {
        return cost.adds_up() ? value(a + b) : std::max(a, b);
    }
};

std::size_t built_in_cost::largest_bag(vertex_span members, const number& most) const {
    std::size_t fitting = 0;
    for (std::size_t too_large = members.size() + 1; fitting + 1 < too_large;) {
        const std::size_t size = (fitting + too_large) / 2;
        (least_bag(members, size) <= most ? fitting : too_large) = size;
    }
    return fitting;
}

built_in_cost::number built_in_cost::one_by_one(const vertex_sets& bags) const {
    run_control never;
    if (follows_width()) {
        return of_bag(largest_of(bags), -1, never);
    }
    number total = 0;
    for (const vertex i : adds_up() ? all_vertices(bags.size()) : largest_first(bags)) {
        total =
            adds_up() ? number(total + of_bag(bags[i], 0, never)) : of_bag(bags[i], total, never);
    }
    return total;
}

built_in_cost::number built_in_cost::value_of(const clique_tree& tree,
                                              const graph_part& part) const {
    if (rule() != nullptr) {
        const vertex_list weights =
            part.classes.twins.empty() ? vertex_list() : part.classes.weights();
        return clique_sum(tree, tree.nodes(), weights, rule()) - (counts_fill() ? part.edges : 0);
    }
    return of_bags(members_of(tree.bags, part.classes));
}

std::unique_ptr<ranked_derivations>
built_in_cost::start_ranking(const ranking_request& request) const {
    if (rule() != nullptr || follows_width()) {
        return std::make_unique<ranking<bag_sizes>>(request.forests, bag_sizes{rule()},
                                                    request.memory, request.control);
    }
    return std::make_unique<ranking<numbered_bags>>(request.forests, numbered_bags{*this, request},
                                                    request.memory, request.control);
}

} // namespace boost_mintri::detail

#endif
