// SPDX-License-Identifier: BSL-1.0

#include "commands.hpp"
#include "forest_settings.hpp"
#include "kernels.hpp"
#include "listing.hpp"

#include <boost_mintri/enumerate.hpp>

namespace mintri {

namespace mt = boost_mintri;

void run_enumerate(const graph_file& file, const request& r, output_file& out) {
    const named_graph& g = file.graph;
    listing results(g, r, out);
    const auto run = [&](auto strategy) {
        results.finish(
            mt::enumerate_minimal_triangulations(g, results, results.supervised(strategy))
                .complete);
    };
    if (r.engine == algorithm::reverse) {
        run(mt::reverse_search{});
    } else if (r.engine == algorithm::proximity) {
        mt::proximity_search strategy;
        strategy.memory_limit = r.memory_limit.value_or(strategy.memory_limit);
        if (r.cost) {
            strategy.priority = r.cost == cost_kind::width ? mt::search_priority::least_width
                                                           : mt::search_priority::least_fill;
        }
        run(strategy);
    } else if (r.engine == algorithm::forest) {
        run(forest_settings(r));
    } else {
        run(mt::automatic{});
    }
}

} // namespace mintri
