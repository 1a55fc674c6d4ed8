// SPDX-License-Identifier: BSL-1.0

#include "large_graphs.hpp"
#include "measure.hpp"
#include "setup.hpp"

#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/graph/twins.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <limits>
#include <random>
#include <string>
#include <vector>

namespace bench {
namespace {

struct rooted_graph {
    test::graph graph;
    test::vertex_set root_order;
};

/// The merged graph's vertices go in the order of the classes, and the root orders agree. So a
/// search from those has the same results on both.
struct twinned_graph {
    std::string name;
    rooted_graph whole;
    rooted_graph merged;
};

twinned_graph with_merged(const std::string& name, const test::graph& g) {
    const auto copy = mt::detail::copy_graph(g, mt::detail::default_index{});
    const auto classes = mt::detail::twin_classes(copy->graph);
    const auto edges = mt::detail::subgraph_cutter(copy->graph).sparse(classes.vertices).edges();
    const test::graph merged(edges.begin(), edges.end(), classes.size());
    const test::vertex_set order = mt::minimal_triangulation(merged).elimination_order();
    test::vertex_set whole_order;
    for (const std::size_t v : order) {
        classes.for_each_member(static_cast<mt::detail::vertex>(v),
                                [&](std::size_t member) { whole_order.push_back(member); });
    }
    return {name, {g, whole_order}, {merged, order}};
}

auto stop_after(int count) {
    return [count](const auto& t) mutable { return t.width() >= 0 && --count > 0; };
}

/// The merged graph's least time over that of the graph with twins. They take turns.
template <class Seconds>
void print_share(const twinned_graph& g, Seconds seconds_on) {
    double merged = std::numeric_limits<double>::infinity();
    double whole = merged;
    for (int turn = 0; turn < 5; ++turn) {
        merged = std::min(merged, seconds_on(g.merged));
        whole = std::min(whole, seconds_on(g.whole));
    }
    std::printf(" %.3f |", merged / whole);
}

template <class Task>
void print_share_of_call(const twinned_graph& g, Task task) {
    print_share(g, [&](const rooted_graph& h) { return least_seconds([&] { task(h.graph); }, 1); });
}

template <class Strategy>
void print_share_after_first(const twinned_graph& g, int count, const Strategy& strategy) {
    print_share(g, [&](const rooted_graph& h) {
        clock::time_point start;
        auto go_on = stop_after(count);
        mt::enumerate_minimal_triangulations(
            h.graph,
            [&](const auto& t) {
                start = start == clock::time_point() ? clock::now() : start;
                return go_on(t);
            },
            mt::with_root_order(strategy, h.root_order));
        return seconds_since(start);
    });
}

constexpr int listed_results = 1'000'000;
constexpr int searched_results = 10'000;
constexpr int ranked_results = 1000;

void print_with_set_up(const twinned_graph& g) {
    std::printf("| %s | %zu | %zu |", g.name.c_str(), num_vertices(g.merged.graph),
                num_vertices(g.whole.graph));
    print_share_of_call(g, [](const auto& h) {
        mt::enumerate_minimal_triangulations(h, stop_after(listed_results));
    });
    print_share_of_call(g, [](const auto& h) {
        mt::enumerate_minimal_triangulations(h, stop_after(searched_results), mt::reverse_search{});
    });
    print_share_of_call(g, [](const auto& h) { mt::count_minimal_triangulations(h); });
    print_share_of_call(g, [](const auto& h) {
        mt::make_triangulation_forest(h).for_each_ranked(mt::fill_cost{},
                                                         stop_after(ranked_results));
    });
    std::puts("");
}

void print_without_set_up(const twinned_graph& g) {
    std::printf("| %s |", g.name.c_str());
    print_share_after_first(g, listed_results, mt::automatic{});
    print_share_after_first(g, searched_results, mt::reverse_search{});
    print_share(g, [](const rooted_graph& h) {
        const auto forest = mt::make_triangulation_forest(h.graph);
        return least_seconds(
            [&] { forest.for_each_ranked(mt::fill_cost{}, stop_after(ranked_results)); }, 1);
    });
    std::puts("");
}

} // namespace

void measure_twins(const setup& s) {
    std::vector<twinned_graph> graphs;
    std::mt19937 random(1);
    for (const std::string name : {"dodeca", "grid5x5", "barley", "myciel5"}) {
        graphs.push_back(with_merged(name, test::with_random_twins(s.load(name), 5, random)));
    }
    for (const std::string name : {"ex101", "ex115"}) {
        graphs.push_back(
            with_merged(name, load_shuffled(s, "exact/pace/" + name + ".gr.xz").graph));
    }
    std::puts("\nSpeed with twins, as a share of that without, set-up included\n\n"
              "| graph | vertices | with twins | list | list, reverse search | count | rank "
              "|\n|---|--:|--:|--:|--:|--:|--:|");
    std::for_each(graphs.begin(), graphs.end(), print_with_set_up);
    std::puts("\nLikewise after the first result and from the same root, or in a built forest\n\n"
              "| graph | list | list, reverse search | rank |\n|---|--:|--:|--:|");
    std::for_each(graphs.begin(), graphs.end(), print_without_set_up);
}

} // namespace bench
