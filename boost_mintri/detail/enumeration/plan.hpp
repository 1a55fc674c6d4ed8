// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PLAN_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PLAN_HPP

#include <boost_mintri/detail/atoms/decompose.hpp>
#include <boost_mintri/detail/chordal/min_fill.hpp>
#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/kernel/cardinality_search.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/strategies.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// An atom that is to be searched, and the triangulation to start from. It holds no matrix.
struct rooted_atom {
    /// The atom's vertex i is the graph's vertices[i]. They come in the root's reverse perfect
    /// elimination order, so that the last ones make up a few small bags of the root.
    vertex_list vertices;
    edge_list root_fill; // in the atom's numbers
    int root_width = -1;

    /// From the atom's numbers to the graph's.
    void append_fill(const edge_list& fill, edge_list& edges) const {
        for (const auto& [u, v] : fill) {
            edges.emplace_back(vertices[u], vertices[v]);
        }
    }

    void append_root_fill(edge_list& edges) const { append_fill(root_fill, edges); }
};

struct plan_options {
    bool decompose = true;
    search_root root = search_root::min_fill;
    vertex_list root_position; // of each vertex in the user's order; empty without one
};

/// A graph's minimal triangulations are all the combinations of those of these atoms.
struct plan {
    std::vector<rooted_atom> atoms; // smallest first, since the first is the most often searched
    int clique_width = -1;          // of the atoms that are cliques
    bool has_solutions = true;      // a bound on the width can leave none
};

/// A minimal triangulation within the fill of `order`.
inline dense_graph minimalised(const sparse_graph& g, const vertex_list& order, stop_check& stop) {
    const minimal_clique_tree tree(g, eliminate(g, order, stop), stop);
    dense_graph h(g.size());
    for (const auto& node : tree.nodes()) {
        dense_set bag(h.no_vertices());
        for (const vertex v : node.bag) {
            bag.insert(v);
        }
        h.saturate(bag);
        stop.spend((1 + node.bag.size()) * h.words());
    }
    return h;
}

inline dense_graph root_of(const dense_graph& graph, const vertex_list& vertices,
                           subgraph_cutter& cutter, const plan_options& options, stop_check& stop) {
    if (!options.root_position.empty()) {
        vertex_list order = all_vertices(vertices.size());
        std::sort(order.begin(), order.end(), [&](vertex u, vertex v) {
            return options.root_position[vertices[u]] < options.root_position[vertices[v]];
        });
        return minimalised(cutter.sparse(vertices), order, stop);
    }
    if (options.root == search_root::complete_graph) {
        dense_graph h(graph.size());
        h.saturate(dense_set(h.all_vertices()));
        flip_kernel<any_words>(graph, stop).del(h);
        return h;
    }
    return minimalised(cutter.sparse(vertices), min_fill_elimination(graph, stop).order(), stop);
}

inline rooted_atom root_atom(const vertex_list& vertices, subgraph_cutter& cutter,
                             const plan_options& options, stop_check& stop) {
    const dense_graph graph = cutter.dense(vertices);
    const dense_graph root = root_of(graph, vertices, cutter, options, stop);
    rooted_atom result;
    vertex_list number(vertices.size(), no_vertex);
    cardinality_search(root, [&](vertex v, unsigned earlier) {
        stop.spend(16 * std::size_t{root.words()} + earlier);
        number[v] = static_cast<vertex>(result.vertices.size());
        result.vertices.push_back(vertices[v]);
        result.root_width = std::max(result.root_width, static_cast<int>(earlier));
        for (const vertex u : root[v] - graph[v]) {
            if (number[u] != no_vertex) {
                result.root_fill.emplace_back(number[u], number[v]);
            }
        }
    });
    return result;
}

inline plan make_plan(const sparse_graph& g, const plan_options& options, stop_check& stop) {
    const std::vector<atom> atoms = options.decompose
                                        ? atom_decomposition(g, stop).atoms()
                                        : std::vector<atom>{{all_vertices(g.size()), false}};
    plan result;
    std::vector<vertex_pair> by_size;
    for (vertex i = 0; i < atoms.size(); ++i) {
        const std::size_t size = atoms[i].vertices.size();
        if (atoms[i].is_clique) {
            result.clique_width = std::max(result.clique_width, static_cast<int>(size) - 1);
        } else {
            require_searchable_size(size);
            by_size.emplace_back(static_cast<vertex>(size), i);
        }
    }
    std::sort(by_size.begin(), by_size.end());
    subgraph_cutter cutter(g);
    for (const auto& [size, i] : by_size) {
        result.atoms.push_back(root_atom(atoms[i].vertices, cutter, options, stop));
    }
    return result;
}

} // namespace boost_mintri::detail

#endif
