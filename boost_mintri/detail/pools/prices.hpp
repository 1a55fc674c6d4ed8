// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_PRICES_HPP
#define BOOST_MINTRI_DETAIL_POOLS_PRICES_HPP

#include <boost_mintri/detail/optimiser/cost_model.hpp>
#include <boost_mintri/detail/pools/harvest.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// For a built-in cost that adds up: what the bag of each choice adds, as a part of `total`.
inline std::vector<double> prices_in(const atom_forest& forest, const rooted_atom& piece,
                                     const cost_model& model, const built_in_cost::number& total) {
    const guide costs = model.guides(piece, piece.root_width)[0];
    const double scale = logarithm_of(total);
    std::vector<double> prices(forest.end_of_choices(forest.root()));
    for (atom_forest::index c = 0; c < prices.size(); ++c) {
        prices[c] = costs.goal == objective::sparse
                        ? static_cast<double>(bag_sizes{costs.rule}.of_choice(0, forest, c)) /
                              std::exp(scale)
                        : std::exp(std::min(
                              log_table_size(forest.bag(c), costs.log_weights) - scale, 100.0));
    }
    return prices;
}

inline std::vector<atom_forest::index> children_of(const atom_forest& forest,
                                                   atom_forest::index c) {
    return {forest.fixed_children(c).begin(), forest.open_children(c).end()};
}

/// For each choice, how much dearer the cheapest derivation through it is than the cheapest of all.
/// Those of the first derivation get 0.
inline std::vector<double> regrets_in(const atom_forest& forest, std::vector<double> prices) {
    constexpr double none = std::numeric_limits<double>::infinity();
    std::vector<double> cheapest(forest.block_count(), none);
    for (atom_forest::index block = 0; block < forest.block_count(); ++block) {
        for (auto c = forest.first_choice(block); c < forest.end_of_choices(block); ++c) {
            for (const auto child : children_of(forest, c)) {
                prices[c] += cheapest[child];
            }
            cheapest[block] = std::min(cheapest[block], prices[c]);
        }
    }
    std::vector<double> to_reach(forest.block_count(), none);
    std::vector<bool> is_first(forest.block_count());
    to_reach.back() = 0;
    is_first.back() = true;
    for (atom_forest::index block = forest.block_count(); block-- > 0;) {
        for (auto c = forest.first_choice(block); c < forest.end_of_choices(block); ++c) {
            const bool stays = is_first[block] && c == forest.first_choice(block);
            const double regret = to_reach[block] + (prices[c] - cheapest[block]);
            for (const auto child : children_of(forest, c)) {
                to_reach[child] = std::min(to_reach[child], regret);
                is_first[child] = is_first[child] || stays;
            }
            prices[c] = stays ? 0 : regret;
        }
    }
    return prices;
}

/// The derivations whose choices all have at most so much regret.
inline atom_forest pruned(const atom_forest& forest, weighted_graph graph,
                          const std::vector<double>& regrets, double most) {
    memory_budget memory = memory_budget::unlimited(); // it is no larger than the other
    memory_account account(memory);
    atom_forest kept(std::move(graph));
    vertex_list numbers(forest.block_count(), no_vertex);
    for (atom_forest::index block = 0; block < forest.block_count(); ++block) {
        bool has_choice = false;
        for (auto c = forest.first_choice(block); c < forest.end_of_choices(block); ++c) {
            vertex_list children = lift(children_of(forest, c), numbers);
            if (regrets[c] <= most &&
                std::count(children.begin(), children.end(), no_vertex) == 0) {
                kept.add_choice(forest.own_vertices(c), forest.separator(c), children, account);
                has_choice = true;
            }
        }
        numbers[block] = has_choice ? kept.end_block(account) : no_vertex;
    }
    return kept;
}

/// Leaves out each bag that no triangulation has within `slack` of the cheapest, as a part of
/// `total`. The roots stay.
inline void drop_dear_bags(pooled_graph& pooled, const cost_model& model,
                           const built_in_cost::number& total, double slack) {
    subgraph_cutter cutter(pooled.planned->graph());
    for (std::size_t i = 0; i < pooled.forests.size(); ++i) {
        const rooted_atom& piece = pooled.planned->atoms().atoms[i];
        const atom_forest& forest = *pooled.forests[i];
        pooled.forests[i] = std::make_shared<atom_forest>(
            pruned(forest, cutter.weighted(piece),
                   regrets_in(forest, prices_in(forest, piece, model, total)), slack + 1e-12));
    }
}

} // namespace boost_mintri::detail

#endif
