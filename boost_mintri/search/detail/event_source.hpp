// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_EVENT_SOURCE_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_EVENT_SOURCE_HPP

#include <boost_mintri/detail/stop_check.hpp>
#include <boost_mintri/search/detail/traversal.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <boost/core/noncopyable.hpp>

#include <optional>

namespace boost_mintri::detail {

/// One enumeration, pulled an event at a time, with its stop conditions and its summary.
///
/// A `Run` is constructed from a stop_check and further arguments. It has `advance()`, which gives
/// a search_event, and `current()` and `depth()`, which describe that event.
template <class Run>
class event_source : boost::noncopyable {
public:
    template <class... Arguments>
    explicit event_source(const stop_conditions& conditions, const Arguments&... arguments)
        : m_stop(conditions) {
        try {
            m_run.emplace(m_stop, arguments...);
        } catch (const interrupted& interruption) {
            m_summary.stopped_by = interruption.reason();
        }
    }

    /// Gives `finished` also when a stop condition holds; the summary tells which it was.
    template <bool WithExpansions>
    BOOST_FORCEINLINE search_event advance() {
        if (m_summary.complete || m_summary.stopped_by != stop_reason::none) {
            return search_event::finished;
        }
        try {
            search_event event = m_run->advance();
            while (!WithExpansions && event == search_event::node_expanded) {
                event = m_run->advance();
            }
            m_summary.complete = event == search_event::finished;
            if (!m_summary.complete) {
                m_stop.poll();
                m_summary.solutions += event == search_event::solution_found ? 1 : 0;
            }
            return event;
        } catch (const interrupted& interruption) {
            m_summary.stopped_by = interruption.reason();
            return search_event::finished;
        } catch (...) {
            m_summary.stopped_by = stop_reason::error;
            throw;
        }
    }

    const auto& current() const { return m_run->current(); }
    const enumeration_summary& summary() const { return m_summary; }

    /// Runs to the end, handing the events to a visitor_events.
    template <class Events>
    enumeration_summary report_to(const Events& events) {
        for (bool go_on = true; go_on;) {
            const search_event event = advance<Events::has_node_expanded>();
            if (event == search_event::finished) {
                return m_summary;
            }
            if (event == search_event::solution_found) {
                go_on = events.solution_found(current());
            } else if constexpr (Events::has_node_expanded) {
                go_on = events.node_expanded(current(), m_run->depth());
            }
        }
        m_summary.stopped_by = stop_reason::visitor;
        return m_summary;
    }

private:
    stop_check m_stop;
    std::optional<Run> m_run;
    enumeration_summary m_summary;
};

} // namespace boost_mintri::detail

#endif
