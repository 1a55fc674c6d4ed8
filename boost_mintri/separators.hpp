// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEPARATORS_HPP
#define BOOST_MINTRI_SEPARATORS_HPP

#include <boost_mintri/detail/calls/call_options.hpp>
#include <boost_mintri/detail/calls/visitor_events.hpp>
#include <boost_mintri/detail/enumeration/graph_filter.hpp>
#include <boost_mintri/detail/enumeration/listed_sets.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/forest_options.hpp>
#include <boost_mintri/minimal_triangulation.hpp>

#include <vector>

namespace boost_mintri {

namespace detail {

template <class Graph, class Visitor, class Limits, class IndexMap>
enumeration_summary enumerate_sets(listed_sets kind, const Graph& g, Visitor& visitor,
                                   const Limits& limits, IndexMap index) {
    static_assert(is_a<forest_limits, Limits>, "boost_mintri: the limits must be forest_limits");
    enumeration_summary summary;
    if constexpr (check_graph<Graph>()) {
        refuse_option_if(max_width_of(limits).has_value() || filter_of(g),
                         "separators and potential maximal cliques cannot be listed within a "
                         "max_width or another filter");
        const auto events = events_of<std::vector<vertex_of<Graph>>>(visitor, g);
        run_control control = control_for(limits);
        summary.stopped_by = until_stopped([&] {
            const auto copy = copy_graph(g, vertex_numbering(g, index), control);
            list_sets(kind, numbers_of(copy), control, [&](const vertex_list& set) {
                control.poll();
                ++summary.solutions;
                if (!events.solution_found(copy->describe(set))) {
                    stop_for(stop_reason::visitor);
                }
            });
            summary.complete = true;
        });
    }
    return summary;
}

} // namespace detail

/// Reports each minimal separator but the empty set, once, as a vector in the order of
/// `vertices(g)`. It remembers those of one atom, and throws `limit_exceeded` past the `limits`.
template <class Graph, class Visitor, class IndexMap = detail::default_index,
          class Limits = forest_limits>
enumeration_summary enumerate_minimal_separators(const Graph& g, Visitor&& visitor,
                                                 const Limits& limits = {}, IndexMap index = {}) {
    return detail::enumerate_sets(detail::listed_sets::separators, g, visitor, limits, index);
}

/// Likewise each potential maximal clique: each set that is a bag of some minimal triangulation.
template <class Graph, class Visitor, class IndexMap = detail::default_index,
          class Limits = forest_limits>
enumeration_summary enumerate_potential_maximal_cliques(const Graph& g, Visitor&& visitor,
                                                        const Limits& limits = {},
                                                        IndexMap index = {}) {
    return detail::enumerate_sets(detail::listed_sets::potential_cliques, g, visitor, limits,
                                  index);
}

} // namespace boost_mintri

#endif
