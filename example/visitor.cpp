// SPDX-License-Identifier: BSL-1.0

// A visitor with both events, a deadline, and the lazy range.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <algorithm>
#include <chrono>
#include <optional>

namespace mt = boost_mintri;

using grid = boost::grid_graph<2>;

struct least_fill {
    std::optional<mt::triangulation<grid::vertex_descriptor>> best;
    std::size_t deepest = 0;

    template <class Triangulation>
    void solution_found(const Triangulation& t, const grid& /*g*/) {
        if (!best || t.fill_size() < best->fill_size()) {
            best = t.copy(); // t itself is a view, valid only during this call
        }
    }

    template <class Triangulation>
    void node_expanded(const Triangulation& /*t*/, std::size_t depth, const grid& /*g*/) {
        deepest = std::max(deepest, depth);
    }
};

int main() {
    const grid g(boost::array<std::size_t, 2>{{3, 3}});

    least_fill visitor;
    mt::reverse_search strategy;
    strategy.deadline = std::chrono::steady_clock::now() + std::chrono::minutes(10);
    const auto summary = mt::enumerate_minimal_triangulations(g, visitor, strategy);

    BOOST_TEST(summary.complete);
    BOOST_TEST_EQ(summary.solutions, 132U);
    BOOST_TEST_EQ(visitor.best->fill_size(), 5U);
    BOOST_TEST_GT(visitor.deepest, 0U);

    int sparsest = 0;
    for (const auto& t : mt::minimal_triangulations(g)) {
        sparsest += t.fill_size() == 5 ? 1 : 0;
    }
    BOOST_TEST_EQ(sparsest, 2);
    return boost::report_errors();
}
