// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_OPEN_WINDOWS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_OPEN_WINDOWS_HPP

#include <boost_mintri/detail/optimiser/findings.hpp>
#include <boost_mintri/detail/optimiser/torso.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

inline vertex_pair missing_edge(const sparse_graph& g, vertex_span set) {
    for (const vertex v : set) {
        for (const vertex u : set) {
            if (u != v && !g.adjacent(u, v)) {
                return {u, v};
            }
        }
    }
    BOOST_ASSERT(false);
    return {no_vertex, no_vertex};
}

/// A fill edge can be flipped in a window that has all its bags. The edges are from the
/// smallest separators, where a change costs least. No separator of an atom is a clique.
inline window window_with_a_flip(const editable_tree& tree, const sparse_graph& g,
                                 std::size_t size) {
    std::vector<std::pair<std::size_t, vertex>> ends;
    for (vertex n = 0; n < tree.capacity(); ++n) {
        tree.for_each_end(n, [&](vertex end) {
            if (end % 2 == 0) {
                ends.emplace_back(tree.separator(end).size(), end);
            }
        });
    }
    constexpr std::size_t tries = 4;
    const std::size_t flips = 1 + size / 256;
    const std::size_t count = std::min(ends.size(), tries + flips);
    std::partial_sort(ends.begin(), ends.begin() + static_cast<std::ptrdiff_t>(count), ends.end());
    edge_list edges;
    for (std::size_t i = 0; i < count; ++i) {
        edges.push_back(missing_edge(g, tree.separator(ends[i].second)));
    }
    window smallest;
    for (std::size_t i = 0; i < std::min(count, tries); ++i) {
        window place =
            grow_window(tree, tree.beyond(ends[i].second), size, [&](vertex_span separator) {
                for (std::size_t j = i; j < std::min(i + flips, count); ++j) {
                    if (separator.contains(edges[j].first) && separator.contains(edges[j].second)) {
                        return std::numeric_limits<double>::infinity();
                    }
                }
                return -static_cast<double>(separator.size());
            });
        if (smallest.nodes.empty() ||
            place.tree.bags.member_count() < smallest.tree.bags.member_count()) {
            smallest = std::move(place);
        }
    }
    return smallest;
}

/// Makes a window of a frozen atom an atom of the plan. The graph then needs the `added` edges.
inline void add_window(const sparse_atom& atom, const torso& part, plan& whole, edge_list& added,
                       run_control& control) {
    const merged_vertices classes = regrouped(atom, part.classes());
    const dense_graph& rows = part.graph().rows;
    whole.atoms.push_back(
        numbered_by(graph_of(part.tree(), classes.size()), rows, classes, control));
    whole.frozen_fill -= whole.atoms.back().edge_count(whole.atoms.back().root_fill);
    for (vertex v = 0; v < rows.size(); ++v) {
        for (const vertex u : below(v, rows[v])) {
            added.emplace_back(classes.vertices[u], classes.vertices[v]);
        }
    }
}

/// The atom stays frozen if the matrices would take more than so many `bytes`, or if the flip's
/// bags are far larger than the present ones.
inline void open_window(const sparse_atom& atom, std::size_t size, std::size_t bytes, plan& whole,
                        edge_list& added, run_control& control) {
    const editable_tree tree(atom.tree, atom.size(), control);
    const window place = window_with_a_flip(tree, atom.graph, size);
    const vertex_list weights = atom.weights();
    const vertex_list vertices = vertices_of(place.tree, place.tree.nodes());
    if (weight_of(vertices, weights) > max_atom_size ||
        vertices.size() * vertices.size() / 2 > bytes ||
        vertices.size() >
            std::max({size, std::size_t{max_dense_atom}, 4 * largest_of(place.tree.bags).size()})) {
        freeze(atom, whole);
        return;
    }
    std::vector<bool> is_open(atom.tree.size());
    for (const vertex node : place.nodes) {
        is_open[node] = true;
    }
    freeze(atom, whole, is_open);
    subgraph_cutter cutter(atom.graph);
    const guide costs = guide_for(atom, objective::sparse);
    add_window(atom, torso(place, costs, costs.goal, cutter, control), whole, added, control);
}

/// The findings of a graph in which each large atom has its bags held fixed, but for a window of
/// about `size` vertices. Those are dense atoms, from which runners-up can come.
inline std::unique_ptr<findings> with_windows(findings& found, std::size_t size, std::size_t bytes,
                                              run_control& control) {
    plan whole = found.dense_plan();
    edge_list added;
    for (std::size_t i = found.dense_count(); i < found.atoms().size(); ++i) {
        open_window(found.atoms()[i], size, bytes, whole, added, control);
    }
    auto opened = std::make_unique<findings>(
        std::make_shared<const sparse_graph>(found.graph().with_edges(added)), found.bare_graph(),
        sparse_plan{std::move(whole), {}}, found.model(), found.display(), control);
    for (std::size_t i = 0; i < found.dense_count(); ++i) {
        const atom_state& known = found.atoms()[i];
        atom_state& atom = opened->atoms()[i];
        if (found.model().splits() || atom.faults > 0) {
            opened->offer(atom, known.tree, true);
        }
        atom.is_solved = known.is_solved;
        atom.others = known.others;
        atom.others.ties = 1;
    }
    opened->want(found.wanted(), found.room());
    return opened;
}

} // namespace boost_mintri::detail

#endif
