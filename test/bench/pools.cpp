// SPDX-License-Identifier: BSL-1.0

#include "../support/distance.hpp"
#include "large_graphs.hpp"
#include "measure.hpp"
#include "peers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>

namespace bench {

namespace {

constexpr double listing_seconds = 10;

struct walked_listing {
    double first = 0; // seconds
    double results = 0;
    double seconds = 0;
};

mt::automatic until(double seconds) {
    mt::automatic strategy;
    strategy.cancelled = [end = after(seconds), polls = 0U]() mutable {
        return ++polls % 64 == 0 && clock::now() > end;
    };
    strategy.separators = lasting(0).separators;
    return strategy;
}

/// It visits every bag's size and parent.
template <class Graph>
walked_listing walk_trees(const Graph& g, clock::time_point start) {
    walked_listing run;
    volatile std::size_t walked = 0;
    mt::enumerate_minimal_triangulations(
        g,
        [&](const auto& t) {
            const auto tree = t.tree();
            const auto& bags = t.bags();
            std::size_t sum = 0;
            for (std::size_t node = 0; node < bags.size(); ++node) {
                sum += tree.parent(node) + bags[node].size();
            }
            walked = sum;
            run.first = run.results++ == 0 ? seconds_since(start) : run.first;
        },
        until(listing_seconds));
    run.seconds = seconds_since(start);
    return run;
}

template <class Graph>
double distance_of_first(const Graph& g) {
    std::vector<test::edge_set> fills;
    mt::enumerate_minimal_triangulations(
        g,
        [&](const auto& t) {
            fills.push_back(t.fill_edges());
            return fills.size() < 20;
        },
        until(listing_seconds));
    return test::mean_distance(fills);
}

/// The least width that `best` gets, and when.
std::pair<int, double> least_width(const test::graph& g, double seconds) {
    const auto start = clock::now();
    std::pair<int, double> least;
    mt::best_minimal_triangulations(g, mt::width_cost{}, lasting(seconds),
                                    [&](const auto& /*t*/, int width) {
                                        least = {width, seconds_since(start)};
                                    });
    return least;
}

void measure_stream(const std::string& name, const test::graph& g, double margin) {
    const auto [least, reached] = least_width(g, 3);
    const int width = static_cast<int>(least * margin);
    const auto filtered = isolated([&] {
        const auto start = clock::now();
        return walk_trees(mt::with_max_width(g, width), start);
    });
    std::printf("| %s | %d | %.3f | %.3f | %.0f | %.0f | %.2f |", name.c_str(), width, reached,
                filtered.first, filtered.results, filtered.peak_megabytes,
                distance_of_first(mt::with_max_width(g, width)));
    if (margin == 1) {
        const walked_listing plain = walk_trees(g, clock::now());
        std::printf(" %.1f | %.3f |\n",
                    filtered.results / filtered.seconds / (plain.results / plain.seconds),
                    distance_of_first(g));
    } else {
        std::puts(" | |");
    }
    std::fflush(stdout);
}

/// Seconds until `best` has any result without ten fill edges of the best one, which another lacks.
double seconds_to_avoid(const test::graph& g, const test::edge_set& best,
                        const test::edge_set& other) {
    test::edge_set avoidable;
    std::set_difference(best.begin(), best.end(), other.begin(), other.end(),
                        std::back_inserter(avoidable));
    std::vector<test::vertex_set> pairs;
    for (std::size_t i = 0; i < 10; ++i) {
        const auto [u, v] = avoidable.at(i * avoidable.size() / 10);
        pairs.push_back({u, v});
    }
    const auto start = clock::now();
    const auto found = mt::best_minimal_triangulations(
        mt::with_apart(g, pairs), mt::fill_cost{}, lasting(listing_seconds),
        [](const auto& /*t*/, auto /*cost*/) { return false; });
    return found.empty() ? listing_seconds : seconds_since(start);
}

template <class Results>
double last_over_first(const Results& results) {
    return static_cast<double>(results.at(19).cost) / static_cast<double>(results[0].cost);
}

} // namespace

void measure_streams(const setup& s) {
    std::puts("\nTen seconds of a listing within a width\n\n"
              "| graph | width | `best`, s | first, s | results | MB | distance | rate / plain | "
              "plain distance |\n"
              "|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (const std::string& path : files_in(s, "networks")) {
        measure_stream(name_in(path), load_shuffled(s, path).graph, 1);
    }
    measure_stream("grid10x10", s.load("grid10x10"), 1);
    for (const std::string path :
         {"large/pace/he085.gr.xz", "large/pace/he123.gr.xz", "large/matrices/4elt.gr.xz"}) {
        measure_stream(name_in(path), load_shuffled(s, path).graph, 1.1);
    }
}

void measure_diversity(const setup& s) {
    std::puts("\nTwenty results by table size\n\n"
              "| network | diverse: distance | 20th / 1st | s | best: 20th / 1st, in 5 s | in "
              "100,000 steps | ten edges forbidden, s |\n"
              "|---|--:|--:|--:|--:|--:|--:|");
    for (const std::string& path : files_in(s, "networks")) {
        const large_graph net = load_shuffled(s, path);
        const mt::table_size_cost cost(net.states.data());
        const auto start = clock::now();
        const auto spread =
            mt::diverse_minimal_triangulations(net.graph, cost, 20, 0.1, lasting(5));
        const double seconds = seconds_since(start);
        std::vector<test::edge_set> fills;
        for (const auto& t : spread) {
            fills.push_back(t.fill_edges());
        }
        mt::best_options by_steps;
        by_steps.steps = 100'000;
        std::printf(
            "| %s | %.2f | %.3f | %.1f | %.4f | %.4f | %.3f |\n", name_in(path).c_str(),
            test::mean_distance(fills), last_over_first(spread), seconds,
            last_over_first(mt::best_minimal_triangulations(net.graph, cost, 20, lasting(5))),
            last_over_first(mt::best_minimal_triangulations(net.graph, cost, 20, by_steps)),
            seconds_to_avoid(net.graph, fills.front(), fills.back()));
        std::fflush(stdout);
    }
}

void compare_narrow_listings(const setup& s) {
    std::puts("\nResults within a width in ten seconds\n\n| graph | width | mintri | CKK | Ranked "
              "|\n|---|--:|--:|--:|--:|");
    constexpr int seconds = 10;
    for (const std::string name :
         {"grid5x5", "barley", "grid10x10", "munin1", "andes", "pigs", "link"}) {
        const test::graph g = s.load(name);
        const auto of_ckk = [&](const char* heuristic) {
            return s.ckk.empty() ? std::vector<int>() : ckk_widths(s, g, heuristic, seconds);
        };
        const std::vector<int> by_fill = of_ckk("fill");
        const std::vector<int> by_mcs = of_ckk("mcs");
        const std::vector<int> ranked =
            s.ranked.empty() ? std::vector<int>() : ranked_widths(s, g, seconds);
        const int least = least_width(g, 3).first;
        for (const int width : {least, least + 3}) {
            const auto within = [&](const std::vector<int>& widths) {
                return std::count_if(widths.begin(), widths.end(),
                                     [&](int own) { return own <= width; });
            };
            std::printf("| %s | %d | %.0f | %s | %s |\n", name.c_str(), width,
                        program_results_within(s, name, width, seconds),
                        s.ckk.empty()
                            ? ""
                            : std::to_string(std::max(within(by_fill), within(by_mcs))).c_str(),
                        s.ranked.empty() ? "" : std::to_string(within(ranked)).c_str());
            std::fflush(stdout);
        }
    }
}

} // namespace bench
