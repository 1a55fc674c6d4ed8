// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_FLIP_WALK_HPP
#define BOOST_MINTRI_DETAIL_METHODS_FLIP_WALK_HPP

#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/detail/random.hpp>

#include <vector>

namespace boost_mintri::detail {

/// A minimal triangulation of an atom that moves by flips, each of which can be taken back.
template <unsigned Words>
class flip_walk {
public:
    flip_walk(const dense_graph& graph, run_control& control)
        : m_kernel(bit_matrix<Words>(graph), control), m_current(m_kernel.graph()),
          m_listed(m_kernel.graph()) {}

    const bit_matrix<Words>& graph() const { return m_kernel.graph(); }
    const bit_matrix<Words>& current() const { return m_current; }

    void go_to(const edge_list& fill) {
        m_current = graph();
        m_choices.clear();
        for (const auto& [u, v] : fill) {
            m_current.add_edge(u, v);
            m_choices.push_back(atom_edge::between(u, v));
        }
        m_listed = m_current;
    }

    edge_list fill() const { return sorted_fill(m_current, graph()); }

    atom_edge random_fill_edge(random_engine& random) {
        for (;;) {
            atom_edge& e = m_choices[random_below(m_choices.size(), random)];
            if (m_current[e.row()].contains(e.column())) {
                return e;
            }
            m_listed.toggle_edge(e.row(), e.column());
            e = m_choices.back();
            m_choices.pop_back();
        }
    }

    /// Succ. It calls `removing(edge)` just before each removal of Del.
    template <class Removing>
    void flip(atom_edge e, Removing removing) {
        m_kernel.succ(m_current, e, m_changes, [&](atom_edge removed) {
            removing(removed);
            return true;
        });
    }

    const edge_changes& latest_changes() const { return m_changes; }
    void toggle(const edge_changes& changes) { toggle_edges(m_current, changes); }
    void reject() { toggle(m_changes); }

    void accept() {
        for (const atom_edge e : m_changes) {
            if (!m_listed[e.row()].contains(e.column())) {
                m_listed.add_edge(e.row(), e.column());
                m_choices.push_back(e);
            }
        }
    }

private:
    flip_kernel<Words> m_kernel;
    bit_matrix<Words> m_current;
    edge_changes m_changes;
    std::vector<atom_edge> m_choices; // the fill edges, and some that are gone
    bit_matrix<Words> m_listed;       // those and the graph's edges
};

} // namespace boost_mintri::detail

#endif
