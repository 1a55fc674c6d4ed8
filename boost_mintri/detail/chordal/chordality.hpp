// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CHORDALITY_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CHORDALITY_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

namespace boost_mintri::detail {

/// One of the two is empty.
struct chordality_witness {
    vertex_list elimination_order;
    vertex_list chordless_cycle;
};

BOOST_MINTRI_DECL chordality_witness test_chordality(const sparse_graph& g);

/// Of the graph that eliminating in `order` makes of `g`, with the sets in `cliques` made cliques.
BOOST_MINTRI_DECL clique_tree clique_tree_of(const sparse_graph& g, const vertex_list& order,
                                             const vertex_sets& cliques = {});

/// Whether `tree` is that of a minimal triangulation of `g`. It needs no list of the fill.
BOOST_MINTRI_DECL bool is_minimal(const sparse_graph& g, const clique_tree& tree);

/// Whether none of `edges` can be removed from the chordal graph of `tree`, of `size` vertices.
BOOST_MINTRI_DECL bool are_all_needed(const edge_list& edges, const clique_tree& tree, vertex size);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/chordal/chordality.ipp>
#endif

#endif
