// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_ENUMERATE_HPP
#define BOOST_MINTRI_ENUMERATE_HPP

#include <boost_mintri/detail/calls/listing.hpp>
#include <boost_mintri/detail/calls/visitor_events.hpp>
#include <boost_mintri/limits.hpp>
#include <boost_mintri/stop_conditions.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>

#include <stdexcept>

namespace boost_mintri {

/// Reports every minimal triangulation of `g` to `visitor`, once each, with polynomial delay.
///
/// `g` models VertexListGraph and one of EdgeListGraph, IncidenceGraph and AdjacencyMatrix.
/// Directions, loops and parallel edges are ignored. `visitor` is a callable `f(t)`, or has
/// `solution_found(t, g)`, `node_expanded(t, depth, g)` or both; returning false stops.
/// `node_expanded` may also return a `search_action`.
///
/// Space is O(n + m), the first solution's fill, and a few bit matrices for each atom that is being
/// searched; proximity search adds its visited solutions. Throws `limit_exceeded` for an atom past
/// `max_atom_size`, and std::invalid_argument for a bad index map or root order.
template <class Graph, class Visitor, class Strategy = automatic,
          class IndexMap = detail::default_index>
enumeration_summary enumerate_minimal_triangulations(const Graph& g, Visitor&& visitor,
                                                     const Strategy& strategy = {},
                                                     IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_strategy<Strategy>()) {
        using view = triangulation_view<detail::vertex_of<Graph>>;
        const auto events = detail::events_of<view>(visitor, g);
        const std::bool_constant<decltype(events)::has_node_expanded> searching;
        return detail::enumerator_for<Graph>(detail::control_for(strategy), searching, g, strategy,
                                             index)
            .report_to(events);
    } else {
        return {};
    }
}

} // namespace boost_mintri

#endif
