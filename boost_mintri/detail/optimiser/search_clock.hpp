// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_CLOCK_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_CLOCK_HPP

#include <boost_mintri/detail/control/run_control.hpp>

#include <boost/core/noncopyable.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

template <class Action>
class at_scope_exit : boost::noncopyable {
public:
    explicit at_scope_exit(Action action) : m_action(std::move(action)) {}
    ~at_scope_exit() { m_action(); }

private:
    Action m_action;
};

/// For how many seconds a search has worked, over all its runs. A run that is bounded by steps
/// counts each as a microsecond, and does not look at the real clock.
class search_clock {
public:
    using seconds = std::chrono::duration<double>;

    static double of_steps(std::uint64_t steps) { return static_cast<double>(steps) * 1e-6; }

    // Between this time and the work that a run_control counts.
    static double of_work(double work) { return work * 1e-9; }
    static double work_in(double time) { return time * 1e9; }

    void start(bool counts_steps) {
        m_counts_steps = counts_steps;
        m_since = counts_steps ? std::nullopt : std::optional(clock::now());
    }

    void stop() {
        m_earlier = now();
        m_since.reset();
    }

    bool counts_steps() const { return m_counts_steps; }

    /// With so many steps that have not been counted yet.
    double now(std::uint64_t pending = 0) const {
        return m_earlier + (m_since ? seconds(clock::now() - *m_since).count() : of_steps(pending));
    }

    void count(double time) { m_earlier += m_since ? 0 : time; }

    /// Runs `work`, which spends on `control`, and adds how long that took to `total`, even if it
    /// throws. That is not counted.
    template <class Work>
    void add_time(double& total, const run_control& control, Work work) const {
        const at_scope_exit account([&, start = clock::now(), before = control.work()] {
            total += m_counts_steps
                         ? of_steps(1) + of_work(static_cast<double>(control.work() - before))
                         : seconds(clock::now() - start).count();
        });
        work();
    }

private:
    bool m_counts_steps = false;
    double m_earlier = 0;
    std::optional<clock::time_point> m_since; // while the real clock counts
};

} // namespace boost_mintri::detail

#endif
