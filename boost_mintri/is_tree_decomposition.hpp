// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IS_TREE_DECOMPOSITION_HPP
#define BOOST_MINTRI_IS_TREE_DECOMPOSITION_HPP

#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri {

enum class decomposition_fault {
    none,
    not_a_tree,
    unknown_vertex,   ///< a bag holds something that is not in the graph
    uncovered_vertex, ///< a vertex is in no bag
    split_vertex,     ///< the bags of a vertex are not connected
    uncovered_edge    ///< no bag holds both ends of an edge
};

struct decomposition_check {
    decomposition_fault fault = decomposition_fault::none;
    std::string message; // names the vertex, edge or node

    /// What is at fault, by its positions in `vertices(g)` and in `vertices(td)`.
    std::vector<std::size_t> vertices = {};
    std::vector<std::size_t> nodes = {};

    operator bool() const { return fault == decomposition_fault::none; }
};

namespace detail {

/// One that the tree of `parent` lacks, or that is there twice although the list has each once.
inline std::optional<vertex_pair> link_on_cycle(const edge_list& links, const vertex_list& parent,
                                                bool lists_once) {
    std::vector<char> has_link_up(parent.size());
    for (const auto& [a, b] : links) {
        const bool is_in_tree = a != b && (parent[a] == b || parent[b] == a);
        if (!is_in_tree ||
            (std::exchange(has_link_up[parent[a] == b ? a : b], 1) != 0 && lists_once)) {
            return vertex_pair(a, b);
        }
    }
    return std::nullopt;
}

/// The bags are sorted. A vertex's bags are connected when just one lacks it in the parent, and
/// then two vertices share a bag when the top bag of one holds the other.
template <class Vertex>
decomposition_check check_bags(const numbered_graph<Vertex>& g,
                               const std::vector<vertex_list>& bags, const vertex_list& parent) {
    const auto holds = [&](vertex node, vertex v) {
        return std::binary_search(bags[node].begin(), bags[node].end(), v);
    };
    vertex_list top(g.graph.size(), no_vertex);
    for (vertex node = 0; node < bags.size(); ++node) {
        for (const vertex v : bags[node]) {
            if (node == 0 || !holds(parent[node], v)) {
                if (top[v] != no_vertex && top[v] != node) {
                    return {decomposition_fault::split_vertex,
                            "the bags that hold " + g.name_of(v) + " are not connected",
                            {v},
                            {top[v], node}};
                }
                top[v] = node;
            }
        }
    }
    for (vertex v = 0; v < top.size(); ++v) {
        if (top[v] == no_vertex) {
            return {decomposition_fault::uncovered_vertex, "no bag holds " + g.name_of(v), {v}};
        }
    }
    for (const auto& [u, v] : g.graph.edges()) {
        if (!holds(top[u], v) && !holds(top[v], u)) {
            return {decomposition_fault::uncovered_edge,
                    "no bag holds the edge between " + g.name_of(u) + " and " + g.name_of(v),
                    {u, v}};
        }
    }
    return {};
}

} // namespace detail

/// Whether `td`, any graph in which `td[node].bag` is a range of vertices, is a tree decomposition
/// of `g`; if not, the first fault. Linear time, but for sorting the bags.
template <class Graph, class Tree, class IndexMap = detail::default_index>
decomposition_check is_tree_decomposition(const Graph& g, const Tree& td, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_graph<Tree>()) {
        using detail::vertex;
        detail::run_control never;
        const detail::vertex_numbering<Tree> nodes(td);
        const detail::edge_list links = detail::read_edges(td, nodes, never);
        const detail::sparse_graph tree(nodes.descriptors().size(), links);
        const detail::vertex_list parent =
            tree.size() == 0
                ? detail::vertex_list()
                : detail::breadth_first_parents(tree, 0, [](vertex /*node*/) { return true; });
        if (const auto apart = std::find(parent.begin(), parent.end(), detail::no_vertex);
            apart != parent.end()) {
            return {decomposition_fault::not_a_tree,
                    "the decomposition is not connected",
                    {},
                    {static_cast<std::size_t>(apart - parent.begin())}};
        }
        // A directed graph may hold a link in both directions.
        const bool lists_once =
            detail::bgl::lists_edges<Tree> && boost::is_undirected_graph<Tree>::value;
        if (const auto link = detail::link_on_cycle(links, parent, lists_once)) {
            return {decomposition_fault::not_a_tree,
                    "the decomposition has a cycle",
                    {},
                    {link->first, link->second}};
        }

        const detail::vertex_numbering numbering(g, index);
        std::vector<detail::vertex_list> bags(tree.size());
        for (vertex node = 0; node < tree.size(); ++node) {
            for (const auto& v : td[nodes.descriptors()[node]].bag) {
                bags[node].push_back(numbering.find(static_cast<detail::vertex_of<Graph>>(v)));
            }
            std::sort(bags[node].begin(), bags[node].end());
            if (!bags[node].empty() && bags[node].back() == detail::no_vertex) {
                return {decomposition_fault::unknown_vertex,
                        "bag " + std::to_string(node) + " holds a vertex that is not in the graph",
                        {},
                        {node}};
            }
        }
        return detail::check_bags(*detail::copy_graph(g, numbering), bags, parent);
    } else {
        return {};
    }
}

} // namespace boost_mintri

#endif
