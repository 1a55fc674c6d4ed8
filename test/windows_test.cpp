// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/trees.hpp"

#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/methods/windows.hpp>
#include <boost_mintri/detail/optimiser/result_list.hpp>
#include <boost_mintri/detail/optimiser/time_shares.hpp>
#include <boost_mintri/detail/proofs/sparse_contraction.hpp>
#include <boost_mintri/detail/starts/drawn_sweep.hpp>
#include <boost_mintri/detail/starts/graph_start.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(windows)

using namespace test;
namespace detail = mt::detail;

namespace {

detail::sparse_graph lists_of(const graph& g) {
    return detail::copy_graph(g, detail::default_index{})->graph;
}

mt::triangulation<std::size_t> triangulation_of(const graph& g, const detail::clique_tree& tree) {
    const auto copy = detail::copy_graph(g, detail::default_index{});
    const std::size_t edges = edge_count(tree, detail::all_vertices(tree.size()), {});
    return detail::access::own(copy, {tree, width_of(tree), edges - copy->graph.edge_count(), {}});
}

bool is_minimal_tree(const graph& g, const detail::clique_tree& tree) {
    const auto t = triangulation_of(g, tree);
    return has_right_tree(g, t) && is_minimal_fill(g, t.fill_edges());
}

detail::vertex_list numbers_in(const vertex_set& order) {
    return {order.begin(), order.end()};
}

bool has_each_once(detail::vertex_list order, std::size_t size) {
    std::sort(order.begin(), order.end());
    return order == detail::all_vertices(size);
}

detail::guide uneven_costs(const graph& g, detail::objective goal) {
    detail::guide costs{goal, detail::vertex_list(num_vertices(g), 1), {}, {}};
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        costs.log_weights.push_back(std::log(2 + v % 3));
    }
    return costs;
}

} // namespace

BOOST_AUTO_TEST_CASE(any_order_is_eliminated_and_made_minimal_within_its_fill) {
    std::mt19937 random(1);
    detail::run_control never;
    const auto check = [&](const graph& g) {
        const vertex_set order = random_order(num_vertices(g), random);
        const edge_set fill = fill_of_order(g, order);
        const detail::clique_tree tree = eliminate(lists_of(g), numbers_in(order), never);
        BOOST_REQUIRE_MESSAGE(has_right_tree(g, triangulation_of(g, tree), fill), describe(g));
        const detail::clique_tree minimal = minimal_within(lists_of(g), tree, never);
        const edge_set kept = triangulation_of(g, minimal).fill_edges();
        BOOST_REQUIRE_MESSAGE(is_minimal_tree(g, minimal) &&
                                  std::includes(fill.begin(), fill.end(), kept.begin(), kept.end()),
                              describe(g));
    };
    for_each_random_graph(300, 1, 24, check);
    check(fanned_cycle(5, 150)); // bags of several words
    check(random_graph(90, 8, random));
}

BOOST_AUTO_TEST_CASE(an_approximate_order_keeps_to_its_stages) {
    detail::random_engine random(1);
    detail::run_control never;
    const auto check = [&](const graph& g) {
        detail::greedy_options options{
            {random() % 2 == 0, detail::random_fraction(random)}, random(), {}};
        detail::vertex_list weights;
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            options.stage.push_back(static_cast<detail::vertex>(random() % 3));
            weights.push_back(static_cast<detail::vertex>(1 + random() % 3));
        }
        const detail::vertex_list order = approximate_order(lists_of(g), weights, options, never);
        const detail::vertex_list stages = detail::lift(order, options.stage);
        BOOST_REQUIRE(has_each_once(order, num_vertices(g)) &&
                      std::is_sorted(stages.begin(), stages.end()));
    };
    for_each_random_graph(200, 0, 40, check);
}

BOOST_AUTO_TEST_CASE(an_approximate_order_is_about_as_good_as_min_fill) {
    const graph g = grid(15, 15);
    detail::run_control never;
    for (const detail::pivot_rule rule : {detail::pivot_rule{}, {true, 0}, {true, 1}}) {
        const auto tree =
            eliminate(lists_of(g), approximate_order(lists_of(g), {}, {rule, 1, {}}, never), never);
        BOOST_TEST(4 * triangulation_of(g, tree).fill_size() <
                   5 * mt::minimal_triangulation(g).fill_size());
    }
}

BOOST_AUTO_TEST_CASE(every_window_leaves_the_tree_minimal_and_no_dearer) {
    detail::random_engine random(1);
    std::mt19937 shuffler(1);
    detail::run_control never;
    std::array<std::size_t, 3> gains{};
    const auto check = [&](const graph& g, detail::objective goal) {
        const detail::sparse_graph lists = lists_of(g);
        detail::subgraph_cutter cutter(lists);
        detail::scored_tree tree(
            minimal_within(lists, numbers_in(random_order(num_vertices(g), shuffler)), never),
            uneven_costs(g, goal), lists.edge_count(), never);
        for (detail::window_method method : window_methods(tree.costs())) {
            method = {method.how, goal, 1, 4 + random() % 20, method.variety, 2};
            const detail::score before = tree.value();
            const std::vector<detail::patch> patches =
                improve_window(choose_window(tree, method, random), method, tree.costs(),
                               tree.width(), 1e6, cutter, random, never);
            for (const detail::patch& change : patches) {
                const bool has_narrowed =
                    goal == detail::objective::narrow && tree.width() < before.first;
                BOOST_REQUIRE((tree.apply(change) || has_narrowed) && !tree.apply(change));
            }
            const detail::score after = tree.value();
            const detail::clique_tree now = tree.tree().rooted();
            BOOST_REQUIRE_MESSAGE(is_minimal_tree(g, now), describe(g));
            BOOST_REQUIRE(tree.width() == width_of(now) && after.first <= before.first);
            BOOST_REQUIRE(goal != detail::objective::sparse ||
                          static_cast<std::size_t>(after.first) ==
                              triangulation_of(g, now).fill_size());
            BOOST_REQUIRE(
                goal != detail::objective::light ||
                (after.second <= before.second + 1e-9 &&
                 std::abs(after.second -
                          tree.costs().of(now, detail::all_vertices(now.size())).second) < 1e-9));
            gains.at(static_cast<std::size_t>(goal)) += after < before ? 1U : 0U;
        }
    };
    for (const auto goal :
         {detail::objective::narrow, detail::objective::sparse, detail::objective::light}) {
        for (std::size_t size = 10; size < 34; size += 3) {
            check(random_graph(size, 300 / size, shuffler), goal);
        }
        check(with_random_twins(grid(4, 6), 2, shuffler), goal);
    }
    BOOST_TEST(*std::min_element(gains.begin(), gains.end()) > 10U);
}

