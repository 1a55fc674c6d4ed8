// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_STOP_CONDITIONS_HPP
#define BOOST_MINTRI_STOP_CONDITIONS_HPP

#include <boost_mintri/limits.hpp>
#include <boost_mintri/time_values.hpp>

#include <chrono>
#include <cstdint>
#include <functional>

namespace boost_mintri {

/// When to give up. Both are polled before each event and many times a second between events.
struct stop_conditions {
    optional_time<std::chrono::steady_clock::time_point> deadline;

    /// Returns true to stop. It is called often, so it should do little more than read a flag.
    std::function<bool()> cancelled;
};

/// `error` shows only in the summary of a range whose increment has thrown. `limit` is that of
/// `resume_options`, or the memory limit of `best_options`.
enum class stop_reason { none, visitor, deadline, cancelled, error, limit };

/// How a call that has no partial result to return answers a stop condition.
class interrupted : public limit_exceeded {
public:
    explicit interrupted(stop_reason reason)
        : limit_exceeded(reason == stop_reason::deadline ? "the time limit was reached"
                                                         : "the computation was cancelled"),
          m_reason(reason) {}

    stop_reason reason() const { return m_reason; }

private:
    stop_reason m_reason;
};

struct enumeration_summary {
    /// How many solutions were reported, the one on which the visitor stopped included.
    std::uint64_t solutions = 0;

    /// True when the enumeration ran to its end, so that no solution is left.
    bool complete = false;

    stop_reason stopped_by = stop_reason::none;
};

} // namespace boost_mintri

#endif
