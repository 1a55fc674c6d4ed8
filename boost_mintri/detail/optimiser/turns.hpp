// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TURNS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TURNS_HPP

#include <boost_mintri/detail/optimiser/effort.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace boost_mintri::detail {

/// Shares the time between exact work and local search. The exact work pauses for the search, so
/// nothing is built twice. Whose turn it is depends on the time so far, and not on the budget, so a
/// larger budget delays no proof: it only lets the exact work go on for longer.
class turns : boost::noncopyable {
public:
    struct shares {
        double of_time;   // that the exact work has had, in the long run
        double of_budget; // after which it ends
    };

    /// A forest is all or nothing, and a hopeless one mostly shows it early.
    static constexpr shares for_forests{0.85, 0.6};
    /// Bounds on the width can always use more time, and need a good upper bound to meet.
    static constexpr shares for_bounds{0.25, 0.3};
    static constexpr shares for_listing{0.9, 1};

    /// `search(end)` works until the budget has been used up to `end`.
    turns(effort& budget, shares rule, std::function<void(double)> search)
        : m_budget(budget), m_rule(rule), m_search(std::move(search)), m_start(budget.used()) {}

    /// For exact work.
    double left() const {
        const double spent = m_budget.used() - m_start - m_searched;
        return std::clamp(m_rule.of_budget * m_budget.total() - spent, 0.0, m_budget.left());
    }

    /// Lets the search work if it is due. Its turns grow, since short ones find little.
    void offer_turn() {
        const double now = m_budget.used();
        const double time = now - m_start;
        const double early = std::min(time, head_start);
        const double exact_share = 0.85 * early + m_rule.of_time * (time - early);
        if (time - m_searched > exact_share) {
            m_search(std::min(now + std::max(0.25 * (1 - m_rule.of_time) * time, shortest_turn),
                              m_budget.total()));
            m_searched += m_budget.used() - now;
        }
    }

    /// As `effort::attempt`.
    template <class Build>
    bool attempt(Build build) {
        return left() > 0 && m_budget.attempt(left(), build, [&] { offer_turn(); });
    }

private:
    static constexpr double head_start = 0.5; // so long, exact work has most of the time
    static constexpr double shortest_turn = 0.002;

    effort& m_budget;
    shares m_rule;
    std::function<void(double)> m_search;
    double m_start;
    double m_searched = 0;
};

} // namespace boost_mintri::detail

#endif
