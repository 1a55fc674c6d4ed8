// SPDX-License-Identifier: BSL-1.0

// Counts, samples and ranks the minimal triangulations of a grid, without listing them.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

namespace mt = boost_mintri;

int main() {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{5, 5}});
    const auto forest = mt::make_triangulation_forest(g);
    BOOST_TEST_EQ(forest.size(), 13'364'492'212);

    std::mt19937_64 random(1);
    const auto drawn = forest.sample(random);
    BOOST_TEST(mt::is_minimal_triangulation(g, drawn.fill_edges()));

    mt::forest_options options;
    options.max_width = 5;
    const auto narrow = mt::make_triangulation_forest(g, options);
    BOOST_TEST(!narrow.empty() && narrow.size() < forest.size());
    BOOST_TEST_EQ(narrow.sample(random).width(), 5);

    std::vector<std::size_t> fills;
    forest.for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
        fills.push_back(t.fill_size());
        return fills.size() < 100;
    });
    BOOST_TEST(std::is_sorted(fills.begin(), fills.end()) && fills.front() == 37);
    BOOST_TEST_EQ(std::count(fills.begin(), fills.end(), 37), 32);

    std::size_t pairs = 0;
    mt::enumerate_minimal_separators(g,
                                     [&](const auto& set) { pairs += set.size() == 2 ? 1U : 0U; });
    BOOST_TEST_EQ(pairs, 4U); // the neighbours of each corner
    return boost::report_errors();
}
