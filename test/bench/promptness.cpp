// SPDX-License-Identifier: BSL-1.0

#include "../support/hubs.hpp"
#include "large_graphs.hpp"
#include "measure.hpp"
#include "orderings.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <string>
#include <vector>

namespace bench {
namespace {

double seconds_to_first_answer(const test::graph& g, int repeats = 3) {
    double least = 1e9;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const auto start = clock::now();
        mt::best_minimal_triangulations(g, mt::width_cost{}, 1, lasting(10),
                                        [&](const auto& /*t*/, int /*width*/) {
                                            least = std::min(least, seconds_since(start));
                                            return false;
                                        });
    }
    return least;
}

auto timed_search(const test::graph& g, std::size_t k, double seconds) {
    return isolated([&] {
        const auto start = clock::now();
        const auto best = mt::best_minimal_triangulations(g, mt::width_cost{}, k, lasting(seconds));
        return timing{seconds_since(start)};
    });
}

} // namespace

void measure_promptness(const setup& s) {
    const double seconds = 0.6 * s.seconds;
    std::printf("\nThe first answer, and calls with a limit of %g s\n\n| graph | AMD, ms | first "
                "answer, ms | ratio | "
                "k = 1, s | peak MB | k = 100, s |\n|---|--:|--:|--:|--:|--:|--:|\n",
                seconds);
    for (const std::string& path : files_in(s, "large/pace")) {
        const test::graph g = load_shuffled(s, path).graph;
        const double peer =
            std::min({amd_ordering(g).seconds, amd_ordering(g).seconds, amd_ordering(g).seconds});
        const double own = seconds_to_first_answer(g);
        const auto one = timed_search(g, 1, seconds);
        std::printf("| %s | %.1f | %.1f | %.1f | %.2f | %.0f | %.2f |\n", name_in(path).c_str(),
                    1e3 * peer, 1e3 * own, own / peer, one.seconds, one.peak_megabytes,
                    timed_search(g, 100, seconds).seconds);
    }
}

void measure_growth(const setup& /*s*/) {
    std::puts("\nThe first answer on graphs with hubs, and a call with a limit of 2 s\n\n"
              "| graph | vertices | edges | AMD, s | first answer, s | k = 2, s | peak MB "
              "|\n|---|--:|--:|--:|--:|--:|--:|");
    const auto measure = [](const char* name, const test::graph& g) {
        const auto two = timed_search(g, 2, 2);
        std::printf("| %s | %zu | %zu | %.3f | %.3f | %.2f | %.0f |\n", name, num_vertices(g),
                    num_edges(g), amd_ordering(g).seconds, seconds_to_first_answer(g, 1),
                    two.seconds, two.peak_megabytes);
        std::fflush(stdout);
    };
    for (const std::size_t scale : {1U, 10U}) {
        measure("4-cycles on one hub", test::windmill(33'333 * scale));
        measure("K(2, n)", test::biclique(2, 100'000 * scale));
        measure("K(n, n)", scale == 1 ? test::biclique(316, 316) : test::biclique(1000, 1000));
        measure("path with five dense rows", test::bordered_path(50'000 * scale, 5));
        measure("power law", test::power_law(100'000 * scale));
    }
}

void measure_search_threads(const setup& s) {
    const double seconds = 0.6 * s.seconds;
    std::printf("\nTwo threads in %g s, beside one in 1.7 times that\n\n| graph | cost | one | two "
                "| ratio |\n"
                "|---|---|--:|--:|--:|\n",
                seconds);
    const auto compare = [&](const char* what, const auto& cost) {
        std::vector<double> ratios;
        for (const std::string name :
             {"he139", "he143", "he151", "he153", "he159", "he163", "he167"}) {
            const test::graph g = load_shuffled(s, "large/pace/" + name + ".gr.xz").graph;
            const auto reached = [&](unsigned threads, double time) {
                mt::best_options options = lasting(time);
                options.threads = threads;
                return static_cast<double>(
                    mt::best_minimal_triangulations(g, cost, 1, options)[0].cost);
            };
            const double one = reached(1, 1.7 * seconds);
            const double two = reached(2, seconds);
            ratios.push_back(two / one);
            std::printf("| %s | %s | %.0f | %.0f | %.3f |\n", name.c_str(), what, one, two,
                        two / one);
            std::fflush(stdout);
        }
        std::printf("| geometric mean | %s | | | %.3f |\n", what, geometric_mean(ratios));
    };
    compare("width", mt::width_cost{});
    compare("fill", mt::fill_cost{});
}

} // namespace bench
