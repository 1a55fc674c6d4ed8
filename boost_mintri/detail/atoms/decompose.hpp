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
#include <boost_mintri/detail/chordal/chordless_cycle.hpp>
#include <boost_mintri/detail/chordal/clique_forest.hpp>
#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/chordal/perfect_order.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct atom {
    vertex_list vertices; // sorted
    bool is_clique;       // an atom that is no clique is not chordal either
};

class atom_decomposition {
public:
    atom_decomposition(const sparse_graph& g, stop_check& stop, vertex first_effort = 8)
        : m_stop(stop) {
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
        m_stop.spend(16 * (g.size() + g.edge_count()));
        const vertex_list order = maximum_cardinality_order(g);
        if (last_imperfect_vertex(g, order) == no_vertex) {
            for (clique_node& clique : eliminate(g, order, m_stop)) {
                add_atom(lift(std::move(clique.bag), names), true);
            }
            return;
        }
        for (;; effort *= 2) {
            const narrow_elimination elimination(g, effort, m_stop);
            if (elimination.finished()) {
                split_by_triangulation(g, names, elimination.order());
                return;
            }
            const vertex_list core = elimination.core();
            if (split_by_hull(g, names, core[scramble(effort) % core.size()], effort)) {
                return;
            }
        }
    }

    /// The bags of a minimal triangulation, merged across every separator that is no clique of `g`.
    void split_by_triangulation(const sparse_graph& g, const vertex_list& names,
                                const vertex_list& order) {
        const minimal_clique_tree tree(g, eliminate(g, order, m_stop), m_stop);
        boost::disjoint_sets_with_storage<> groups(tree.nodes().size());
        for (const auto& [ends, separator] : tree.links()) {
            m_stop.spend(separator.size() * separator.size());
            if (!g.is_clique(separator)) {
                groups.union_set(ends[0], ends[1]);
            }
        }
        std::vector<atom> merged(tree.nodes().size(), atom{{}, true});
        for (std::size_t i = 0; i < merged.size(); ++i) {
            const vertex_list& bag = tree.nodes()[i].bag;
            atom& group = merged[groups.find_set(i)];
            group.is_clique = group.is_clique && (bag.empty() || group.vertices.empty());
            group.vertices.insert(group.vertices.end(), bag.begin(), bag.end());
        }
        for (atom& group : merged) {
            if (!group.vertices.empty()) {
                add_atom(lift(std::move(group.vertices), names), group.is_clique);
            }
        }
    }

    /// Takes out an atom near `start`, unless it needs more rounds than `effort` allows.
    bool split_by_hull(const sparse_graph& g, const vertex_list& names, vertex start,
                       vertex effort) {
        const vertex_list cycle = chordless_cycle(g, maximum_cardinality_order(g, start));
        atom_hull hull(g, {cycle[0], cycle[2]}, m_stop);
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
        m_stop.spend(16 * vertices.size());
        std::sort(vertices.begin(), vertices.end());
        vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
        m_atoms.push_back({std::move(vertices), is_clique});
    }

    std::vector<piece> m_pieces;
    std::vector<atom> m_atoms;
    stop_check& m_stop;
};

} // namespace boost_mintri::detail

#endif
