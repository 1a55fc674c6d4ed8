// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_BEST_HPP
#define BOOST_MINTRI_BEST_HPP

#include <boost_mintri/best_options.hpp>
#include <boost_mintri/best_triangulations.hpp>
#include <boost_mintri/costs.hpp>
#include <boost_mintri/detail/calls/typed_search.hpp>
#include <boost_mintri/minimal_triangulation.hpp>
#include <boost_mintri/strategies.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace boost_mintri {

/// The `k` cheapest minimal triangulations that can be found within the options' budget, or all if
/// there are fewer: exact on the atoms whose forests fit, and by local search on the others. The
/// first is no dearer than `minimal_triangulation(g)`, nor than an order given by
/// `with_root_order`. The graph may be of any size.
///
/// `cost` is a built-in cost, has `bag_cost(bag)`, or is any callable on a triangulation whose
/// values have `<`. `improved(t, cost)` is called, on this thread, with each new cheapest
/// triangulation; false ends the search.
///
/// Throws `interrupted` if it is cancelled before it has any answer. Time limits never cut that
/// first answer short. With filters the list may be empty: it is `proven` if none passes them, and
/// otherwise `cut_short_by` the budget.
template <class Graph, class Cost, class Options = best_options,
          class Listener = detail::no_listener, class IndexMap = detail::default_index>
auto best_minimal_triangulations(const Graph& g, Cost&& cost, detail::result_count k = {},
                                 const Options& options = {}, Listener&& improved = {},
                                 IndexMap index = {}) {
    if constexpr (detail::check_search<Graph, Cost, Options>()) {
        return detail::typed_search<detail::vertex_of<Graph>, Cost&>(g, cost, options, index)
            .answer(k.value, detail::unwrap(improved));
    }
}

/// The cheapest one.
template <class Graph, class Cost, class Options, class Listener = detail::no_listener,
          class IndexMap = detail::default_index,
          std::enable_if_t<std::is_base_of_v<best_options, Options>, int> = 0>
auto best_minimal_triangulations(const Graph& g, Cost&& cost, const Options& options,
                                 Listener&& improved = {}, IndexMap index = {}) {
    return boost_mintri::best_minimal_triangulations(g, std::forward<Cost>(cost), 1, options,
                                                     std::forward<Listener>(improved), index);
}

} // namespace boost_mintri

#endif
