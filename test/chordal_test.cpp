// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/paper.hpp"

#include <algorithm>
#include <random>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(chordal)

using namespace test;

BOOST_AUTO_TEST_CASE(either_witness_holds) {
    for_each_random_graph(600, 0, 12, [](const graph& g) {
        const auto answer = mt::is_chordal(g);
        const matrix h = to_matrix(g);
        BOOST_REQUIRE(static_cast<bool>(answer) == width_if_chordal(h).has_value());
        if (answer) {
            BOOST_REQUIRE(sorted(answer.elimination_order) ==
                          sorted(boost::make_iterator_range(vertices(g))));
            BOOST_REQUIRE(fill_of_order(g, answer.elimination_order).empty());
            return;
        }
        const vertex_set& hole = answer.chordless_cycle;
        BOOST_REQUIRE(hole.size() >= 4);
        BOOST_REQUIRE(edges_of(cycle(hole.size())) ==
                      edges_of(graph_where(hole.size(),
                                           [&](auto i, auto j) { return h[hole[i]][hole[j]]; })));
    });
}

BOOST_AUTO_TEST_CASE(loops_arcs_and_empty_graphs) {
    BOOST_CHECK(mt::is_chordal(graph()));
    graph looped = complete(5);
    add_edge(2, 2, looped);
    BOOST_CHECK(mt::is_chordal(looped));
    boost::adjacency_list<> arcs(2);
    add_edge(0, 1, arcs);
    add_edge(1, 0, arcs);
    BOOST_TEST(num_edges(mt::make_triangulated_graph(mt::make_triangulation(arcs))) == 1U);
    BOOST_CHECK_EXCEPTION(mt::make_triangulation(cycle(5)), std::invalid_argument,
                          mentions("not chordal"));
}

BOOST_AUTO_TEST_CASE(minimality_is_judged_and_reached) {
    std::mt19937 random(1);
    for_each_random_graph(300, 1, 12, [&](const graph& g) {
        const vertex_set order = random_order(num_vertices(g), random);
        edge_set fill = fill_of_order(g, order);
        const edge_set inside = mt::minimal_triangulation_within(g, order).fill_edges();
        BOOST_REQUIRE(is_minimal_fill(g, inside) && mt::is_minimal_triangulation(g, inside));
        BOOST_REQUIRE(std::includes(fill.begin(), fill.end(), inside.begin(), inside.end()));
        BOOST_REQUIRE(is_minimal_fill(g, mt::minimal_triangulation(g).fill_edges()));
        for (; !fill.empty(); fill.pop_back()) {
            BOOST_REQUIRE(mt::is_minimal_triangulation(g, fill) == is_minimal_fill(g, fill));
        }
    });
}

BOOST_AUTO_TEST_CASE(the_public_atoms_are_as_defined) {
    for_each_random_graph(50, 1, 8, [](const graph& g) {
        std::vector<vertex_set> found;
        for (const auto& atom : mt::atoms(g)) {
            found.push_back(atom.vertices);
        }
        BOOST_REQUIRE(sorted(found) == atoms_by_definition(g));
    });
}

BOOST_AUTO_TEST_CASE(flip_and_successor_are_the_papers) {
    const auto completion_of = [](const auto& t) {
        paper::completion f;
        for (const auto& [u, v] : t.fill_edges()) {
            f.emplace(v, u);
        }
        return f;
    };
    for_each_random_graph(60, 5, 10, [&](const graph& g) {
        const auto t = mt::minimal_triangulation(g);
        for (const auto& [u, v] : t.fill_edges()) {
            BOOST_REQUIRE(completion_of(mt::flip(t, u, v)) ==
                          paper(g).flip(completion_of(t), {v, u}));
            BOOST_REQUIRE(completion_of(mt::successor(t, v, u)) ==
                          paper(g).succ(completion_of(t), {v, u}));
        }
    });
    BOOST_CHECK_THROW(mt::flip(mt::minimal_triangulation(cycle(4)), 0, 1), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(forced_sets_are_made_cliques) {
    const auto forced = mt::with_forced_bags(cycle(8), {{0, 1, 4}});
    BOOST_CHECK((forced.forced_edges() == edge_set{{0, 4}, {1, 4}}));
    graph expected = cycle(8);
    add_edge(0, 4, expected);
    add_edge(1, 4, expected);
    BOOST_CHECK(listed_fills(forced) == minimal_fills(expected));
    BOOST_CHECK_THROW(mt::with_forced_bags(cycle(8), {{0, 8}}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
