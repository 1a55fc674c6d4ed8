// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_FAMILIES_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_FAMILIES_HPP

#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <utility>

namespace boost_mintri::detail {

/// For each vertex, that and then its parents: the tails of the arcs into it.
inline vertex_sets families_of(vertex size, edge_list arcs) {
    for (auto& [tail, head] : arcs) {
        std::swap(tail, head);
    }
    sort_and_drop_repeats(arcs);
    vertex_sets families;
    auto arc = arcs.begin();
    for (vertex v = 0; v < size; ++v) {
        families.add(v);
        for (; arc != arcs.end() && arc->first == v; ++arc) {
            if (arc->second != v) {
                families.add(arc->second);
            }
        }
        families.close();
    }
    return families;
}

} // namespace boost_mintri::detail

#endif
