// SPDX-License-Identifier: BSL-1.0

#include "commands.hpp"
#include "forest_settings.hpp"
#include "listing.hpp"

#include <boost_mintri/forest.hpp>

#include <cstdint>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>

namespace mintri {

namespace mt = boost_mintri;

void run_count(const problem& p, const request& r, output_file& out) {
    const std::string count = mt::count_minimal_triangulations(p.graph, forest_settings(r)).str();
    clear_progress();
    out.write(count + '\n');
    out.close();
}

void run_sample(const problem& p, const request& r, output_file& out) {
    const auto forest = mt::make_triangulation_forest(p.graph, forest_settings(r));
    if (forest.empty()) {
        throw std::runtime_error(
            r.apart.empty() ? "no triangulation has a width of at most " +
                                  std::to_string(*r.max_width) + ", so none can be sampled"
                            : "no triangulation passes the filters, so none can be sampled");
    }
    const std::uint64_t seed = r.seed ? *r.seed : std::random_device()();
    if (!r.seed) {
        clear_progress();
        std::cerr << "mintri: note: --seed " << seed << " repeats this run\n";
    }
    std::mt19937_64 random(seed);
    listing results(r, out);
    result_writer writer(p, results, true);
    while (!results.should_stop() && writer(forest.sample(random))) {
    }
    writer.flush();
    results.finish(results.count() == r.limit);
}

} // namespace mintri
