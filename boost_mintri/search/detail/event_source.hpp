// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_EVENT_SOURCE_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_EVENT_SOURCE_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/search/detail/traversal.hpp>
#include <boost_mintri/search_action.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <boost/config.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <optional>
#include <utility>

namespace boost_mintri::detail {

template <class Run>
using steer_call = decltype(std::declval<Run&>().steer(true));

/// One enumeration, pulled an event at a time, with its control and its summary.
///
/// A `Run` is constructed from the control and further arguments. It has `advance()`, which gives a
/// search_event, and `current()` and `depth()`, which describe that event. One that expands nodes
/// has `steer(prunes)`, as `traversal` does.
template <class Run>
class event_source : boost::noncopyable {
public:
    template <class... Arguments>
    explicit event_source(run_control control, const Arguments&... arguments)
        : m_control(std::move(control)) {
        m_summary.stopped_by = until_stopped([&] { m_run.emplace(m_control, arguments...); });
    }

    /// Gives `finished` also when a stop condition holds; the summary tells which it was.
    BOOST_FORCEINLINE search_event advance() {
        search_event event = search_event::finished;
        if (!m_summary.complete && m_summary.stopped_by == stop_reason::none) {
            m_summary.stopped_by = stop_reason::error; // it stays so if this throws
            m_summary.stopped_by = until_stopped([&] { event = step<false>(); });
        }
        return event;
    }

    const auto& current() const { return m_run->current(); }
    const enumeration_summary& summary() const { return m_summary; }

    /// Runs to the end, handing the events to a visitor_events.
    template <class Events>
    enumeration_summary report_to(const Events& events) {
        if (m_run) {
            m_summary.stopped_by = until_stopped([&] { report_all(events); });
        }
        if (!m_summary.complete && m_summary.stopped_by == stop_reason::none) {
            m_summary.stopped_by = stop_reason::visitor;
        }
        return m_summary;
    }

private:
    template <bool WithExpansions>
    BOOST_FORCEINLINE search_event step() {
        search_event event = m_run->advance();
        while (!WithExpansions && event == search_event::node_expanded) {
            event = m_run->advance();
        }
        if (BOOST_UNLIKELY(event == search_event::finished)) {
            m_summary.complete = true;
        } else {
            m_control.poll();
            m_summary.solutions += event == search_event::solution_found ? 1 : 0;
        }
        return event;
    }

    template <class Events>
    void report_all(const Events& events) {
        for (bool go_on = true; go_on;) {
            const search_event event = step<Events::has_node_expanded>();
            if (event == search_event::finished) {
                return;
            }
            if (event == search_event::solution_found) {
                go_on = events.solution_found(current());
            } else if constexpr (Events::has_node_expanded) {
                go_on = follow(events.node_expanded(current(), m_run->depth()));
            }
        }
    }

    static bool follow(bool go_on) { return go_on; }

    bool follow(search_action action) {
        if constexpr (boost::is_detected_v<steer_call, Run>) {
            m_run->steer(action == search_action::prune);
        }
        return action != search_action::stop;
    }

    run_control m_control;
    std::optional<Run> m_run;
    enumeration_summary m_summary;
};

} // namespace boost_mintri::detail

#endif
