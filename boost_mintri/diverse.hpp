// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DIVERSE_HPP
#define BOOST_MINTRI_DIVERSE_HPP

#include <boost_mintri/detail/calls/typed_search.hpp>
#include <boost_mintri/detail/pools/gathering.hpp>

#include <stdexcept>

namespace boost_mintri {

/// Up to `k` minimal triangulations, cheapest first: the best that was found, and others that cost
/// at most `1 + slack` times as much, with sets of fill edges as far apart as it can find. If there
/// are fewer, `cut_short_by` says whether the graph has no more within the slack.
///
/// The rest is as for `best_minimal_triangulations`, but that the values of a user's cost must
/// convert to long double. Throws std::invalid_argument if `slack` is negative.
template <class Graph, class Cost, class Options = best_options,
          class IndexMap = detail::default_index>
auto diverse_minimal_triangulations(const Graph& g, Cost&& cost, detail::result_count k,
                                    double slack, const Options& options = {},
                                    IndexMap index = {}) {
    if constexpr (detail::check_search<Graph, Cost, Options>()) {
        using search_type = detail::typed_search<detail::vertex_of<Graph>, Cost&>;
        using value = typename search_type::value;
        static_assert(std::is_constructible_v<long double, value>,
                      "boost_mintri: a slack needs a cost whose values are numbers");
        detail::refuse_option_if(!(slack >= 0), "the slack must be a number of at least 0");
        detail::spread_request request{k.value, slack, nullptr};
        if constexpr (!search_type::is_built_in && std::is_constructible_v<long double, value>) {
            request.magnitude = [](const detail::any_cost& own) {
                return static_cast<long double>(own.as<value>());
            };
        }
        search_type search(g, cost, options, index);
        return search.typed(detail::spread(search.untyped(), request, options, search.start()));
    }
}

} // namespace boost_mintri

#endif
