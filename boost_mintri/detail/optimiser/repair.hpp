// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_REPAIR_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_REPAIR_HPP

#include <boost_mintri/detail/optimiser/schedule.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>

namespace boost_mintri::detail {

/// The search for any triangulation that passes the filters: one for the least width, which ends as
/// soon as it has one. The methods on other costs then need only keep to the filters.
class repair : boost::noncopyable {
public:
    /// `width` is the model of that cost. The rest lives as long as this.
    repair(const std::shared_ptr<const sparse_graph>& g, sparse_plan roots, const bag_check& check,
           const cost_model& width, const method_table& methods, const best_options& options,
           run_control& control, search_clock& time)
        : m_display(*g, width, m_shown, check.for_any_size()),
          m_found(g, g, std::move(roots), width, m_display, control),
          m_schedule({m_found, options, control, time, false, m_resumes}, methods) {
        m_found.set_goal(check.max_width().value_or(std::numeric_limits<int>::max()));
    }

    findings& found() { return m_found; }

    /// Until the clock reads `end`, or the findings are over.
    void run_until(double end) {
        m_schedule.run_until(end, false, [] {});
    }

    void note_resumes(std::uint64_t count) { m_resumes = count; }

    /// To the findings of the same atoms.
    void hand_over(findings& other) const {
        if (m_found.has_none()) {
            other.note_none();
            return;
        }
        for (const atom_state& atom : m_found.atoms()) {
            if (other.atoms()[atom.index].faults > 0) {
                other.offer(other.atoms()[atom.index], atom.tree);
            }
        }
        if (other.passes()) {
            other.raise_width(m_found.least_width(), [&] { return m_found.minor_sets(); });
        }
    }

private:
    current_result m_shown;
    showcase m_display;
    findings m_found;
    std::uint64_t m_resumes = 0;
    schedule m_schedule;
};

/// What findings for the same atoms are made from.
inline sparse_plan roots_of(const findings& found) {
    sparse_plan roots{found.dense_plan(), {}};
    roots.large.assign(found.atoms().begin() + static_cast<std::ptrdiff_t>(found.dense_count()),
                       found.atoms().end());
    return roots;
}

} // namespace boost_mintri::detail

#endif
