// SPDX-License-Identifier: BSL-1.0

#include "support/distance.hpp"
#include "support/filtering.hpp"
#include "support/oracle.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <random>
#include <set>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(pools)

using namespace test;

namespace {

template <class Graph>
std::vector<edge_set> first_fills(const Graph& g, std::size_t count, std::uint64_t seed = 0) {
    std::vector<edge_set> fills;
    mt::automatic strategy;
    strategy.seed = seed;
    const auto summary = mt::enumerate_minimal_triangulations(
        g,
        [&](const auto& t) {
            fills.push_back(t.fill_edges());
            return fills.size() < count;
        },
        strategy);
    BOOST_TEST((!summary.complete && summary.stopped_by == mt::stop_reason::visitor));
    return fills;
}

bool are_distinct(const std::vector<edge_set>& fills) {
    return std::set(fills.begin(), fills.end()).size() == fills.size();
}

template <class Results>
std::vector<edge_set> fills_in(const Results& results) {
    std::vector<edge_set> fills;
    fills.reserve(results.size());
    for (const auto& t : results) {
        fills.push_back(t.fill_edges());
    }
    return fills;
}

/// Against the costs of the plain listing.
template <class Cost>
void check_diverse(const graph& g, const Cost& cost, std::size_t k) {
    std::vector<double> costs;
    mt::enumerate_minimal_triangulations(
        g, [&](const auto& t) { costs.push_back(static_cast<double>(cost(t))); });
    costs = sorted(costs);
    const auto within =
        std::upper_bound(costs.begin(), costs.end(), 1.25 * costs[0]) - costs.begin();
    const auto spread = mt::diverse_minimal_triangulations(g, cost, k, 0.25, for_steps(200'000));
    BOOST_TEST_REQUIRE(spread.size() == std::min(k, static_cast<std::size_t>(within)));
    BOOST_TEST((spread.cut_short_by == mt::stop_reason::none && spread[0].proven &&
                are_distinct(fills_in(spread))));
    BOOST_TEST(static_cast<double>(spread[0].cost) == costs[0]);
    for (const auto& t : spread) {
        BOOST_TEST((t.cost == cost(t) && static_cast<double>(t.cost) <= 1.25 * costs[0] &&
                    is_minimal_fill(g, t.fill_edges())));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(the_generations_of_a_stream_give_each_result_once) {
    namespace detail = mt::detail;
    std::mt19937 random(4);
    for (unsigned i = 0; i < 280; ++i) {
        const graph g = with_random_twins(
            i % 2 == 0 ? random_atoms(3, random) : random_graph(12, 30, random), 2, random);
        const filter_rules rules = random_rules(g, 1 + i % 7, random);
        const auto filtered = rules.on(g);
        detail::run_control control;
        // Without any work for the quick attempt, even these go by way of pools.
        const detail::prepared_graph prepared = detail::filter_of(filtered)->stream(
            {std::make_shared<detail::sparse_graph>(lists_of(filtered)),
             detail::check_of(filtered),
             {},
             i,
             std::size_t{1} << 28U,
             nullptr,
             0},
            control);
        detail::current_result shown;
        std::vector<edge_set> fills;
        for (const auto reader = prepared.stream->make_reader(shown, control); reader->advance();) {
            fills.emplace_back(shown.fill().begin(), shown.fill().end());
        }
        BOOST_TEST((sorted(fills) == passing_fills(g, rules)), describe(g));
    }
}

BOOST_AUTO_TEST_CASE(a_stream_ends_complete_on_threads_too) {
    // The forest is too dear to be tried first, and the filter leaves few enough to list them all.
    std::mt19937 random(3);
    const auto narrow = mt::with_max_width(glued(random_graph(85, 65, random), cycle(4), 1), 73);
    const std::vector<edge_set> expected = listed_fills(narrow, mt::forest_options{});
    BOOST_TEST(expected.size() > 1000U);
    std::vector<edge_set> fills;
    mt::parallel_options options;
    options.threads = 2;
    BOOST_TEST(mt::enumerate_in_parallel(
                   narrow, [&](const auto& t) { fills.push_back(t.fill_edges()); }, options)
                   .complete);
    BOOST_TEST((sorted(fills) == expected));
}

BOOST_AUTO_TEST_CASE(a_seed_repeats_and_the_first_results_are_far_apart) {
    const graph g = grid(10, 10);
    const auto narrow = mt::with_max_width(g, 11);
    const std::vector<edge_set> fills = first_fills(narrow, 1500);
    BOOST_TEST(are_distinct(fills));
    const std::vector<edge_set> first(fills.begin(), fills.begin() + 20);
    BOOST_TEST(mean_distance(first) > 0.3);
    BOOST_TEST((first_fills(narrow, 20) == first && first_fills(narrow, 20, 1) != first));
    for (std::size_t i = 0; i < fills.size(); i += 150) {
        BOOST_TEST((*width_if_chordal(to_matrix(g, fills[i])) <= 11 &&
                    mt::is_minimal_triangulation(g, fills[i])));
    }
}

BOOST_AUTO_TEST_CASE(windows_stream_an_atom_that_is_too_large_for_matrices) {
    std::mt19937 random(1);
    const graph g = glued(with_random_twins(grid(3, 750), 2, random), cycle(6), 1);
    const int width = mt::minimal_triangulation(g).width();
    std::vector<edge_set> fills;
    mt::enumerate_minimal_triangulations(mt::with_max_width(g, width), [&](const auto& t) {
        fills.push_back(t.fill_edges());
        BOOST_TEST((t.width() <= width && t.fill_size() == fills.back().size()));
        if (fills.size() % 50 == 0) {
            BOOST_TEST((mt::is_tree_decomposition(g, mt::make_tree_decomposition(t)) &&
                        mt::is_minimal_triangulation(g, fills.back())));
        }
        return fills.size() < 100;
    });
    BOOST_TEST((fills.size() == 100U && are_distinct(fills)));
}

BOOST_AUTO_TEST_CASE(a_stream_that_is_out_of_memory_says_that_there_may_be_more) {
    mt::automatic tight;
    tight.memory_limit = 1000;
    BOOST_CHECK_EXCEPTION(listed_count(mt::with_max_width(grid(9, 9), 12), tight),
                          mt::limit_exceeded, mentions("there may be more"));
}

BOOST_AUTO_TEST_CASE(a_gathered_forest_is_whole_where_that_fits) {
    const auto forest = mt::gather_forest(grid(3, 4), mt::fill_cost{});
    BOOST_TEST((forest.complete() && forest.size() == listed_count(grid(3, 4))));
    const auto none =
        mt::gather_forest(mt::with_max_width(grid(30, 30), 3), mt::fill_cost{}, for_steps(100'000));
    BOOST_TEST((none.complete() && none.empty()));
    const auto unknown =
        mt::gather_forest(mt::with_max_width(grid(30, 30), 28), mt::fill_cost{}, for_steps(1000));
    BOOST_TEST((!unknown.complete() && unknown.empty()));
    BOOST_TEST(!unknown.for_each([](const auto& /*t*/) {}).complete);
}

BOOST_AUTO_TEST_CASE(a_gathered_forest_holds_only_results_and_never_claims_all) {
    std::mt19937 random(2);
    for (unsigned i = 0; i < 60; ++i) {
        const graph g = with_random_twins(glued(random_atoms(2, random), cycle(5), 1), 2, random);
        const filter_rules rules = random_rules(g, i % 8, random);
        const std::vector<edge_set> all = passing_fills(g, rules);
        const auto forest =
            mt::gather_forest(rules.on(g), mt::fill_cost{}, for_steps(20'000, false));
        std::vector<edge_set> fills;
        const auto summary =
            forest.for_each([&](const auto& t) { fills.push_back(t.fill_edges()); });
        fills = sorted(fills);
        BOOST_TEST((forest.size() == fills.size() &&
                    std::includes(all.begin(), all.end(), fills.begin(), fills.end())));
        BOOST_TEST((summary.complete == forest.complete() && (!forest.complete() || fills == all)));
    }
}

BOOST_AUTO_TEST_CASE(a_gathered_forest_has_many_good_results) {
    std::mt19937 random(1);
    for (const graph& g : {grid(12, 12), grid(5, 500)}) {
        const auto forest = mt::gather_forest(g, mt::fill_cost{}, for_steps(300'000));
        BOOST_TEST((!forest.complete() && forest.size() > 1'000'000));
        BOOST_TEST(forest.size() ==
                   mt::gather_forest(g, mt::fill_cost{}, for_steps(300'000)).size());
        std::size_t least = 0;
        forest.for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
            least = t.fill_edges().size();
            return false;
        });
        BOOST_TEST(least <= forest.at(0).fill_size());
        BOOST_TEST(least < mt::minimal_triangulation(g).fill_size());
        const auto drawn = forest.sample(random);
        BOOST_TEST((drawn.fill_size() < least + least / 5 &&
                    mt::is_minimal_triangulation(g, drawn.fill_edges())));
        forest.for_each([&](const auto& t) {
            BOOST_TEST((t.fill_edges() == forest.at(0).fill_edges()));
            return false;
        });
    }
    const auto narrow = mt::gather_forest(grid(12, 12), mt::width_cost{}, for_steps(300'000));
    BOOST_TEST((narrow.size() > 1000 && narrow.sample(random).width() <= narrow.at(0).width()));
}

BOOST_AUTO_TEST_CASE(diverse_results_are_all_that_the_slack_allows) {
    std::mt19937 random(5);
    for (std::size_t i = 0; i < 40; ++i) {
        const graph g = with_random_twins(random_atoms(2, random), 2, random);
        const std::vector<int> states(num_vertices(g), 3);
        BOOST_TEST_CONTEXT(describe(g)) {
            check_diverse(g, mt::fill_cost{}, 1 + i % 7);
            check_diverse(g, mt::width_cost{}, 1 + i % 7);
            check_diverse(g, mt::table_size_cost(states.data()), 1 + i % 7);
            check_diverse(
                g, [](const auto& t) { return 10.0 + static_cast<double>(t.fill_size() % 5); },
                1 + i % 7);
        }
    }
    BOOST_CHECK_THROW(mt::diverse_minimal_triangulations(cycle(5), mt::fill_cost{}, 2, -0.1),
                      std::invalid_argument);
    BOOST_TEST(mt::diverse_minimal_triangulations(cycle(5), mt::fill_cost{}, 0, 0.1).empty());
    BOOST_TEST(
        mt::diverse_minimal_triangulations(mt::with_max_width(cycle(5), 1), mt::fill_cost{}, 3, 0.1)
            .proven);
}

BOOST_AUTO_TEST_CASE(diverse_results_are_farther_apart_than_the_runners_up) {
    const graph g = grid(12, 12);
    const filter_rules rules{16, {{0, 13}, {60, 62}}, 0};
    const auto spread = mt::diverse_minimal_triangulations(rules.on(g), mt::fill_cost{}, 10, 0.1,
                                                           for_steps(500'000));
    BOOST_TEST_REQUIRE(spread.size() == 10U);
    BOOST_TEST(mean_distance(fills_in(spread)) > 0.3);
    for (const auto& t : spread) {
        BOOST_TEST(
            (rules.pass(t) && spread[0].cost <= t.cost && 10 * t.cost <= 11 * spread[0].cost));
    }
}

BOOST_AUTO_TEST_CASE(a_users_cost_gets_results_that_are_far_apart_too) {
    const auto fill_and_bags = [](const auto& t) { return t.fill_size() + t.bags().size(); };
    const auto spread =
        mt::diverse_minimal_triangulations(grid(12, 12), fill_and_bags, 5, 0.1, for_steps(50'000));
    BOOST_TEST_REQUIRE(spread.size() == 5U);
    BOOST_TEST(mean_distance(fills_in(spread)) > 0.2);
}

BOOST_AUTO_TEST_SUITE_END()
