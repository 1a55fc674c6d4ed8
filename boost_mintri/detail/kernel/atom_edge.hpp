// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_ATOM_EDGE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_ATOM_EDGE_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/vertex.hpp>
#include <boost_mintri/limits.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

/// A pair of vertices of one atom. The fixed order that Del and Can go by is that of the larger
/// end, the pair's row, and then of the smaller end, its column.
class atom_edge {
public:
    atom_edge() = default;
    atom_edge(vertex row, vertex column) : m_key(row << 16U | column) {}

    static atom_edge between(vertex u, vertex v) { return {std::max(u, v), std::min(u, v)}; }

    vertex row() const { return m_key >> 16U; }
    vertex column() const { return m_key & 0xffffU; }
    std::uint32_t key() const { return m_key; }

    friend bool operator==(atom_edge a, atom_edge b) { return a.m_key == b.m_key; }
    friend bool operator!=(atom_edge a, atom_edge b) { return a.m_key != b.m_key; }

private:
    static_assert(max_atom_size <= 0xffffU);

    std::uint32_t m_key = 0;
};

template <unsigned Words>
BOOST_FORCEINLINE bit_row<Words> common_neighbours(const bit_matrix<Words>& h, atom_edge e) {
    bit_row<Words> common(h[e.row()] & h[e.column()]);
    common.erase(e.row());
    common.erase(e.column());
    return common;
}

/// The edges that an operation added or removed. Toggling them undoes it, or does it again.
using edge_changes = std::vector<atom_edge>;

template <unsigned Words>
void toggle_edges(bit_matrix<Words>& graph, const edge_changes& changes) {
    for (const atom_edge e : changes) {
        graph.toggle_edge(e.row(), e.column());
    }
}

} // namespace boost_mintri::detail

#endif
