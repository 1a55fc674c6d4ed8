// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/minors.hpp"
#include "support/oracle.hpp"

#include <boost_mintri/detail/proofs/least_fill.hpp>
#include <boost_mintri/detail/proofs/minor_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(safe_rules)

using namespace test;
namespace detail = mt::detail;

namespace {

detail::dense_graph rows_of(const graph& g) {
    auto rows = detail::dense_graph::edgeless(num_vertices(g));
    for (const auto& [u, v] : edges_of(g)) {
        rows.add_edge(static_cast<detail::vertex>(u), static_cast<detail::vertex>(v));
    }
    return rows;
}

graph with_twins(const detail::weighted_graph& g) {
    detail::vertex_list origin;
    for (detail::vertex v = 0; v < g.rows.size(); ++v) {
        origin.insert(origin.end(), g.weights[v], v);
    }
    return graph_where(origin.size(),
                       [&](auto u, auto v) { return g.rows[origin[u]].contains(origin[v]); });
}

graph minor_of(const graph& g, const detail::contraction& map) {
    const detail::vertex_sets sets = map.sets();
    std::vector<vertex_set> lists;
    for (detail::vertex i = 0; i < sets.size(); ++i) {
        lists.emplace_back(sets[i].begin(), sets[i].end());
    }
    const auto minor = contracted(g, lists);
    BOOST_REQUIRE(minor);
    return minor.value_or(graph());
}

detail::vertex_list any_order(const graph& g, std::mt19937& random) {
    const vertex_set order = random_order(num_vertices(g), random);
    return {order.begin(), order.end()};
}

/// All labelled ones of up to `all_up_to` vertices, and some larger.
template <class Function>
void for_each_connected_graph(std::size_t all_up_to, std::size_t count, std::size_t largest,
                              Function f) {
    const auto if_connected = [&](const graph& g) {
        if (components(to_matrix(g), ~bits(num_vertices(g))).size() == 1) {
            f(g);
        }
    };
    for_each_small_graph(all_up_to, if_connected);
    for_each_random_graph(count, all_up_to + 1, largest, if_connected);
}

/// Starts from a random order, so that the search has to find every narrower triangulation itself.
void check_search(const graph& g, int width, int target, std::size_t bytes, std::mt19937& random) {
    using verdict = detail::minor_search::verdict;
    detail::run_control control;
    detail::minor_search search(rows_of(g), any_order(g, random), target, bytes, random(), control);
    verdict result = verdict::open;
    while (result == verdict::open) {
        result = search.step();
    }
    BOOST_REQUIRE_EQUAL(result == verdict::as_wide, width >= target);
    if (result == verdict::narrower) {
        BOOST_REQUIRE_LT(width_of(search.tree()), target);
    } else if (const graph minor = minor_of(g, search.whole_contraction());
               num_vertices(minor) <= 16) {
        BOOST_REQUIRE_GE(treewidth_by_subsets(minor), target);
    }
}

/// The most edges that a separator lacks which the rule completes.
int check_fill_rule(const detail::weighted_graph& g, const graph& plain) {
    detail::run_control control;
    int most = 0;
    for (const vertex_set& separator : separators_by_definition(to_matrix(plain))) {
        detail::dense_set set(g.rows.no_vertices());
        for (const std::size_t v : separator) {
            set.insert(static_cast<detail::vertex>(v));
        }
        if (detail::safe_fill(g, control).should_complete(set)) {
            detail::weighted_graph completed = g;
            completed.rows.saturate(set);
            const graph before = with_twins(g);
            const graph after = with_twins(completed);
            const auto added = static_cast<int>(num_edges(after) - num_edges(before));
            BOOST_REQUIRE_EQUAL(least_fill_by_subsets(after) + added,
                                least_fill_by_subsets(before));
            most = std::max(most, added);
        }
    }
    return most;
}

} // namespace

BOOST_AUTO_TEST_CASE(safe_contractions_keep_the_answer) {
    std::mt19937 random(1);
    std::size_t shrunk = 0;
    for_each_connected_graph(5, 300, 12, [&](const graph& g) {
        const int width = treewidth_by_subsets(g);
        const detail::dense_graph rows = rows_of(g);
        detail::run_control control;
        detail::dense_graph h = filled_along(rows, any_order(g, random), control);
        detail::flip_kernel<detail::any_words>(rows, control).del(h);
        for (const int target : {width, width + 1}) {
            const detail::safe_contraction safe(rows, tree_of(h), target, control);
            const detail::dense_minor made = safe.result().finish();
            const graph minor = minor_of(g, made.from_parent);
            BOOST_REQUIRE(rows_of(minor).same_from(0, made.graph));
            BOOST_REQUIRE_EQUAL(treewidth_by_subsets(minor) < target, width < target);
            shrunk += target == width && !safe.eliminated().empty() ? 1U : 0U;
        }
    });
    BOOST_TEST(shrunk > 100U);
}

