// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_CONTRACTION_BOUND_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_CONTRACTION_BOUND_HPP

#include <boost_mintri/detail/optimiser/method.hpp>
#include <boost_mintri/detail/proofs/proof_root.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <vector>

namespace boost_mintri::detail {

/// The minor is of the graph on `members`.
inline void raise_width(findings& found, atom_state& atom, const vertex_list& members,
                        const shown_bound& bound) {
    found.raise_width(atom, bound.width, [&] {
        const vertex_sets sets = bound.minor.sets();
        vertex_sets lifted;
        for (vertex i = 0; i < sets.size(); ++i) {
            lifted.push_back(lift(sets[i].list(), members));
        }
        return lifted;
    });
}

/// Bounds the width of each atom by contracting vertices of least degree. An atom that is too large
/// for a matrix is first bounded by a part of it. Twins are apart here, since each can be
/// contracted on its own.
class contraction_bound final : public method {
public:
    static bool suits(const findings& /*found*/) { return true; }

    /// The small atoms are done at once, so that they have a bound however little time there is.
    explicit contraction_bound(workshop& shop)
        : m_shop(shop), m_found(shop.found), m_cutter(m_found.graph()) {
        for (atom_state& atom : m_found.atoms()) {
            if (atom.width > 2 && atom.total_weight() <= 512) {
                bound_by_rows(atom);
            } else if (atom.width > 2) {
                m_by_rows.push_back(&atom);
            }
        }
    }

    /// A narrow graph may well be proven by it.
    double share() override {
        if (!m_by_rows.empty()) {
            return free_of_charge;
        }
        if (m_by_lists.empty() || (m_found.follows_width() && m_found.is_settled())) {
            return 0;
        }
        return m_found.follows_width() && (m_shop.is_for_bounds || m_found.dearest().width <= 128)
                   ? 0.3
                   : 0.02;
    }

    double work(double end) override {
        if (!m_by_rows.empty()) {
            atom_state& atom = *m_by_rows.back();
            bound_by_rows(atom);
            m_by_rows.pop_back();
            if (atom.total_weight() > max_dense_atom) {
                m_by_lists.push_back(&atom);
            }
            return 0;
        }
        atom_state& atom = *m_by_lists.front();
        if (!m_work.is_under_way()) {
            m_work.begin([this, &atom] {
                const sparse_graph g = m_cutter.sparse(atom.all_members());
                m_work.control().spend(100 * g.edge_count());
                m_bound = sparse_contraction(g, m_work.control()).bound();
            });
        }
        if (m_shop.go_on(m_work, end)) {
            m_by_lists.pop_front();
            raise_width(m_found, atom, atom.all_members(), m_bound);
        }
        return 0;
    }

private:
    void bound_by_rows(atom_state& atom) {
        vertex_list members = atom.total_weight() <= max_dense_atom
                                  ? atom.all_members()
                                  : atom.members_of(ball_around(atom.graph, 0, max_dense_atom));
        members.resize(std::min<std::size_t>(members.size(), max_dense_atom));
        raise_width(m_found, atom, members,
                    minor_degree_bound(m_cutter.dense(members), m_shop.control));
    }

    workshop& m_shop;
    findings& m_found;
    subgraph_cutter m_cutter;
    std::vector<atom_state*> m_by_rows;
    std::deque<atom_state*> m_by_lists;
    shown_bound m_bound;
    pausable m_work;
};

} // namespace boost_mintri::detail

#endif
