// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_PLAN_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_PLAN_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>
#include <boost_mintri/strategies.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace boost_mintri::detail {

struct atom {
    vertex_list vertices; // sorted
    bool is_clique;       // an atom that is no clique is not chordal either
};

/// An atom that is to be searched, and the triangulation to start from. It holds no matrix.
///
/// Its classes come in the order of a maximum cardinality search of the root, so that the last ones
/// make up a few small bags.
struct rooted_atom : merged_vertices {
    edge_list root_fill; // between classes
    int root_width = -1;
};

/// A graph's minimal triangulations are all the combinations of those of these atoms.
struct plan {
    std::vector<rooted_atom> atoms; // smallest first, since the first is the most often searched
    vertex_sets cliques;            // the other atoms, each sorted
    int clique_width = -1;          // of those
    bool has_solutions = true;      // a bound on the width can leave none

    /// Where `cliques` also has bags that are held fixed: the fill that those bring.
    std::size_t frozen_fill = 0;
};

struct plan_options {
    bool decompose = true; // and merge twins
    search_root root = search_root::min_fill;
    vertex_list root_position; // of each vertex in the user's order; empty without one
};

/// Past so many classes, the work on an atom of which one triangulation is wanted stays sparse.
inline constexpr vertex max_dense_atom = 2048;

/// An atom that is too large for matrices and for lists of fill. Both parts are in its classes.
struct sparse_atom : merged_vertices {
    sparse_graph graph;
    clique_tree tree; // of a minimal triangulation
};

struct sparse_plan {
    plan dense;
    std::vector<sparse_atom> large;
};

inline void add_clique(const merged_vertices& classes, vertex_span clique, plan& whole) {
    vertex_sets& sets = whole.cliques;
    classes.append_members(clique, sets);
    whole.clique_width =
        std::max(whole.clique_width, static_cast<int>(sets[sets.size() - 1].size()) - 1);
}

/// Holds an atom's bags fixed in a plan, but for the nodes that are `left_open`.
inline void freeze(const sparse_atom& atom, plan& whole, const std::vector<bool>& left_open = {}) {
    const vertex_list weights = atom.weights();
    whole.frozen_fill +=
        edge_count(atom.tree, atom.tree.nodes(), weights) - edge_count(atom.graph, weights);
    for (vertex node = 0; node < atom.tree.size(); ++node) {
        if (left_open.empty() || !left_open[node]) {
            add_clique(atom, atom.tree.bags[node], whole);
        }
    }
}

inline std::shared_ptr<plan> frozen(const plan& dense, const std::vector<sparse_atom>& large) {
    auto whole = std::make_shared<plan>(dense);
    for (const sparse_atom& atom : large) {
        freeze(atom, *whole);
    }
    return whole;
}

} // namespace boost_mintri::detail

#endif
