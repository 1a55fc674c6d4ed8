// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/reading.hpp"
#include "support/trees.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <random>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(constraints)

using namespace test;

namespace {

edge_set joined(edge_set a, const edge_set& b) {
    a.insert(a.end(), b.begin(), b.end());
    return sorted(a);
}

/// The inclusion-minimal fills of the orders that end with the last `count` vertices of `order`.
std::vector<edge_set> minimal_fills_ending_so(const graph& g, vertex_set order, std::size_t count) {
    const auto middle = order.end() - static_cast<std::ptrdiff_t>(count);
    std::sort(order.begin(), middle);
    std::sort(middle, order.end());
    std::set<edge_set> fills;
    do {
        do {
            fills.insert(sorted(fill_of_order(g, order)));
        } while (std::next_permutation(middle, order.end()));
    } while (std::next_permutation(order.begin(), middle));
    std::vector<edge_set> minimal;
    std::copy_if(fills.begin(), fills.end(), std::back_inserter(minimal),
                 [&](const edge_set& fill) {
                     return std::none_of(fills.begin(), fills.end(), [&](const edge_set& other) {
                         return other != fill &&
                                std::includes(fill.begin(), fill.end(), other.begin(), other.end());
                     });
                 });
    return minimal;
}

template <class Triangulation>
bool has_order_ending_with(const graph& g, const Triangulation& t, const edge_set& forced,
                           const vertex_set& last) {
    const vertex_set& order = t.elimination_order();
    return order.size() == num_vertices(g) &&
           std::is_permutation(last.begin(), last.end(), order.rbegin()) &&
           sorted(fill_of_order(g, order)) == joined(t.fill_edges(), forced);
}

} // namespace

BOOST_AUTO_TEST_CASE(last_vertices_give_the_minimal_fills_of_the_orders_that_end_with_them) {
    std::mt19937 random(1);
    for_each_random_graph(150, 1, 7, [&](const graph& g) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        const vertex_set order = random_order(num_vertices(g), random);
        const std::size_t count = random() % (order.size() + 1);
        const vertex_set last(order.end() - static_cast<std::ptrdiff_t>(count), order.end());
        const auto constrained = mt::with_last_vertices(g, last);
        std::vector<edge_set> fills;
        mt::enumerate_minimal_triangulations(constrained, [&](const auto& t) {
            fills.push_back(joined(t.fill_edges(), constrained.forced_edges()));
            BOOST_REQUIRE(has_order_ending_with(g, t, constrained.forced_edges(), last));
        });
        BOOST_REQUIRE(sorted(fills) == minimal_fills_ending_so(g, order, count));
    });
}

BOOST_AUTO_TEST_CASE(every_call_keeps_last_vertices_last) {
    const graph g = grid(5, 5);
    const vertex_set last{2, 7, 12, 17, 22, 24};
    const auto constrained = mt::with_last_vertices(g, last);
    const auto is_right = [&](const auto& t) {
        return has_order_ending_with(g, t, constrained.forced_edges(), last);
    };
    mt::best_options options;
    options.steps = 2000;
    BOOST_TEST(is_right(mt::minimal_triangulation(constrained)));
    BOOST_TEST(is_right(mt::treewidth(constrained, options).triangulation));
    BOOST_TEST(is_right(mt::best_minimal_triangulations(constrained, mt::fill_cost{}, options)[0]));
    BOOST_TEST(is_right(mt::make_triangulation_forest(constrained).sample(std::mt19937(1))));
}

BOOST_AUTO_TEST_CASE(last_vertices_are_not_all_joined) {
    const graph path = grid(1, 5);
    BOOST_TEST(mt::treewidth(mt::with_last_vertices(path, {1, 3})).upper_bound == 2);
    BOOST_TEST(mt::with_last_vertices(path, {0, 1, 2}).forced_edges().empty());
    BOOST_CHECK_EXCEPTION(mt::with_last_vertices(path, {5}), std::invalid_argument,
                          mentions("last vertices"));
    BOOST_CHECK_EXCEPTION(mt::with_last_vertices(mt::with_last_vertices(path, {1}), {2}),
                          std::invalid_argument, mentions("other last"));
    BOOST_CHECK_EXCEPTION(
        mt::triangulation_from_order(mt::with_last_vertices(path, {1}), {0, 2, 3, 1, 4}),
        std::invalid_argument, mentions("vertex 4 after"));
}

