// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_DISSECTION_HPP
#define BOOST_MINTRI_DETAIL_STARTS_DISSECTION_HPP

#include <boost_mintri/detail/chordal/approximate_degree.hpp>
#include <boost_mintri/detail/graph/separator_finder.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/random.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct dissection_options {
    separator_finder find = nullptr;
    double imbalance = 0.2;
    std::size_t largest_leaf = 200;
    vertex ordered_levels = no_vertex; // the separators below these go in any order
    pivot_rule rule;
};

/// A call of the finder cannot be stopped, so none starts that might end after the deadline. Work
/// that can rest waits for the next run instead, if that is soon.
inline void make_time_for_separator(const sparse_graph& g, run_control& control) {
    const std::size_t size = g.size() + 2 * g.edge_count();
    control.spend(100 * size);
    const std::chrono::microseconds needed(size);
    const auto is_late_for = [&](const std::optional<clock::time_point>& end) {
        return end && clock::now() + needed > *end;
    };
    if (const auto rest = control.rests_at();
        rest && is_late_for(rest) && needed < std::chrono::milliseconds(250)) {
        std::this_thread::sleep_until(*rest);
        control.poll();
    }
    if (is_late_for(control.rests_at()) || is_late_for(control.conditions().deadline)) {
        give_up(stop_signal::kind::work);
    }
}

/// Nested dissection. The separators only say which vertices go before which. Within that the
/// order is a greedy one of the whole graph, so each leaf knows of the separators around it.
inline vertex_list dissection_order(const sparse_graph& g, const vertex_list& weights,
                                    const dissection_options& options, random_engine& random,
                                    run_control& control) {
    greedy_options greedy{options.rule, random(), vertex_list(g.size())};
    subgraph_cutter cutter(g);
    std::vector<std::pair<vertex_list, vertex>> pending{{all_vertices(g.size()), 0}};
    while (!pending.empty()) {
        const auto [part, depth] = std::move(pending.back());
        pending.pop_back();
        const sparse_graph inside =
            part.size() > options.largest_leaf ? cutter.sparse(part) : sparse_graph();
        if (inside.edge_count() == 0) {
            continue;
        }
        make_time_for_separator(inside, control);
        const std::vector<side> sides = options.find(inside, lift(part, weights), options.imbalance,
                                                     static_cast<std::uint32_t>(random()));
        std::array<vertex_list, 2> halves;
        for (vertex v = 0; v < part.size(); ++v) {
            if (sides[v] == side::separator) {
                greedy.stage[part[v]] = no_vertex - std::min(depth, options.ordered_levels);
            } else {
                halves[static_cast<std::size_t>(sides[v])].push_back(part[v]);
            }
        }
        if (!halves[0].empty() && !halves[1].empty()) {
            pending.emplace_back(std::move(halves[0]), depth + 1);
            pending.emplace_back(std::move(halves[1]), depth + 1);
        }
    }
    return approximate_order(g, weights, greedy, control);
}

} // namespace boost_mintri::detail

#endif
