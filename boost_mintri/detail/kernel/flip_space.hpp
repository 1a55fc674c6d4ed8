// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_FLIP_SPACE_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>
#include <boost_mintri/detail/kernel/canonical_order.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>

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
        const row bag(h[e.row()] & h[e.column()]);
        if (loses_earlier_edge(h, bag, e.row(), e.column())) {
            return false;
        }
        const row leaving = leaving_with(h, bag, e.row());
        return first_to_leave(h, bag, leaving, e.row()) == e.column() &&
               apply_if_last(h, leaving, taken);
    }

    static void toggle(solution& h, const step& taken) { toggle_edges(h, taken.changes); }

protected:
    const solution& graph() const { return m_kernel.graph(); }

    // The last flip of a path, in row y, makes a `bag` of its ends and their common neighbours.
    // Del then removes nothing from an earlier row. The next three tell much of that beforehand.

    /// Whether an edge at `x` would go from an earlier row, once `x` has lost `y`.
    bool loses_earlier_edge(const solution& h, const row& bag, vertex y, vertex x) const {
        if constexpr (Words == any_words) {
            m_control.spend(32 + 8 * std::size_t{h.words()}); // millions may be refused in a row
        }
        const row outside(h[x] - bag);
        for (row unsure(below(y, bag - graph()[x])); unsure.any();) {
            const vertex witness = (h[unsure.first()] & outside).first();
            if (witness == no_vertex) {
                return true;
            }
            unsure -= h[witness];
        }
        return false;
    }

    /// The earlier vertices that lose `y` for certain: those that meet it in no other bag.
    row leaving_with(const solution& h, const row& bag, vertex y) const {
        const row outside(h[y] - bag);
        row leaving(h.no_vertices());
        for (const vertex u : below(y, bag - graph()[y])) {
            leaving.insert_if(u, (h[u] & outside).none());
        }
        return leaving;
    }

    /// The only one of those whose flip may be the last, or `no_vertex`.
    vertex first_to_leave(const solution& h, const row& bag, const row& leaving, vertex y) const {
        if (leaving.count() == 1) {
            return leaving.first();
        }
        for (const vertex u : leaving) {
            if (loses_earlier_edge(h, bag, y, u)) {
                return no_vertex;
            }
        }
        const row staying(below(y, bag));
        return first_rival<false>(h, y, leaving, staying, staying).second;
    }

    /// `apply_if_needed` for a move that has passed those tests.
    bool apply_if_last(solution& h, const row& leaving, step& taken) {
        const vertex y = taken.move.row();
        row lost(below(y, h[y]));
        if (m_kernel.succ(h, taken.move, taken.changes,
                          [y](atom_edge removed) { return removed.row() >= y; })) {
            lost -= h[y];
            if (same_set(lost, leaving) || first_peeled(h, y, lost) == taken.move.column()) {
                return true;
            }
        }
        toggle(h, taken);
        return false;
    }

private:
    flip_kernel<Words> m_kernel;
    const edge_list& m_root_fill;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
