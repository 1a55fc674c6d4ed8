// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_SAFE_FILL_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_SAFE_FILL_HPP

#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/forest/components.hpp>
#include <boost_mintri/detail/proofs/shortest_path.hpp>

#include <boost/range/algorithm_ext/erase.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Tells the minimal separators that some triangulation of least fill makes a clique.
///
/// All the missing edges must meet in one vertex, the hub. A triangulation that lacks k of them has
/// a clique that cuts the hub off from their other ends, and its edges between two sides of the
/// separator can be traded for them. So it is enough that the numbers of disjoint paths through two
/// sides multiply to k. doc/proofs.md has the proof. For one missing edge it always holds, which
/// includes the rule of Bodlaender, Heggernes and Villanger.
class safe_fill {
public:
    safe_fill(const weighted_graph& graph, run_control& control)
        : m_graph(graph), m_control(control) {}

    /// False for a clique, and for any set that is no minimal separator.
    bool should_complete(const dense_set& set) {
        const dense_graph& g = m_graph.rows;
        m_control.spend(20 + 2 * std::size_t{set.count()} * g.words());
        for (const vertex u : set) {
            if (const vertex v = (set - g[u]).first(); v != no_vertex) {
                return is_safe_around(u, set) || is_safe_around(v, set);
            }
        }
        return false;
    }

private:
    bool is_safe_around(vertex hub, const dense_set& set) {
        const dense_graph& g = m_graph.rows;
        dense_set others(set);
        others.erase(hub);
        if (!g.is_clique(others)) {
            return false;
        }
        component_list<any_words> sides;
        append_components(g, dense_set(g.all_vertices() - set), set, sides, m_control);
        boost::remove_erase_if(sides, [&](const auto& side) { return (set - side.border).any(); });
        if (sides.size() < 2) {
            return false;
        }
        std::vector<std::pair<std::size_t, vertex>> ends; // with the edges that each can trade
        for (const vertex v : set - g[hub]) {
            ends.emplace_back(paths(hub, v, sides[0].vertices) * paths(hub, v, sides[1].vertices),
                              v);
        }
        std::sort(ends.begin(), ends.end());
        std::size_t missing = 0;
        return std::all_of(ends.begin(), ends.end(), [&](const auto& end) {
            return (missing += std::size_t{m_graph.weights[hub]} * m_graph.weights[end.second]) <=
                   end.first;
        });
    }

    /// Some disjoint ones, not always the most. A path of twins counts as its thinnest place does,
    /// and must be as thick as the hub, which is to stand in for it.
    std::size_t paths(vertex hub, vertex to, const dense_set& side) {
        const dense_graph& g = m_graph.rows;
        dense_set free(side);
        for (const vertex v : side) {
            if (m_graph.weights[v] < m_graph.weights[hub]) {
                free.erase(v);
            }
        }
        for (std::size_t count = 0;;) {
            const vertex_list path =
                shortest_path(g, dense_set(g[hub]), dense_set(g[to]), free, m_control);
            if (path.empty()) {
                return count;
            }
            vertex thinnest = std::numeric_limits<vertex>::max();
            for (const vertex v : path) {
                thinnest = std::min(thinnest, m_graph.weights[v]);
                free.erase(v);
            }
            count += thinnest;
        }
    }

    const weighted_graph& m_graph;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
