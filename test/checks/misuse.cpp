// SPDX-License-Identifier: BSL-1.0

// Compiles as it stands. Each macro brings in one mistake, which must give one short error.

#include <boost_mintri/io/write_dot.hpp>
#include <boost_mintri/mintri.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

struct misspelt_visitor {
    template <class Triangulation, class Graph>
    void found_solution(const Triangulation& /*t*/, const Graph& /*g*/) {}
};

struct watching_visitor {
    template <class Triangulation, class Graph>
    void node_expanded(const Triangulation& /*t*/, std::size_t /*depth*/, const Graph& /*g*/) {}
};

struct graph_changing_visitor : watching_visitor {
    template <class Triangulation>
    void solution_found(const Triangulation& /*t*/, boost::adjacency_list<>& /*g*/) {}
};

struct two_argument_call : watching_visitor {
    void operator()(int /*t*/, int /*g*/) {}
};

struct depthless_visitor {
    template <class Triangulation>
    void operator()(const Triangulation& /*t*/) {}

    template <class Triangulation, class Graph>
    void node_expanded(const Triangulation& /*t*/, const Graph& /*g*/) {}
};

struct changing_cost {
    int calls = 0;

    static int bag_cost(const std::vector<std::size_t>& /*bag*/) { return 1; }
    int combine(int a, int b) { return ++calls + a + b; }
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
#elif defined(BAD_SOLUTION_FOUND)
    boost_mintri::enumerate_minimal_triangulations(g, graph_changing_visitor{});
#elif defined(BAD_NODE_EXPANDED)
    boost_mintri::enumerate_minimal_triangulations(g, depthless_visitor{});
#elif defined(BAD_CALL)
    boost_mintri::enumerate_minimal_triangulations(g, two_argument_call{});
#elif defined(BAD_COMBINE)
    const changing_cost cost;
    boost_mintri::best_minimal_triangulations(g, cost);
#elif defined(BAD_COST)
    boost_mintri::best_minimal_triangulations(g, 42);
#elif defined(BAD_LISTENER)
    boost_mintri::best_minimal_triangulations(g, boost_mintri::width_cost{}, 1, {}, ignore);
#elif defined(NO_GRAPH)
    boost_mintri::enumerate_minimal_triangulations(42, ignore);
#elif defined(NO_EDGES)
    boost_mintri::enumerate_minimal_triangulations(vertices_only{}, ignore);
#elif defined(NO_STRATEGY)
    boost_mintri::enumerate_minimal_triangulations(g, ignore, 42);
#elif defined(NO_NAMES)
    boost_mintri::io::write_dot(std::cout, boost_mintri::minimal_triangulation(g), "title");
#endif
}
