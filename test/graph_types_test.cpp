// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/minimal_graph.hpp"
#include "support/oracle.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/mpl/list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(graph_types)

using namespace test;

namespace {

const graph model = grid(3, 3);
const edge_set model_edges = edges_of(model);

/// `g` must be the model, whose vertex i is `descriptors[i]`.
template <class Graph, class Vertex, class... IndexMap>
void check_is_model(const Graph& g, const std::vector<Vertex>& descriptors, IndexMap... index) {
    const auto number = [&](const Vertex& v) {
        return static_cast<std::size_t>(std::find(descriptors.begin(), descriptors.end(), v) -
                                        descriptors.begin());
    };
    std::vector<edge_set> fills;
    for (const auto& t : mt::minimal_triangulations(g, mt::reverse_search{}, index...)) {
        edge_set fill;
        for (const auto& [u, v] : t.fill_edges()) {
            fill.emplace_back(std::min(number(u), number(v)), std::max(number(u), number(v)));
        }
        fills.push_back(sorted(fill));
    }
    BOOST_CHECK(sorted(fills) == minimal_fills(model));
}

template <class Graph, class... IndexMap>
void check_is_model_in_order(const Graph& g, IndexMap... index) {
    check_is_model(g, std::vector(vertices(g).first, vertices(g).second), index...);
}

/// Adds the model with a loop, a repeated edge and a reversed one.
template <class Graph>
auto add_model(Graph& g) {
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> added(9);
    std::generate(added.begin(), added.end(), [&] { return add_vertex(g); });
    for (const auto& [u, v] : model_edges) {
        add_edge(added[v % 2 == 0 ? u : v], added[v % 2 == 0 ? v : u], g);
    }
    add_edge(added[4], added[4], g);
    add_edge(added[0], added[1], g);
    add_edge(added[1], added[0], g);
    return added;
}

struct all_but {
    std::size_t hidden = 0;
    bool operator()(std::size_t v) const { return v != hidden; }
};

using mutable_graphs =
    boost::mpl::list<boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>,
                     boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>,
                     boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>,
                     boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS>,
                     boost::adjacency_list<boost::setS, boost::setS, boost::bidirectionalS>,
                     boost::directed_graph<>>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(adjacency_lists, Graph, mutable_graphs) {
    Graph g;
    const auto descriptors = add_model(g);
    check_is_model(g, descriptors);
}

BOOST_AUTO_TEST_CASE(out_edges_that_disagree_with_the_edges_are_not_read) {
    graph g = model;
    g.out_edge_list(4).clear();
    check_is_model_in_order(g);
}

BOOST_AUTO_TEST_CASE(adjacency_matrices) {
    check_is_model_in_order(
        boost::adjacency_matrix<boost::undirectedS>(model_edges.begin(), model_edges.end(), 9));
    check_is_model_in_order(
        boost::adjacency_matrix<boost::directedS>(model_edges.begin(), model_edges.end(), 9));
    BOOST_TEST(listed_count(boost::adjacency_matrix<boost::undirectedS>(0)) == 1U);
    BOOST_TEST(listed_count(boost::adjacency_matrix<boost::undirectedS>(3)) == 1U);
}

BOOST_AUTO_TEST_CASE(undirected_graph_with_gaps_in_its_indices) {
    boost::undirected_graph<> g;
    auto* const removed = add_vertex(g);
    const auto descriptors = add_model(g);
    remove_vertex(removed, g);
    check_is_model(g, descriptors);
    check_is_model(g, descriptors, get(boost::vertex_index, g));
}

BOOST_AUTO_TEST_CASE(filtered_graph_with_a_hidden_vertex) {
    graph g(1);
    const auto descriptors = add_model(g);
    add_edge(0, 1, g);
    add_edge(9, 0, g);
    check_is_model(boost::filtered_graph(g, boost::keep_all{}, all_but{0}), descriptors);
}

BOOST_AUTO_TEST_CASE(subgraph_with_local_descriptors) {
    boost::subgraph<
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_index_t, int>>>
        whole(2);
    const auto global = add_model(whole);
    add_edge(0, 2, whole);
    check_is_model_in_order(whole.create_subgraph(global.begin(), global.end()));
}

BOOST_AUTO_TEST_CASE(grid_graph) {
    check_is_model_in_order(boost::grid_graph<2>(boost::array<std::size_t, 2>{{3, 3}}));
}

BOOST_AUTO_TEST_CASE(labeled_graph) {
    boost::labeled_graph<graph, std::string> g;
    for (int v = 0; v < 9; ++v) {
        g.add_vertex(std::to_string(v));
    }
    for (const auto& [u, v] : model_edges) {
        add_edge_by_label(std::to_string(u), std::to_string(v), g);
    }
    check_is_model_in_order(g);
}

BOOST_AUTO_TEST_CASE(compressed_sparse_row_graph) {
    using csr = boost::compressed_sparse_row_graph<>;
    check_is_model_in_order(
        csr(boost::edges_are_sorted, model_edges.begin(), model_edges.end(), 9));
    BOOST_TEST(listed_count(csr()) == 1U);
}

BOOST_AUTO_TEST_CASE(reverse_graph) {
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> g(
        model_edges.begin(), model_edges.end(), 9);
    check_is_model_in_order(boost::make_reverse_graph(g));
}

BOOST_AUTO_TEST_CASE(a_graph_with_incidence_alone) {
    check_is_model_in_order(incidence_only_graph{model});
}

BOOST_AUTO_TEST_CASE(a_graph_with_an_adjacency_matrix_alone) {
    matrix_only_graph g{model, {}};
    for (std::size_t v = 0; v < 9; ++v) {
        g.all.push_back({v});
    }
    check_is_model(g, g.all);
    check_is_model(g, g.all, boost::make_function_property_map<opaque_vertex>([](opaque_vertex v) {
                       return v.id << 40U;
                   }));
}

BOOST_AUTO_TEST_CASE(an_index_map_must_be_one_to_one) {
    const auto halves =
        boost::make_function_property_map<std::size_t>([](std::size_t v) { return v / 2; });
    BOOST_CHECK_EXCEPTION(listed_count(model, mt::automatic{}, halves), std::invalid_argument,
                          mentions("two vertices have the index 0"));
}

BOOST_AUTO_TEST_CASE(the_other_calls_need_only_equality_of_descriptors) {
    const matrix_only_graph g{cycle(5), {{3}, {1}, {4}, {0}, {2}}};
    const auto forest = mt::make_triangulation_forest(g);
    BOOST_TEST(forest.size() == 5);
    const auto t = forest.at(4);
    BOOST_CHECK(!mt::is_chordal(g) && mt::is_minimal_triangulation(g, t.fill_edges()));
    BOOST_CHECK(mt::is_tree_decomposition(g, mt::make_nice_tree_decomposition(t)));
    BOOST_CHECK(mt::successor(t, t.fill_edges()[0].first, t.fill_edges()[0].second) != t);
    BOOST_TEST(mt::best_minimal_triangulations(g, mt::fill_cost{}, 9).size() == 5U);
    BOOST_TEST(mt::enumerate_minimal_separators(g, [](const auto& /*set*/) {}).solutions == 5U);
    BOOST_TEST(mt::enumerate_in_parallel(g, [](const auto& /*t*/) {}, {}).solutions == 5U);
}

BOOST_AUTO_TEST_SUITE_END()
