// SPDX-License-Identifier: BSL-1.0

// Time, cancellation, memory and exceptions, across the calls.

#include "support/allocations.hpp"
#include "support/trees.hpp"

#include <atomic>
#include <chrono>
#include <cmath>
#include <functional>
#include <new>

BOOST_AUTO_TEST_SUITE(control)

using namespace test;
using namespace std::chrono_literals;
using std::chrono::steady_clock;

namespace {

[[noreturn]] bool interrupt() {
    throw mt::interrupted(mt::stop_reason::cancelled);
}

const auto ignore = [](const auto& /*t*/) {};

mt::parallel_options threaded(unsigned threads) {
    mt::parallel_options options;
    options.threads = threads;
    return options;
}

/// Lets each allocation of `call` fail in turn. Nothing may leak, and no other answer may come.
void check_failed_allocations(const std::function<std::size_t()>& call) {
    const std::size_t expected = call();
    for (std::uint64_t count = 0;; ++count) {
        const std::int64_t live = live_allocations();
        std::size_t answer = 0;
        fail_allocation_after(count);
        try {
            answer = call();
        } catch (const std::bad_alloc&) {
            answer = expected; // failing is right too
        }
        const bool came_through = cancel_failure();
        const std::int64_t leaked = live_allocations() - live;
        BOOST_REQUIRE(answer == expected && leaked == 0);
        if (came_through) {
            BOOST_TEST(count > 20U);
            return;
        }
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(times_come_in_any_unit) {
    mt::best_options options;
    options.time_limit = 0.5s;
    BOOST_CHECK(options.time_limit == 500ms &&
                options.time_limit != mt::forest_options().time_limit);
    options.time_limit = std::chrono::hours::max();
    BOOST_CHECK(*options.time_limit == steady_clock::duration::max());
    options.deadline = steady_clock::time_point() + 1.5s;
    BOOST_CHECK(options.deadline->time_since_epoch() == 1500ms);
    BOOST_CHECK_THROW(options.time_limit = 1s * std::nan(""), std::invalid_argument);

    const std::optional<steady_clock::duration> none;
    options.time_limit = none;
    BOOST_CHECK(!options.time_limit && options.time_limit == none && none == options.time_limit);

    mt::forest_options forever;
    forever.time_limit = std::chrono::seconds::max();
    BOOST_TEST(mt::count_minimal_triangulations(grid(5, 5), forever) == 13'364'492'212);
}

BOOST_AUTO_TEST_CASE(a_forests_time_limit_ends_with_its_building) {
    mt::forest_options options;
    options.time_limit = 1s;
    bool is_built = false;
    options.progress = [&](const mt::forest_progress& /*now*/) { BOOST_REQUIRE(!is_built); };
    const auto end = steady_clock::now() + 1100ms;
    const auto summary = mt::enumerate_minimal_triangulations(
        cycle(25),
        [&](const auto& /*t*/) {
            is_built = true;
            return steady_clock::now() < end;
        },
        options);
    BOOST_CHECK(summary.stopped_by == mt::stop_reason::visitor);

    options = {};
    options.time_limit = 0s;
    BOOST_CHECK_EXCEPTION(listed_count(grid(9, 9), options), mt::limit_exceeded,
                          mentions("time limit"));
    BOOST_CHECK_EXCEPTION(mt::enumerate_in_parallel(grid(9, 9), ignore, {}, options),
                          mt::limit_exceeded, mentions("time limit"));
}

BOOST_AUTO_TEST_CASE(a_forests_calls_obey_the_stop_conditions) {
    mt::forest_options late;
    late.deadline = steady_clock::now();
    BOOST_CHECK_EXCEPTION(mt::make_triangulation_forest(grid(6, 6), late), mt::interrupted,
                          mentions("time limit"));

    const auto forest = mt::make_triangulation_forest(grid(4, 4));
    const auto check = [&](auto list) {
        int seen = 0;
        const auto count = [&](const auto& /*t*/) { ++seen; };
        const auto cancelled =
            list(count, mt::stop_conditions{std::nullopt, [&] { return seen == 9; }});
        BOOST_CHECK(cancelled.solutions == 9 && cancelled.stopped_by == mt::stop_reason::cancelled);
        const auto timed = list(count, late);
        BOOST_CHECK(timed.solutions == 0 && timed.stopped_by == mt::stop_reason::deadline);
    };
    check([&](auto f, const auto& stop) { return forest.for_each(f, stop); });
    check([&](auto f, const auto& stop) { return forest.for_each(5, 500, f, stop); });
    check(
        [&](auto f, const auto& stop) { return forest.for_each_ranked(mt::fill_cost{}, f, stop); });

    mt::forest_limits small;
    small.memory_limit = 100'000;
    BOOST_CHECK_EXCEPTION(forest.for_each_ranked(mt::fill_cost{}, ignore, small),
                          mt::limit_exceeded, mentions("the ranking"));
}

BOOST_AUTO_TEST_CASE(a_users_interrupted_passes_through) {
    const graph g = grid(4, 4);
    const auto visitor = [](const auto& /*t*/) { return interrupt(); };
    BOOST_CHECK_THROW(mt::enumerate_minimal_triangulations(g, visitor), mt::interrupted);
    BOOST_CHECK_THROW(mt::enumerate_tree_decompositions(g, visitor), mt::interrupted);
    BOOST_CHECK_THROW(mt::enumerate_minimal_separators(g, visitor), mt::interrupted);
    BOOST_CHECK_THROW(mt::enumerate_potential_maximal_cliques(g, visitor), mt::interrupted);
    BOOST_CHECK_THROW(mt::enumerate_in_parallel(g, visitor, threaded(2)), mt::interrupted);

    mt::automatic strategy;
    strategy.cancelled = interrupt;
    BOOST_CHECK_THROW(listed_count(g, strategy), mt::interrupted);
    BOOST_CHECK_THROW(mt::enumerate_in_parallel(g, ignore, threaded(2), strategy), mt::interrupted);

    int calls = 0;
    const auto listener = [&](const auto& /*t*/, const auto& /*cost*/) {
        return ++calls < 2 || interrupt();
    };
    mt::best_options options = for_steps(1'000'000);
    options.threads = 2;
    BOOST_CHECK_THROW(
        mt::best_minimal_triangulations(grid(12, 12), mt::fill_cost{}, 1, options, listener),
        mt::interrupted);
    const auto cost = [&](const auto& t) { return ++calls < 50 || interrupt() ? t.width() : 0; };
    BOOST_CHECK_THROW(mt::best_minimal_triangulations(g, cost), mt::interrupted);
}

BOOST_AUTO_TEST_CASE(a_users_limit_exceeded_is_no_failed_attempt) {
    mt::automatic strategy;
    int seen = 0;
    int polls = 0; // the first after a result comes from within the attempt at a forest
    strategy.cancelled = [&] {
        return seen > 0 && ++polls == 1 ? throw mt::limit_exceeded("mine") : false;
    };
    BOOST_CHECK_EXCEPTION(mt::enumerate_minimal_triangulations(
                              grid(5, 5), [&](const auto& /*t*/) { return ++seen < 9; }, strategy),
                          mt::limit_exceeded, mentions("mine"));
}

BOOST_AUTO_TEST_CASE(a_parallel_listing_stops_at_the_cancellation) {
    for (const unsigned threads : {1U, 3U}) {
        std::atomic<unsigned> seen{0};
        const auto count = [&](const auto& /*t*/) { ++seen; };
        mt::automatic strategy;
        strategy.cancelled = [&] { return seen >= 3000; };
        BOOST_TEST(
            mt::enumerate_in_parallel(cycle(30), count, threaded(threads), strategy).solutions ==
            3000U);
        seen = 0;
        const auto summary = mt::enumerate_in_parallel(
            cycle(30), mt::per_thread([&](unsigned /*i*/) { return count; }), threaded(threads),
            strategy);
        BOOST_CHECK(summary.solutions < 3000 + threads &&
                    summary.stopped_by == mt::stop_reason::cancelled);
    }
}

BOOST_AUTO_TEST_CASE(save_follows_its_period_and_comes_on_every_return) {
    int saves = 0;
    mt::parallel_options options = threaded(2);
    options.save = [&](mt::checkpoint& /*position*/) { ++saves; };
    mt::reverse_search strategy;
    strategy.cancelled = [] { return true; };
    BOOST_TEST(mt::enumerate_in_parallel(grid(40, 40), ignore, options, strategy).solutions == 0U);
    BOOST_TEST(std::exchange(saves, 0) == 1);

    options.save_period = 0.001s;
    strategy.cancelled = [&] { return saves >= 5; };
    mt::enumerate_in_parallel(cycle(40), ignore, options, strategy);
    BOOST_TEST(std::exchange(saves, 0) == 6);

    options.save_period = std::chrono::hours::max();
    strategy = {};
    strategy.deadline = steady_clock::now() + 300ms;
    mt::enumerate_in_parallel(cycle(40), ignore, options, strategy);
    BOOST_TEST(saves == 2);
}

BOOST_AUTO_TEST_CASE(bests_listener_can_stop_it) {
    const auto check = [](const auto& cost) {
        std::vector<std::size_t> told;
        const auto best = mt::best_minimal_triangulations(
            grid(14, 14), cost, 3, for_steps(1'000'000'000'000),
            [&](const mt::triangulation<std::size_t>& t, const auto& /*cost*/) {
                told.push_back(t.fill_size());
                return told.size() < 3;
            });
        BOOST_CHECK(told.size() == 3 && best.size() == 3 && best[0].cost <= told.back());
    };
    check(mt::fill_cost{});
    check([](const auto& t) { return t.fill_size(); });
}

// A search that waited for a share of these budgets would never end.
BOOST_AUTO_TEST_CASE(a_vast_budget_delays_no_proof) {
    std::vector<mt::best_options> vast(3);
    vast[0].deadline = steady_clock::time_point::max();
    vast[1].time_limit = std::chrono::seconds::max();
    vast[2].steps = std::numeric_limits<std::uint64_t>::max();
    for (const mt::best_options& options : vast) {
        const auto best = mt::best_minimal_triangulations(grid(7, 9), mt::width_cost{}, 1, options);
        BOOST_CHECK(best.proven && best[0].cost == 7);
    }
}

BOOST_AUTO_TEST_CASE(bests_seed_and_deadline_count) {
    const auto search = [](std::uint64_t seed) {
        mt::best_options options = for_steps(3000);
        options.seed = seed;
        options.use_forests = false;
        return mt::best_minimal_triangulations(grid(10, 10), mt::fill_cost{}, 1, options)[0]
            .fill_edges();
    };
    BOOST_CHECK(search(1) == search(1) && search(1) != search(2));

    mt::best_options options = for_steps(1'000'000'000'000);
    options.threads = 0;
    for (const auto deadline : {steady_clock::time_point::min(), steady_clock::now() + 50ms}) {
        options.deadline = deadline;
        const auto best =
            mt::best_minimal_triangulations(grid(20, 20), mt::fill_cost{}, 4, options);
        BOOST_CHECK(best.size() == 4 && !best.proven);
    }
}

BOOST_AUTO_TEST_CASE(best_keeps_to_its_memory_limit) {
    mt::best_options options = for_steps(20'000);
    options.memory_limit = 0;
    const auto few = mt::best_minimal_triangulations(grid(5, 5), mt::fill_cost{}, 10, options);
    BOOST_CHECK(few.size() == 10 && !few.proven && few.cut_short_by == mt::stop_reason::none);

    const auto check = [&](const graph& g, const auto& cost) {
        const auto many = mt::best_minimal_triangulations(g, cost, 100'000, options);
        BOOST_CHECK(many.size() > 100 && many.size() < 10'000 && !many.proven &&
                    many.cut_short_by == mt::stop_reason::limit);
    };
    check(grid(8, 9), mt::width_cost{});
    check(grid(8, 9), [](const auto& t) { return t.width(); });
    options.memory_limit = 4 << 20;
    options.steps = 10'000'000;
    check(grid(4, 5), mt::fill_cost{}); // its forest fits
}

BOOST_AUTO_TEST_CASE(best_can_be_cancelled_while_it_makes_the_results) {
    const auto check = [](const graph& g, const auto& cost, std::uint64_t steps) {
        mt::best_options options = for_steps(steps);
        options.cancelled = [polls = 0]() mutable { return ++polls == 3000; };
        const auto best = mt::best_minimal_triangulations(g, cost, 100'000'000, options);
        BOOST_CHECK(!best.empty() && !best.proven &&
                    best.cut_short_by == mt::stop_reason::cancelled);
    };
    check(grid(8, 9), mt::width_cost{}, 0);
    check(grid(5, 5), mt::fill_cost{}, 10'000'000);
    check(
        grid(8, 9), [](const auto& t) { return t.width(); }, 0);
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_leaks_nothing) {
    const graph g = glued(glued(blown_up(cycle(5), 7), cycle(4), 1), complete(3), 2);
    std::size_t total = 0;
    const auto read = [&](const auto& t) {
        total += num_edges(t.tree()) + t.copy().fill_edges().size();
    };
    const auto check = [&](const std::function<void()>& call) {
        check_failed_allocations([&] {
            total = 0;
            call();
            return total;
        });
    };
    for_each_strategy([&](const auto& strategy) {
        check([&] { mt::enumerate_minimal_triangulations(g, read, strategy); });
    });
    check([&] { mt::make_triangulation_forest(g).for_each_ranked(mt::fill_cost{}, read); });
    check([&] {
        read(mt::best_minimal_triangulations(g, mt::fill_cost{}, 3, for_steps(100'000))[0]);
    });
}

BOOST_AUTO_TEST_CASE(a_view_recovers_from_a_failed_allocation) {
    const graph g = glued(grid(3, 3), cycle(5), 1);
    bool has_failed = true;
    for (std::uint64_t count = 0; has_failed; ++count) {
        auto results = mt::minimal_triangulations(g);
        const auto t = std::next(results.begin(), 7);
        fail_allocation_after(count);
        try {
            t->tree();
        } catch (const std::bad_alloc&) {
            // The next read starts afresh.
        }
        has_failed = !cancel_failure();
        BOOST_REQUIRE(has_right_tree(g, *t) && has_right_tree(g, *std::next(t)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
