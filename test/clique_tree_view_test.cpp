// SPDX-License-Identifier: BSL-1.0

#include "support/allocations.hpp"
#include "support/trees.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/visitors.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(clique_tree_view)

using namespace test;
using tree_view = mt::clique_tree_view<std::size_t>;

namespace {

/// Reads the first results at random intervals, since each read starts from the one before.
template <class Strategy>
void check_first_trees(const graph& g, const Strategy& strategy, std::size_t count,
                       std::mt19937& random) {
    mt::enumerate_minimal_triangulations(
        g,
        [&](const auto& t) {
            if (random() % 5 == 0) {
                t.bags();
            } else if (random() % 5 == 0) {
                BOOST_REQUIRE_MESSAGE(has_right_tree(g, t.copy(), t.fill_edges()), describe(g));
            } else if (random() % 3 != 0) {
                BOOST_REQUIRE_MESSAGE(has_right_tree(g, t), describe(g));
            }
            return --count > 0;
        },
        strategy);
}

} // namespace

BOOST_AUTO_TEST_CASE(it_is_a_bgl_graph) {
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<tree_view>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<tree_view>));
    BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<tree_view>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<tree_view>));
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyGraphConcept<tree_view, std::size_t, boost::vertex_index_t>));

    const graph g = glued(glued(grid(3, 3), cycle(5), 1), complete(2));
    for (const auto& t : mt::minimal_triangulations(g)) {
        const tree_view tree = t.tree();
        BOOST_REQUIRE(mt::is_tree_decomposition(g, tree));
        BOOST_REQUIRE(edges_of(tree) == edges_of(mt::make_tree_decomposition(t)));
        vertex_set reached_from(boost::num_vertices(tree));
        boost::breadth_first_search(
            tree, 0,
            boost::visitor(boost::make_bfs_visitor(
                boost::record_predecessors(reached_from.data(), boost::on_tree_edge()))));
        BOOST_REQUIRE(reached_from == outline_of_tree(t).second);
        std::size_t ends = 0;
        for (const std::size_t node : boost::make_iterator_range(vertices(tree))) {
            ends += out_degree(node, tree);
            for (const std::size_t other :
                 boost::make_iterator_range(adjacent_vertices(node, tree))) {
                BOOST_REQUIRE(tree.parent(std::max(node, other)) == std::min(node, other));
            }
        }
        BOOST_REQUIRE(ends == 2 * num_edges(tree));
    }
    const tree_view none = mt::minimal_triangulation(graph()).tree();
    BOOST_CHECK(num_vertices(none) == 0 && edges_of(none).empty());
}

BOOST_AUTO_TEST_CASE(that_of_a_temporary_keeps_its_bags) {
    const tree_view tree = mt::minimal_triangulation(cycle(9)).tree();
    BOOST_CHECK(num_vertices(tree) == 7 && mt::is_tree_decomposition(cycle(9), tree));
}

BOOST_AUTO_TEST_CASE(every_engine_keeps_it_right) {
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 120; ++round) {
        const graph g =
            with_random_twins(random_atoms(1 + round % 6, random), 1 + round % 3, random);
        for_each_strategy(
            [&](const auto& strategy) { check_first_trees(g, strategy, 150, random); });
        check_first_trees(g, undecomposed(mt::reverse_search{}), 30, random);
    }
    for_each_small_graph(4, [&](const graph& g) {
        check_first_trees(g, mt::automatic{}, 9, random);
        check_first_trees(g, undecomposed(mt::proximity_search{}), 9, random);
    });
}

BOOST_AUTO_TEST_CASE(a_decomposition_that_is_used_again_equals_a_new_one) {
    std::mt19937 random(5);
    mt::tree_decomposition<std::size_t> reused(9);
    add_edge(3, 3, reused);
    const auto contents = [](const mt::tree_decomposition<std::size_t>& td) {
        std::vector<vertex_set> all;
        for (const std::size_t node : boost::make_iterator_range(vertices(td))) {
            all.push_back(td[node].bag);
            all.emplace_back(adjacent_vertices(node, td).first, adjacent_vertices(node, td).second);
        }
        for (const auto e : boost::make_iterator_range(edges(td))) {
            all.push_back({source(e, td), target(e, td)});
            all.push_back(td[e].separator);
        }
        return all;
    };
    for (std::size_t round = 0; round < 30; ++round) {
        const graph g = round == 7   ? graph()
                        : round == 9 ? grid(2, 300)
                                     : random_atoms(1 + round % 5, random);
        int left = 60;
        mt::enumerate_minimal_triangulations(g, [&](const auto& t) {
            mt::assign_tree_decomposition(t, reused);
            BOOST_REQUIRE(contents(reused) == contents(mt::make_tree_decomposition(t.copy())));
            return --left > 0;
        });
    }
}

BOOST_AUTO_TEST_CASE(it_is_right_in_rows_of_any_length) {
    std::mt19937 random(2);
    for (const graph& g : {cycle(64), cycle(128), grid(9, 9), grid(13, 13),
                           glued(grid(17, 17), cycle(4), 2), random_graph(70, 20, random)}) {
        check_first_trees(g, mt::reverse_search{}, 150, random);
        check_first_trees(g, mt::proximity_search{}, 150, random);
    }
    check_first_trees(fanned_cycle(7, 150), mt::forest_options{}, 100, random);
}

