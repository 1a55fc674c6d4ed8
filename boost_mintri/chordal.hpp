// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_CHORDAL_HPP
#define BOOST_MINTRI_CHORDAL_HPP

#include <boost_mintri/detail/chordal/chordless_cycle.hpp>
#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/triangulation.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri {

/// Whether a graph is chordal, with a witness either way.
template <class Vertex>
struct chordality {
    std::vector<Vertex> elimination_order; // if chordal: perfect, first eliminated first
    std::vector<Vertex> chordless_cycle;   // if not: four vertices or more, in cyclic order

    operator bool() const { return chordless_cycle.empty(); }
};

/// Linear time. A graph without vertices is chordal; directions, loops and repeats are ignored.
template <class Graph, class IndexMap = detail::default_index>
auto is_chordal(const Graph& g, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const auto copy = detail::copy_graph(g, index);
        const detail::vertex_list order = detail::maximum_cardinality_order(copy->graph);
        chordality<detail::vertex_of<Graph>> result;
        result.chordless_cycle = copy->describe(detail::chordless_cycle(copy->graph, order));
        if (result) {
            result.elimination_order = copy->describe(order);
        }
        return result;
    }
}

namespace detail {

template <class Vertex>
using no_edges = std::vector<std::pair<Vertex, Vertex>>;

/// The graph, and the simple graph of a user's fill edges; `all_new` is false if one of those is a
/// loop or is in the graph already, and so was left out.
template <class Vertex>
struct filled_graph {
    template <class Graph, class EdgeRange, class IndexMap>
    filled_graph(const Graph& g, const EdgeRange& edges, IndexMap index) {
        const vertex_numbering<Graph, IndexMap> numbering(g, index);
        stop_check never;
        graph = copy_graph(g, numbering, never);
        for (const auto& [first, second] : edges) {
            const vertex u = numbering.number(static_cast<Vertex>(first), "the fill");
            const vertex v = numbering.number(static_cast<Vertex>(second), "the fill");
            if (u == v || graph->graph.adjacent(u, v)) {
                all_new = false;
            } else {
                fill.emplace_back(u, v);
            }
        }
        fill = sparse_graph(graph->graph.size(), fill).edges();
        whole = graph->graph.with_edges(fill);
    }

    shared_graph<Vertex> graph;
    edge_list fill;
    sparse_graph whole;
    bool all_new = true;
};

/// An edge of a chordal graph cannot be removed exactly when it lies in a separator.
inline bool all_in_separators(const edge_list& edges, const clique_tree& tree) {
    const std::vector<vertex_list> holders = occurrences(tree.separators, tree.order.size());
    return std::all_of(edges.begin(), edges.end(), [&](vertex_pair e) {
        if (holders[e.first].size() > holders[e.second].size()) {
            std::swap(e.first, e.second);
        }
        const vertex_list& longer = holders[e.second];
        return std::any_of(holders[e.first].begin(), holders[e.first].end(), [&](vertex s) {
            return std::binary_search(longer.begin(), longer.end(), s);
        });
    });
}

} // namespace detail

/// `g` with the given pairs of vertices added, as a triangulation, which need not be minimal.
/// Without a fill it gives the cliques of a chordal graph. Throws std::invalid_argument if it is
/// not chordal.
template <class Graph, class EdgeRange = detail::no_edges<detail::vertex_of<Graph>>,
          class IndexMap = detail::default_index>
auto make_triangulation(const Graph& g, const EdgeRange& fill = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        detail::filled_graph<detail::vertex_of<Graph>> h(g, fill, index);
        const detail::vertex_list cycle =
            detail::chordless_cycle(h.whole, detail::maximum_cardinality_order(h.whole));
        if (!cycle.empty()) {
            throw std::invalid_argument("the graph is not chordal: a cycle of " +
                                        std::to_string(cycle.size()) + " through " +
                                        h.graph->name_of(cycle.front()) + " has no chord");
        }
        return detail::access::own(h.graph, std::move(h.fill),
                                   detail::width_of(detail::make_clique_tree(h.whole)));
    }
}

/// Whether `fill`, a range of pairs of vertices, makes `g` chordal and no proper subset does.
template <class Graph, class EdgeRange, class IndexMap = detail::default_index>
bool is_minimal_triangulation(const Graph& g, const EdgeRange& fill, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::filled_graph<detail::vertex_of<Graph>> h(g, fill, index);
        return h.all_new && detail::has_perfect_order(h.whole) &&
               detail::all_in_separators(h.fill, detail::make_clique_tree(h.whole));
    } else {
        return false;
    }
}

} // namespace boost_mintri

#endif
