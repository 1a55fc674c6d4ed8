// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_WHOLE_LISTING_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_WHOLE_LISTING_HPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/optimiser/findings.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_mintri::detail {

/// Shows a cost that does not split every combination of the dense atoms' triangulations.
class whole_listing : boost::noncopyable {
public:
    /// It cannot go on once `control` has stopped a step.
    whole_listing(findings& found, run_control& control)
        : m_found(found), m_digits({found.planned(), automatic_cursors()}, control),
          m_room(found.room()) {}

    std::uint64_t count() const { return m_count; }
    bool is_complete() const { return m_is_complete; }

    /// Before the first step, and after anything else has been shown.
    void show() { m_found.display().shown().show(m_digits.planned(), m_digits); }

    void step() {
        if (std::exchange(m_is_judged, false)) {
            search_event event = search_event::node_expanded;
            while (event == search_event::node_expanded) {
                event = m_digits.advance();
            }
            m_is_complete = event == search_event::finished;
        }
        showcase& display = m_found.display();
        if (!m_is_complete) {
            display.shown().source_moved();
            if (display.check() && !display.check().passes(display.shown().bags())) {
                m_is_judged = true;
                ++m_count;
                ++m_failed;
                return;
            }
            const any_cost cost = display.evaluate();
            m_is_judged = true; // and if the cost has thrown, this one comes again
            ++m_count;
            display.tell(cost);
        } else if (!m_found.is_partial()) {
            m_room = std::min(m_room, m_found.room());
            display.note_exact(m_count - m_failed <= m_room ? runners_up::all : m_room);
        }
    }

private:
    findings& m_found;
    product m_digits;
    std::size_t m_room;
    std::uint64_t m_count = 0;
    std::uint64_t m_failed = 0; // the filters
    bool m_is_judged = false;
    bool m_is_complete = false;
};

} // namespace boost_mintri::detail

#endif
