// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_GREEDY_TREE_HPP
#define BOOST_MINTRI_DETAIL_METHODS_GREEDY_TREE_HPP

#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/detail/optimiser/torso.hpp>
#include <boost_mintri/detail/starts/min_fill.hpp>

#include <cmath>

namespace boost_mintri::detail {

/// Min-fill by a random rule, made minimal. It rebuilds far more than flips could in the time.
inline clique_tree greedy_tree(const weighted_graph& graph, double twin_exponent,
                               random_engine& random, run_control& control) {
    fill_rule rule;
    rule.twin_exponent = twin_exponent * (0.5 + random_fraction(random));
    rule.degree_bonus = random_fraction(random) < 0.5 ? random_fraction(random) : 0;
    rule.noise = std::pow(0.02, random_fraction(random));
    dense_graph h =
        filled_along(graph.rows, min_fill_elimination(graph, control).order(rule, random), control);
    flip_kernel<any_words>(graph.rows, control).del(h);
    return tree_of(h);
}

} // namespace boost_mintri::detail

#endif
