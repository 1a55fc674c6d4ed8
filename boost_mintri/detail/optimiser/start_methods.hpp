// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_START_METHODS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_START_METHODS_HPP

#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/improving/tree_costs.hpp>
#include <boost_mintri/detail/starts/dissection.hpp>
#include <boost_mintri/detail/starts/drawn_sweep.hpp>
#include <boost_mintri/detail/starts/min_fill.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

/// The starts of one kind are alike, so only the best of each kind is kept.
enum class start_kind { greedy, dissection, sweep, pointed_sweep, given };

constexpr std::size_t index_of(start_kind kind) {
    return static_cast<std::size_t>(kind);
}

/// What a start may take, and what it has to beat.
struct start_request {
    start_kind kind;
    std::size_t number; // how many of its kind came before
    int width;          // the least so far
    double work;        // that is worth spending on one
    separator_finder separators;
};

inline vertex_list greedy_start(const sparse_graph& g, const tree_costs& costs,
                                const start_request& request, random_engine& random,
                                run_control& control) {
    const double size = g.size();
    const double width = request.width;
    const double exact_work = size * size + std::min(size * width, 8 * width * width + 16 * size) *
                                                (size / word_bits + width);
    if (request.number % 3 == 1 && exact_work < request.work &&
        weight_of(all_vertices(g.size()), costs.weights) <= 8192) {
        min_fill_elimination exact(
            {subgraph_cutter(g).dense(all_vertices(g.size())), costs.weights}, control);
        return request.number == 1
                   ? std::move(exact).order()
                   : std::move(exact).order({random_fraction(random), 0, 0.05}, random);
    }
    greedy_options options;
    options.rule = {request.number % 6 != 2,
                    request.number == 0 ? 0.75 : 1.1 * std::sqrt(random_fraction(random))};
    options.seed = random();
    return approximate_order(g, costs.weights, options, control);
}

inline vertex_list dissection_start(const sparse_graph& g, const tree_costs& costs,
                                    const start_request& request, random_engine& random,
                                    run_control& control) {
    dissection_options options;
    options.find = request.separators;
    options.imbalance = 0.2 + 0.5 * random_fraction(random);
    // The widest bags lie among the first separators, while fill arises at every level.
    const double leaves = costs.goal == objective::fill ? 8 * std::pow(16, random_fraction(random))
                                                        : 6 * std::pow(8, random_fraction(random));
    options.largest_leaf = std::max<std::size_t>(static_cast<std::size_t>(g.size() / leaves), 64);
    options.ordered_levels =
        random_fraction(random) < 0.5 ? static_cast<vertex>(random_below(3, random)) : no_vertex;
    options.rule = {true, 0.4 + 0.6 * random_fraction(random)};
    return dissection_order(g, costs.weights, options, random, control);
}

/// An elimination order of a connected graph; empty if none came out that is worth a tree.
inline vertex_list start_order(const sparse_graph& g, const tree_costs& costs,
                               const start_request& request, random_engine& random,
                               run_control& control) {
    if (request.kind == start_kind::greedy) {
        return greedy_start(g, costs, request, random, control);
    }
    if (request.kind == start_kind::dissection) {
        return dissection_start(g, costs, request, random, control);
    }
    const auto width = static_cast<std::size_t>(request.width);
    const double slack =
        request.number % 2 == 0 ? 0 : request.width * 16 * std::pow(0.01, random_fraction(random));
    sweep best =
        drawn_sweep(g, costs.weights,
                    request.kind == start_kind::sweep ? sweep_aim::narrow : sweep_aim::pointed,
                    slack, width + width / 2, request.work, random, control);
    return best.widest <= width + width / 3 ? std::move(best.order) : vertex_list();
}

} // namespace boost_mintri::detail

#endif
