// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TRIANGULATION_HPP
#define BOOST_MINTRI_TRIANGULATION_HPP

#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/operators.hpp>

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri {

namespace detail {

struct access;

template <class Vertex>
void describe_edges(const edge_list& edges, const numbered_graph<Vertex>& graph,
                    std::vector<std::pair<Vertex, Vertex>>& described) {
    described.clear();
    described.reserve(edges.size());
    for (const auto& [u, v] : edges) {
        described.emplace_back(graph.descriptors[u], graph.descriptors[v]);
    }
}

} // namespace detail

/// A triangulation that owns its data. It outlives its enumeration and its graph. Two of the same
/// graph are equal when they have the same fill edges.
template <class Vertex>
class triangulation : boost::totally_ordered<triangulation<Vertex>> {
public:
    using vertex_descriptor = Vertex;
    using edge_range = std::vector<std::pair<Vertex, Vertex>>;

    /// That of the graph without vertices.
    triangulation() = default;

    /// The added edges, sorted by the order of `vertices(g)`, each with its earlier end first.
    const edge_range& fill_edges() const& { return m_fill_edges; }
    edge_range fill_edges() const&& { return m_fill_edges; }

    std::size_t fill_size() const { return m_fill.size(); }

    /// The size of the largest clique, less one.
    int width() const { return m_width; }

    triangulation copy() const { return *this; }

    friend bool operator==(const triangulation& a, const triangulation& b) {
        return a.m_fill == b.m_fill;
    }
    friend bool operator<(const triangulation& a, const triangulation& b) {
        return a.m_fill < b.m_fill;
    }
    friend std::size_t hash_value(const triangulation& t) {
        return boost::hash_range(t.m_fill.begin(), t.m_fill.end());
    }

private:
    friend detail::access;

    triangulation(detail::shared_graph<Vertex> graph, detail::edge_list sorted_fill, int width)
        : m_graph(std::move(graph)), m_fill(std::move(sorted_fill)), m_width(width) {
        detail::describe_edges(m_fill, *m_graph, m_fill_edges);
    }

    detail::shared_graph<Vertex> m_graph;
    detail::edge_list m_fill;
    edge_range m_fill_edges;
    int m_width = -1;
};

/// The triangulation that an enumeration stands on, with the calls of `triangulation`. It computes
/// only what is asked. It and the ranges that it returns are valid until the enumeration moves on.
template <class Vertex>
class triangulation_view : boost::noncopyable {
public:
    using vertex_descriptor = Vertex;
    using edge_range = std::vector<std::pair<Vertex, Vertex>>;

    const edge_range& fill_edges() const {
        if (!m_known.fill_edges) {
            detail::describe_edges(fill(), *m_graph, m_fill_edges);
            m_known.fill_edges = true;
        }
        return m_fill_edges;
    }

    std::size_t fill_size() const { return m_known.fill ? m_fill.size() : m_source.fill_size(); }
    int width() const { return m_source.width(); }

    triangulation<Vertex> copy() const;

private:
    friend detail::access;

    struct known_parts {
        bool fill = false;
        bool fill_edges = false;
    };

    triangulation_view(detail::shared_graph<Vertex> graph,
                       const detail::triangulation_source& source)
        : m_graph(std::move(graph)), m_source(source) {}

    const detail::edge_list& fill() const {
        if (!m_known.fill) {
            m_fill.clear();
            m_source.append_fill(m_fill);
            m_sorter.sort(m_fill, m_graph->graph.size());
            m_known.fill = true;
        }
        return m_fill;
    }

    detail::shared_graph<Vertex> m_graph;
    const detail::triangulation_source& m_source;
    mutable known_parts m_known;
    mutable detail::edge_list m_fill;
    mutable detail::edge_sorter m_sorter;
    mutable edge_range m_fill_edges;
};

/// The library's way into the two classes.
struct detail::access {
    template <class Vertex>
    static triangulation<Vertex> own(shared_graph<Vertex> graph, edge_list sorted_fill, int width) {
        return {std::move(graph), std::move(sorted_fill), width};
    }

    template <class Vertex>
    static triangulation_view<Vertex> view(shared_graph<Vertex> graph,
                                           const triangulation_source& source) {
        return {std::move(graph), source};
    }

    template <class Vertex>
    static void source_moved(triangulation_view<Vertex>& view) {
        view.m_known = {};
    }
};

template <class Vertex>
triangulation<Vertex> triangulation_view<Vertex>::copy() const {
    return detail::access::own(m_graph, fill(), width());
}

} // namespace boost_mintri

template <class Vertex>
struct std::hash<boost_mintri::triangulation<Vertex>> {
    std::size_t operator()(const boost_mintri::triangulation<Vertex>& t) const {
        return hash_value(t);
    }
};

#endif
