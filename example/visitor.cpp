// SPDX-License-Identifier: BSL-1.0

// Lists the minimal triangulations of a grid, and stops early in three ways.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <vector>

namespace mt = boost_mintri;
using grid = boost::grid_graph<2>;
using triangulation = mt::triangulation<grid::vertex_descriptor>;

struct least_fill {
    std::optional<triangulation> best;
    std::size_t deepest = 0;

    template <class Triangulation>
    void solution_found(const Triangulation& t, const grid& /*g*/) {
        if (!best || t.fill_size() < best->fill_size()) {
            best = t.copy();
        }
    }

    template <class Triangulation>
    void node_expanded(const Triangulation& /*t*/, std::size_t depth, const grid& /*g*/) {
        deepest = std::max(deepest, depth);
    }
};

int main() {
    const grid small(boost::array<std::size_t, 2>{{3, 3}});
    std::size_t sparsest = 0;
    const auto all = mt::enumerate_minimal_triangulations(
        small, [&](const auto& t) { sparsest += t.fill_size() == 5 ? 1U : 0U; });
    BOOST_TEST(all.complete && all.solutions == 132 && sparsest == 2);

    const grid large(boost::array<std::size_t, 2>{{10, 10}});
    std::vector<triangulation> kept;
    const auto some = mt::enumerate_minimal_triangulations(large, [&](const auto& t) {
        kept.push_back(t.copy()); // t is a view, valid only during this call
        return kept.size() < 20;
    });
    BOOST_TEST(some.solutions == 20 && some.stopped_by == mt::stop_reason::visitor);

    mt::automatic strategy;
    strategy.deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(50);
    const auto timed = mt::enumerate_minimal_triangulations(
        large, [](const auto& /*t*/) {}, strategy);
    BOOST_TEST(!timed.complete && timed.stopped_by == mt::stop_reason::deadline);

    std::optional<triangulation> found;
    for (const auto& t : mt::minimal_triangulations(small)) {
        if (t.fill_size() > 8) {
            found = t.copy();
            break;
        }
    }
    BOOST_TEST(found && mt::is_minimal_triangulation(small, found->fill_edges()));

    least_fill visitor;
    mt::enumerate_minimal_triangulations(small, visitor, mt::reverse_search{});
    BOOST_TEST(visitor.best && visitor.best->fill_size() == 5 && visitor.deepest > 0);
    return boost::report_errors();
}