BOOST_AUTO_TEST_CASE(a_vast_clique_is_refused_with_its_cause) {
    vertex_set leaves(100'000);
    boost::adjacency_list<> star;
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        leaves[i] = i + 1;
        add_edge(leaves[i], 0, star);
    }
    BOOST_CHECK_EXCEPTION(mt::with_last_vertices(star, leaves), mt::limit_exceeded,
                          mentions("one component of the others would become a clique of 100000"));
    BOOST_CHECK_EXCEPTION(mt::with_forced_bags(star, {leaves}), mt::limit_exceeded,
                          mentions("a forced bag would become a clique of 100000"));
    BOOST_CHECK_EXCEPTION(mt::moralised(star), mt::limit_exceeded,
                          mentions("its parents would become a clique of 100001"));

    // Neither many last vertices nor many repeats make a large clique.
    leaves.back() = 0;
    BOOST_TEST(mt::with_last_vertices(star, leaves).forced_edges().empty());
    BOOST_TEST(mt::with_forced_bags(grid(1, 3), {vertex_set(mt::max_atom_size + 1, 2)})
                   .forced_edges()
                   .empty());
}

BOOST_AUTO_TEST_CASE(forced_bags_and_last_vertices_combine_in_either_order) {
    const graph path = grid(1, 7);
    const auto first = mt::with_last_vertices(mt::with_forced_bags(path, {{0, 6}}), {1, 3, 5});
    const auto second = mt::with_forced_bags(mt::with_last_vertices(path, {1, 3, 5}), {{0, 6}});
    BOOST_TEST((edge_set(edges(first).first, edges(first).second) ==
                edge_set(edges(second).first, edges(second).second)));
    const vertex_set order = mt::minimal_triangulation(second).elimination_order();
    BOOST_TEST(sorted(vertex_set(order.begin() + 4, order.end())) == (vertex_set{1, 3, 5}));
}

BOOST_AUTO_TEST_CASE(moralising_joins_exactly_the_parents) {
    std::mt19937 random(2);
    for (int round = 0; round < 100; ++round) {
        constexpr std::size_t size = 7;
        boost::adjacency_list<> network(size);
        std::string rows = "0\n1\n2\n3\n4\n5\n6\n";
        for (auto arcs = random() % 12; arcs > 0; --arcs) {
            const auto e = add_edge(random() % size, random() % size, network).first;
            rows += std::to_string(source(e, network)) + ' ' + std::to_string(target(e, network)) +
                    '\n';
        }
        const auto is_in_family = [&](std::size_t v, std::size_t child) {
            return v == child || edge(v, child, network).second;
        };
        const graph moral = graph_where(size, [&](std::size_t u, std::size_t v) {
            return std::any_of(vertices(network).first, vertices(network).second,
                               [&](std::size_t child) {
                                   return is_in_family(u, child) && is_in_family(v, child);
                               });
        });
        const auto derived = mt::moralised(network);
        BOOST_REQUIRE(edge_set(edges(derived).first, edges(derived).second) == edges_of(moral));
        mt::io::read_options options;
        options.moralise = true;
        options.header = false;
        options.format = mt::io::file_format::edges;
        BOOST_REQUIRE(edges_of(read_text(rows, options).graph) == edges_of(moral));
    }
}

BOOST_AUTO_TEST_CASE(directed_files_are_moralised_or_noted) {
    const std::vector<std::string> directed{
        "digraph { 1 -> 2; 3 -> 2 }",
        "1 -> 2\n2 <- 3\n",
        "child,parent\n1,\n2,1\n2,3\n",
        "0 1 0\n0 0 0\n0 1 0\n",
        "p sp 3 2\na 1 2 1\na 3 2 1\n",
        "% asym unweighted\n1 2\n3 2\n",
        "*Vertices 3\n*Arcs\n1 2\n3 2\n",
        ("graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ "
         "source 3 target 2 ] directed 1 ]"),
        R"({"edges": [[1, 2], [3, 2]], "directed": true})",
        ("<graphml><graph edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/><edge "
         "source='1' target='2'/><edge source='3' target='2'/></graph></graphml>"),
        R"(<gexf><graph defaultedgetype="directed"><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'/><edge source='3' target='2'/></graph></gexf>)"};
    mt::io::read_options options;
    options.moralise = true;
    for (const std::string& text : directed) {
        check_readings({{text, "1 2 3 | 1-2 1-3 2-3"}}, options);
        check_notes({{text, "--moralise"}});
    }
    for (const char* text :
         {"graph { 1 -- 2; 3 -- 2 }", "0 1 0\n1 0 1\n0 1 0\n", "p tw 3 2\n1 2\n3 2\n",
          "p cnf 3 2\n1 2 0\n3 2 0\n", "*Vertices 3\n*Arcs\n1 2\n*Edges\n3 2\n"}) {
        check_readings({{text, "1 2 3 | 1-2 2-3"}}, options);
    }
}

BOOST_AUTO_TEST_SUITE_END()
