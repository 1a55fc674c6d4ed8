// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STOP_CHECK_HPP
#define BOOST_MINTRI_DETAIL_STOP_CHECK_HPP

#include <boost_mintri/stop_conditions.hpp>

#include <boost/config.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_mintri::detail {

inline stop_reason reason_to_stop(const stop_conditions& conditions) {
    if (conditions.cancelled && conditions.cancelled()) {
        return stop_reason::cancelled;
    }
    return conditions.deadline && std::chrono::steady_clock::now() >= *conditions.deadline
               ? stop_reason::deadline
               : stop_reason::none;
}

/// Polls the stop conditions in proportion to the work done, so that loops can afford to report.
/// It throws `interrupted`, which an enumeration turns into its summary.
class stop_check {
public:
    stop_check() = default;
    explicit stop_check(stop_conditions conditions) : m_conditions(std::move(conditions)) {}

    /// `work` is a rough count of word operations.
    void spend(std::size_t work) {
        m_credit -= static_cast<std::int64_t>(work);
        if (BOOST_UNLIKELY(m_credit < 0)) {
            renew_credit();
        }
    }

    BOOST_FORCEINLINE void poll() const {
        if (m_conditions.cancelled || m_conditions.deadline) {
            ask();
        }
    }

private:
    void ask() const {
        if (const stop_reason reason = reason_to_stop(m_conditions); reason != stop_reason::none) {
            throw interrupted(reason);
        }
    }

    static constexpr std::int64_t work_between_polls = 1 << 15;

    BOOST_NOINLINE void renew_credit() {
        m_credit = work_between_polls;
        poll();
    }

    stop_conditions m_conditions;
    std::int64_t m_credit = work_between_polls;
};

} // namespace boost_mintri::detail

#endif
