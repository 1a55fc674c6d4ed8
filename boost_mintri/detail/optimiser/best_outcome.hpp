// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_BEST_OUTCOME_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_BEST_OUTCOME_HPP

#include <boost_mintri/detail/optimiser/cost_model.hpp>
#include <boost_mintri/detail/results/owned_result.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <vector>

namespace boost_mintri::detail {

/// The results of a search, without the user's types.
struct best_outcome {
    struct entry {
        owned_result result;
        any_cost cost;
        bool proven;
    };

    std::vector<entry> entries;
    int width_lower_bound = -1;
    built_in_cost::number cost_lower_bound = 0; // of a built-in cost
    stop_reason cut_short_by = stop_reason::none;
};

} // namespace boost_mintri::detail

#endif
