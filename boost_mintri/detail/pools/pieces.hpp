// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_PIECES_HPP
#define BOOST_MINTRI_DETAIL_POOLS_PIECES_HPP

#include <boost_mintri/detail/optimiser/findings.hpp>
#include <boost_mintri/detail/optimiser/open_windows.hpp>
#include <boost_mintri/detail/random.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// One triangulation of a graph, atom by atom.
struct triangulated_atoms {
    std::shared_ptr<const sparse_graph> graph;
    plan cliques;
    std::vector<sparse_atom> atoms; // by size
};

inline triangulated_atoms trees_of(const findings& found) {
    const plan& dense = found.dense_plan();
    return {found.bare_graph(),
            {{}, dense.cliques, dense.clique_width},
            {found.atoms().begin(), found.atoms().end()}};
}

/// Cuts a tree into parts that bring about so many vertices each, besides those of their tops.
inline vertex_sets even_parts(const clique_tree& tree, std::size_t size) {
    std::vector<std::size_t> brought(tree.size());
    for (vertex node = 0; node < tree.size(); ++node) {
        tree.for_each_member(
            node, [&](vertex /*v*/, bool is_shared) { brought[node] += is_shared ? 0 : 1; });
    }
    std::vector<bool> is_top(tree.size());
    for (vertex node = tree.size(); --node > 0;) {
        std::size_t& above = brought[tree.links.parent(node)];
        is_top[node] = brought[node] >= size || above >= 2 * size;
        above += is_top[node] ? 0 : brought[node];
    }
    return parts_of(tree, [&](vertex node) { return is_top[node]; });
}

inline window window_of(const clique_tree& tree, const vertex_sets& separators, vertex_span part) {
    window place{
        subtree(tree, part, [](vertex v, vertex_sets& bags) { bags.add(v); }), part.list(), {}, {}};
    place.borders.push_back(separators[part[0]]);
    for (const vertex node : part) {
        for (vertex child = tree.links.last_child(node); child != no_vertex;
             child = tree.links.previous_sibling(child)) {
            if (!part.contains(child)) {
                place.borders.push_back(separators[child]);
            }
        }
    }
    return place;
}

/// Opens up to `most` disjoint windows of a large atom, drawn at random, and holds the rest fixed.
inline void add_windows(const sparse_atom& atom, std::size_t size, std::size_t most, plan& whole,
                        edge_list& added, random_engine& random, run_control& control) {
    const vertex_sets parts = even_parts(atom.tree, size);
    const vertex_sets separators = separators_of(atom.tree);
    const guide costs = guide_for(atom, objective::sparse);
    subgraph_cutter cutter(atom.graph);
    vertex_list untried = all_vertices(parts.size());
    shuffle(untried, random);
    std::vector<bool> is_open(atom.tree.size());
    for (; !untried.empty() && most > 0; untried.pop_back()) {
        const vertex_span nodes = parts[untried.back()];
        if (nodes.size() == 1 ||
            weight_of(vertices_of(atom.tree, nodes), costs.weights) > max_atom_size / 4) {
            continue;
        }
        if (const torso part(window_of(atom.tree, separators, nodes), costs, costs.goal, cutter,
                             control);
            !part.is_chordal()) {
            add_window(atom, part, whole, added, control);
            for (const vertex node : nodes) {
                is_open[node] = true;
            }
            --most;
        }
    }
    freeze(atom, whole, is_open);
}

/// The triangulation with all its bags held fixed.
inline shared_plan without_pieces(const triangulated_atoms& trees) {
    return share_plan(trees.graph, frozen(trees.cliques, trees.atoms));
}

/// A plan that has the triangulation as its root, and whose atoms are the *pieces* that get pools:
/// the larger atoms of the graph, and windows of about `size` vertices where those are too large.
inline shared_plan cut_into_pieces(const triangulated_atoms& trees, std::size_t size,
                                   random_engine& random, run_control& control) {
    constexpr std::size_t most_atoms = 4096;
    constexpr std::size_t most_windows = 256;
    const auto is_large = [&](const sparse_atom& atom) {
        return atom.size() > std::max<std::size_t>(max_dense_atom, size) ||
               atom.total_weight() > max_atom_size;
    };
    const auto large =
        static_cast<std::size_t>(std::count_if(trees.atoms.begin(), trees.atoms.end(), is_large));
    auto whole = std::make_shared<plan>(trees.cliques);
    edge_list added;
    for (std::size_t i = 0; i < trees.atoms.size(); ++i) {
        const sparse_atom& atom = trees.atoms[i];
        if (i + most_atoms < trees.atoms.size()) {
            freeze(atom, *whole);
        } else if (is_large(atom)) {
            add_windows(atom, size, 1 + most_windows / large, *whole, added, random, control);
        } else {
            whole->atoms.push_back(numbered_by(
                graph_of(atom.tree, atom.size()),
                subgraph_cutter(atom.graph).dense(all_vertices(atom.size())), atom, control));
        }
    }
    return std::make_shared<planned_graph>(
        added.empty() ? trees.graph
                      : std::make_shared<const sparse_graph>(trees.graph->with_edges(added)),
        std::move(whole), trees.graph);
}

} // namespace boost_mintri::detail

#endif
