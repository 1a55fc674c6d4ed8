// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/detail/stop_check.hpp>

#include <utility>

namespace boost_mintri::detail {

/// The minimal triangulations of one atom and their Neighbours, as a space for `search/`.
///
/// Flips are tried from the last row down. The searches then vary the last vertices first, and
/// reverse search need not look at the rows before the first that differs from the root.
template <unsigned Words>
class flip_space {
public:
    using solution = bit_matrix<Words>;
    using move = atom_edge;

    struct step {
        atom_edge move;
        edge_changes changes;
    };

    flip_space(solution graph, const edge_list& root_fill, stop_check& stop)
        : m_kernel(std::move(graph), stop), m_root_fill(root_fill) {}

    solution root() const {
        solution h = m_kernel.graph();
        for (const auto& [u, v] : m_root_fill) {
            h.add_edge(u, v);
        }
        return h;
    }

    move before_first_move() const { return {m_kernel.graph().size(), 0}; }

    bool next_move(const solution& h, move& e) const {
        const solution& graph = m_kernel.graph();
        vertex v = e.row();
        vertex u = e.column() == 0 ? no_vertex : below(e.column(), h[v] - graph[v]).last();
        while (u == no_vertex && v-- > 0) {
            u = below(v, h[v] - graph[v]).last();
        }
        e = {v, u};
        return u != no_vertex;
    }

    void apply(solution& h, step& taken) {
        m_kernel.succ(h, taken.move, taken.changes, [](atom_edge /*removed*/) { return true; });
    }

    static void toggle(solution& h, const step& taken) { toggle_edges(h, taken.changes); }

protected:
    flip_kernel<Words>& kernel() { return m_kernel; }

private:
    flip_kernel<Words> m_kernel;
    const edge_list& m_root_fill;
};

} // namespace boost_mintri::detail

#endif
