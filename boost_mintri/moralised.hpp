// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MORALISED_HPP
#define BOOST_MINTRI_MORALISED_HPP

#include <boost_mintri/detail/graph/families.hpp>
#include <boost_mintri/forced_bags.hpp>

namespace boost_mintri {

/// The moral graph of a directed graph, for any call that takes a graph: its arcs as edges, and
/// each vertex's parents joined. `forced_edges()` are those joins. Cycles and loops do no harm.
/// Throws `limit_exceeded` if a vertex and its parents are more than `max_atom_size`.
template <class Graph, class IndexMap = detail::default_index>
auto moralised(const Graph& g, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        static_assert(boost::is_directed_graph<Graph>::value &&
                          (detail::bgl::lists_edges<Graph> || detail::bgl::lists_out_edges<Graph>),
                      "boost_mintri: moralised needs a directed EdgeListGraph or IncidenceGraph");
        const detail::vertex_numbering numbering(g, index);
        detail::run_control never;
        const detail::edge_list arcs = detail::read_edges(g, numbering, never);
        const detail::numbered_graph<detail::vertex_of<Graph>> skeleton{
            {numbering.descriptors().size(), arcs}, numbering.descriptors(), {}};
        const detail::vertex_sets families =
            within_clique_limit(detail::families_of(skeleton.graph.size(), arcs),
                                skeleton.graph.size(), "a vertex with its parents");
        return forced_bag_graph(skeleton, families, {});
    }
}

} // namespace boost_mintri

#endif
