// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_IMPROVING_ANNEALED_WINDOW_HPP
#define BOOST_MINTRI_DETAIL_IMPROVING_ANNEALED_WINDOW_HPP

#include <boost_mintri/detail/improving/annealer.hpp>
#include <boost_mintri/detail/improving/torso.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>

namespace boost_mintri::detail {

/// Heats the torso's triangulation and lets it cool, over so many flips for each fill edge, or as
/// many as `work` allows.
inline clique_tree annealed_tree(const torso& part, double heat, double flips_each, double work,
                                 random_engine& random, run_control& control) {
    const tree_costs& costs = part.costs();
    const std::unique_ptr<annealer> walker =
        make_annealer(part.graph(), costs.goal, costs.log_weights, control);
    const edge_list start = part.fill();
    const auto size = static_cast<double>(start.size());
    const auto [hottest, coldest] =
        temperatures(costs.goal, heat, static_cast<double>(walker->start_at(start).first) / size);
    scored_fills best(1);
    const auto first_work = static_cast<double>(control.work());
    double flips = 0;
    for (double done = 0, batch = 16; done < 1;) {
        walker->anneal(static_cast<std::uint64_t>(batch),
                       hottest * std::pow(coldest / hottest, done), random, best);
        flips += batch;
        done = std::max(flips / (flips_each * size),
                        (static_cast<double>(control.work()) - first_work) / work);
        batch = std::clamp(flips / done / 32, 16.0, 2 * flips);
    }
    return tree_of(
        part.graph().rows.with_edges(best.size() > 0 ? best.cheapest() : walker->fill()));
}

} // namespace boost_mintri::detail

#endif
