// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_BEST_TRIANGULATIONS_HPP
#define BOOST_MINTRI_BEST_TRIANGULATIONS_HPP

#include <boost_mintri/stop_conditions.hpp>
#include <boost_mintri/triangulation.hpp>

#include <limits>
#include <vector>

namespace boost_mintri {

namespace detail {

struct no_bound {};

/// Only numbers have bounds.
template <class Value>
constexpr auto lowest_cost() {
    if constexpr (std::numeric_limits<Value>::is_specialized) {
        return std::numeric_limits<Value>::lowest();
    } else {
        return no_bound{};
    }
}

} // namespace detail

template <class Vertex, class Value>
struct costed_triangulation : triangulation<Vertex> {
    Value cost;
    /// No triangulation that is missing from the list is cheaper than this one.
    bool proven = false;
    /// That of its list.
    decltype(detail::lowest_cost<Value>()) cost_lower_bound = detail::lowest_cost<Value>();
};

/// Distinct minimal triangulations, cheapest first.
template <class Vertex, class Value>
struct best_triangulations : std::vector<costed_triangulation<Vertex, Value>> {
    /// All of them are, and the list was not cut short.
    bool proven = false;
    /// No triangulation of the graph is narrower.
    int width_lower_bound = -1;

    /// Why there are fewer than k, unless the graph has no more: `cancelled`, the `deadline`, or
    /// the `limit` on memory or on steps.
    stop_reason cut_short_by = stop_reason::none;
    /// For a built-in cost, no triangulation is cheaper. For any other, it says nothing.
    decltype(detail::lowest_cost<Value>()) cost_lower_bound = detail::lowest_cost<Value>();
};

} // namespace boost_mintri

#endif
