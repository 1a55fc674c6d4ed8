// SPDX-License-Identifier: BSL-1.0

#include "support/hubs.hpp"
#include "support/listing.hpp"

#include <boost_mintri/detail/optimiser/tree_flips.hpp>

#include <chrono>
#include <deque>
#include <new>
#include <numeric>
#include <set>
#include <thread>

BOOST_AUTO_TEST_SUITE(limits)

using namespace test;

namespace {

std::vector<std::size_t> by_number(const graph& g) {
    std::vector<std::size_t> order(num_vertices(g));
    std::iota(order.begin(), order.end(), 0);
    return order;
}

} // namespace

BOOST_AUTO_TEST_CASE(column_counts_give_the_sizes_of_the_bags) {
    std::mt19937 random(2);
    for_each_random_graph(400, 0, 30, [&](const graph& g) {
        const auto order = random_order(num_vertices(g), random);
        const auto t = mt::triangulation_from_order(g, order);
        std::size_t members = 0;
        for (const auto& bag : t.bags()) {
            members += bag.size();
        }
        const mt::order_sizes sizes = mt::sizes_of_order(g, order);
        BOOST_REQUIRE(sizes.width == t.width() && sizes.fill_size == t.fill_size() &&
                      sizes.bag_members == members);
    });
}

BOOST_AUTO_TEST_CASE(flips_of_trees_lead_to_every_minimal_triangulation) {
    for_each_random_graph(150, 1, 9, [&](const graph& g) {
        const auto first = mt::minimal_triangulation(g);
        const mt::detail::sparse_graph& lists = mt::detail::access::graph(first)->graph;
        mt::detail::run_control never;
        std::set<mt::detail::edge_list> found{
            fill_of(mt::detail::access::tree(first), lists, first.fill_size())};
        std::deque<mt::detail::clique_tree> trees{mt::detail::access::tree(first)};
        for (; !trees.empty(); trees.pop_front()) {
            all_tree_flips(lists, trees.front(), never, [&](const mt::detail::owned_result& next) {
                BOOST_REQUIRE(mt::detail::is_minimal(lists, next.tree));
                if (found.insert(next.fill(lists)).second) {
                    trees.push_back(next.tree);
                }
                return true;
            });
        }
        BOOST_REQUIRE(found.size() == mt::count_minimal_triangulations(g));
    });
}

BOOST_AUTO_TEST_CASE(a_runner_up_with_a_vast_fill_takes_little_memory) {
    mt::best_options options = for_steps(1000);
    options.memory_limit = 1;
    for (const graph& g : {biclique(2, 1500), biclique(2, 5000), bordered_path(5000, 3)}) {
        const auto best = mt::best_minimal_triangulations(g, mt::width_cost{}, 2, options);
        BOOST_REQUIRE(best.size() == 2U);
        BOOST_TEST((best[0].cost <= 4 && best[1].cost >= 1500));
        BOOST_TEST(mt::is_minimal_triangulation(best[1]));
    }
}

BOOST_AUTO_TEST_CASE(a_complete_bipartite_graph_is_made_minimal_in_a_few_rounds) {
    std::size_t polls = 0;
    mt::stop_conditions counted;
    counted.cancelled = [&] { return ++polls == 0; };
    const graph g = biclique(400, 400);
    BOOST_TEST(mt::minimal_triangulation(g, counted).fill_size() == 400U * 399 / 2);
    BOOST_TEST(polls < 2000U);
}

BOOST_AUTO_TEST_CASE(a_start_with_vast_bags_is_made_minimal_atom_by_atom) {
    const graph g = windmill(5000);
    mt::best_options options;
    options.time_limit = std::chrono::hours(1);
    options.memory_limit = std::size_t{50} << 20U;
    const auto best = mt::best_minimal_triangulations(g, mt::width_cost{},
                                                      mt::with_root_order(options, by_number(g)));
    BOOST_TEST((best.proven && best[0].cost == 2));
}

