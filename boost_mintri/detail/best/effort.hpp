// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_EFFORT_HPP
#define BOOST_MINTRI_DETAIL_BEST_EFFORT_HPP

#include <boost_mintri/best_options.hpp>
#include <boost_mintri/detail/forest/limited_build.hpp>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>

namespace boost_mintri::detail {

/// The budget of one call, in steps or else in time, as a share that goes from 0 to 1.
class effort {
public:
    using clock = std::chrono::steady_clock;

    explicit effort(const best_options& options)
        : m_steps(options.steps), m_conditions(options),
          m_memory(forest_budget(options.memory_limit)) {
        if (options.time_limit || !(options.steps || options.deadline)) {
            const auto end = m_start + std::min<clock::duration>(
                                           options.time_limit.value_or(std::chrono::seconds(10)),
                                           std::chrono::hours(1'000'000));
            m_conditions.deadline = std::min(end, options.deadline.value_or(end));
        }
    }

    const stop_conditions& conditions() const { return m_conditions; }

    /// With so many steps that have not been counted yet.
    double used(std::uint64_t pending = 0) const {
        if (m_steps) {
            return m_done + pending >= *m_steps
                       ? 1
                       : static_cast<double>(m_done + pending) / static_cast<double>(*m_steps);
        }
        const auto now = clock::now();
        return now >= *m_conditions.deadline ? 1
                                             : std::chrono::duration<double>(now - m_start) /
                                                   (*m_conditions.deadline - m_start);
    }

    bool is_timed() const { return m_conditions.deadline.has_value(); }

    /// Ends the search `time` before the limit, but leaves it a third. No search may be running.
    void set_aside(std::chrono::duration<double> time) {
        m_limit = m_limit.value_or(*m_conditions.deadline);
        const std::chrono::duration<double> whole = *m_limit - m_start;
        m_conditions.deadline =
            *m_limit - std::chrono::duration_cast<clock::duration>(
                           std::clamp(whole * 2 / 3, std::chrono::duration<double>::zero(), time));
    }

    void count(std::uint64_t steps) { m_done += steps; }

    /// Runs `build(meter)` on up to `share` of the budget; false if that, or the memory, is too
    /// little.
    template <class Build>
    bool attempt(double share, Build build, double most_work = 1e18) {
        share = std::min(share, 1 - used());
        stop_conditions conditions = m_conditions;
        double work = 0;
        if (m_steps) {
            work = share * static_cast<double>(*m_steps) * work_per_step;
        } else {
            // The clock decides. The count only tells what is hopeless, on any machine.
            const auto time = std::chrono::duration_cast<clock::duration>(
                share * (*m_conditions.deadline - m_start));
            work = 2e9 * std::chrono::duration<double>(time).count();
            conditions.cancelled = [&, end = clock::now() + time] {
                return clock::now() > end ? throw work_exhausted{}
                                          : m_conditions.cancelled && m_conditions.cancelled();
            };
        }
        stop_check(m_conditions).poll();
        stop_check stop(conditions);
        build_meter meter(stop, m_memory, static_cast<std::int64_t>(std::min(work, most_work)));
        const bool built = succeeds([&] { build(meter); });
        count(static_cast<std::uint64_t>(static_cast<double>(meter.spent()) / work_per_step));
        return built;
    }

private:
    static constexpr double work_per_step = 1000;

    clock::time_point m_start = clock::now();
    std::optional<clock::time_point> m_limit; // the deadline before any time was set aside
    std::optional<std::uint64_t> m_steps;
    std::uint64_t m_done = 0;
    stop_conditions m_conditions;
    memory_budget m_memory;
};

} // namespace boost_mintri::detail

#endif
