// SPDX-License-Identifier: BSL-1.0

// Without `decompose` nothing is merged, so that search is the model here.

#include "support/trees.hpp"

#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/starts/min_fill.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(twins)

using namespace test;

namespace {

/// Calls `f(g, all)` with graphs that have twins, some of them only within an atom.
template <class Function>
void for_each_twinned_graph(std::size_t count, Function f) {
    std::mt19937 random(7);
    for_each_random_graph(count, 4, 8, [&](const graph& part) {
        graph g = with_random_twins(part, 2 + random() % 4, random);
        add_edge(0, num_vertices(g), g);
        std::vector<mt::triangulation<std::size_t>> all;
        for (const edge_set& fill : listed_fills(g, undecomposed(mt::reverse_search{}))) {
            all.push_back(mt::make_triangulation(g, fill));
        }
        BOOST_TEST_CONTEXT(describe(g)) {
            f(g, all);
        }
    });
}

struct cubed_bags {
    static std::size_t bag_cost(const vertex_set& bag) {
        return bag.size() * bag.size() * bag.size() + bag.front();
    }

    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        std::size_t total = 0;
        for (const vertex_set& bag : t.bags()) {
            total += bag_cost(bag);
        }
        return total;
    }
};

template <class Cost>
void check_cheapest(const graph& g, const std::vector<mt::triangulation<std::size_t>>& all,
                    const Cost& cost) {
    std::vector<decltype(cost(all[0]))> expected(all.size());
    std::transform(all.begin(), all.end(), expected.begin(), cost);
    expected = sorted(expected);
    decltype(expected) ranked;
    mt::make_triangulation_forest(g).for_each_ranked(
        cost, [&](const auto& t) { ranked.push_back(cost(t)); });
    BOOST_REQUIRE(ranked == expected);

    for (const bool use_forests : {true, false}) {
        mt::best_options options;
        options.steps = use_forests ? 1'000'000 : 3000;
        options.use_forests = use_forests;
        const auto best = mt::best_minimal_triangulations(g, cost, 1, options);
        BOOST_REQUIRE(has_right_tree(g, best[0]) && is_minimal_fill(g, best[0].fill_edges()));
        BOOST_REQUIRE(best[0].cost == expected[0] && (best.proven || !use_forests));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(classes_are_those_of_equal_closed_neighbourhoods) {
    for_each_small_graph(5, [](const graph& g) {
        const matrix rows = to_matrix(g);
        const auto classes =
            mt::detail::twin_classes(mt::detail::copy_graph(g, mt::detail::default_index{})->graph);
        BOOST_REQUIRE(classes.size() == std::set<bits>(rows.begin(), rows.end()).size());
        BOOST_REQUIRE(classes.total_weight() == num_vertices(g));
        for (unsigned v = 0; v < classes.size(); ++v) {
            classes.for_each_member(v, [&](unsigned member) {
                BOOST_REQUIRE(rows[member] == rows[classes.vertices[v]]);
            });
        }
    });
}

BOOST_AUTO_TEST_CASE(twins_are_told_apart_without_their_hashes) {
    for_each_small_graph(5, [](const graph& g) {
        const matrix rows = to_matrix(g);
        const auto copy = mt::detail::copy_graph(g, mt::detail::default_index{});
        for (const auto& [u, v] : copy->graph.edges()) {
            BOOST_REQUIRE(mt::detail::are_twins(copy->graph, u, v) == (rows[u] == rows[v]));
        }
    });
}

BOOST_AUTO_TEST_CASE(min_fill_counts_every_twin) {
    std::mt19937 random(1);
    for_each_random_graph(60, 5, 14, [&](const graph& part) {
        const graph g = with_random_twins(part, 4, random);
        const auto copy = mt::detail::copy_graph(g, mt::detail::default_index{});
        const auto classes = mt::detail::twin_classes(copy->graph);
        mt::detail::run_control never;
        matrix h = to_matrix(g);
        bits left = ~bits(h.size());
        for (const unsigned next :
             mt::detail::min_fill_elimination(
                 mt::detail::subgraph_cutter(copy->graph).weighted(classes), never)
                 .order()) {
            const std::size_t v = classes.vertices[next];
            if (left.is_subset_of(h[v])) {
                break;
            }
            for (const std::size_t u : members(left)) {
                BOOST_REQUIRE_LE(missing_pairs(h, h[v] & left), missing_pairs(h, h[u] & left));
            }
            for (const std::size_t u : members(h[v] & left)) {
                h[u] |= h[v] & left;
            }
            classes.for_each_member(next, [&](unsigned member) { left[member] = false; });
        }
    });
}

BOOST_AUTO_TEST_CASE(listings_and_counts_are_those_of_the_whole_graph) {
    for_each_twinned_graph(80, [](const graph& g, const auto& all) {
        for (int width = 0; width <= static_cast<int>(num_vertices(g)); ++width) {
            std::vector<edge_set> narrow;
            for (const auto& t : all) {
                narrow.resize(narrow.size() + (t.width() <= width ? 1 : 0), t.fill_edges());
            }
            mt::forest_options options;
            options.max_width = width;
            BOOST_REQUIRE(listed_fills(g, options) == narrow);
            BOOST_REQUIRE(mt::count_minimal_triangulations(g, options) == narrow.size());
        }
        for_each_strategy([&](const auto& strategy) {
            BOOST_REQUIRE(listed_fills(g, strategy) ==
                          listed_fills(g, undecomposed(mt::reverse_search{})));
        });
    });
}

BOOST_AUTO_TEST_CASE(separators_and_bags_hold_all_twins) {
    for_each_twinned_graph(40, [](const graph& g, const auto& all) {
        std::set<vertex_set> separators;
        std::set<vertex_set> bags;
        for (const auto& t : all) {
            separators.insert(t.separators().begin(), t.separators().end());
            bags.insert(t.bags().begin(), t.bags().end());
        }
        std::vector<vertex_set> listed;
        const auto collect = [&](const vertex_set& set) { listed.push_back(set); };
        mt::enumerate_minimal_separators(g, collect);
        BOOST_REQUIRE(sorted(std::exchange(listed, {})) == sorted(separators));
        mt::enumerate_potential_maximal_cliques(g, collect);
        BOOST_REQUIRE(sorted(listed) == sorted(bags));
    });
}

BOOST_AUTO_TEST_CASE(costs_count_every_twin) {
    std::vector<unsigned> states(50);
    std::generate(states.begin(), states.end(), [i = 0U]() mutable { return 1 + ++i % 3; });
    for_each_twinned_graph(40, [&](const graph& g, const auto& all) {
        check_cheapest(g, all, mt::width_cost{});
        check_cheapest(g, all, mt::fill_cost{});
        check_cheapest(g, all, mt::table_size_cost(states.data()));
        check_cheapest(g, all, cubed_bags{});
    });
}

BOOST_AUTO_TEST_CASE(roots_are_where_they_are_asked_for) {
    std::mt19937 random(2);
    for_each_twinned_graph(60, [&](const graph& g, const auto& all) {
        const vertex_set order = random_order(num_vertices(g), random);
        const edge_set allowed = fill_of_order(g, order);
        const edge_set inside = mt::minimal_triangulation_within(g, order).fill_edges();
        BOOST_REQUIRE(is_minimal_fill(g, inside) &&
                      std::includes(allowed.begin(), allowed.end(), inside.begin(), inside.end()));
        mt::reverse_search papers;
        papers.root = mt::search_root::complete_graph;
        BOOST_REQUIRE(listed_count(g, papers) == all.size());
    });
}

BOOST_AUTO_TEST_CASE(a_checkpoint_keeps_the_classes) {
    const graph g = glued(blown_up(cycle(7), 12), cycle(5), 1);
    std::vector<edge_set> fills;
    for (mt::checkpoint position; !position.complete();
         position = mt::checkpoint::from_string(position.to_string())) {
        mt::parallel_options options;
        options.position = &position;
        options.limit = 9;
        mt::enumerate_in_parallel(
            g, [&](const auto& t) { fills.push_back(t.fill_edges()); }, options);
        BOOST_REQUIRE(position.to_string().find("\ntwins 10 ") != std::string::npos);
    }
    BOOST_CHECK(sorted(fills) == listed_fills(g, undecomposed(mt::reverse_search{})));
}

BOOST_AUTO_TEST_SUITE_END()
