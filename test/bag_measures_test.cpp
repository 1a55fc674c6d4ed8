// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/reading.hpp"
#include "support/trees.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <random>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(bag_measures)

using namespace test;

namespace {

using set_list = std::vector<vertex_set>;

set_list random_hypergraph(std::size_t size, std::size_t count, std::size_t rank,
                           std::mt19937& random) {
    set_list hyperedges;
    for (std::size_t v = 0; v < size; ++v) {
        hyperedges.push_back({v});
    }
    for (; count > 0; --count) {
        vertex_set members = random_order(size, random);
        members.resize(std::min<std::size_t>(size, 2 + random() % (rank - 1)));
        hyperedges.push_back(members);
    }
    return hyperedges;
}

graph primal_graph(std::size_t size, const set_list& hyperedges) {
    return graph_where(size, [&](std::size_t u, std::size_t v) {
        return std::any_of(hyperedges.begin(), hyperedges.end(), [&](const vertex_set& e) {
            return std::count(e.begin(), e.end(), u) + std::count(e.begin(), e.end(), v) == 2;
        });
    });
}

std::size_t mask_of(const vertex_set& set) {
    return std::accumulate(
        set.begin(), set.end(), std::size_t{0},
        [](std::size_t mask, std::size_t v) { return mask | std::size_t{1} << v; });
}

/// For each set of vertices, as a mask.
std::vector<int> least_covers(std::size_t size, const set_list& hyperedges) {
    std::vector<int> least(std::size_t{1} << size, 99);
    least[0] = 0;
    for (std::size_t set = 1; set < least.size(); ++set) {
        for (const vertex_set& e : hyperedges) {
            least[set] = std::min(least[set], 1 + least[set & ~mask_of(e)]);
        }
    }
    return least;
}

/// The greatest cost of a bag for each minimal triangulation, sorted.
template <class BagCost>
std::vector<int> all_costs(const graph& g, BagCost of_bag) {
    std::vector<int> costs;
    for (const edge_set& fill : minimal_fills(g)) {
        costs.push_back(0);
        for (const vertex_set& bag : maximal_cliques(to_matrix(g, fill))) {
            costs.back() = std::max(costs.back(), of_bag(bag));
        }
    }
    return sorted(costs);
}

template <class Cost>
void check_against(const std::vector<int>& expected, const graph& g, const Cost& cost) {
    BOOST_TEST_INFO_SCOPE(describe(g));
    std::vector<int> ranked;
    mt::make_triangulation_forest(g).for_each_ranked(
        cost, [&](const auto& t) { ranked.push_back(static_cast<int>(cost(t))); });
    BOOST_REQUIRE(ranked == expected);
    mt::best_options options;
    for (const bool uses_forests : {true, false}) {
        options.use_forests = uses_forests;
        options.steps = uses_forests ? 1'000'000 : 1500;
        for (const std::size_t k : {1U, 4U, 1000U}) {
            const auto best = mt::best_minimal_triangulations(g, cost, k, options);
            BOOST_REQUIRE(best.size() == std::min(k, expected.size()) &&
                          (best.proven || !uses_forests));
            for (std::size_t i = 0; i < best.size(); ++i) {
                BOOST_REQUIRE(is_minimal_fill(g, best[i].fill_edges()) &&
                              best[i].cost == cost(best[i]));
                BOOST_REQUIRE(!best[i].proven || best[i].cost == expected[i]);
            }
        }
    }
}

template <class Triangulation>
bool has_right_covers(const Triangulation& t, const set_list& hyperedges, int most) {
    const set_list covers = mt::hypertree_cost(hyperedges).covers(t);
    return std::equal(t.bags().begin(), t.bags().end(), covers.begin(), covers.end(),
                      [&](const vertex_set& bag, const vertex_set& cover) {
                          std::set<std::size_t> covered;
                          for (const std::size_t e : cover) {
                              covered.insert(hyperedges[e].begin(), hyperedges[e].end());
                          }
                          return static_cast<int>(cover.size()) <= most &&
                                 std::includes(covered.begin(), covered.end(), bag.begin(),
                                               bag.end());
                      });
}

set_list edges_as_sets(const graph& g) {
    set_list sets;
    for (const auto& [u, v] : edges_of(g)) {
        sets.push_back({u, v});
    }
    return sets;
}

} // namespace

