// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_SPARSE_CONTRACTION_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_SPARSE_CONTRACTION_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/shrinking_graph.hpp>
#include <boost_mintri/detail/proofs/least_degree.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The contractions of `minor_degree_bound` on lists, until the minor is small enough for rows.
class sparse_contraction {
public:
    sparse_contraction(const sparse_graph& g, run_control& control)
        : m_graph(g), m_control(control) {
        for (vertex v = 0; v < g.size(); ++v) {
            m_queue.emplace(g.degree(v), v);
        }
    }

    /// Contracts until no more than `size` vertices are left. It is called just once.
    dense_minor down_to(vertex size) {
        while (m_graph.size() - m_steps.size() > size) {
            const auto [degree, v] = m_queue.top();
            m_queue.pop();
            if (m_graph.degree(v) == degree) {
                m_highest = std::max(m_highest, {degree, m_steps.size()});
                contract(v);
            }
        }
        contraction map = contraction_by(m_steps, m_steps.size(), m_graph.size());
        dense_graph rows = rest(map);
        return {std::move(map), std::move(rows)};
    }

    shown_bound bound() && {
        dense_minor small = down_to(2048);
        const shown_bound late = minor_degree_bound(std::move(small.graph), m_control);
        if (const auto early = static_cast<int>(m_highest.first); early > late.width) {
            return {early, contraction_by(m_steps, m_highest.second, m_graph.size())};
        }
        return {late.width, small.from_parent.then(late.minor)};
    }

private:
    /// Among many neighbours, counting the shared ones would take too long, and the degree decides.
    vertex host_among(const vertex_list& around) {
        std::tuple<std::size_t, vertex, vertex> least{around.size(), 0, no_vertex};
        for (const vertex u : around) {
            std::size_t shared = 0;
            for (std::size_t i = 0; i < around.size() && around.size() <= 12; ++i) {
                m_control.spend(40);
                shared += around[i] != u && m_graph.adjacent(u, around[i]) ? 1U : 0U;
            }
            least = std::min(least, {shared, m_graph.degree(u), u});
        }
        return std::get<2>(least);
    }

    void contract(vertex v) {
        const vertex_list around = m_graph.remove(v);
        const vertex host = host_among(around);
        m_steps.emplace_back(v, host);
        m_control.spend(200 * (1 + around.size()));
        for (const vertex u : around) {
            if (u != host && !m_graph.add_edge(u, host)) {
                m_queue.emplace(m_graph.degree(u), u);
            }
        }
        if (host != no_vertex) {
            m_queue.emplace(m_graph.degree(host), host);
        }
    }

    /// It takes the graph apart.
    dense_graph rest(const contraction& map) {
        auto rows = dense_graph::edgeless(map.size);
        for (const vertex v : m_graph.left()) {
            for (const vertex u : m_graph.remove(v)) {
                rows.add_edge(map.image[u], map.image[v]);
            }
        }
        return rows;
    }

    shrinking_graph m_graph;
    std::priority_queue<vertex_pair, std::vector<vertex_pair>, std::greater<>>
        m_queue; // with stale entries
    edge_list m_steps;
    std::pair<vertex, std::size_t> m_highest; // least degree, and after how many steps
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
