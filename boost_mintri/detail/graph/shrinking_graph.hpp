// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_SHRINKING_GRAPH_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_SHRINKING_GRAPH_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstdint>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A sparse graph that loses vertices and gains edges. No step walks the list of a vertex that
/// stays, so hubs cost little.
class shrinking_graph {
public:
    explicit shrinking_graph(const sparse_graph& g)
        : m_graph(g), m_degree(g.size()), m_gained(g.size()) {
        for (vertex v = 0; v < g.size(); ++v) {
            m_degree[v] = g.degree(v);
        }
    }

    /// With the vertices that have gone.
    vertex size() const { return m_graph.size(); }

    /// `no_vertex` once it has gone.
    vertex degree(vertex v) const { return m_degree[v]; }

    bool adjacent(vertex u, vertex v) const {
        return m_graph.adjacent(u, v) || m_added.count(key_of(u, v)) != 0;
    }

    /// Returns whether the edge is new.
    bool add_edge(vertex u, vertex v) {
        if (m_graph.adjacent(u, v) || !m_added.insert(key_of(u, v)).second) {
            return false;
        }
        m_gained[u].push_back(v);
        m_gained[v].push_back(u);
        ++m_degree[u];
        ++m_degree[v];
        return true;
    }

    /// Returns its neighbours.
    vertex_list remove(vertex v) {
        BOOST_ASSERT(m_degree[v] != no_vertex);
        m_degree[v] = no_vertex;
        vertex_list around = std::move(m_gained[v]);
        for (const vertex u : around) {
            m_added.erase(key_of(u, v));
        }
        around.insert(around.end(), m_graph.neighbours(v).begin(), m_graph.neighbours(v).end());
        drop_if(around, [&](vertex u) { return m_degree[u] == no_vertex; });
        for (const vertex u : around) {
            --m_degree[u];
        }
        return around;
    }

    vertex_list left() const {
        vertex_list vertices = all_vertices(size());
        drop_if(vertices, [&](vertex v) { return m_degree[v] == no_vertex; });
        return vertices;
    }

private:
    static std::uint64_t key_of(vertex u, vertex v) {
        return std::uint64_t{std::max(u, v)} << 32U | std::min(u, v);
    }

    const sparse_graph& m_graph;
    vertex_list m_degree;
    std::vector<vertex_list> m_gained;
    std::unordered_set<std::uint64_t> m_added;
};

} // namespace boost_mintri::detail

#endif
