// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_EXACT_WORK_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_EXACT_WORK_HPP

#include <boost_mintri/detail/bounding/least_fill.hpp>
#include <boost_mintri/detail/optimiser/atom_searches.hpp>
#include <boost_mintri/detail/optimiser/turns.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// The forests that settle atoms or bound their width, for a built-in cost. Local search takes
/// turns with them.
class exact_work : boost::noncopyable {
public:
    exact_work(graph_findings& findings, atom_searches& searches, effort& budget)
        : m_findings(findings), m_searches(searches), m_budget(budget) {}

    /// A single width needs only the widest atoms, and has a faster way once one of them is hard.
    void solve_small_atoms() {
        int bound = m_findings.least_width();
        for (std::size_t i = 0; i < m_findings.size(); ++i) {
            if (!one_width() || m_searches.width(i) > bound) {
                const bool is_solved = m_budget.attempt(
                    0.5 * m_budget.total(), [&](build_meter& meter) { solve(i, meter); }, {},
                    one_width() ? 2e6 : 1.5e8);
                if (one_width() && !is_solved) {
                    return;
                }
                note_exact(i);
                bound = std::max(bound, m_findings[i].least_width);
            }
        }
    }

    void solve_the_rest() {
        const bool by_width = m_searches.goal() == objective::width;
        turns exact(m_budget, by_width ? turns::for_bounds : turns::for_forests,
                    [&](double end) { m_searches.search_until(end); });
        while (by_width && raise_width_bound(exact)) {
        }
        for (std::size_t i = 0; !by_width && i < m_findings.size(); ++i) {
            if (!m_findings[i].exact && !m_findings.is_hopeless(i)) {
                exact.attempt([&](build_meter& meter) { solve(i, meter); });
                note_exact(i);
            }
        }
    }

private:
    bool one_width() const {
        return m_searches.goal() == objective::width && m_findings.wanted() == 1;
    }

    /// The safe separators keep only one of the cheapest, so runners-up need the whole forest.
    void solve(std::size_t i, build_meter& meter) {
        if (m_searches.goal() != objective::fill || m_findings.wanted() > 1) {
            m_findings.build_whole_forest(i, meter);
            return;
        }
        const weighted_graph graph = m_findings.weighted(i);
        m_findings[i].exact = forest_of_fills(graph, {least_fill_search(graph, meter).run()},
                                              [](std::size_t /*next*/) { return true; });
    }

    void note_exact(std::size_t i) {
        atom_findings& atom = m_findings[i];
        if (!atom.exact) {
            return;
        }
        if (m_searches.goal() == objective::width) {
            const forest_list alone{atom.exact};
            run_control never;
            atom.least_width =
                ranking<width_of_bags>(alone, {}, never.memory(), never).least_cost();
        }
        m_searches.end_search(i, atom.least_width);
    }

    /// Builds the next width's forest of the atom that stands most in the way of a proof. False if
    /// there is none, or if it does not fit.
    bool raise_width_bound(turns& exact) {
        const int width = m_searches.widest();
        const int bound = m_findings.least_width();
        const bool settled = bound == width;
        if (settled && has_enough_within(width)) {
            return false;
        }
        std::optional<std::size_t> chosen;
        for (std::size_t i = 0; i < m_findings.size(); ++i) {
            if (!m_findings[i].exact && (settled || m_searches.width(i) == width) &&
                (!chosen || m_findings[i].unlisted_width < m_findings[*chosen].unlisted_width)) {
                chosen = i;
            }
        }
        if (!chosen || m_findings.is_hopeless(*chosen, m_searches.width(*chosen))) {
            return false;
        }
        const int next = std::max(m_findings[*chosen].unlisted_width, bound);
        return exact.attempt([&](build_meter& meter) { build_within(*chosen, next, meter); });
    }

    bool has_enough_within(int width) {
        if (!m_findings.large().empty()) {
            return true;
        }
        m_searches.polish(m_budget.used() +
                          std::min({0.05 * m_budget.total(), 0.5, m_budget.left()}));
        return m_searches.count_within(width) >= static_cast<double>(m_findings.wanted());
    }

    void build_within(std::size_t i, int width, build_meter& meter) {
        atom_findings& atom = m_findings[i];
        const shared_forest forest =
            std::make_shared<atom_forest>(build_forest(m_findings.weighted(i), {}, width, meter));
        if (forest->empty()) {
            atom.least_width = width + 1;
        } else if (static_cast<std::size_t>(width) + 2 >= m_findings.atom(i).total_weight() ||
                   count_up_to(m_findings.wanted(), forest, m_findings.atom(i)) ==
                       m_findings.wanted()) {
            atom.exact = forest;
            note_exact(i);
        } else {
            for_each_ranked_fill(forest, width_of_bags{}, meter, [&](edge_list fill) {
                m_searches.offer(i, std::move(fill));
                return true;
            });
            atom.least_width = m_searches.width(i);
        }
        atom.unlisted_width = width + 1;
    }

    graph_findings& m_findings;
    atom_searches& m_searches;
    effort& m_budget;
};

} // namespace boost_mintri::detail

#endif
