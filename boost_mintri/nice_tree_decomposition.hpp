// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_NICE_TREE_DECOMPOSITION_HPP
#define BOOST_MINTRI_NICE_TREE_DECOMPOSITION_HPP

#include <boost_mintri/tree_decomposition.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_mintri {

enum class nice_kind {
    leaf,      ///< no children, and an empty bag
    introduce, ///< the child's bag with `vertex`
    forget,    ///< the child's bag without `vertex`
    join       ///< two children, with this same bag
};

template <class Vertex>
struct nice_node {
    nice_kind kind = nice_kind::leaf;
    std::vector<Vertex> bag; // in the order of vertices(g)
    Vertex vertex{};         // only for introduce and forget
};

/// Edges lead from parents to children. Children are numbered before their parents, so a loop over
/// the nodes works bottom up and ends at the root, whose bag is empty.
template <class Vertex>
using nice_tree_decomposition =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, nice_node<Vertex>>;

namespace detail {

template <class Vertex>
class nice_builder {
public:
    nice_builder(const numbered_graph<Vertex>& g, nice_tree_decomposition<Vertex>& nice)
        : m_graph(g), m_nice(nice) {}

    void build(const clique_tree& tree) {
        // For each bag, the top of what has been built below it so far.
        std::vector<std::optional<std::size_t>> below(tree.bags.size());
        for (std::size_t b = tree.bags.size(); b-- > 0;) {
            const std::size_t top =
                below[b] ? *below[b] : morph(add(nice_kind::leaf, {}), {}, tree.bags[b]);
            if (b == 0) {
                morph(top, tree.bags[b], {});
                return;
            }
            const vertex parent = tree.links.parent(b);
            const std::size_t branch = morph(top, tree.bags[b], tree.bags[parent]);
            below[parent] =
                below[parent] ? join(*below[parent], branch, tree.bags[parent]) : branch;
        }
        add(nice_kind::leaf, {});
    }

private:
    std::size_t add(nice_kind kind, vertex_span bag) {
        return add_vertex(nice_node<Vertex>{kind, m_graph.describe(bag)}, m_nice);
    }

    std::size_t add_above(std::size_t child, nice_kind kind, vertex_span bag, vertex v) {
        const std::size_t node = add(kind, bag);
        m_nice[node].vertex = m_graph.descriptors[v];
        add_edge(node, child, m_nice);
        return node;
    }

    std::size_t join(std::size_t left, std::size_t right, vertex_span bag) {
        const std::size_t node = add(nice_kind::join, bag);
        add_edge(node, left, m_nice);
        add_edge(node, right, m_nice);
        return node;
    }

    /// A path up from `node`. It forgets before it introduces, so that no bag outgrows both ends.
    std::size_t morph(std::size_t node, vertex_span from, vertex_span to) {
        vertex_list bag = from.list();
        for (const vertex v : from) {
            if (!to.contains(v)) {
                bag.erase(std::lower_bound(bag.begin(), bag.end(), v));
                node = add_above(node, nice_kind::forget, bag, v);
            }
        }
        for (const vertex v : to) {
            if (!from.contains(v)) {
                bag.insert(std::lower_bound(bag.begin(), bag.end(), v), v);
                node = add_above(node, nice_kind::introduce, bag, v);
            }
        }
        return node;
    }

    const numbered_graph<Vertex>& m_graph;
    nice_tree_decomposition<Vertex>& m_nice;
};

} // namespace detail

/// A rooted nice tree decomposition of the same width w as `t`, with O(n w) nodes.
template <class Triangulation>
nice_tree_decomposition<typename Triangulation::vertex_descriptor>
make_nice_tree_decomposition(const Triangulation& t) {
    nice_tree_decomposition<typename Triangulation::vertex_descriptor> nice;
    detail::nice_builder(*detail::access::graph(t), nice).build(detail::access::tree(t));
    return nice;
}

} // namespace boost_mintri

#endif
