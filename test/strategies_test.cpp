// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/paper.hpp"

#include <chrono>

BOOST_AUTO_TEST_SUITE(strategies)

using namespace test;

BOOST_AUTO_TEST_CASE(the_papers_root_is_del_of_the_complete_graph) {
    for_each_random_graph(100, 4, 9, [](const graph& g) {
        auto strategy = undecomposed(mt::reverse_search{});
        strategy.root = mt::search_root::complete_graph;
        const paper literal(g);
        paper::completion first;
        for (const auto& [u, v] :
             mt::minimal_triangulations(g, strategy).begin()->copy().fill_edges()) {
            first.emplace(v, u);
        }
        BOOST_REQUIRE(first == literal.del(literal.all_non_edges()));
        BOOST_REQUIRE(listed_fills(g, strategy) == minimal_fills(g));
    });
}

BOOST_AUTO_TEST_CASE(the_root_lies_inside_the_fill_of_the_users_order) {
    std::mt19937 random(1);
    for_each_random_graph(300, 4, 30, [&](const graph& g) {
        const vertex_set order = random_order(num_vertices(g), random);
        const auto strategy = mt::with_root_order(mt::reverse_search{}, order);
        const edge_set root = mt::minimal_triangulations(g, strategy).begin()->fill_edges();
        const edge_set allowed = fill_of_order(g, order);
        BOOST_REQUIRE(is_minimal_fill(g, root));
        BOOST_REQUIRE(std::includes(allowed.begin(), allowed.end(), root.begin(), root.end()));
        if (num_vertices(g) <= 9) {
            BOOST_REQUIRE(listed_fills(g, strategy) == minimal_fills(g));
        }
    });
}

BOOST_AUTO_TEST_CASE(a_root_order_must_be_a_permutation) {
    const auto start_from = [](const vertex_set& order) {
        listed_count(cycle(4), mt::with_root_order(mt::automatic{}, order));
    };
    BOOST_CHECK_EXCEPTION(start_from({0, 1, 2}), std::invalid_argument, mentions("only 3"));
    BOOST_CHECK_EXCEPTION(start_from({0, 1, 1, 2}), std::invalid_argument, mentions("repeats"));
    BOOST_CHECK_EXCEPTION(start_from({0, 1, 2, 9}), std::invalid_argument, mentions("not in"));
}

BOOST_AUTO_TEST_CASE(proximity_search_keeps_to_its_memory_limit) {
    mt::proximity_search strategy;
    strategy.memory_limit = 100'000;
    BOOST_CHECK_EXCEPTION(listed_count(cycle(20), strategy), mt::limit_exceeded,
                          mentions("memory limit of 100000 bytes"));
    // A restarted atom gives its memory back.
    BOOST_TEST(listed_count(glued(cycle(7), cycle(8)), strategy) == 42U * 132);
}

BOOST_AUTO_TEST_CASE(a_past_deadline_gives_nothing) {
    mt::automatic strategy;
    strategy.deadline = std::chrono::steady_clock::now();
    const auto summary = mt::enumerate_minimal_triangulations(
        cycle(9), [](const auto& /*t*/) { BOOST_ERROR("a result after the deadline"); }, strategy);
    BOOST_TEST(!summary.complete);
    BOOST_CHECK(summary.stopped_by == mt::stop_reason::deadline);
}

BOOST_AUTO_TEST_CASE(a_deadline_ends_an_endless_listing) {
    mt::reverse_search strategy;
    strategy.deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(20);
    const auto summary = mt::enumerate_minimal_triangulations(
        cycle(60), [](const auto& /*t*/) {}, strategy);
    BOOST_CHECK(summary.stopped_by == mt::stop_reason::deadline);
}

BOOST_AUTO_TEST_CASE(cancellation_takes_effect_before_the_next_result) {
    std::uint64_t seen = 0;
    mt::proximity_search strategy;
    strategy.cancelled = [&] { return seen == 7; };
    const auto summary = mt::enumerate_minimal_triangulations(
        cycle(9), [&](const auto& /*t*/) { ++seen; }, strategy);
    BOOST_TEST(summary.solutions == 7U);
    BOOST_CHECK(summary.stopped_by == mt::stop_reason::cancelled);
}

BOOST_AUTO_TEST_CASE(cancellation_is_polled_before_the_first_result_and_between_two) {
    std::mt19937 random(2);
    const graph g = random_graph(120, 30, random);
    for (const std::uint64_t results : {0U, 30U}) {
        std::uint64_t seen = 0;
        int polls_since_result = 0;
        mt::reverse_search strategy;
        strategy.cancelled = [&] { return ++polls_since_result > 2 && seen >= results; };
        const auto summary = mt::enumerate_minimal_triangulations(
            g,
            [&](const auto& /*t*/) {
                polls_since_result = 0;
                return ++seen < 100 * results;
            },
            strategy);
        BOOST_CHECK(summary.stopped_by == mt::stop_reason::cancelled);
    }
}

BOOST_AUTO_TEST_SUITE_END()
