// SPDX-License-Identifier: BSL-1.0

// Counts, samples and ranks the triangulations of a grid, and finds good ones of a larger grid.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

namespace mt = boost_mintri;
using grid = boost::grid_graph<2>;

/// The work of dense elimination: the sum of the cubes of the bags' sizes.
struct cubic_work {
    static std::size_t bag_cost(const std::vector<grid::vertex_descriptor>& bag) {
        return bag.size() * bag.size() * bag.size();
    }
};

int main() {
    const grid g(boost::array<std::size_t, 2>{{5, 5}});

    const auto forest = mt::make_triangulation_forest(g);
    BOOST_TEST_EQ(forest.size(), 13'364'492'212);

    std::mt19937_64 random(1);
    const auto drawn = forest.sample(random);
    BOOST_TEST(mt::is_minimal_triangulation(g, drawn.fill_edges()));

    std::vector<std::size_t> fills;
    forest.for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
        fills.push_back(t.fill_size());
        return fills.size() < 100;
    });
    BOOST_TEST_EQ(std::count(fills.begin(), fills.end(), 37), 32);

    const auto cheapest = mt::best_minimal_triangulations(g, cubic_work{}, 3);
    BOOST_TEST(cheapest.proven && cheapest.size() == 3 && cheapest[0].cost <= cheapest[2].cost);

    const grid large(boost::array<std::size_t, 2>{{12, 12}});
    mt::best_options options;
    options.steps = 5000; // or options.time_limit
    int first_width = -1;
    const auto best = mt::best_minimal_triangulations(
        large, mt::width_cost{}, 1, options,
        [&](const auto& /*t*/, int width) { first_width = std::max(first_width, width); });
    BOOST_TEST(best.width_lower_bound <= best[0].cost && best[0].cost < first_width);
    return boost::report_errors();
}
