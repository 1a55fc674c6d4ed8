// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_COMPACT_GRAPH_HPP
#define BOOST_MINTRI_IO_COMPACT_GRAPH_HPP

#include <boost_mintri/forced_bags.hpp>
#include <boost_mintri/io/named_graph.hpp>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_mintri::io {

// BGL's functions have a namespace of their own, so that they hide nothing in the library's.
namespace compact {

/// It is the same edge from either end.
struct edge_descriptor {
    std::size_t from = 0;
    std::size_t to = 0;

    friend bool operator==(edge_descriptor a, edge_descriptor b) {
        return std::minmax(a.from, a.to) == std::minmax(b.from, b.to);
    }
    friend bool operator!=(edge_descriptor a, edge_descriptor b) { return !(a == b); }
};

struct edge_from {
    std::size_t from = 0;
    edge_descriptor operator()(std::size_t to) const { return {from, to}; }
};

struct widened {
    std::size_t operator()(std::size_t v) const { return v; }
};

/// The graph of a file in 8 bytes an edge, where a `named_graph` takes 64 or more: a read-only,
/// simple, undirected VertexListGraph, IncidenceGraph and AdjacencyGraph.
class compact_graph : public boost_mintri::detail::sparse_graph_holder {
    using neighbour = const boost_mintri::detail::vertex*;

public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag,
                                boost::adjacency_graph_tag {};
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = std::size_t;
    using edge_descriptor = compact::edge_descriptor;
    using vertex_iterator =
        boost::counting_iterator<std::size_t, boost::use_default, std::ptrdiff_t>;
    using out_edge_iterator = boost::transform_iterator<edge_from, neighbour>;
    using adjacency_iterator = boost::transform_iterator<widened, neighbour>;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    compact_graph() = default;
    compact_graph(boost_mintri::detail::sparse_graph lists, std::vector<vertex_attributes> vertices)
        : sparse_graph_holder(std::move(lists)), m_vertices(std::move(vertices)) {}

    /// Takes the edges, last vertices and filters of what the constraints or the filters made of
    /// it.
    void assign_edges(const forced_bag_graph<std::size_t>& derived) {
        if (lists_of(derived).size() != m_vertices.size()) {
            throw std::invalid_argument("the edges are of a graph with other vertices");
        }
        sparse_graph_holder::operator=(derived);
    }

    static std::size_t null_vertex() { return static_cast<std::size_t>(-1); }

    const vertex_attributes& operator[](std::size_t v) const { return m_vertices[v]; }
    vertex_attributes& operator[](std::size_t v) { return m_vertices[v]; }

private:
    std::vector<vertex_attributes> m_vertices;
};

template <class Iterator>
using both = std::pair<Iterator, Iterator>;

inline std::size_t num_vertices(const compact_graph& g) {
    return lists_of(g).size();
}
inline std::size_t num_edges(const compact_graph& g) {
    return lists_of(g).edge_count();
}
inline std::size_t source(edge_descriptor e, const compact_graph& /*g*/) {
    return e.from;
}
inline std::size_t target(edge_descriptor e, const compact_graph& /*g*/) {
    return e.to;
}
inline std::size_t out_degree(std::size_t v, const compact_graph& g) {
    return lists_of(g).degree(static_cast<boost_mintri::detail::vertex>(v));
}

inline both<compact_graph::vertex_iterator> vertices(const compact_graph& g) {
    return {0, num_vertices(g)};
}

/// In ascending order.
inline both<compact_graph::adjacency_iterator> adjacent_vertices(std::size_t v,
                                                                 const compact_graph& g) {
    const auto list = lists_of(g).neighbours(static_cast<boost_mintri::detail::vertex>(v));
    return {{list.begin(), {}}, {list.end(), {}}};
}

inline both<compact_graph::out_edge_iterator> out_edges(std::size_t v, const compact_graph& g) {
    const auto [first, last] = adjacent_vertices(v, g);
    return {{first.base(), {v}}, {last.base(), {v}}};
}

using index_map = boost::typed_identity_property_map<std::size_t>;

inline index_map get(boost::vertex_index_t /*tag*/, const compact_graph& /*g*/) {
    return {};
}

/// A readable property map, such as `get(&vertex_attributes::cardinality, g)`.
template <class Value>
auto get(Value vertex_attributes::*member, const compact_graph& g) {
    return boost::make_function_property_map<std::size_t>(
        [member, &g](std::size_t v) -> const Value& { return g[v].*member; });
}

} // namespace compact

using compact::compact_graph;

} // namespace boost_mintri::io

namespace boost {

template <>
struct property_map<boost_mintri::io::compact_graph, vertex_index_t> {
    using type = boost_mintri::io::compact::index_map;
    using const_type = type;
};

template <>
struct property_map<const boost_mintri::io::compact_graph, vertex_index_t>
    : property_map<boost_mintri::io::compact_graph, vertex_index_t> {};

// For programs that write `boost::vertices(g)`.
using boost_mintri::io::compact::adjacent_vertices;
using boost_mintri::io::compact::get;
using boost_mintri::io::compact::num_edges;
using boost_mintri::io::compact::num_vertices;
using boost_mintri::io::compact::out_degree;
using boost_mintri::io::compact::out_edges;
using boost_mintri::io::compact::source;
using boost_mintri::io::compact::target;
using boost_mintri::io::compact::vertices;

} // namespace boost

#endif
