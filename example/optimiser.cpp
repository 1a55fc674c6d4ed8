// SPDX-License-Identifier: BSL-1.0

// A search that is paused, stored, and taken up by another optimiser.

#include <boost_mintri/optimiser.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <sstream>

namespace mt = boost_mintri;

int main() {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{20, 20}});
    mt::best_options turn;
    turn.steps = 10'000; // or turn.time_limit

    auto search = mt::make_optimiser(g, mt::flops_cost{});
    search.run(turn);
    const auto early = search.results()[0];

    std::stringstream file;
    search.save(file);
    auto resumed = mt::make_optimiser(g, mt::flops_cost{});
    resumed.load(file);
    resumed.run(turn);
    const auto best = resumed.results();
    BOOST_TEST(best.cost_lower_bound <= best[0].cost && best[0].cost <= early.cost);
    return boost::report_errors();
}
