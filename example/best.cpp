// SPDX-License-Identifier: BSL-1.0

// The cheapest minimal triangulations by width, by tables, by hyperedges and by a cost of our own.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <vector>

namespace mt = boost_mintri;
using grid = boost::grid_graph<2>;

/// The work of dense elimination: the sum of the cubes of the bags' sizes.
struct cubic_work {
    static std::size_t bag_cost(const std::vector<grid::vertex_descriptor>& bag) {
        return bag.size() * bag.size() * bag.size();
    }
};

void by_width() {
    const grid g(boost::array<std::size_t, 2>{{12, 12}});
    mt::best_options options;
    options.steps = 5000; // or options.time_limit
    std::vector<int> widths;
    const auto improved = [&](const auto& /*t*/, int width) { widths.push_back(width); };
    const auto best = mt::best_minimal_triangulations(g, mt::width_cost{}, options, improved);
    BOOST_TEST(best[0].cost == widths.back() && best[0].cost < widths.front());
    BOOST_TEST_LE(best.width_lower_bound, best[0].cost);
}

void by_tables() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> square(4);
    for (std::size_t v = 0; v < 4; ++v) {
        add_edge(v, (v + 1) % 4, square);
    }
    const std::vector<int> states{2, 3, 7, 3};
    const mt::table_size_cost total(states.data());
    const mt::largest_table_cost largest(states.data());

    const auto by_total = mt::best_minimal_triangulations(square, total)[0];
    const auto by_largest = mt::best_minimal_triangulations(square, largest)[0];
    BOOST_TEST(total(by_total) == 18 + 63 && largest(by_total) == 63);
    BOOST_TEST(total(by_largest) == 42 + 42 && largest(by_largest) == 42);
}

void by_hyperedges() {
    const std::vector<std::vector<std::size_t>> relations{{0, 1, 2}, {2, 3}, {3, 4, 5}, {5, 0}};
    const auto primal = mt::with_forced_bags(boost::adjacency_list<>(6), relations);
    const mt::hypertree_cost cost(relations);
    const auto plan = mt::best_minimal_triangulations(primal, cost)[0];
    BOOST_TEST(plan.proven && plan.cost == 2);
    for (const std::vector<std::size_t>& joined : cost.covers(plan)) {
        BOOST_TEST(joined.size() == 1 || joined.size() == 2);
    }
}

void by_own_cost() {
    const grid g(boost::array<std::size_t, 2>{{4, 4}});
    const auto three = mt::best_minimal_triangulations(g, cubic_work{}, 3);
    BOOST_TEST(three.proven && three.size() == 3 && three[0].cost <= three[2].cost);
}

int main() {
    by_width();
    by_tables();
    by_hyperedges();
    by_own_cost();
    return boost::report_errors();
}