BOOST_AUTO_TEST_CASE(covers_are_the_least) {
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        const std::size_t size = 1 + random() % 12;
        const set_list hyperedges =
            random_hypergraph(size, random() % 25, 2 + random() % 4, random);
        const auto one_bag = mt::make_triangulation(complete(size));
        const int least = least_covers(size, hyperedges).back();
        BOOST_REQUIRE_EQUAL(mt::hypertree_cost(hyperedges)(one_bag), least);
        BOOST_REQUIRE(has_right_covers(one_bag, hyperedges, least));
    }
}

BOOST_AUTO_TEST_CASE(hypertree_width_agrees_with_all_orders) {
    std::mt19937 random(2);
    for (int round = 0; round < 120; ++round) {
        const std::size_t size = 4 + random() % 6;
        const set_list hyperedges =
            random_hypergraph(size, size + random() % 6, 2 + random() % 2, random);
        const graph g = primal_graph(size, hyperedges);
        const std::vector<int> least = least_covers(size, hyperedges);
        check_against(all_costs(g, [&](const vertex_set& bag) { return least[mask_of(bag)]; }), g,
                      mt::hypertree_cost(hyperedges));
    }
}

BOOST_AUTO_TEST_CASE(the_largest_table_agrees_with_all_orders) {
    std::mt19937 random(3);
    for_each_random_graph(120, 0, 8, [&](const graph& small) {
        const graph g = num_vertices(small) < 6 ? with_random_twins(small, 2, random) : small;
        std::vector<int> states(num_vertices(g));
        const std::size_t kinds = 1 + random() % 6;
        const std::size_t fewest = 1 + random() % 2;
        std::generate(states.begin(), states.end(),
                      [&] { return static_cast<int>(fewest + random() % kinds); });
        const auto entries = [&](const vertex_set& bag) {
            return std::accumulate(bag.begin(), bag.end(), bag.empty() ? 0 : 1,
                                   [&](int product, std::size_t v) { return product * states[v]; });
        };
        check_against(all_costs(g, entries), g, mt::largest_table_cost(states.data()));
    });
}

BOOST_AUTO_TEST_CASE(the_least_total_may_have_a_larger_table) {
    const std::vector<int> states{2, 3, 7, 3};
    const mt::largest_table_cost largest(states.data());
    BOOST_TEST(mt::best_minimal_triangulations(cycle(4), largest)[0].cost == 42);
    BOOST_TEST(largest(mt::best_minimal_triangulations(
                   cycle(4), mt::table_size_cost(states.data()))[0]) == 63);
}

BOOST_AUTO_TEST_CASE(filtered_forests_agree_with_whole_ones) {
    std::mt19937 random(4);
    for (int round = 0; round < 30; ++round) {
        const std::size_t size = 14 + random() % 6;
        const set_list hyperedges = random_hypergraph(size, size + random() % 10, 3, random);
        const graph g = primal_graph(size, hyperedges);
        std::vector<int> states(size);
        std::generate(states.begin(), states.end(),
                      [&] { return static_cast<int>(2 + random() % 5); });
        const auto check = [&](const auto& cost) {
            mt::best_options options;
            options.steps = 10'000'000;
            const auto best = mt::best_minimal_triangulations(g, cost, options);
            mt::make_triangulation_forest(g).for_each_ranked(cost, [&](const auto& t) {
                BOOST_REQUIRE_MESSAGE(best.proven && best[0].cost == cost(t), describe(g));
                return false;
            });
        };
        check(mt::hypertree_cost(hyperedges));
        check(mt::largest_table_cost(states.data()));
    }
}

