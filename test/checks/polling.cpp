// SPDX-License-Identifier: BSL-1.0

// Bounds the work between two polls, without a clock. The compiler makes each basic block call a
// counter, so work shows here whether or not the library accounts for it.

#include "../support/hubs.hpp"

#include <boost_mintri/best.hpp>
#include <boost_mintri/costs.hpp>
#include <boost_mintri/diverse.hpp>
#include <boost_mintri/enumerate.hpp>
#include <boost_mintri/filters.hpp>
#include <boost_mintri/hypertree_cost.hpp>
#include <boost_mintri/treewidth.hpp>

#include <boost/core/lightweight_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

/// The blocks that this thread has run. It is in `polling.sh`, where nothing is counted.
extern "C" std::uint64_t blocks_so_far();

namespace {

namespace mt = boost_mintri;

class watch {
public:
    /// `allowance` is in blocks. Each call is cancelled after forty times that.
    watch(std::string shape, std::uint64_t allowance)
        : m_shape(std::move(shape)), m_allowance(allowance) {}

    /// `call(options)` must hand them to the library.
    template <class Options, class Call>
    void check(const char* what, Options options, Call call) const {
        const std::uint64_t start = blocks_so_far();
        std::uint64_t latest = start;
        std::uint64_t longest = 0;
        options.cancelled = [&] {
            const std::uint64_t now = blocks_so_far();
            longest = std::max(longest, now - std::exchange(latest, now));
            return now - start > 40 * m_allowance;
        };
        call(options);
        options.cancelled();
        std::cout << m_shape << ", " << what << ": " << longest << " of " << m_allowance
                  << std::endl;
        BOOST_TEST(0 < longest && longest <= m_allowance);
    }

private:
    std::string m_shape;
    std::uint64_t m_allowance;
};

void check_searches(const std::string& shape, const test::graph& g) {
    std::size_t size = num_vertices(g) + num_edges(g);
    const auto first = mt::minimal_triangulation(g);
    for (const auto& bag : first.bags()) {
        size += bag.size();
    }
    const watch linear(shape, 1000 * size);
    mt::best_options options;
    options.steps = 20'000;

    std::vector<std::vector<std::size_t>> edges;
    for (const auto& [u, v] : test::edges_of(g)) {
        edges.push_back({u, v});
    }
    const mt::hypertree_cost hypertree(edges);
    const std::vector<int> states(num_vertices(g), 3);
    std::vector<std::size_t> hubs_first(num_vertices(g));
    std::iota(hubs_first.begin(), hubs_first.end(), 0);

    linear.check("treewidth", options, [&](const auto& o) { mt::treewidth(g, o); });
    linear.check("three by fill", options,
                 [&](const auto& o) { mt::best_minimal_triangulations(g, mt::fill_cost{}, 3, o); });
    linear.check("tables", options, [&](const auto& o) {
        mt::best_minimal_triangulations(g, mt::table_size_cost(states.data()), o);
    });
    linear.check("hypertree", options,
                 [&](const auto& o) { mt::best_minimal_triangulations(g, hypertree, o); });
    linear.check("diverse", options, [&](const auto& o) {
        mt::diverse_minimal_triangulations(g, mt::fill_cost{}, 3, 0.1, o);
    });
    linear.check("hubs first", mt::with_root_order(options, hubs_first),
                 [&](const auto& o) { mt::best_minimal_triangulations(g, mt::fill_cost{}, o); });

    // A listing holds matrices, and one flip may fill them.
    const watch by_pairs(shape, 1000 * size + 4 * num_vertices(g) * num_vertices(g));
    int count = 0;
    by_pairs.check("listing", mt::automatic{}, [&](const auto& o) {
        mt::enumerate_minimal_triangulations(
            g, [&](const auto& /*t*/) { return ++count < 20; }, o);
    });
}

} // namespace

int main() {
    check_searches("K(2, 3000)", test::biclique(2, 3000));
    check_searches("K(300, 300)", test::biclique(300, 300));
    check_searches("windmill", test::windmill(3000));
    check_searches("bordered path", test::bordered_path(3000, 5));
    check_searches("power law", test::power_law(4000));
    return boost::report_errors();
}
