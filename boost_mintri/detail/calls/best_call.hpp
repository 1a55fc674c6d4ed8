// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_BEST_CALL_HPP
#define BOOST_MINTRI_DETAIL_CALLS_BEST_CALL_HPP

#include <boost_mintri/best_triangulations.hpp>
#include <boost_mintri/detail/calls/cost_adapters.hpp>
#include <boost_mintri/detail/optimiser/find_best.hpp>

#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct no_listener {};

template <cost_kind Kind, class Cost, class Vertex>
constexpr bool check_cost() {
    if constexpr (Kind == cost_kind::other) {
        static_assert(is_callable_cost<Cost, Vertex>,
                      "boost_mintri: the cost must be callable as cost(t) or as "
                      "cost.bag_cost(bag), with t or bag const");
        return is_callable_cost<Cost, Vertex>;
    } else {
        return true;
    }
}

template <class Listener, class Vertex, class Value>
constexpr bool check_listener() {
    constexpr bool is_usable = std::disjunction_v<
        std::is_same<std::remove_const_t<Listener>, no_listener>,
        std::is_invocable<Listener&, const triangulation_view<Vertex>&, const Value&>>;
    static_assert(
        is_usable,
        "boost_mintri: the listener must be callable as improved(t, cost), with both const");
    return is_usable;
}

/// Only a bool says whether to go on: a listener may happen to return the cost that it has stored.
template <class Listener, class View, class Value>
bool tell(Listener& listener, const View& t, const Value& cost) {
    if constexpr (std::is_same_v<std::decay_t<decltype(listener(t, cost))>, bool>) {
        return listener(t, cost);
    } else {
        listener(t, cost);
        return true;
    }
}

template <cost_kind Kind, class Cost, class Vertex>
best_outcome search_by([[maybe_unused]] const Cost& cost,
                       [[maybe_unused]] const numbered_graph<Vertex>& g, const best_task& task,
                       run_control& control) {

    if constexpr (Kind == cost_kind::width) {
        // Width is too flat to steer by, so tables with four states for each vertex stand in.
        return best_by_objective(task, objective::width,
                                 std::vector<double>(g.graph.size(), std::log(4.0)), control);
    } else if constexpr (Kind == cost_kind::fill) {
        return best_by_objective(task, objective::fill, std::vector<double>(g.graph.size()),
                                 control);
    } else if constexpr (Kind == cost_kind::table_size) {
        return best_by_objective(task, objective::table_size,
                                 logarithms_of(all_cardinalities(cost, g)), control);
    } else if constexpr (is_measured(Kind)) {
        return task.measure->follows_width() ? search_by<cost_kind::width>(cost, g, task, control)
                                             : best_by_measure(task, control);
    } else if constexpr (Kind == cost_kind::bags) {
        return best_by_bag_cost(task, control);
    } else {
        return best_by_callable(task, control);
    }
}

template <cost_kind Kind, class Vertex, class Cost, class Listener>
auto find_best(const shared_graph<Vertex>& g, Cost& cost, std::size_t k,
               const best_options& options, plan_options start, [[maybe_unused]] Listener& listener,
               run_control& control, vertex_sets* minor = nullptr) {
    current_result shown;
    const triangulation_view<Vertex> t = access::view(g, shown);
    using value = decltype(cost_of<Kind>(cost, t));
    best_task task{numbers_of(g),
                   k,
                   options,
                   std::move(start),
                   shown,
                   [&] { return any_cost::of(cost_of<Kind>(cost, t)); },
                   {},
                   is_measured(Kind) ? rank_by_width() : ranking_for<Kind>(cost, *g),
                   {}};
    if constexpr (is_measured(Kind)) {
        task.measure = measure_for<Kind>(cost, *g);
        task.as_cost = [](const bag_measure::value& number) {
            return any_cost::of(static_cast<value>(number));
        };
        task.evaluate = [&] {
            return task.as_cost(task.measure->of_all(access::tree(t).bags, bag_measure::unmetered));
        };
    }
    if constexpr (Kind == cost_kind::bags) {
        task.of_bags = [&](const vertex_sets& bags) {
            return any_cost::of(users_bags<Cost, Vertex>{cost, *g}.of_all(bags));
        };
    }
    if constexpr (check_listener<Listener, Vertex, value>() &&
                  !std::is_same_v<std::remove_const_t<Listener>, no_listener>) {
        task.improved = [&](const any_cost& least) { return tell(listener, t, least.as<value>()); };
    }
    task.is_for_bounds = minor != nullptr;
    best_outcome outcome = search_by<Kind>(cost, *g, task, control);
    if (minor != nullptr) {
        *minor = std::move(outcome.minor);
    }

    best_triangulations<Vertex, value> best;
    best.reserve(outcome.entries.size());
    best.proven = outcome.cut_short_by == stop_reason::none;
    for (best_outcome::entry& found : outcome.entries) {
        best.push_back(
            {access::own(g, std::move(found.result)), found.cost.as<value>(), found.proven});
        best.proven = best.proven && found.proven;
    }
    best.width_lower_bound = outcome.width_lower_bound;
    best.cut_short_by = outcome.cut_short_by;
    return best;
}

} // namespace boost_mintri::detail

#endif