BOOST_AUTO_TEST_CASE(large_atoms_and_hubs_are_searched_and_never_dearer_than_the_start) {
    graph g = grid(4, 600);
    const std::size_t hub = add_vertex(g);
    for (std::size_t v = 0; v < hub; v += 3) {
        add_edge(v, hub, g);
    }
    vertex_set by_columns(hub + 1, hub);
    for (std::size_t i = 0; i < hub; ++i) {
        by_columns[i] = i % 4 * 600 + i / 4;
    }
    const set_list hyperedges = edges_as_sets(g);
    const mt::hypertree_cost cost(hyperedges);
    mt::best_options options;
    options.steps = 20'000;
    options.threads = 2;
    const auto best =
        mt::best_minimal_triangulations(g, cost, 2, mt::with_root_order(options, by_columns));
    BOOST_TEST(best.size() == 2U);
    BOOST_TEST(best[0].cost <= cost(mt::triangulation_from_order(g, by_columns)));
    BOOST_TEST(mt::is_minimal_triangulation(best[0]));
    BOOST_TEST(has_right_covers(best[0], hyperedges, best[0].cost));
}

BOOST_AUTO_TEST_CASE(a_bound_proves_a_graph_that_is_too_large_for_a_forest) {
    const graph g = cycle(5000);
    mt::best_options options;
    options.steps = 1'000'000;
    const auto best =
        mt::best_minimal_triangulations(g, mt::hypertree_cost(edges_as_sets(g)), options);
    BOOST_TEST((best.proven && best[0].cost == 2));
}

BOOST_AUTO_TEST_CASE(a_cover_that_is_only_guessed_proves_nothing) {
    std::mt19937 random(5);
    const set_list hyperedges = random_hypergraph(150, 600, 8, random);
    mt::best_options options;
    options.steps = 1000;
    const auto best =
        mt::best_minimal_triangulations(complete(150), mt::hypertree_cost(hyperedges), options);
    BOOST_TEST(!best.proven);
    BOOST_TEST(has_right_covers(best[0], hyperedges, best[0].cost));
}

BOOST_AUTO_TEST_CASE(no_cover_of_many_large_bags_is_longer_than_the_cost) {
    std::mt19937 random(6);
    for (const std::size_t rank : {2U, 5U}) {
        const set_list hyperedges = random_hypergraph(240, 3000 / rank / (rank - 1), rank, random);
        std::vector<vertex_set> bags;
        for (std::size_t first = 0; first < 120; ++first) {
            bags.emplace_back(121 - first % 2);
            std::iota(bags.back().begin(), bags.back().end(), first);
        }
        const auto t = mt::minimal_triangulation(mt::with_forced_bags(graph(240), bags));
        BOOST_TEST(t.bags().size() >= 60U);
        const int cost = mt::hypertree_cost(hyperedges)(t);
        BOOST_TEST(has_right_covers(t, hyperedges, cost));
        BOOST_TEST(!has_right_covers(t, hyperedges, 120 / static_cast<int>(rank)));
    }
}

BOOST_AUTO_TEST_CASE(hyperedges_must_match_the_graph) {
    BOOST_CHECK_EXCEPTION(
        mt::best_minimal_triangulations(cycle(4), mt::hypertree_cost(set_list{{0, 1, 2}})),
        std::invalid_argument, mentions("no hyperedge covers vertex 3"));
    BOOST_CHECK_EXCEPTION(
        mt::best_minimal_triangulations(cycle(3), mt::hypertree_cost(set_list{{0, 1}, {2, 3}})),
        std::invalid_argument, mentions("hyperedge 1 has"));
}

BOOST_AUTO_TEST_CASE(readers_keep_the_hyperedges) {
    mt::io::read_options options;
    options.keep_hyperedges = true;
    const auto query = read_text("R(a,b,c), S(c,d).", options).hyperedges;
    BOOST_TEST((query.sets == set_list{{0, 1, 2}, {2, 3}} &&
                query.names == std::vector<std::string>{"R", "S"}));
    BOOST_TEST(read_text("p cnf 3 2\n1 -2 0\n3 0\n", options).hyperedges.names ==
               (std::vector<std::string>{"1", "2"}));
    BOOST_TEST(read_text("a b\nb c\nb a\n", options).hyperedges.names ==
               (std::vector<std::string>{"a-b", "b-c"}));
    options.moralise = true;
    BOOST_TEST((read_text("a c\nb c\n", options).hyperedges.sets == set_list{{0}, {0, 1, 2}, {2}}));
}

BOOST_AUTO_TEST_SUITE_END()
