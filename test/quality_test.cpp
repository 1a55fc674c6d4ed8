// SPDX-License-Identifier: BSL-1.0

// How cheap the results of local search are after a fixed number of steps. Each bar is the mean
// that release c01ad83 reached over 16 seeds, plus twice the standard error of a mean over 4.

#include "support/listing.hpp"

#include <cmath>

BOOST_AUTO_TEST_SUITE(quality)

using namespace test;

namespace {

constexpr std::uint64_t seed_count = 4;

/// The numbers of a generated graph would give its layout away.
graph renumbered(const graph& g) {
    std::mt19937 random(1);
    vertex_set number(num_vertices(g));
    for (std::size_t v = 0; v < number.size(); ++v) {
        number[v] = v;
        std::swap(number[v], number[random() % (v + 1)]);
    }
    graph result(number.size());
    for (const auto& [u, v] : edges_of(g)) {
        add_edge(number[u], number[v], result);
    }
    return result;
}

/// Each vertex is joined to some of those shortly before it, as in a Bayesian network.
graph banded(std::size_t size, std::size_t reach) {
    std::mt19937 random(2);
    graph g(size);
    for (std::size_t v = 1; v < size; ++v) {
        for (int parent = 0; parent < 2; ++parent) {
            add_edge(v, v - 1 - random() % std::min(v, reach), g);
        }
    }
    return g;
}

std::vector<int> states_for(const graph& g) {
    std::vector<int> states(num_vertices(g));
    for (std::size_t v = 0; v < states.size(); ++v) {
        states[v] = static_cast<int>(2 + v * v % 5);
    }
    return states;
}

struct cubed_bags {
    static double bag_cost(const vertex_set& bag) { return std::pow(bag.size(), 3); }
};

template <class Cost>
double mean_cost(const graph& g, const Cost& cost, std::uint64_t steps, std::size_t k = 1) {
    double total = 0;
    for (std::uint64_t seed = 0; seed < seed_count; ++seed) {
        mt::best_options options = for_steps(steps, false);
        options.seed = seed;
        total +=
            static_cast<double>(mt::best_minimal_triangulations(g, cost, k, options).back().cost);
    }
    return total / seed_count;
}

// One atom that is annealed whole, one that also has its tree searched, and one that has only that.
const graph small_atom = renumbered(banded(150, 40));
const graph middling_atom = renumbered(banded(600, 50));
const graph large_atom = renumbered(grid(50, 50));

} // namespace

BOOST_AUTO_TEST_CASE(width) {
    BOOST_TEST(mean_cost(small_atom, mt::width_cost{}, 30'000) <= 19);
    BOOST_TEST(mean_cost(middling_atom, mt::width_cost{}, 100'000) <= 24);
    BOOST_TEST(mean_cost(large_atom, mt::width_cost{}, 100'000) <= 50);
}

BOOST_AUTO_TEST_CASE(fill) {
    BOOST_TEST(mean_cost(small_atom, mt::fill_cost{}, 30'000) <= 756.8 + 0.73);
    BOOST_TEST(mean_cost(middling_atom, mt::fill_cost{}, 100'000) <= 4802.4 + 32.5);
    BOOST_TEST(mean_cost(large_atom, mt::fill_cost{}, 200'000) <= 27769 + 183);
}

BOOST_AUTO_TEST_CASE(tables) {
    const std::vector<int> states = states_for(middling_atom);
    const mt::table_size_cost all(states.data());
    const mt::largest_table_cost largest(states.data());
    BOOST_TEST(std::log2(mean_cost(small_atom, all, 30'000)) <= 37.26 + 0.2);
    BOOST_TEST(std::log2(mean_cost(middling_atom, all, 100'000)) <= 47.94 + 0.47);
    BOOST_TEST(std::log2(mean_cost(small_atom, largest, 100'000)) <= 34.96 + 0.27);
}

BOOST_AUTO_TEST_CASE(hypertree) {
    std::vector<vertex_set> hyperedges;
    for (const auto& [u, v] : edges_of(small_atom)) {
        hyperedges.push_back({u, v});
    }
    BOOST_TEST(mean_cost(small_atom, mt::hypertree_cost(hyperedges), 50'000) <= 14.75 + 0.56);
}

BOOST_AUTO_TEST_CASE(users_costs) {
    const auto fill = [](const auto& t) { return t.fill_size(); };
    BOOST_TEST(mean_cost(small_atom, cubed_bags{}, 3'000) <= 130988 + 7197);
    BOOST_TEST(mean_cost(middling_atom, cubed_bags{}, 20'000) <= 1408652 + 38258);
    BOOST_TEST(mean_cost(small_atom, fill, 10'000) <= 756.4 + 2.26);
    BOOST_TEST(mean_cost(large_atom, fill, 100'000) <= 28587 + 234);
}

BOOST_AUTO_TEST_CASE(runners_up) {
    BOOST_TEST(mean_cost(small_atom, mt::fill_cost{}, 30'000, 20) <= 756.8 + 0.73);
    BOOST_TEST(mean_cost(large_atom, mt::fill_cost{}, 200'000, 20) <= 27885 + 196);
}

BOOST_AUTO_TEST_SUITE_END()
