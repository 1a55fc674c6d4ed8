// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_DECOMPOSE_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_DECOMPOSE_HPP

// The atoms of a graph: its maximal connected parts without a clique separator.
//
// Two methods cover each other's bad cases. A minimal triangulation shows all the clique separators
// at once, and is cheap where the graph is narrow. A hull finds one atom, and is cheap where that
// atom is large and wide. They take turns, with twice the effort each time.

#include <boost_mintri/detail/atoms/atom_hull.hpp>
#include <boost_mintri/detail/atoms/narrow_order.hpp>
#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/chordal/chordless_cycle.hpp>
#include <boost_mintri/detail/chordal/elimination.hpp>
#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/chordal/perfect_order.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The nodes of each atom of `g`, from the tree of a minimal triangulation: that has all the clique
/// separators. An atom with one node is a clique.
inline vertex_sets atoms_in(const clique_tree& tree, const sparse_graph& g, run_control& control) {
    vertex_list separator;
    return parts_of(tree, [&](vertex node) {
        separator.clear();
        tree.for_each_shared(node, [&](vertex v) { separator.push_back(v); });
        const bool is_clique = g.is_clique(separator);
        control.spend(32 + separator.size() * (is_clique ? separator.size() : 4));
        return is_clique;
    });
}

class atom_decomposition {
public:
    atom_decomposition(const sparse_graph& g, run_control& control, vertex first_effort = 8)
        : m_control(control) {
        decompose(g, all_vertices(g.size()), first_effort);
        subgraph_cutter cutter(g);
        while (!m_pieces.empty()) {
            const piece next = std::move(m_pieces.back());
            m_pieces.pop_back();
            decompose(cutter.sparse(next.vertices), next.vertices, next.effort);
        }
    }

    std::vector<atom> atoms() && { return std::move(m_atoms); }

private:
    /// A union of atoms that is still to be split.
    struct piece {
        vertex_list vertices;
        vertex effort;
    };

    void decompose(const sparse_graph& g, const vertex_list& names, vertex effort) {
        m_control.spend(16 * (g.size() + g.edge_count()));
        const vertex_list order = maximum_cardinality_order(g);
        if (last_imperfect_vertex(g, order) == no_vertex) {
            const clique_tree tree = eliminate(g, order, m_control);
            for (vertex node = 0; node < tree.size(); ++node) {
                add_atom(lift(tree.bags[node].list(), names), true);
            }
            return;
        }
        for (;; effort *= 2) {
            shrinking_graph rest(g);
            if (const vertex_list narrow = narrow_order(rest, effort, m_control);
                narrow.size() == g.size()) {
                split_by_triangulation(g, names, narrow);
                return;
            }
            const vertex_list core = rest.left();
            if (split_by_hull(g, names, core[scramble(effort) % core.size()], effort)) {
                return;
            }
        }
    }

    void split_by_triangulation(const sparse_graph& g, const vertex_list& names,
                                const vertex_list& order) {
        const clique_tree tree = minimal_within(g, order, m_control);
        const vertex_sets parts = atoms_in(tree, g, m_control);
        for (vertex i = 0; i < parts.size(); ++i) {
            add_atom(lift(vertices_of(tree, parts[i]), names), parts[i].size() == 1);
        }
    }

    /// Takes out an atom near `start`, unless it needs more rounds than `effort` allows.
    bool split_by_hull(const sparse_graph& g, const vertex_list& names, vertex start,
                       vertex effort) {
        const vertex_list cycle = chordless_cycle(g, maximum_cardinality_order(g, start));
        atom_hull hull(g, {cycle[0], cycle[2]}, m_control);
        for (std::size_t round = 0; !hull.grow(); ++round) {
            if (round == 2 * std::size_t{effort}) {
                return false;
            }
        }
        add_atom(lift(hull.members(), names), false);
        for (auto& [interior, border] : hull.outside()) {
            interior.insert(interior.end(), border.begin(), border.end());
            m_pieces.push_back({lift(std::move(interior), names), 2 * effort});
        }
        return true;
    }

    void add_atom(vertex_list vertices, bool is_clique) {
        m_control.spend(16 * vertices.size());
        std::sort(vertices.begin(), vertices.end());
        m_atoms.push_back({std::move(vertices), is_clique});
    }

    std::vector<piece> m_pieces;
    std::vector<atom> m_atoms;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
