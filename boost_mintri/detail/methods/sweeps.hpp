// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_SWEEPS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_SWEEPS_HPP

#include <boost_mintri/detail/optimiser/method.hpp>
#include <boost_mintri/detail/starts/sweep_order.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// A breadth-first sweep of each atom. It costs next to nothing on a small one, so it is tried on
/// any budget. A large one that is narrow may be a long strip, for which no other start is as good.
class sweeps final : public method {
public:
    static bool suits(const findings& found) {
        if (found.built_in() == nullptr || found.atoms().empty()) {
            return false;
        }
        return found.model().guides(found.atoms()[0], 0)[0].goal != objective::sparse;
    }

    explicit sweeps(workshop& shop) : m_shop(shop), m_atoms(shop.found.atoms()) {}

    double share() override {
        while (m_next < m_atoms.size() && !is_worthwhile(m_atoms[m_next])) {
            ++m_next;
        }
        if (m_next == m_atoms.size() || m_atoms[m_next].is_dense) {
            return m_next == m_atoms.size() ? 0 : free_of_charge;
        }
        // It does not poll, so it waits for a run that it cannot make late.
        const atom_state& atom = m_atoms[m_next];
        const search_clock::seconds needed(
            search_clock::of_work(400 * static_cast<double>(atom.size() + atom.edges)));
        const std::optional<clock::time_point>& deadline = m_shop.control.conditions().deadline;
        return deadline && *deadline - clock::now() < needed ? 0 : urgent;
    }

    double work(double /*end*/) override {
        atom_state& atom = m_atoms[m_next];
        const vertex_list weights = atom.weights();
        const vertex_list order = sweep_order(atom.graph, weights);
        if (widest_front(atom.graph, weights, order) < atom.width) {
            m_shop.found.offer(atom, minimal_within(atom.graph, order, m_shop.control));
        }
        ++m_next;
        return 0;
    }

private:
    static bool is_worthwhile(const atom_state& atom) {
        return !atom.is_solved && atom.width > atom.least_width &&
               (atom.is_dense ? atom.size() <= 512 : atom.width <= 64);
    }

    workshop& m_shop;
    std::vector<atom_state>& m_atoms;
    std::size_t m_next = 0;
};

} // namespace boost_mintri::detail

#endif
