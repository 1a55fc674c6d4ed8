// SPDX-License-Identifier: BSL-1.0

#include "support/filtering.hpp"
#include "support/oracle.hpp"

#include <algorithm>
#include <cstddef>
#include <random>
#include <sstream>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(filters)

using namespace test;

namespace {

/// Calls `f(g, rules, expected)`, where those are the fills of the plain listing that pass.
template <class Function>
void for_each_case(unsigned count, Function f) {
    std::mt19937 random(count);
    unsigned narrowed = 0;
    for (unsigned i = 0; i < count; ++i) {
        const graph g = with_random_twins(i % 2 == 0 ? random_atoms(1 + i % 3, random)
                                                     : random_graph(5 + random() % 5, 35, random),
                                          1 + i % 3 / 2, random);
        const filter_rules rules = random_rules(g, 1 + i % 7, random);
        const std::vector<edge_set> expected = passing_fills(g, rules);
        narrowed += !expected.empty() && expected.size() < listed_count(g) ? 1U : 0U;
        BOOST_TEST_CONTEXT("case " << i << ": " << describe(g)) {
            f(g, rules, expected);
        }
    }
    BOOST_TEST(narrowed > count / 8);
}

template <class Graph, class Strategy>
std::vector<edge_set> fills_on_threads(const Graph& g, const Strategy& strategy) {
    std::vector<edge_set> fills;
    mt::parallel_options options;
    options.threads = 3;
    BOOST_TEST(mt::enumerate_in_parallel(
                   g, [&](const auto& t) { fills.push_back(t.fill_edges()); }, options, strategy)
                   .complete);
    return sorted(fills);
}

struct squares {
    static std::size_t bag_cost(const vertex_set& bag) {
        return bag.size() * bag.size() + bag.front();
    }
};

/// `of(t)` is what the cost should give.
template <class Cost, class Of>
void check_best(const graph& g, const filter_rules& rules, const Cost& cost, Of of, std::size_t k) {
    std::vector<std::size_t> costs;
    mt::enumerate_minimal_triangulations(g, [&](const auto& t) {
        if (rules.pass(t)) {
            costs.push_back(static_cast<std::size_t>(of(t)));
        }
    });
    costs = sorted(costs);
    costs.resize(std::min(k, costs.size()));
    const auto best = mt::best_minimal_triangulations(
        rules.on(g), cost, k, for_steps(1'000'000),
        [&](const auto& t, const auto& /*cost*/) { BOOST_TEST(rules.pass(t)); });
    std::vector<std::size_t> found;
    for (const auto& t : best) {
        BOOST_TEST((rules.pass(t) && is_minimal_fill(g, t.fill_edges())));
        found.push_back(static_cast<std::size_t>(t.cost));
    }
    BOOST_TEST(found == costs, boost::test_tools::per_element());
    BOOST_TEST(best.proven);
}

std::vector<vertex_set> some_fill_of(const edge_set& fill, std::size_t count) {
    std::vector<vertex_set> pairs;
    for (std::size_t i = 0; i < count; ++i) {
        const auto [u, v] = fill[i * fill.size() / count];
        pairs.push_back({u, v});
    }
    return pairs;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_listing_gives_what_passes) {
    unsigned turn = 0;
    for_each_case(2100, [&](const graph& g, const filter_rules& rules,
                            const std::vector<edge_set>& expected) {
        const auto filtered = rules.on(g);
        BOOST_TEST((listed_fills(filtered) == expected));
        BOOST_TEST(mt::count_minimal_triangulations(filtered) == expected.size());
        if (++turn % 5 != 0) {
            return;
        }
        BOOST_TEST((listed_fills(filtered, mt::reverse_search{}) == expected));
        BOOST_TEST((listed_fills(filtered, undecomposed(mt::proximity_search{})) == expected));
        BOOST_TEST((listed_fills(filtered, mt::forest_options{}) == expected));
        BOOST_TEST((fills_on_threads(filtered, mt::automatic{}) == expected));
        BOOST_TEST((fills_on_threads(filtered, mt::reverse_search{}) == expected));
        std::vector<edge_set> lazily;
        for (const auto& t : mt::minimal_triangulations(filtered)) {
            BOOST_TEST(rules.pass(t));
            lazily.push_back(t.fill_edges());
        }
        BOOST_TEST((sorted(lazily) == expected));
    });
}

BOOST_AUTO_TEST_CASE(samples_ranks_and_the_first_result_pass) {
    std::mt19937 random(1);
    for_each_case(
        350, [&](const graph& g, const filter_rules& rules, const std::vector<edge_set>& expected) {
            const auto forest = mt::make_triangulation_forest(rules.on(g));
            std::vector<edge_set> ranked;
            BOOST_TEST(forest
                           .for_each_ranked(mt::fill_cost{},
                                            [&](const auto& t) {
                                                BOOST_TEST((ranked.empty() ||
                                                            ranked.back().size() <= t.fill_size()));
                                                ranked.push_back(t.fill_edges());
                                            })
                           .complete);
            BOOST_TEST((sorted(ranked) == expected));
            if (expected.empty()) {
                BOOST_CHECK_EXCEPTION(mt::minimal_triangulation(rules.on(g)), std::invalid_argument,
                                      mentions("no triangulation passes"));
                return;
            }
            for (const auto& t : {forest.sample(random), mt::minimal_triangulation(rules.on(g))}) {
                BOOST_TEST(std::binary_search(expected.begin(), expected.end(), t.fill_edges()));
            }
        });
}

BOOST_AUTO_TEST_CASE(the_best_are_the_best_that_pass) {
    unsigned turn = 0;
    for_each_case(700, [&](const graph& g, const filter_rules& rules, const auto& /*expected*/) {
        const std::size_t k = ++turn % 2 == 0 ? 1 : 5;
        std::vector<int> states(num_vertices(g));
        std::generate(states.begin(), states.end(),
                      [next = 0]() mutable { return 2 + ++next % 3; });
        const mt::largest_table_cost largest(states.data());
        const auto callable = [](const auto& t) { return t.fill_size() * 7 % 11; };
        const auto of_squares = [](const auto& t) {
            std::size_t sum = 0;
            for (const vertex_set& bag : t.bags()) {
                sum += squares::bag_cost(bag);
            }
            return sum;
        };
        switch (turn % 5) {
        case 0:
            return check_best(g, rules, mt::width_cost{}, mt::width_cost{}, k);
        case 1:
            return check_best(g, rules, mt::fill_cost{}, mt::fill_cost{}, k);
        case 2:
            return check_best(g, rules, largest, largest, k);
        case 3:
            return check_best(g, rules, squares{}, of_squares, k);
        default:
            return check_best(g, rules, callable, callable, k);
        }
    });
}

BOOST_AUTO_TEST_CASE(local_search_keeps_to_them_and_claims_nothing) {
    unsigned found = 0;
    unsigned possible = 0;
    for_each_case(
        140, [&](const graph& g, const filter_rules& rules, const std::vector<edge_set>& expected) {
            const auto best = mt::best_minimal_triangulations(rules.on(g), mt::fill_cost{}, 3,
                                                              for_steps(3000, false));
            for (const auto& t : best) {
                BOOST_TEST(std::binary_search(expected.begin(), expected.end(), t.fill_edges()));
            }
            BOOST_TEST((best.size() == std::min<std::size_t>(3, expected.size()) ||
                        best.cut_short_by != mt::stop_reason::none));
            found += best.empty() ? 0U : 1U;
            possible += expected.empty() ? 0U : 1U;
        });
    BOOST_TEST(found >= possible * 9 / 10);
}

BOOST_AUTO_TEST_CASE(they_nest_with_the_constraints_in_any_order) {
    const graph g = grid(3, 4);
    const std::vector<vertex_set> forced{{0, 5}};
    const vertex_set last{3, 11};
    const filter_rules rules{4, {{1, 6, 9}}, 0};
    const auto constrained = mt::with_last_vertices(mt::with_forced_bags(g, forced), last);
    const std::vector<edge_set> expected = passing_fills(constrained, rules);
    BOOST_TEST((!expected.empty() && expected.size() < listed_count(constrained)));
    BOOST_TEST((listed_fills(rules.on(constrained)) == expected));
    BOOST_TEST((listed_fills(mt::with_last_vertices(mt::with_forced_bags(rules.on(g), forced),
                                                    last)) == expected));
    BOOST_TEST((rules.on(constrained).forced_edges() == constrained.forced_edges()));
    const vertex_set order = mt::minimal_triangulation(rules.on(constrained)).elimination_order();
    BOOST_TEST((sorted(vertex_set(order.end() - 2, order.end())) == last));
    BOOST_TEST(listed_count(mt::with_apart(mt::with_forced_bags(g, forced), forced)) == 0U);
    BOOST_TEST(listed_count(mt::with_max_width(mt::with_max_width(g, 2), 9)) == 0U);
    BOOST_CHECK_THROW(mt::with_apart(g, {{0, 12}}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(forbidden_edges_are_avoided_on_an_atom_of_any_size) {
    for (const graph& g : {grid(12, 12), grid(6, 400)}) {
        const filter_rules rules{std::nullopt,
                                 some_fill_of(mt::minimal_triangulation(g).fill_edges(), 10), 0};
        const auto best =
            mt::best_minimal_triangulations(rules.on(g), mt::fill_cost{}, 3, for_steps(300'000));
        BOOST_REQUIRE(best.size() == 3U);
        for (const auto& t : best) {
            BOOST_TEST((rules.pass(t) && mt::is_minimal_triangulation(g, t.fill_edges())));
        }
    }
}

BOOST_AUTO_TEST_CASE(none_found_is_not_none) {
    const auto hard = mt::with_max_width(grid(30, 30), 28);
    const auto unknown = mt::best_minimal_triangulations(hard, mt::fill_cost{}, for_steps(2000));
    BOOST_TEST(
        (unknown.empty() && !unknown.proven && unknown.cut_short_by == mt::stop_reason::limit));
    BOOST_CHECK_EXCEPTION(mt::treewidth(hard, for_steps(2000)), mt::limit_exceeded,
                          mentions("so far"));
    mt::automatic briefly;
    briefly.cancelled = [polls = 0]() mutable { return ++polls > 2000; };
    const auto summary = mt::enumerate_minimal_triangulations(
        hard, [](const auto& /*t*/) {}, briefly);
    BOOST_TEST((summary.solutions == 0U && !summary.complete &&
                summary.stopped_by == mt::stop_reason::cancelled));

    const auto impossible = mt::with_max_width(grid(30, 30), 3);
    const auto none =
        mt::best_minimal_triangulations(impossible, mt::fill_cost{}, for_steps(100'000));
    BOOST_TEST((none.empty() && none.proven && none.cut_short_by == mt::stop_reason::none));
    BOOST_CHECK_EXCEPTION(mt::treewidth(impossible), std::invalid_argument,
                          mentions("no triangulation passes"));
    BOOST_TEST(listed_fills(impossible).empty());
}

BOOST_AUTO_TEST_CASE(a_position_is_kept_or_refused) {
    const graph g = grid(3, 4);
    const filter_rules rules{3, {{1, 6}}, 0};
    std::vector<edge_set> fills;
    const auto keep = [&](const auto& t) { fills.push_back(t.fill_edges()); };
    mt::checkpoint position;
    mt::parallel_options options;
    options.position = &position;
    options.limit = 7;
    BOOST_CHECK_EXCEPTION(mt::enumerate_in_parallel(rules.on(g), keep, options),
                          std::invalid_argument, mentions("pools"));
    BOOST_CHECK_EXCEPTION(mt::enumerate_in_parallel(filter_rules{3, {}, 5}.on(g), keep, options,
                                                    mt::forest_options{}),
                          std::invalid_argument, mentions("with_bags_where"));
    const auto resume_all = [&](const auto& strategy) {
        fills.clear();
        position = {};
        while (!mt::enumerate_in_parallel(rules.on(g), keep, options, strategy).complete) {
            position = mt::checkpoint::from_string(position.to_string());
            BOOST_CHECK_THROW(
                mt::enumerate_in_parallel(mt::with_max_width(g, 3), keep, options, strategy),
                std::invalid_argument);
        }
        BOOST_TEST((sorted(fills) == passing_fills(g, rules) && fills.size() > 7));
    };
    resume_all(mt::forest_options{});
    resume_all(mt::reverse_search{});
}

BOOST_AUTO_TEST_CASE(a_saved_search_knows_its_filters) {
    const graph g = grid(7, 7);
    const filter_rules rules{7, some_fill_of(mt::minimal_triangulation(g).fill_edges(), 5), 0};
    auto search = mt::make_optimiser(rules.on(g), mt::fill_cost{});
    for (const std::uint64_t steps : {0U, 100'000U}) {
        search.run(for_steps(steps));
        BOOST_TEST(search.results().size() == (steps > 0 ? 1U : 0U));
        std::stringstream saved;
        search.save(saved);
        std::stringstream copy(saved.str());
        BOOST_CHECK_EXCEPTION(mt::make_optimiser(g, mt::fill_cost{}).load(copy),
                              std::invalid_argument, mentions("filters"));
        auto resumed = mt::make_optimiser(rules.on(g), mt::fill_cost{});
        resumed.load(saved);
        BOOST_REQUIRE(resumed.results().size() == search.results().size());
        BOOST_TEST((steps == 0 || resumed.results()[0].cost == search.results()[0].cost));
    }
    std::stringstream out;
    BOOST_CHECK_EXCEPTION(
        mt::make_optimiser(filter_rules{7, {}, 5}.on(g), mt::fill_cost{}).save(out),
        std::invalid_argument, mentions("with_bags_where"));
}

BOOST_AUTO_TEST_CASE(what_a_test_throws_comes_out) {
    const auto failing = [calls = 0](const vertex_set& bag) mutable {
        return ++calls < 500 ? bag.size() != 9 : throw std::domain_error("mine");
    };
    BOOST_CHECK_THROW(listed_count(mt::with_bags_where(grid(9, 9), failing)), std::domain_error);
    BOOST_CHECK_THROW(
        mt::best_minimal_triangulations(mt::with_bags_where(grid(9, 9), failing), mt::fill_cost{}),
        std::domain_error);
    BOOST_CHECK_THROW(mt::enumerate_minimal_separators(mt::with_max_width(cycle(5), 2),
                                                       [](const auto& /*set*/) {}),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
