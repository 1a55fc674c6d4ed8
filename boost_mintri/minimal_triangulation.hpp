// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MINIMAL_TRIANGULATION_HPP
#define BOOST_MINTRI_MINIMAL_TRIANGULATION_HPP

#include <boost_mintri/detail/enumeration/plan.hpp>
#include <boost_mintri/stop_conditions.hpp>
#include <boost_mintri/triangulation.hpp>

#include <algorithm>
#include <utility>

namespace boost_mintri {

namespace detail {

template <class Vertex>
triangulation<Vertex> root_triangulation(const shared_graph<Vertex>& g, const plan& atoms) {
    edge_list fill;
    int width = atoms.clique_width;
    for (const rooted_atom& atom : atoms.atoms) {
        atom.append_root_fill(fill);
        width = std::max(width, atom.root_width);
    }
    return access::own(g, std::move(fill), width);
}

} // namespace detail

/// One minimal triangulation: a min-fill elimination, made minimal. Throws `interrupted` on a stop
/// condition, and `limit_exceeded` for an atom past `max_atom_size`.
template <class Graph, class IndexMap = detail::default_index>
auto minimal_triangulation(const Graph& g, const stop_conditions& conditions = {},
                           IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        detail::stop_check stop(conditions);
        const auto copy = detail::copy_graph(g, detail::vertex_numbering(g, index), stop);
        return detail::root_triangulation(copy, detail::make_plan(copy->graph, {}, stop));
    }
}

/// Likewise, inside the fill of `order`: each vertex once, first eliminated first.
template <class Graph, class VertexRange, class IndexMap = detail::default_index>
auto minimal_triangulation_within(const Graph& g, const VertexRange& order,
                                  const stop_conditions& conditions = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        detail::stop_check stop(conditions);
        const detail::vertex_numbering numbering(g, index);
        detail::plan_options options;
        options.root_position = detail::positions_in(numbering.permutation(order));
        const auto copy = detail::copy_graph(g, numbering, stop);
        return detail::root_triangulation(copy, detail::make_plan(copy->graph, options, stop));
    }
}

} // namespace boost_mintri

#endif
