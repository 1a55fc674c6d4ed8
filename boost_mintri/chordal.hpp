// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_CHORDAL_HPP
#define BOOST_MINTRI_CHORDAL_HPP

#include <boost_mintri/detail/chordal/chordality.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/triangulation.hpp>

#include <cstddef>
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
        const auto [order, cycle] = detail::test_chordality(copy->graph);
        return chordality<detail::vertex_of<Graph>>{
            copy->describe(
                cycle.empty()
                    ? detail::postordered(order, detail::clique_tree_of(copy->graph, order).bags)
                    : order),
            copy->describe(cycle)};
    }
}

namespace detail {

template <class Vertex>
using no_edges = std::vector<std::pair<Vertex, Vertex>>;

/// A graph with a user's fill edges; `all_new` is false if one of those is a loop or is in the
/// graph already, and so was left out.
template <class Vertex>
struct filled_graph {
    template <class Graph, class EdgeRange, class IndexMap>
    filled_graph(const Graph& g, const EdgeRange& edges, IndexMap index) {
        const vertex_numbering<Graph, IndexMap> numbering(g, index);
        graph = copy_graph(g, numbering);
        for (const auto& [first, second] : edges) {
            const vertex u = numbering.number(static_cast<Vertex>(first), "the fill");
            const vertex v = numbering.number(static_cast<Vertex>(second), "the fill");
            if (u == v || graph->graph.adjacent(u, v)) {
                all_new = false;
            } else {
                fill.emplace_back(u, v);
            }
        }
        whole = graph->graph.with_edges(fill);
    }

    shared_graph<Vertex> graph;
    edge_list fill;
    sparse_graph whole;
    bool all_new = true;
};

template <class Vertex>
triangulation<Vertex> from_tree(const shared_graph<Vertex>& g, clique_tree tree) {
    const std::size_t edges = edge_count(tree, tree.nodes(), {});
    const int width = width_of(tree);
    return access::own(g, {std::move(tree), width, edges - g->graph.edge_count(), {}});
}

} // namespace detail

/// `g` with the given pairs of vertices added, as a triangulation, which need not be minimal.
/// Without a fill it gives the cliques of a chordal graph. Throws std::invalid_argument if it is
/// not chordal.
template <class Graph, class EdgeRange = detail::no_edges<detail::vertex_of<Graph>>,
          class IndexMap = detail::default_index>
auto make_triangulation(const Graph& g, const EdgeRange& fill = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::filled_graph<detail::vertex_of<Graph>> h(g, fill, index);
        const auto [order, cycle] = detail::test_chordality(h.whole);
        if (!cycle.empty()) {
            throw std::invalid_argument("the graph is not chordal: a cycle of " +
                                        std::to_string(cycle.size()) + " through " +
                                        h.graph->name_of(cycle.front()) + " has no chord");
        }
        return detail::from_tree(h.graph, detail::clique_tree_of(h.whole, order));
    }
}

/// Whether `fill`, a range of pairs of vertices, makes `g` chordal and no proper subset does.
template <class Graph, class EdgeRange, class IndexMap = detail::default_index>
bool is_minimal_triangulation(const Graph& g, const EdgeRange& fill, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::filled_graph<detail::vertex_of<Graph>> h(g, fill, index);
        const auto [order, cycle] = detail::test_chordality(h.whole);
        return h.all_new && cycle.empty() &&
               detail::are_all_needed(h.fill, detail::clique_tree_of(h.whole, order),
                                      h.whole.size());
    } else {
        return false;
    }
}

} // namespace boost_mintri

#endif
