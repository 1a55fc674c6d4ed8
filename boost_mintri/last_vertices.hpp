// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_LAST_VERTICES_HPP
#define BOOST_MINTRI_LAST_VERTICES_HPP

#include <boost_mintri/forced_bags.hpp>

#include <stdexcept>
#include <vector>

namespace boost_mintri {

/// `g` for any call that takes a graph, such that every result's `elimination_order()` ends with
/// `last`, in some order. Each component of the other vertices has its neighbours made a clique,
/// and nothing more is added. The results are minimal among the triangulations that have such an
/// order.
///
/// Throws std::invalid_argument if a vertex is not in `g`, or if `g` has other last vertices,
/// and `limit_exceeded` if one of the cliques would have more than `max_atom_size` vertices.
template <class Graph, class VertexRange = std::vector<detail::vertex_of<Graph>>,
          class IndexMap = detail::default_index>
auto with_last_vertices(const Graph& g, const VertexRange& last, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::vertex_numbering numbering(g, index);
        const auto copy = detail::copy_graph(g, numbering);
        std::vector<bool> is_last;
        for (const detail::vertex v : numbering.numbers(last, "the list of last vertices")) {
            is_last.resize(copy->graph.size());
            is_last[v] = true;
        }
        if (!copy->is_last.empty() && copy->is_last != is_last) {
            throw std::invalid_argument("the graph has other last vertices already");
        }
        return forced_bag_graph(*copy, {}, is_last, detail::filter_of(g));
    }
}

} // namespace boost_mintri

#endif
