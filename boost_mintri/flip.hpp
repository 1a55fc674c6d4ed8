// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_FLIP_HPP
#define BOOST_MINTRI_FLIP_HPP

#include <boost_mintri/chordal.hpp>
#include <boost_mintri/detail/kernel/single_flip.hpp>
#include <boost_mintri/triangulation.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>

namespace boost_mintri {

namespace detail {

template <class Triangulation, class Vertex>
triangulation<Vertex> flip_edge(const Triangulation& t, std::pair<Vertex, Vertex> e,
                                bool with_del) {
    const auto& described = t.fill_edges();
    const auto found = std::find_if(described.begin(), described.end(), [&](const auto& other) {
        return other == e || other == std::pair(e.second, e.first);
    });
    if (found == described.end()) {
        throw std::invalid_argument("only a fill edge can be flipped");
    }
    const sparse_graph& g = access::graph(t)->graph;
    const edge_list& fill = access::fill(t);
    const vertex_pair flipped = fill[static_cast<std::size_t>(found - described.begin())];
    const sparse_graph whole = g.with_edges(flipped_fill(g, fill, flipped, with_del));
    return from_tree(access::graph(t),
                     clique_tree_of(whole, test_chordality(whole).elimination_order));
}

} // namespace detail

/// The paper's Flip: `t` without its fill edge uv, and with the common neighbours of u and v made a
/// clique. That is a triangulation, though often no minimal one. It takes bit matrices of the whole
/// graph, so that may have up to `max_atom_size` vertices.
template <class Triangulation>
auto flip(const Triangulation& t, const typename Triangulation::vertex_descriptor& u,
          const typename Triangulation::vertex_descriptor& v) {
    return detail::flip_edge(t, std::pair(u, v), false);
}

/// The paper's Succ: the flip, made minimal by removing the least removable fill edge while there
/// is one. Edges are ordered by their later end in `vertices(g)`, then by their earlier end.
template <class Triangulation>
auto successor(const Triangulation& t, const typename Triangulation::vertex_descriptor& u,
               const typename Triangulation::vertex_descriptor& v) {
    return detail::flip_edge(t, std::pair(u, v), true);
}

} // namespace boost_mintri

#endif
