// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_SHORTEST_PATH_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_SHORTEST_PATH_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Within `free`, from a vertex of `first` to one of `last`; empty if there is none.
inline vertex_list shortest_path(const dense_graph& g, const dense_set& first,
                                 const dense_set& last, dense_set free, run_control& control) {
    std::vector<dense_set> layers{dense_set(last & free)};
    while ((layers.back() & first).none()) {
        free -= layers.back();
        dense_set next(g.no_vertices());
        for (const vertex v : layers.back()) {
            next |= g[v];
        }
        control.spend(40 + 2 * std::size_t{layers.back().count()} * g.words());
        next &= free;
        if (next.none()) {
            return {};
        }
        layers.push_back(std::move(next));
    }
    vertex_list path{(layers.back() & first).first()};
    for (layers.pop_back(); !layers.empty(); layers.pop_back()) {
        path.push_back((layers.back() & g[path.back()]).first());
    }
    return path;
}

} // namespace boost_mintri::detail

#endif
