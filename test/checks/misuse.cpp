// SPDX-License-Identifier: BSL-1.0

// Compiles as it stands. Each macro brings in one mistake, which must give one short error.

#include <boost_mintri/mintri.hpp>

#include <boost/graph/adjacency_list.hpp>

struct misspelt_visitor {
    template <class Triangulation, class Graph>
    void found_solution(const Triangulation& /*t*/, const Graph& /*g*/) {}
};

struct vertices_only {
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using traversal_category = boost::vertex_list_graph_tag;
    friend std::pair<const int*, const int*> vertices(const vertices_only& /*g*/) { return {}; }
};

void misuse([[maybe_unused]] const boost::adjacency_list<>& g) {
    [[maybe_unused]] const auto ignore = [](const auto& /*t*/) {};
#if defined(NO_EVENT)
    boost_mintri::enumerate_minimal_triangulations(g, misspelt_visitor{});
#elif defined(NO_GRAPH)
    boost_mintri::enumerate_minimal_triangulations(42, ignore);
#elif defined(NO_EDGES)
    boost_mintri::enumerate_minimal_triangulations(vertices_only{}, ignore);
#elif defined(NO_STRATEGY)
    boost_mintri::enumerate_minimal_triangulations(g, ignore, 42);
#endif
}
