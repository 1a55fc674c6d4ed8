// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_MINIMAL_GRAPH_HPP
#define BOOST_MINTRI_TEST_SUPPORT_MINIMAL_GRAPH_HPP

#include "graphs.hpp"

namespace test {

/// A descriptor with nothing but equality.
struct opaque_vertex {
    std::size_t id = 0;
    friend bool operator==(opaque_vertex a, opaque_vertex b) { return a.id == b.id; }
    friend bool operator!=(opaque_vertex a, opaque_vertex b) { return a.id != b.id; }
};

/// Models VertexListGraph and AdjacencyMatrix, and nothing else.
struct matrix_only_graph {
    struct traversal_category : boost::vertex_list_graph_tag, boost::adjacency_matrix_tag {};
    using vertex_descriptor = opaque_vertex;
    using edge_descriptor = int;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_iterator = std::vector<opaque_vertex>::const_iterator;
    using vertices_size_type = std::size_t;

    graph model;
    std::vector<opaque_vertex> all;

    friend auto vertices(const matrix_only_graph& g) {
        return std::pair(g.all.begin(), g.all.end());
    }
    friend std::size_t num_vertices(const matrix_only_graph& g) { return g.all.size(); }
    friend std::pair<int, bool> edge(opaque_vertex u, opaque_vertex v, const matrix_only_graph& g) {
        return {0, boost::edge(u.id, v.id, g.model).second};
    }
};

/// Models VertexListGraph and IncidenceGraph, and nothing else.
struct incidence_only_graph : boost::graph_traits<graph> {
    struct traversal_category : boost::vertex_list_graph_tag, boost::incidence_graph_tag {};
    using self = incidence_only_graph;

    explicit incidence_only_graph(const graph& g) : model(g) {}

    graph model;

    friend auto vertices(const self& g) { return boost::vertices(g.model); }
    friend auto out_edges(std::size_t v, const self& g) { return boost::out_edges(v, g.model); }
    friend auto target(edge_descriptor e, const self& g) { return boost::target(e, g.model); }
};

} // namespace test

#endif
