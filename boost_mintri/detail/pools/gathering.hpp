// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_GATHERING_HPP
#define BOOST_MINTRI_DETAIL_POOLS_GATHERING_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/enumeration/counted_forest.hpp>
#include <boost_mintri/detail/optimiser/search.hpp>

#include <cstddef>
#include <functional>
#include <memory>

namespace boost_mintri::detail {

// Both use up the budget of `options`, which counts from `start`, on a search that has not run yet.

struct gathered {
    std::shared_ptr<const counted_forest> forest;
    bool is_complete;
};

BOOST_MINTRI_DECL gathered gather(search& best, const best_options& options,
                                  clock::time_point start);

struct spread_request {
    std::size_t count;
    double slack;
    /// For a user's cost: its value as a number.
    std::function<long double(const any_cost&)> magnitude;
};

BOOST_MINTRI_DECL best_outcome spread(search& best, const spread_request& request,
                                      const best_options& options, clock::time_point start);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/pools/gathering.ipp>
#endif

#endif
