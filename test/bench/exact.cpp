// SPDX-License-Identifier: BSL-1.0

#include "measure.hpp"
#include "peers.hpp"

#include <cstddef>
#include <cstdio>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench {
namespace {

template <class Cost>
double ratio_to_ranked(const setup& s, const std::string& name, const char* cost_name,
                       const Cost& cost) {
    const test::graph g = s.load(name);
    const double ours = least_seconds([&] {
        int left = 1000;
        mt::make_triangulation_forest(g).for_each_ranked(
            cost, [&](const auto& t) { return !t.fill_edges().empty() && --left > 0; });
    });
    const double peer = s.ranked.empty() ? 0 : ranked_seconds(s, g, cost_name, 1000);
    std::printf("| %s | %s | %.4f | %.2f | %.0f |\n", name.c_str(), cost_name, ours, peer,
                peer / ours);
    return peer / ours;
}

void compare_ranking(const setup& s) {
    std::puts("\nThe first 1,000 by cost, with set-up\n\n| graph | cost | seconds | Ranked | ratio "
              "|\n|---|---|--:|--:|--:|");
    std::vector<double> ratios;
    for (const std::string name : {"grid4x4", "insurance", "hailfinder", "grid5x5"}) {
        ratios.push_back(ratio_to_ranked(s, name, "width", mt::width_cost{}));
        ratios.push_back(ratio_to_ranked(s, name, "fill", mt::fill_cost{}));
    }
    std::printf("| geometric mean | | | | %.0f |\n", geometric_mean(ratios));
}

void compare_counting(const setup& s) {
    std::puts("\nCounting\n\n| graph | seconds | Triangulator | ratio |\n|---|--:|--:|--:|");
    for (const std::string name : {"grid5x5", "barley", "myciel5", "grid6x6"}) {
        const double ours = least_seconds([&] {
            run_program({s.program, "count", s.path_of(name)});
        });
        const double peer = s.triangulator.empty() ? 0 : triangulator_seconds(s, name);
        std::printf("| %s | %.3f | %.3f | %.1f |\n", name.c_str(), ours, peer, peer / ours);
    }
}

template <class Task>
void report_task(const std::string& what, Task task) {
    const auto figures = isolated([&] {
        const auto start = clock::now();
        if (!task()) {
            throw std::runtime_error("wrong result: " + what);
        }
        return timing{seconds_since(start)};
    });
    std::printf("| %s | %.3f | %.0f |\n", what.c_str(), figures.seconds, figures.peak_megabytes);
}

void measure_tasks(const setup& s) {
    std::puts("\nSingle tasks\n\n| task | seconds | peak MB |\n|---|--:|--:|");
    report_task("prove that grid8x8 has treewidth 8", [&] {
        const auto best = mt::best_minimal_triangulations(s.load("grid8x8"), mt::width_cost{});
        return best.proven && best[0].cost == 8;
    });
    for (const std::string name : {"grid8x8", "gnp60_30"}) {
        report_task("two results of " + name + ", with the failed attempt of `automatic`", [&] {
            return mt::enumerate_minimal_triangulations(
                       s.load(name), [left = 2](const auto& /*t*/) mutable { return --left > 0; })
                       .solutions == 2;
        });
    }
    for (const std::size_t size : {20'000U, 200'000U}) {
        report_task("ladder of " + std::to_string(size) +
                        " vertices: count, one sample, the ten cheapest",
                    [&] {
                        const test::graph g = test::grid(size / 2, 2);
                        const auto forest = mt::make_triangulation_forest(g);
                        int left = 10;
                        forest.for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
                            return !t.fill_edges().empty() && --left > 0;
                        });
                        return msb(forest.size()) == size / 2 - 1 &&
                               forest.sample(std::mt19937()).width() == 2 && left == 0;
                    });
    }
}

} // namespace

void compare_exact_work(const setup& s) {
    compare_ranking(s);
    compare_counting(s);
    measure_tasks(s);
}

} // namespace bench