BOOST_AUTO_TEST_CASE(a_crossing_takes_the_better_of_each_part) {
    // Each triangulation is dear on one of the two halves, and cheap on the other.
    const graph g = glued(fanned_cycle(4, 9), fanned_cycle(4, 9));
    const detail::sparse_graph lists = lists_of(g);
    std::vector<detail::clique_tree> trees;
    std::size_t least = 99;
    for (const auto& t : mt::minimal_triangulations(g)) {
        least = std::min(least, t.fill_size());
        trees.push_back(detail::access::tree(t));
    }
    std::sort(trees.begin(), trees.end(), [&](const auto& a, const auto& b) {
        return triangulation_of(g, a).fill_size() < triangulation_of(g, b).fill_size();
    });
    BOOST_REQUIRE(trees.size() == 4 && triangulation_of(g, trees[1]).fill_size() > least);
    detail::run_control never;
    detail::scored_tree tree(trees[1], uneven_costs(g, detail::objective::sparse),
                             lists.edge_count(), never);
    const detail::window all = whole_window(tree.tree());
    for (const auto& change :
         better_parts(all, all.tree, trees[2], {detail::all_vertices(18), {}}, tree.costs(), 0)) {
        tree.apply(change);
    }
    BOOST_TEST(triangulation_of(g, tree.tree().rooted()).fill_size() == least);
}

BOOST_AUTO_TEST_CASE(a_sweep_knows_its_widest_front) {
    detail::random_engine random(1);
    detail::run_control never;
    for (const graph& g : {cycle(4), complete(6), grid(5, 9), fanned_cycle(6, 30)}) {
        const detail::vertex_list weights = detail::lift(detail::vertex_list(num_vertices(g)), {2});
        const detail::sweep found =
            drawn_sweep(lists_of(g), weights, detail::sweep_aim::narrow,
                        num_vertices(g) % 2 == 0 ? 0 : 9, 99, 1e6, random, never);
        BOOST_REQUIRE(has_each_once(found.order, num_vertices(g)));
        BOOST_TEST(static_cast<int>(found.widest) ==
                   widest_front(lists_of(g), weights, found.order));
    }
}

BOOST_AUTO_TEST_CASE(contraction_on_lists_stays_below_the_treewidth) {
    detail::run_control never;
    const auto bound_of = [&](const graph& g) {
        return detail::sparse_contraction(lists_of(g), never).bound().width;
    };
    BOOST_TEST(bound_of(cycle(5000)) == 2);
    BOOST_TEST(bound_of(grid(3, 2000)) == 3);
    BOOST_TEST(bound_of(blown_up(cycle(1000), 3000)) >= 5);
    BOOST_TEST(bound_of(blown_up(cycle(1000), 3000)) <= 8);
}

BOOST_AUTO_TEST_CASE(time_goes_to_the_method_that_has_gained_lately) {
    detail::time_shares shares({0.1, 0.1});
    for (const std::size_t gaining : {0U, 1U}) {
        std::array<int, 2> turns{};
        for (int turn = 0; turn < (gaining == 0 ? 100 : 1000); ++turn) {
            const std::size_t method = *shares.next();
            ++turns.at(method);
            shares.note(method, 1, method == gaining ? 1 : 0);
        }
        BOOST_CHECK(turns.at(gaining) > 3 * turns.at(1 - gaining) && turns.at(1 - gaining) >= 9);
    }
    shares.set(1, 0);
    BOOST_CHECK(shares.next() == 0U);
}

BOOST_AUTO_TEST_CASE(windows_grow_until_they_hold_all_the_triangulations) {
    for (const graph& g :
         {grid(3, 3), cycle(7), fanned_cycle(5, 140), glued(cycle(5), cycle(6), 2)}) {
        detail::run_control control;
        const auto sparse = std::make_shared<const detail::sparse_graph>(lists_of(g));
        const detail::fill_model cost;
        detail::current_result shown;
        detail::showcase display(*sparse, cost, shown);
        detail::findings found(sparse, sparse,
                               detail::graph_start(*sparse, true, control).rooted({}, 0), cost,
                               display, control);
        found.want(1000, 1000);
        BOOST_REQUIRE(found.is_partial());
        const detail::best_outcome all =
            detail::result_list(found, 1000, std::size_t{1} << 30U, {}, {}, mt::stop_reason::none)
                .make([](detail::findings& /*windows*/) { return mt::stop_reason::none; });
        BOOST_TEST(all.entries.size() == listed_count(g));
        BOOST_CHECK(all.cut_short_by == mt::stop_reason::none && all.entries.back().proven);
    }
}

BOOST_AUTO_TEST_SUITE_END()