BOOST_AUTO_TEST_CASE(a_start_past_a_limit_is_dropped_with_a_word) {
    const graph g = power_law(3000);
    const auto own_width = [](const auto& t) { return t.width(); };
    const int first = mt::minimal_triangulation(g).width();
    mt::best_options small = for_steps(0);
    small.memory_limit = 1;
    mt::best_options late;
    late.time_limit = std::chrono::seconds(0);
    for (const auto& [options, reason] :
         {std::pair(small, mt::stop_reason::limit), std::pair(late, mt::stop_reason::deadline)}) {
        const auto best = mt::best_minimal_triangulations(
            g, own_width, mt::with_root_order(options, by_number(g)));
        BOOST_TEST((best.at(0).cost <= first && best.cut_short_by == reason));
    }
}

BOOST_AUTO_TEST_CASE(a_huge_graph_without_time_gets_no_runners_up) {
    mt::best_options late;
    late.time_limit = std::chrono::seconds(0);
    const auto best = mt::best_minimal_triangulations(windmill(25'000), mt::width_cost{}, 2, late);
    BOOST_TEST((best.size() == 1 && best.cut_short_by == mt::stop_reason::deadline));
}

BOOST_AUTO_TEST_CASE(an_answer_outlives_the_memory) {
    const graph g = grid(7, 7);
    for (const std::size_t k : {1U, 5U}) {
        std::size_t polls = 0;
        bool has_answer = false;
        mt::best_options options = for_steps(100'000);
        options.use_forests = false;
        options.cancelled = [&] {
            if (has_answer && ++polls == 20) {
                throw std::bad_alloc();
            }
            return false;
        };
        const auto best = mt::best_minimal_triangulations(
            g, mt::fill_cost{}, k, options,
            [&](const auto& /*t*/, auto /*cost*/) { has_answer = true; });
        BOOST_TEST((mt::is_minimal_triangulation(best.at(0)) &&
                    best.cut_short_by == mt::stop_reason::limit));
    }
}

BOOST_AUTO_TEST_CASE(a_slow_cost_is_asked_about_a_bag_only_once) {
    struct slow_cost {
        std::multiset<vertex_set> asked;
        std::size_t bag_cost(const vertex_set& bag) {
            std::this_thread::sleep_for(std::chrono::microseconds(30));
            asked.insert(bag);
            return bag.size() * bag.size();
        }
    } cost;
    mt::best_minimal_triangulations(grid(4, 4), cost, 3, for_steps(10'000));
    BOOST_TEST(cost.asked.size() <=
               std::set<vertex_set>(cost.asked.begin(), cost.asked.end()).size() + 3);
}

BOOST_AUTO_TEST_CASE(vast_bags_and_hubs_get_covers_within_the_cost) {
    for (const graph& g : {windmill(300), biclique(1100, 12), power_law(12'000)}) {
        std::vector<vertex_set> edges;
        for (const auto& [u, v] : edges_of(g)) {
            edges.push_back({u, v});
        }
        const mt::hypertree_cost cost(edges);
        const auto t = mt::minimal_triangulation(g);
        const auto covers = cost.covers(t);
        std::size_t longest = 0;
        for (std::size_t node = 0; node < covers.size(); ++node) {
            std::set<std::size_t> covered;
            for (const std::size_t edge : covers[node]) {
                covered.insert(edges[edge].begin(), edges[edge].end());
            }
            BOOST_REQUIRE(std::includes(covered.begin(), covered.end(), t.bags()[node].begin(),
                                        t.bags()[node].end()));
            longest = std::max(longest, covers[node].size());
        }
        BOOST_TEST(static_cast<int>(longest) == cost(t));
    }
}

BOOST_AUTO_TEST_CASE(many_forced_bags_have_a_limit_on_their_edges) {
    using mt::detail::vertex_list;
    mt::detail::vertex_sets sets;
    for (const vertex_list& set :
         {vertex_list{0, 1, 2}, vertex_list{1, 2, 3}, vertex_list{0, 1, 2}}) {
        sets.push_back(set);
    }
    BOOST_TEST((have_more_edges(sets, 4, 4) && !have_more_edges(sets, 4, 5)));
}

BOOST_AUTO_TEST_SUITE_END()
