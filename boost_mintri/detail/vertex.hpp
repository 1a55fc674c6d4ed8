// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_VERTEX_HPP
#define BOOST_MINTRI_DETAIL_VERTEX_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Inside the library the vertices of a graph are always 0, 1, ..., n - 1.
using vertex = std::uint32_t;
using vertex_list = std::vector<vertex>;
using vertex_pair = std::pair<vertex, vertex>;
using edge_list = std::vector<vertex_pair>;

inline constexpr vertex no_vertex = std::numeric_limits<vertex>::max();

/// Where each vertex stands in a permutation.
inline vertex_list positions_in(const vertex_list& order) {
    vertex_list position(order.size());
    for (vertex i = 0; i < order.size(); ++i) {
        position[order[i]] = i;
    }
    return position;
}

inline vertex_list all_vertices(std::size_t count) {
    vertex_list vertices(count);
    std::iota(vertices.begin(), vertices.end(), vertex{0});
    return vertices;
}

/// Turns the vertices of a subgraph back into those of the graph that it was cut from.
inline vertex_list lift(vertex_list vertices, const vertex_list& chosen) {
    for (vertex& v : vertices) {
        v = chosen[v];
    }
    return vertices;
}

/// boost::remove_erase_if checks concepts, which is slow to compile.
template <class T, class Predicate>
void drop_if(std::vector<T>& items, Predicate goes) {
    std::size_t kept = 0;
    for (const T& item : items) {
        if (!goes(item)) {
            items[kept++] = item;
        }
    }
    items.resize(kept);
}

/// A stable sort by a 32-bit key. All its uses share one instance of std::sort.
template <class Key>
void sort_by_key(vertex_list& items, Key key) {
    edge_list keyed(items.size());
    for (vertex i = 0; i < items.size(); ++i) {
        keyed[i] = {key(items[i]), i};
    }
    std::sort(keyed.begin(), keyed.end());
    const vertex_list unsorted = items;
    for (vertex i = 0; i < items.size(); ++i) {
        items[i] = unsorted[keyed[i].second];
    }
}

template <class T>
void sort_and_drop_repeats(std::vector<T>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace boost_mintri::detail

#endif
