// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"

#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/methods/annealer.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <random>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(best)

using namespace test;

namespace {

struct squared_bags {
    static std::size_t bag_cost(const vertex_set& bag) { return bag.size() * bag.size(); }

    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        return std::accumulate(
            t.bags().begin(), t.bags().end(), std::size_t{0},
            [](std::size_t sum, const vertex_set& bag) { return sum + bag_cost(bag); });
    }
};

/// Its `<` answers at random, or always alike.
struct unordered {
    std::mt19937* random;
    unsigned percent_true;

    bool operator<(const unordered& /*other*/) const { return (*random)() % 100 < percent_true; }
    unordered operator+(const unordered& /*other*/) const { return *this; }
    unordered operator-(const unordered& /*other*/) const { return *this; }
};

struct unordered_bags {
    unordered cost;

    unordered bag_cost(const vertex_set& /*bag*/) const { return cost; }
};

/// Does not split over bags.
const auto fill_span = [](const auto& t) {
    std::size_t span = 0;
    for (const auto& [u, v] : t.fill_edges()) {
        span += v - u;
    }
    return span;
};

const std::vector<unsigned>& mixed_states() {
    static const std::vector<unsigned> states = [] {
        std::vector<unsigned> values(300);
        std::generate(values.begin(), values.end(), [i = 0U]() mutable { return 1 + ++i * 7 % 5; });
        return values;
    }();
    return states;
}

template <class Function>
void for_each_cost(Function f) {
    f(mt::width_cost{});
    f(mt::fill_cost{});
    f(mt::table_size_cost(mixed_states().data()));
    f(squared_bags{});
    f(fill_span);
}

/// Minimal, distinct, in order, at their stated costs, and no worse than min-fill.
template <class Cost>
auto checked_best(const graph& g, const Cost& cost, std::size_t k,
                  const mt::best_options& options) {
    auto best = mt::best_minimal_triangulations(g, cost, k, options);
    std::set<edge_set> fills;
    for (std::size_t i = 0; i < best.size(); ++i) {
        BOOST_REQUIRE(is_minimal_fill(g, best[i].fill_edges()) &&
                      fills.insert(best[i].fill_edges()).second);
        BOOST_REQUIRE(best[i].cost == cost(mt::make_triangulation(g, best[i].fill_edges())));
        BOOST_REQUIRE(i == 0 || best[i - 1].cost <= best[i].cost);
    }
    BOOST_REQUIRE(best[0].cost <= cost(mt::minimal_triangulation(g)));
    return best;
}

} // namespace

BOOST_AUTO_TEST_CASE(there_are_k_and_the_proven_are_the_cheapest) {
    for_each_random_graph(24, 1, 11, [](const graph& part) {
        const graph g = num_edges(part) % 2 == 0 ? part : glued(part, cycle(5));
        for_each_cost([&](const auto& cost) {
            std::vector<decltype(cost(mt::minimal_triangulation(g)))> all;
            int treewidth = 99;
            for (const auto& t : mt::minimal_triangulations(g)) {
                all.push_back(cost(t));
                treewidth = std::min(treewidth, t.width());
            }
            std::sort(all.begin(), all.end());
            for (const std::size_t k : {1U, 12U}) {
                for (const auto& options :
                     {for_steps(0), for_steps(60), for_steps(300, false), for_steps(1'000'000)}) {
                    const auto best = checked_best(g, cost, k, options);
                    BOOST_REQUIRE(best.size() == std::min(k, all.size()) &&
                                  best.width_lower_bound <= treewidth);
                    BOOST_REQUIRE(best.proven || options.steps < 1000U);
                    for (std::size_t i = 0; i < best.size(); ++i) {
                        BOOST_REQUIRE_MESSAGE(!best[i].proven || best[i].cost == all[i],
                                              describe(g));
                    }
                }
            }
        });
    });
}

BOOST_AUTO_TEST_CASE(local_search_improves_on_min_fill_and_repeats_itself) {
    const graph g = grid(9, 9);
    for_each_cost([&](const auto& cost) {
        mt::best_options options = for_steps(4000, false);
        options.threads = 2;
        const auto best = checked_best(g, cost, 3, options);
        BOOST_CHECK(best.size() == 3 && !best.proven &&
                    best[0].cost < cost(mt::minimal_triangulation(g)));
        BOOST_CHECK(best == mt::best_minimal_triangulations(g, cost, 3, options));
    });
}