BOOST_AUTO_TEST_CASE(it_is_right_with_a_clique_on_every_edge_of_an_atom) {
    std::mt19937 random(6);
    // The last has more edges than a word has bits.
    for (graph g : {cycle(10), grid(4, 5), grid(6, 6), grid(6, 7)}) {
        for (const auto& [u, v] : edges_of(g)) {
            const std::size_t tip = add_vertex(g);
            add_edge(u, tip, g);
            add_edge(v, tip, g);
        }
        check_first_trees(g, mt::reverse_search{}, 100, random);
        if (num_vertices(g) < 60) {
            check_first_trees(g, mt::forest_options{}, 300, random);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_fill_of_a_view_is_that_of_its_bags) {
    std::mt19937 random(5);
    std::vector<graph> graphs{glued(grid(9, 8), cycle(7), 2), glued(cycle(60), grid(3, 4), 1),
                              cycle(64), glued(cycle(6), grid(2, 1100), 2)};
    for (std::size_t atoms = 1; atoms < 16; ++atoms) {
        graphs.push_back(with_random_twins(random_atoms(atoms, random), 1 + atoms % 3, random));
    }
    for (const graph& g : graphs) {
        std::size_t results = 0;
        const auto check = [&](const auto& t) {
            if (random() % 3 != 0) {
                BOOST_REQUIRE(t.fill_edges() == t.copy().fill_edges());
            }
            return ++results % 400 != 0;
        };
        mt::enumerate_minimal_triangulations(g, check);
        mt::enumerate_minimal_triangulations(g, check, mt::proximity_search{});
    }
}

BOOST_AUTO_TEST_CASE(samples_ranges_and_rankings_have_it) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < 24; ++round) {
        // The last graphs have more atoms than are remembered.
        const graph g = round < 22 ? random_atoms(2 + round % 5, random)
                                   : glued(grid(70, 2), random_atoms(4, random), 1);
        const auto forest = mt::make_triangulation_forest(g);
        int left = 0;
        const auto check = [&](const auto& t) {
            BOOST_REQUIRE_MESSAGE(has_right_tree(g, t), describe(g));
            return ++left % 40 != 0;
        };
        check(forest.sample(random));
        forest.for_each_ranked(mt::fill_cost{}, check);
        forest.for_each(forest.size() / 3, forest.size(),
                        [&](const auto& t) { return check(t) && left % 7 != 0; });
        forest.for_each(forest.size() / 2, forest.size() / 2 + 1, [&](const auto& t) {
            BOOST_REQUIRE(outline_of_tree(t) == outline_of_tree(forest.at(forest.size() / 2)));
        });
    }
}

BOOST_AUTO_TEST_CASE(it_does_not_depend_on_what_was_read_before) {
    std::mt19937 random(4);
    const graph g =
        with_random_twins(glued(glued(grid(3, 3), cycle(6), 2), cycle(5), 1), 2, random);
    const auto check = [&](const auto& strategy) {
        std::map<edge_set, tree_outline> expected;
        mt::enumerate_minimal_triangulations(
            g, [&](const auto& t) { expected[t.fill_edges()] = outline_of_tree(t); }, strategy);
        BOOST_CHECK(expected[mt::minimal_triangulation(g).fill_edges()] ==
                    outline_of_tree(mt::minimal_triangulation(g)));
        std::size_t wrong = 0;
        for (mt::checkpoint position; !position.complete();
             position = mt::checkpoint::from_string(position.to_string())) {
            mt::parallel_options options;
            options.threads = 3;
            options.position = &position;
            options.limit = 2000;
            mt::enumerate_in_parallel(
                g,
                [&](const auto& t) {
                    wrong += random() % 3 == 0 && outline_of_tree(t) != expected[t.fill_edges()]
                                 ? 1U
                                 : 0U;
                },
                options, strategy);
        }
        BOOST_TEST(wrong == 0U);
    };
    check(mt::automatic{});
    check(mt::reverse_search{});
}

// A resumed run can hold units of both engines for one atom.
BOOST_AUTO_TEST_CASE(it_survives_a_change_of_engine) {
    using namespace mt::detail;
    const graph g = grid(3, 4);
    const auto unit_after = [&](std::uint64_t results, const auto& strategy) {
        mt::checkpoint position;
        mt::parallel_options options;
        options.position = &position;
        options.limit = results;
        mt::enumerate_in_parallel(
            g, [](const auto& /*t*/) {}, options, strategy);
        return checkpoint_access::state(position).units.front();
    };
    mt::checkpoint position;
    run_control never;
    const auto listing = resume(position, g, mt::automatic{}, default_index{}, never);
    unit_runner runner(listing.prepared, never);
    const auto t = access::view(listing.graph, runner.result());
    for (std::uint64_t results = 2; results < 40; ++results) {
        runner.load(results % 2 == 0 ? unit_after(results, mt::automatic{})
                                     : unit_after(results, mt::reverse_search{}));
        BOOST_REQUIRE(has_right_tree(g, t));
    }
}

BOOST_AUTO_TEST_CASE(a_view_allocates_nothing_after_its_first) {
    const auto check = [](const graph& g, const auto& strategy) {
        std::uint64_t results = 0;
        std::uint64_t allocations = 0;
        mt::enumerate_minimal_triangulations(
            g,
            [&](const auto& t) {
                const std::uint64_t before = allocations_so_far();
                const std::size_t nodes = num_vertices(t.tree());
                allocations += results > 0 ? allocations_so_far() - before : 0;
                return nodes > 0 && ++results < 5000;
            },
            strategy);
        BOOST_CHECK_MESSAGE(results == 5000 && allocations == 0,
                            allocations << " on " << describe(g));
    };
    for_each_strategy([&](const auto& strategy) {
        check(grid(4, 5), strategy);
        check(
            glued(glued(glued(grid(3, 3), cycle(7), 2), complete(4), 1), blown_up(cycle(5), 9), 1),
            strategy);
    });
    check(cycle(300), mt::reverse_search{});
}

BOOST_AUTO_TEST_SUITE_END()
