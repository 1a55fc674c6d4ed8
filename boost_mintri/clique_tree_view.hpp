// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_CLIQUE_TREE_VIEW_HPP
#define BOOST_MINTRI_CLIQUE_TREE_VIEW_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>

#include <boost/assert.hpp>
#include <boost/graph/adjacency_iterator.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri {

// BGL's functions have a namespace of their own, so that they hide nothing in the library's.
namespace tree_graph {

/// It is the same edge from either end.
struct edge_descriptor {
    std::size_t from = 0;
    std::size_t to = 0;

    friend bool operator==(edge_descriptor a, edge_descriptor b) {
        return std::max(a.from, a.to) == std::max(b.from, b.to);
    }
    friend bool operator!=(edge_descriptor a, edge_descriptor b) { return !(a == b); }
    friend bool operator<(edge_descriptor a, edge_descriptor b) {
        return std::max(a.from, a.to) < std::max(b.from, b.to);
    }
};

/// A node's edges: that to its parent, and then those to its children. With `Outward`, it is their
/// source.
template <bool Outward>
class incident_edge_iterator
    : public boost::iterator_facade<incident_edge_iterator<Outward>, edge_descriptor,
                                    boost::forward_traversal_tag, edge_descriptor> {
public:
    /// The end.
    incident_edge_iterator() = default;

    incident_edge_iterator(const detail::rooted_tree& links, std::size_t node)
        : m_links(&links), m_node(node),
          m_other(node == 0 ? links.last_child(0) : links.parent(node)) {}

private:
    friend boost::iterator_core_access;

    edge_descriptor dereference() const {
        return Outward ? edge_descriptor{m_node, m_other} : edge_descriptor{m_other, m_node};
    }
    bool equal(const incident_edge_iterator& other) const { return m_other == other.m_other; }
    void increment() {
        m_other =
            m_other < m_node ? m_links->last_child(m_node) : m_links->previous_sibling(m_other);
    }

    const detail::rooted_tree* m_links = nullptr;
    std::size_t m_node = 0;
    detail::vertex m_other = detail::no_vertex;
};

/// From a node's parent to that node.
struct edge_into {
    const detail::rooted_tree* links = nullptr;

    edge_descriptor operator()(std::size_t child) const { return {links->parent(child), child}; }
};

using node_iterator = boost::counting_iterator<std::size_t, boost::use_default, std::ptrdiff_t>;
using edge_iterator = boost::transform_iterator<edge_into, node_iterator>;

/// What a clique_tree_view is without its bags.
class tree_shape {
public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag,
                                boost::bidirectional_graph_tag,
                                boost::adjacency_graph_tag {};
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = std::size_t;
    using edge_descriptor = tree_graph::edge_descriptor;
    using vertex_iterator = node_iterator;
    using edge_iterator = tree_graph::edge_iterator;
    using out_edge_iterator = incident_edge_iterator<true>;
    using in_edge_iterator = incident_edge_iterator<false>;
    using adjacency_iterator =
        boost::adjacency_iterator<tree_shape, std::size_t, out_edge_iterator, std::ptrdiff_t>;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

    explicit tree_shape(const detail::rooted_tree& links) : m_links(&links) {}

    static std::size_t null_vertex() { return static_cast<std::size_t>(-1); }

    /// It comes before the node, but for the root, node 0, which is its own.
    std::size_t parent(std::size_t node) const { return m_links->parent(node); }

    const detail::rooted_tree& links() const { return *m_links; }

private:
    const detail::rooted_tree* m_links;
};

/// What `t.tree()` returns: a read-only undirected BGL graph whose node i is `t.bags()[i]`. It is
/// cheap to copy. That of a view is valid as long as the view's bags, and that of a triangulation
/// for ever.
template <class Vertex>
class clique_tree_view : public tree_shape {
public:
    struct node {
        const std::vector<Vertex>& bag;
    };

    clique_tree_view(const std::vector<std::vector<Vertex>>& bags, const detail::rooted_tree& links,
                     std::shared_ptr<const void> owner = {})
        : tree_shape(links), m_bags(&bags), m_owner(std::move(owner)) {}

    node operator[](std::size_t i) const {
        BOOST_ASSERT(i < m_bags->size());
        return {(*m_bags)[i]};
    }

private:
    const std::vector<std::vector<Vertex>>* m_bags;
    std::shared_ptr<const void> m_owner;
};

template <class Iterator>
using both = std::pair<Iterator, Iterator>;

inline std::size_t num_vertices(const tree_shape& tree) {
    return tree.links().size();
}
inline std::size_t num_edges(const tree_shape& tree) {
    return std::max<std::size_t>(num_vertices(tree), 1) - 1;
}
inline std::size_t source(edge_descriptor e, const tree_shape& /*tree*/) {
    return e.from;
}
inline std::size_t target(edge_descriptor e, const tree_shape& /*tree*/) {
    return e.to;
}

inline both<tree_shape::vertex_iterator> vertices(const tree_shape& tree) {
    return {0, num_vertices(tree)};
}

inline both<edge_iterator> edges(const tree_shape& tree) {
    return {{1, {&tree.links()}}, {num_edges(tree) + 1, {&tree.links()}}};
}

inline both<tree_shape::out_edge_iterator> out_edges(std::size_t node, const tree_shape& tree) {
    return {{tree.links(), node}, {}};
}

inline both<tree_shape::in_edge_iterator> in_edges(std::size_t node, const tree_shape& tree) {
    return {{tree.links(), node}, {}};
}

inline both<tree_shape::adjacency_iterator> adjacent_vertices(std::size_t node,
                                                              const tree_shape& tree) {
    return {{out_edges(node, tree).first, &tree}, {{}, &tree}};
}

inline std::size_t degree(std::size_t node, const tree_shape& tree) {
    const auto [first, last] = out_edges(node, tree);
    return static_cast<std::size_t>(std::distance(first, last));
}

inline std::size_t out_degree(std::size_t node, const tree_shape& tree) {
    return degree(node, tree);
}
inline std::size_t in_degree(std::size_t node, const tree_shape& tree) {
    return degree(node, tree);
}

using index_map = boost::typed_identity_property_map<std::size_t>;

inline index_map get(boost::vertex_index_t /*tag*/, const tree_shape& /*tree*/) {
    return {};
}
inline std::size_t get(boost::vertex_index_t /*tag*/, const tree_shape& /*tree*/,
                       std::size_t node) {
    return node;
}

} // namespace tree_graph

using tree_graph::clique_tree_view;

} // namespace boost_mintri

namespace boost {

template <class Vertex>
struct property_map<boost_mintri::clique_tree_view<Vertex>, vertex_index_t> {
    using type = boost_mintri::tree_graph::index_map;
    using const_type = type;
};

template <class Vertex>
struct property_map<const boost_mintri::clique_tree_view<Vertex>, vertex_index_t>
    : property_map<boost_mintri::clique_tree_view<Vertex>, vertex_index_t> {};

// For programs that write `boost::vertices(tree)`.
using boost_mintri::tree_graph::adjacent_vertices;
using boost_mintri::tree_graph::degree;
using boost_mintri::tree_graph::edges;
using boost_mintri::tree_graph::get;
using boost_mintri::tree_graph::in_degree;
using boost_mintri::tree_graph::in_edges;
using boost_mintri::tree_graph::num_edges;
using boost_mintri::tree_graph::num_vertices;
using boost_mintri::tree_graph::out_degree;
using boost_mintri::tree_graph::out_edges;
using boost_mintri::tree_graph::source;
using boost_mintri::tree_graph::target;
using boost_mintri::tree_graph::vertices;

} // namespace boost

#endif