BOOST_AUTO_TEST_CASE(the_tally_follows_the_flips) {
    using namespace mt::detail;
    random_engine random(3);
    for (const graph& g : {grid(6, 7), blown_up(grid(3, 4), 70)}) {
        run_control never;
        const auto copy = copy_graph(g, default_index{});
        const weighted_graph dense =
            subgraph_cutter(copy->graph).weighted({all_vertices(num_vertices(g)), {}});
        std::vector<double> weights(num_vertices(g));
        std::transform(mixed_states().begin(), mixed_states().begin() + dense.rows.size(),
                       weights.begin(), [](unsigned states) { return std::log(states); });
        const auto walker = make_annealer(dense, objective::narrow, weights, never);
        const auto start = mt::minimal_triangulation(g);
        walker->start_at(access::fill(start));
        walker->anneal(50, 100, random, *std::make_unique<scored_fills>(1));
        const edge_list from = walker->fill();
        scored_fills neighbours(40);
        walker->offer_neighbours(from.data(), from.data() + from.size(), neighbours);
        BOOST_REQUIRE(neighbours.size() > 1);
        for (const auto& [value, fill] : neighbours) {
            const auto t = mt::make_triangulation(g, fill);
            BOOST_TEST(value.first == t.width());
            BOOST_TEST(std::abs(value.second - std::log(static_cast<double>(mt::table_size_cost(
                                                   mixed_states().data())(t)))) < 1e-6);
        }
    }
}

BOOST_AUTO_TEST_CASE(narrow_forests_prove_a_width) {
    for (const std::size_t k : {1U, 50U}) {
        const auto best = checked_best(grid(7, 7), mt::width_cost{}, k,
                                       for_steps(10'000'000 / (k == 1 ? 100 : 10)));
        BOOST_CHECK(best.size() == k && best.proven && best.back().cost == 7 &&
                    best.width_lower_bound == 7);
    }
}

BOOST_AUTO_TEST_CASE(a_sweep_finds_the_width_of_a_mesh) {
    BOOST_TEST(checked_best(grid(18, 18), mt::width_cost{}, 1, for_steps(10, false))[0].cost == 18);
    BOOST_TEST(checked_best(grid(15, 20), mt::width_cost{}, 1, for_steps(10, false))[0].cost == 15);
    BOOST_TEST(checked_best(grid(20, 15), mt::width_cost{}, 1, for_steps(10, false))[0].cost == 15);
}

