// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_STRATEGY_CHOICE_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_STRATEGY_CHOICE_HPP

#include "forest_settings.hpp"
#include "listing.hpp"
#include "optional_metis.hpp"

#include <boost_mintri/strategies.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace mintri {

/// Calls `run(strategy)` with the request's strategy, which must not be proximity search.
template <class Run>
boost_mintri::enumeration_summary with_splittable_strategy(listing& results, Run run) {
    const request& r = results.asked();
    if (r.engine == algorithm::reverse) {
        return run(results.supervised(boost_mintri::reverse_search{}));
    }
    if (r.engine == algorithm::forest) {
        boost_mintri::forest_options options = results.supervised(forest_settings(r));
        // With a time limit of its own, the listing just ends.
        options.time_limit = r.deadline ? std::nullopt : options.time_limit;
        return run(options);
    }
    boost_mintri::automatic strategy = with_metis_if_built(boost_mintri::automatic{});
    strategy.seed = r.seed.value_or(0);
    strategy.memory_limit = r.memory_limit.value_or(strategy.memory_limit);
    return run(results.supervised(strategy));
}

/// What --limit leaves for this run.
inline std::optional<std::uint64_t> limit_after(const request& r, std::uint64_t earlier) {
    return r.limit ? std::optional(*r.limit - std::min(*r.limit, earlier)) : std::nullopt;
}

} // namespace mintri

#endif
