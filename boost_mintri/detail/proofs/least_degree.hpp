// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_LEAST_DEGREE_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_LEAST_DEGREE_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/proofs/contraction.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// No minor is wider than its graph, and none is narrower than its least degree. So this merges a
/// vertex of least degree into the neighbour that shares the fewest others, again and again.
class least_degree_contraction {
public:
    /// Ties go to the first of `left`, which has the graph's remaining vertices.
    least_degree_contraction(contracting_graph g, vertex_list left)
        : m_graph(std::move(g)), m_left(std::move(left)), m_degree(m_graph.rows().size()) {
        for (const vertex v : m_left) {
            m_degree[v] = static_cast<int>(m_graph.rows()[v].count()) - 1;
        }
    }

    const edge_list& steps() const { return m_graph.steps(); }
    const vertex_list& left() const { return m_left; }
    int degree(vertex v) const { return m_degree[v]; }

    /// Calls `peak(least_degree)` on each minor whose least degree is the highest so far, or ties
    /// with it. `bias(host)` is added to the neighbours that a host shares.
    template <class Bias, class Peak>
    void run(Bias bias, Peak peak, run_control& control) {
        const dense_graph& g = m_graph.rows();
        for (int highest = -1; static_cast<int>(m_left.size()) > highest + 1;) {
            const auto least = std::min_element(m_left.begin(), m_left.end(), [&](auto a, auto b) {
                return m_degree[a] < m_degree[b];
            });
            const vertex v = *least;
            if (m_degree[v] >= highest) {
                peak(highest = m_degree[v]);
            }
            m_left.erase(least);
            control.spend(m_left.size() + std::size_t{g[v].count()} * (30 + 3 * g.words()));
            std::pair<double, vertex> host{std::numeric_limits<double>::max(), no_vertex};
            for (const vertex u : g[v]) {
                host = u == v ? host : std::min(host, {(g[u] & g[v]).count() + bias(u), u});
            }
            m_graph.contract(v, host.second);
            for (const vertex u : g[v]) {
                m_degree[u] = static_cast<int>(g[u].count()) - 1;
            }
        }
    }

private:
    contracting_graph m_graph;
    vertex_list m_left;
    std::vector<int> m_degree;
};

/// A lower bound on the treewidth, with the smallest minor on the way that shows it.
inline shown_bound minor_degree_bound(dense_graph graph, run_control& control) {
    const vertex size = graph.size();
    least_degree_contraction shrinking(contracting_graph(std::move(graph)), all_vertices(size));
    std::pair<int, std::size_t> best{-1, 0};
    shrinking.run([](vertex /*host*/) { return 0.0; },
                  [&](int degree) {
                      best = {degree, shrinking.steps().size()};
                  },
                  control);
    return {best.first, contraction_by(shrinking.steps(), best.second, size)};
}

} // namespace boost_mintri::detail

#endif
