// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_TREE_ATOMS_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_TREE_ATOMS_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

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

} // namespace boost_mintri::detail

#endif