BOOST_AUTO_TEST_CASE(the_exact_test_needs_no_suggestion_and_follows_no_bad_one) {
    using verdict = detail::width_test::verdict;
    std::mt19937 random(2);
    for_each_connected_graph(5, 200, 14, [&](const graph& g) {
        const int width = treewidth_by_subsets(g);
        detail::run_control control;
        const detail::merged_graph merged(rows_of(g), control);
        for (const int target : {width, width + 1}) {
            detail::memory_budget memory = detail::forest_budget(1U << 24U);
            detail::width_test test(merged.graph(), target, memory, control);
            verdict result = test.advance(1);
            for (; result == verdict::open; result = test.advance(1)) {
                if (random() % 8 == 0) {
                    const detail::edge_list fill =
                        merged.fill_within(any_order(g, random), control);
                    test.suggest(tree_of(merged.graph().rows.with_edges(fill)).bags);
                }
            }
            BOOST_REQUIRE(result == (width < target ? verdict::narrower : verdict::as_wide));
        }
    });
}

BOOST_AUTO_TEST_CASE(the_search_for_a_minor_decides_every_target) {
    std::mt19937 random(3);
    for_each_connected_graph(4, 100, 15, [&](const graph& g) {
        const int width = treewidth_by_subsets(g);
        for (int target = std::max(width - 1, 1); target <= width + 1; ++target) {
            check_search(g, width, target, 1U << 26U, random);
        }
    });
    for (const int target : {5, 6}) { // with too little memory for the whole chain
        check_search(grid(5, 40), 5, target, 1U << 19U, random);
    }
}

BOOST_AUTO_TEST_CASE(a_safe_separator_keeps_the_least_fill) {
    std::mt19937 random(4);
    int most = 0;
    for_each_connected_graph(5, 300, 10, [&](const graph& g) {
        most = std::max(most,
                        check_fill_rule({rows_of(g), detail::vertex_list(num_vertices(g), 1)}, g));
    });
    BOOST_TEST(most >= 2);
    most = 0;
    for_each_connected_graph(3, 400, 7, [&](const graph& g) {
        detail::vertex_list weights(num_vertices(g));
        std::generate(weights.begin(), weights.end(), [&] { return random() % 3 == 0 ? 2U : 1U; });
        most = std::max(most, check_fill_rule({rows_of(g), weights}, g));
    });
    BOOST_TEST(most >= 3);
}

BOOST_AUTO_TEST_CASE(the_least_fill_is_proven) {
    mt::best_options options;
    options.steps = 100'000'000;
    const auto check = [&](const graph& g, std::size_t least) {
        const auto best = mt::best_minimal_triangulations(g, mt::fill_cost{}, options);
        BOOST_REQUIRE(best.proven && is_minimal_fill(g, best[0].fill_edges()));
        BOOST_REQUIRE_EQUAL(best[0].cost, least);
    };
    for_each_connected_graph(5, 100, 12, [&](const graph& g) {
        check(g, static_cast<std::size_t>(least_fill_by_subsets(g)));
    });
    std::mt19937 random(5);
    for_each_random_graph(40, 12, 22, [&](const graph& plain) {
        const graph g = with_random_twins(plain, 1 + random() % 3, random);
        mt::make_triangulation_forest(g).for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
            check(g, t.fill_size());
            return false;
        });
    });
    check(cycle(400), 397); // ten million bags, but for the rule
}

BOOST_AUTO_TEST_CASE(the_rules_lose_no_runner_up) {
    mt::best_options options;
    options.steps = 100'000'000;
    const auto by_fill = mt::best_minimal_triangulations(cycle(7), mt::fill_cost{}, 100, options);
    const auto by_width = mt::best_minimal_triangulations(cycle(7), mt::width_cost{}, 100, options);
    BOOST_TEST((by_fill.size() == 42 && by_fill.proven));
    BOOST_TEST((by_width.size() == 42 && by_width.proven));
}

BOOST_AUTO_TEST_CASE(table_sizes_do_not_use_the_rule_for_fill) {
    for (const std::vector<int>& states : {std::vector{2, 5, 2, 5}, std::vector{5, 2, 5, 2}}) {
        const auto best =
            mt::best_minimal_triangulations(cycle(4), mt::table_size_cost(states.data()));
        BOOST_TEST(best[0].cost == 40);
    }
}

BOOST_AUTO_TEST_SUITE_END()
