// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_NUMBERED_GRAPH_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_NUMBERED_GRAPH_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/graph_concepts.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/detail/graph/vertex_numbering.hpp>

#include <boost/graph/graph_selectors.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
template <class, class, class, class, class, class, class>
class adjacency_list;
} // namespace boost

namespace boost_mintri::detail {

/// The library's own copy of a user's graph, and the way back to the user's descriptors.
template <class Vertex>
struct numbered_graph {
    sparse_graph graph;
    std::vector<Vertex> descriptors;
    std::vector<bool> is_last; // by vertex, for elimination orders; empty if none is

    std::vector<Vertex> describe(vertex_span vertices) const {
        std::vector<Vertex> described;
        described.reserve(vertices.size());
        for (const vertex v : vertices) {
            described.push_back(descriptors[v]);
        }
        return described;
    }

    void describe(const edge_list& edges, std::vector<std::pair<Vertex, Vertex>>& described) const {
        described.resize(edges.size());
        std::transform(edges.begin(), edges.end(), described.begin(),
                       [names = descriptors.data()](vertex_pair e) {
                           return std::pair<Vertex, Vertex>(names[e.first], names[e.second]);
                       });
    }

    /// For messages.
    std::string name_of(vertex v) const {
        if constexpr (std::is_integral_v<Vertex>) {
            return "vertex " + std::to_string(descriptors[v]);
        } else {
            return "the vertex at position " + std::to_string(v) + " of vertices(g)";
        }
    }
};

template <class Vertex>
using shared_graph = std::shared_ptr<const numbered_graph<Vertex>>;

/// All that the compiled parts of the library see of it.
template <class Vertex>
std::shared_ptr<const sparse_graph> numbers_of(const shared_graph<Vertex>& g) {
    return {g, &g->graph};
}

struct graph_filter;

/// The base of the library's own graph types, whose edges need no reading. Their i-th vertex is
/// vertex i of the lists.
class sparse_graph_holder {
public:
    sparse_graph_holder() = default;
    explicit sparse_graph_holder(sparse_graph lists, std::vector<bool> is_last = {},
                                 std::shared_ptr<const graph_filter> filter = nullptr)
        : m_lists(std::move(lists)), m_is_last(std::move(is_last)), m_filter(std::move(filter)) {}

    friend const sparse_graph& lists_of(const sparse_graph_holder& g) { return g.m_lists; }
    friend const std::vector<bool>& last_of(const sparse_graph_holder& g) { return g.m_is_last; }
    friend const std::shared_ptr<const graph_filter>& own_filter(const sparse_graph_holder& g) {
        return g.m_filter;
    }

private:
    sparse_graph m_lists;
    std::vector<bool> m_is_last;
    std::shared_ptr<const graph_filter> m_filter;
};

template <class Graph, class IndexMap>
edge_list read_edges(const Graph& g, const vertex_numbering<Graph, IndexMap>& numbering,
                     run_control& control) {
    edge_list edges;
    if constexpr (bgl::lists_edges<Graph> || bgl::lists_out_edges<Graph>) {
        bgl::for_each_listed_edge(g, [&](const auto& u, const auto& v) {
            control.spend(8);
            edges.emplace_back(numbering.number(u, "an edge"), numbering.number(v, "an edge"));
        });
    } else {
        const auto& descriptors = numbering.descriptors();
        for (vertex v = 0; v < descriptors.size(); ++v) {
            for (vertex u = 0; u < v; ++u) {
                control.spend(8);
                if (bgl::joined(descriptors[u], descriptors[v], g)) {
                    edges.emplace_back(u, v);
                }
            }
        }
    }
    return edges;
}

template <class Graph>
inline constexpr bool has_symmetric_lists = false;

/// Other undirected graphs need not: a filter may hide an edge from one end only.
template <class OutEdges, class Vertices, class... Rest>
inline constexpr bool
    has_symmetric_lists<boost::adjacency_list<OutEdges, Vertices, boost::undirectedS, Rest...>> =
        true;

/// Several times as fast as `read_edges`, which follows a pointer for each edge.
template <class Graph, class IndexMap>
sparse_graph read_lists(const Graph& g, const vertex_numbering<Graph, IndexMap>& numbering,
                        run_control& control) {
    const auto& descriptors = numbering.descriptors();
    const auto degree = [&](vertex u) -> std::size_t { return out_degree(descriptors[u], g); };
    std::size_t ends = 0;
    for (vertex u = 0; u < descriptors.size(); ++u) {
        ends += degree(u);
    }
    if (ends != 2 * num_edges(g)) { // as when a vertex was removed with its edges still on it
        return {descriptors.size(), read_edges(g, numbering, control)};
    }
    return {descriptors.size(), degree, [&](vertex u, auto found) {
                control.spend(4 * degree(u));
                for (auto [e, end] = out_edges(descriptors[u], g); e != end; ++e) {
                    if constexpr (std::is_integral_v<vertex_of<Graph>>) { // they count from 0
                        found(static_cast<vertex>(target(*e, g)));
                    } else {
                        found(numbering.number(target(*e, g), "an edge"));
                    }
                }
            }};
}

template <class Graph, class IndexMap>
shared_graph<vertex_of<Graph>> copy_graph(const Graph& g,
                                          const vertex_numbering<Graph, IndexMap>& numbering,
                                          run_control& control) {
    auto copy = std::make_shared<numbered_graph<vertex_of<Graph>>>();
    copy->descriptors = numbering.descriptors();
    if constexpr (std::is_base_of_v<sparse_graph_holder, Graph>) {
        copy->graph = lists_of(g);
        copy->is_last = last_of(g);
    } else if constexpr (has_symmetric_lists<Graph>) {
        copy->graph = read_lists(g, numbering, control);
    } else {
        copy->graph = sparse_graph(copy->descriptors.size(), read_edges(g, numbering, control));
    }
    return copy;
}

template <class Graph, class IndexMap>
shared_graph<vertex_of<Graph>> copy_graph(const Graph& g,
                                          const vertex_numbering<Graph, IndexMap>& numbering) {
    run_control never;
    return copy_graph(g, numbering, never);
}

template <class Graph, class IndexMap>
shared_graph<vertex_of<Graph>> copy_graph(const Graph& g, IndexMap index) {
    return copy_graph(g, vertex_numbering(g, index));
}

} // namespace boost_mintri::detail

#endif
