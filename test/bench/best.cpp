// SPDX-License-Identifier: BSL-1.0

#include "measure.hpp"
#include "peers.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <string>
#include <utility>

namespace bench {
namespace {

mt::best_options lasting(double seconds, int seed = 0) {
    mt::best_options options;
    options.time_limit =
        std::chrono::duration_cast<clock::duration>(std::chrono::duration<double>(seconds));
    options.seed = static_cast<std::uint64_t>(seed);
    return options;
}

template <class Measure>
auto median_of_seeds(Measure measure) {
    std::array<decltype(measure(0)), 5> values{};
    std::generate(values.begin(), values.end(),
                  [&, seed = 0]() mutable { return measure(++seed); });
    std::sort(values.begin(), values.end());
    return values[2];
}

const auto binary_tables = mt::table_size_cost(boost::static_property_map<int>(2));

double log2_of(const boost::multiprecision::cpp_int& size) {
    return std::log2(static_cast<double>(size));
}

void compare_widths(const setup& s) {
    std::printf("\nThe best in %g s, median of five seeds\n\n", s.seconds);
    std::puts("| graph | min-fill's width | width | lower bound | Tamaki's width | min-fill's log2 "
              "table size | log2 table size |\n|---|--:|--:|--:|--:|--:|--:|");
    for (const std::string name :
         {"grid10x10", "munin1", "andes", "pigs", "diabetes", "link", "segment", "munin3"}) {
        const test::graph g = s.load(name);
        const auto greedy = mt::minimal_triangulation(g);
        const auto [width, bound] = median_of_seeds([&](int seed) {
            const auto best =
                mt::best_minimal_triangulations(g, mt::width_cost{}, 1, lasting(s.seconds, seed));
            return std::pair(best[0].cost, best.width_lower_bound);
        });
        const double size = median_of_seeds([&](int seed) {
            return log2_of(
                mt::best_minimal_triangulations(g, binary_tables, 1, lasting(s.seconds, seed))[0]
                    .cost);
        });
        const int peer = s.tamaki.empty() ? 0 : median_of_seeds([&](int seed) {
            return tamaki_width(s, name, seed);
        });
        std::printf("| %s | %d | %d | %d | %d | %.2f | %.2f |\n", name.c_str(), greedy.width(),
                    width, bound, peer, log2_of(binary_tables(greedy)), size);
        std::fflush(stdout);
    }
}

/// A search ends as soon as it has the optimum, which the forest gives.
template <class Cost>
bool finds_optimum(const setup& s, const test::graph& g, const Cost& cost) {
    const auto optimum = mt::best_minimal_triangulations(g, cost)[0].cost;
    return median_of_seeds([&](int seed) {
               mt::best_options options = lasting(s.seconds, seed);
               options.use_forests = false;
               bool found = false;
               options.cancelled = [&] { return found; };
               return mt::best_minimal_triangulations(
                          g, cost, 1, options,
                          [&](const auto& /*t*/, auto value) { found = value == optimum; })[0]
                   .cost;
           }) == optimum;
}

void count_optima(const setup& s) {
    std::ifstream table(s.corpus + "/graphs/expected.tsv");
    std::array<int, 3> counts{};
    std::string line;
    for (std::getline(table, line); std::getline(table, line); ++counts[0]) {
        const test::graph g = s.load(line.substr(0, line.find('\t')));
        counts[1] += finds_optimum(s, g, mt::width_cost{}) ? 1 : 0;
        counts[2] += finds_optimum(s, g, mt::fill_cost{}) ? 1 : 0;
    }
    std::printf("\nOf %d graphs, local search alone finds the least width on %d and the least fill "
                "on %d.\n",
                counts[0], counts[1], counts[2]);
}

void measure_large_grid(const setup& s) {
    struct outcome : timing {
        int width;
        int greedy_width;
    };
    const auto figures = isolated([&] {
        const test::graph g = test::grid(100, 100);
        const auto start = clock::now();
        const auto best =
            mt::best_minimal_triangulations(g, mt::width_cost{}, 1, lasting(s.seconds));
        const double seconds = seconds_since(start);
        if (!mt::is_minimal_triangulation(g, best[0].fill_edges())) {
            throw std::runtime_error("the answer is no minimal triangulation");
        }
        return outcome{{seconds}, best[0].cost, mt::minimal_triangulation(g).width()};
    });
    std::printf("The 100x100 grid goes from width %d to %d in %.2f s and %.0f MB.\n",
                figures.greedy_width, figures.width, figures.seconds, figures.peak_megabytes);
}

} // namespace

void compare_best(const setup& s) {
    compare_widths(s);
    count_optima(s);
    measure_large_grid(s);
}

void trace_best(const setup& s) {
    std::puts("\ngraph,seconds,log2 table size");
    for (const std::string name : {"segment", "link", "andes"}) {
        const test::graph g = s.load(name);
        const auto start = clock::now();
        mt::best_minimal_triangulations(
            g, binary_tables, 1, lasting(s.seconds, 1), [&](const auto& /*t*/, const auto& size) {
                std::printf("%s,%.4f,%.3f\n", name.c_str(), seconds_since(start), log2_of(size));
            });
    }
}

} // namespace bench
