// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_ADDED_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_ADDED_CLIQUES_HPP

#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// `g` with each of the sets made a clique. It lists no edges, so a large set costs little more
/// than writing its rows.
inline sparse_graph with_cliques(const sparse_graph& g, const vertex_sets& sets) {
    const vertex_sets holders = sets.holders(g.size());
    std::size_t most = 2 * g.edge_count();
    for (vertex i = 0; i < sets.size(); ++i) {
        most += sets[i].size() * sets[i].size();
    }
    std::vector<std::size_t> start = {0};
    vertex_list lists;
    lists.reserve(std::min(most, std::size_t{g.size()} * g.size()));
    vertex_list row(std::size_t{g.size()} + 1);
    vertex_list seen_by(g.size(), no_vertex);
    for (vertex v = 0; v < g.size(); ++v) {
        vertex* end = row.data();
        const auto add = [&](vertex_span others) {
            for (const vertex u : others) {
                *end = u;
                end += std::exchange(seen_by[u], v) == v ? 0 : 1;
            }
        };
        seen_by[v] = v;
        for (const vertex i : holders[v]) {
            add(sets[i]);
        }
        add(g.neighbours(v));
        // Most often one large set comes first, and is sorted already.
        vertex* const middle = std::is_sorted_until(row.data(), end);
        std::sort(middle, end);
        std::inplace_merge(row.data(), middle, end);
        lists.insert(lists.end(), row.data(), end);
        start.push_back(lists.size());
    }
    return sparse_graph::from_lists(std::move(start), std::move(lists));
}

/// Whether the sets, as cliques, have more than so many edges in all. It stores none.
inline bool have_more_edges(const vertex_sets& sets, vertex size, std::size_t most) {
    std::size_t ends = 0;
    for (vertex i = 0; i < sets.size(); ++i) {
        ends += sets[i].size() * sets[i].size();
    }
    if (ends <= 2 * most) {
        return false;
    }
    const vertex_sets holders = sets.holders(size);
    vertex_list seen_by(size, no_vertex);
    ends = 0;
    for (vertex v = 0; v < size && ends <= 2 * most; ++v) {
        seen_by[v] = v;
        for (const vertex i : holders[v]) {
            for (const vertex u : sets[i]) {
                ends += std::exchange(seen_by[u], v) == v ? 0U : 1U;
            }
        }
    }
    return ends > 2 * most;
}

/// The neighbours of each component of the vertices that are not last. Whatever the order among the
/// others, eliminating them first makes these sets cliques.
inline vertex_sets borders_of_last(const sparse_graph& g, const std::vector<bool>& is_last) {
    std::set<vertex_list> borders; // many components may have the same
    vertex_list reached_from(is_last.size(), no_vertex);
    for (vertex start = 0; start < is_last.size(); ++start) {
        if (is_last[start] || reached_from[start] != no_vertex) {
            continue;
        }
        const auto claim = [&](vertex v) { return std::exchange(reached_from[v], start) != start; };
        vertex_list border =
            grown_from(g, start, claim, [&](vertex v) { return is_last[v]; }).border;
        std::sort(border.begin(), border.end());
        borders.insert(std::move(border));
    }
    vertex_sets sets;
    for (const vertex_list& border : borders) {
        sets.push_back(border);
    }
    return sets;
}

} // namespace boost_mintri::detail

#endif
