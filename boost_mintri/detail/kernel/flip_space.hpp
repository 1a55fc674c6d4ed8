// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>
#include <boost_mintri/detail/kernel/canonical_order.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>

#include <algorithm>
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
    using row = bit_row<Words>;

    struct step {
        atom_edge move;
        edge_changes changes;
    };

    flip_space(solution graph, const edge_list& root_fill, run_control& control)
        : m_kernel(std::move(graph), control), m_root_fill(root_fill), m_control(control) {}

    solution root() const { return m_kernel.graph().with_edges(m_root_fill); }

    move before_first_move() const { return {m_kernel.graph().size(), 0}; }

    bool next_move(const solution& h, move& e) const {
        const solution& graph = m_kernel.graph();
        if constexpr (Words == any_words) {
            m_control.spend(32 + 8 * std::size_t{h.words()}); // millions may be refused in a row
        }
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

    /// Like `apply`, but gives up, leaving `h` as it was, on seeing that the move is not the last
    /// of the successor's canonical path. Those last moves alone lead from the root to every
    /// solution.
    bool apply_if_needed(solution& h, step& taken) {
        const atom_edge e = taken.move;
        const vertex y = e.row();
        if (loses_earlier_edge(h, row(h[y] & h[e.column()]), e)) {
            return false;
        }
        const row before(below(y, h[y]));
        const edge_changes& changes = taken.changes;
        const auto may_remove = [&](atom_edge removed) {
            return removed.row() >= y ||
                   std::find(changes.begin(), changes.end(), removed) != changes.end();
        };
        const bool needed = m_kernel.succ(h, e, taken.changes, may_remove) &&
                            first_choice(h, y, row(before - h[y])) == e.column();
        if (!needed) {
            toggle(h, taken);
        }
        return needed;
    }

    static void toggle(solution& h, const step& taken) { toggle_edges(h, taken.changes); }

protected:
    flip_kernel<Words>& kernel() { return m_kernel; }

    /// Whether Del would start in an earlier row, which shows before anything is flipped.
    bool loses_earlier_edge(const solution& node, const row& common, atom_edge e) const {
        const vertex x = e.column();
        const row outside(node[x] - common);
        for (const vertex u : below(e.row(), common - m_kernel.graph()[x])) {
            if ((node[u] & outside).none()) {
                return true;
            }
        }
        return false;
    }

private:
    flip_kernel<Words> m_kernel;
    const edge_list& m_root_fill;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
