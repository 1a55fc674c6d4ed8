// SPDX-License-Identifier: BSL-1.0

#include "measure.hpp"
#include "peers.hpp"

#include <boost_mintri/mintri.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace bench {
namespace {

struct listing_figures {
    double results = 0;
    double seconds = 0;
    double first = 0;
    double longest_gap = 0;
};

/// The time includes all set-up but reading the file. A run that ends within a tenth of a second is
/// repeated, and the figures are over all repeats.
template <class Strategy>
listing_figures time_listing(const test::graph& g, Strategy strategy) {
    listing_figures figures;
    const auto start = clock::now();
    while (figures.seconds < 0.1) {
        auto previous = clock::now();
        const auto summary = mt::enumerate_minimal_triangulations(
            g,
            [&](const auto& /*t*/) {
                const auto now = clock::now();
                const std::chrono::duration<double> gap = now - std::exchange(previous, now);
                figures.first = figures.first > 0 ? figures.first : gap.count();
                figures.longest_gap = std::max(figures.longest_gap, gap.count());
            },
            strategy);
        figures.results += static_cast<double>(summary.solutions);
        figures.seconds = seconds_since(start);
    }
    return figures;
}

void compare_on(const setup& s, const std::vector<std::string>& names, double seconds) {
    std::puts(
        "| graph | engine | results/s | first, ms | longest gap, ms | peak MB | CKK/s | ratio |\n"
        "|---|---|--:|--:|--:|--:|--:|--:|");
    std::map<std::string, std::vector<double>> ratios;
    for (const std::string& name : names) {
        const test::graph g = s.load(name);
        const double peer = s.ckk.empty() ? 0 : ckk_rate(s, g);
        const auto report = [&](const char* engine, auto strategy) {
            strategy.deadline = after(seconds);
            const auto figures = isolated([&] { return time_listing(g, strategy); });
            const double rate = figures.results / figures.seconds;
            std::printf("| %s | %s | %.0f | %.2f | %.2f | %.1f |", name.c_str(), engine, rate,
                        1e3 * figures.first, 1e3 * figures.longest_gap, figures.peak_megabytes);
            if (peer > 0) {
                ratios[engine].push_back(rate / peer);
                std::printf(" %.0f | %.0f |\n", peer, rate / peer);
            } else {
                std::puts(" | |");
            }
        };
        report("reverse", mt::reverse_search{});
        mt::proximity_search proximity;
        proximity.memory_limit = std::size_t{8} << 30U;
        report("proximity", proximity);
    }
    for (const auto& [engine, values] : ratios) {
        std::printf("| geometric mean | %s | | | | | | %.0f |\n", engine.c_str(),
                    geometric_mean(values));
    }
}

} // namespace

void compare_listings(const setup& s) {
    std::puts("\nSmall set, to the end\n");
    compare_on(s, small_set, 3600);
    std::printf("\nLarge set, for %g s\n\n", s.seconds);
    compare_on(s, large_set, s.seconds);
}

} // namespace bench
