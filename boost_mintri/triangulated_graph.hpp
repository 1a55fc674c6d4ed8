// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TRIANGULATED_GRAPH_HPP
#define BOOST_MINTRI_TRIANGULATED_GRAPH_HPP

#include <boost_mintri/triangulation.hpp>

#include <boost/graph/adjacency_list.hpp>

namespace boost_mintri {

template <class Vertex>
struct triangulated_vertex {
    Vertex original{};
};

struct triangulated_edge {
    bool is_fill = false;
};

template <class Vertex>
using triangulated_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                                 triangulated_vertex<Vertex>, triangulated_edge>;

/// The simple chordal graph that `t` stands for. Its vertex i is the i-th of `vertices(g)`.
template <class Triangulation>
triangulated_graph<typename Triangulation::vertex_descriptor>
make_triangulated_graph(const Triangulation& t) {
    const auto& g = *detail::access::graph(t);
    triangulated_graph<typename Triangulation::vertex_descriptor> h(g.graph.size());
    for (detail::vertex v = 0; v < g.graph.size(); ++v) {
        h[v].original = g.descriptors[v];
    }
    for (const auto& [u, v] : g.graph.edges()) {
        add_edge(u, v, triangulated_edge{false}, h);
    }
    for (const auto& [u, v] : detail::access::fill(t)) {
        add_edge(u, v, triangulated_edge{true}, h);
    }
    return h;
}

/// Adds each fill edge once to `g`, which has the descriptors of the graph that `t` came from.
template <class Triangulation, class MutableGraph>
void add_fill_edges(const Triangulation& t, MutableGraph& g) {
    for (const auto& [u, v] : t.fill_edges()) {
        add_edge(u, v, g);
    }
}

} // namespace boost_mintri

#endif