BOOST_AUTO_TEST_CASE(a_users_order_is_never_undercut) {
    const graph g = grid(12, 12);
    const auto order = mt::minimal_triangulation_within(g, boost::make_iterator_range(vertices(g)))
                           .elimination_order();
    const auto options = mt::with_root_order(for_steps(0), order);
    BOOST_REQUIRE(mt::minimal_triangulation(g).width() > 12);
    BOOST_TEST(mt::best_minimal_triangulations(g, mt::width_cost{}, 1, options)[0].cost == 12);
    const auto searched = mt::best_minimal_triangulations(g, mt::fill_cost{}, 1, for_steps(20'000));
    BOOST_REQUIRE(searched[0].cost < mt::minimal_triangulation(g).fill_size());
    BOOST_TEST(mt::best_minimal_triangulations(
                   g, mt::fill_cost{}, 1,
                   mt::with_root_order(for_steps(0), searched[0].elimination_order()))[0]
                   .cost == searched[0].cost);
    BOOST_TEST(mt::best_minimal_triangulations(
                   g, [](const auto& t) { return t.width(); }, 1, options)[0]
                   .cost == 12);
}

BOOST_AUTO_TEST_CASE(improvements_are_told_and_cancelling_keeps_the_best) {
    std::vector<std::size_t> told;
    mt::best_options options = for_steps(1'000'000'000, false);
    options.cancelled = [&] { return told.size() >= 3; };
    const auto best = mt::best_minimal_triangulations(
        grid(14, 14), mt::fill_cost{}, 1, options, [&](const auto& t, std::size_t cost) {
            BOOST_REQUIRE(t.fill_size() == cost && (told.empty() || cost < told.back()));
            told.push_back(cost);
        });
    BOOST_CHECK(told.size() >= 3 && best[0].cost == told.back());
    BOOST_CHECK(mt::best_minimal_triangulations(cycle(5), mt::fill_cost{}, 0).empty());
}

BOOST_AUTO_TEST_CASE(proximity_search_can_take_the_cheapest_first) {
    mt::proximity_search strategy;
    for (const auto priority :
         {mt::search_priority::least_width, mt::search_priority::least_fill}) {
        strategy.priority = priority;
        for_each_random_graph(40, 4, 9, [&](const graph& g) {
            const graph twice = glued(g, cycle(4));
            BOOST_REQUIRE(listed_fills(twice, strategy) == listed_fills(twice));
        });
    }
    const auto total_fill = [](const mt::proximity_search& how) {
        std::size_t total = 0;
        int left = 300;
        mt::enumerate_minimal_triangulations(
            grid(6, 6),
            [&](const auto& t) {
                total += t.fill_size();
                return --left > 0;
            },
            how);
        return total;
    };
    BOOST_TEST(total_fill(strategy) < total_fill({}));
}

BOOST_AUTO_TEST_CASE(no_time_at_all_still_gives_k_answers) {
    mt::best_options options;
    options.time_limit = std::chrono::seconds(0);
    for_each_cost([&](const auto& cost) {
        BOOST_TEST(checked_best(glued(grid(9, 9), cycle(5)), cost, 20, options).size() == 20U);
    });
    const auto on_a_copy = [](const mt::triangulation<std::size_t>& t) { return t.fill_size(); };
    BOOST_TEST(mt::best_minimal_triangulations(cycle(9), on_a_copy, 1, options)[0].cost == 6U);
}

BOOST_AUTO_TEST_CASE(no_time_at_all_gives_all_answers_if_there_are_fewer_than_k) {
    mt::best_options options;
    options.time_limit = std::chrono::seconds(0);

    for (const graph& g : {cycle(7), blown_up(cycle(7), 105)}) {
        const auto all = mt::best_minimal_triangulations(g, mt::fill_cost{}, 50, options);
        BOOST_TEST(all.size() == 42U);
        BOOST_TEST(all.proven);
    }
    // Some flips of this graph change hundreds of edges.
    const graph fan = fanned_cycle(6, 40);
    const auto all = mt::best_minimal_triangulations(fan, mt::fill_cost{}, 50, options);
    BOOST_CHECK(all.size() == listed_count(fan) && all.proven);
}

BOOST_AUTO_TEST_CASE(threads_go_on_after_one_atom_has_met_the_bound) {
    graph hubbed = grid(9, 9); // a hub keeps a sweep from doing the work
    for (std::size_t v = 0; v < 81; ++v) {
        add_edge(v, 81, hubbed);
    }
    const graph g = glued(glued(hubbed, hubbed), complete(12));
    mt::best_options options = for_steps(1'000'000, false);
    options.threads = 3;
    BOOST_REQUIRE(mt::minimal_triangulation(g).width() > 11);
    BOOST_CHECK(checked_best(g, mt::width_cost{}, 1, options).proven);
}

BOOST_AUTO_TEST_CASE(costs_without_an_order_still_give_distinct_minimal_triangulations) {
    const graph g = glued(cycle(8), grid(3, 3));
    const auto check = [&](const auto& cost) {
        for (const bool use_forests : {true, false}) {
            std::set<edge_set> fills;
            for (const auto& t :
                 mt::best_minimal_triangulations(g, cost, 100, for_steps(3000, use_forests))) {
                BOOST_REQUIRE(is_minimal_fill(g, t.fill_edges()) &&
                              fills.insert(t.fill_edges()).second);
            }
            BOOST_TEST(!fills.empty());
        }
    };
    std::mt19937 random(1);
    for (const unsigned percent_true : {0U, 30U, 50U, 70U, 90U, 100U}) {
        const unordered_bags bags{{&random, percent_true}};
        check(bags);
        check([&](const auto& /*t*/) { return bags.cost; });
        BOOST_CHECK(
            mt::is_tree_decomposition(g, mt::merge_bags(mt::minimal_triangulation(g), bags)));
    }
    check([&](const auto& t) { return random() % 2 == 0 ? std::nan("") : t.width(); });
}

BOOST_AUTO_TEST_SUITE_END()
