// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CONTROL_JOB_CREW_HPP
#define BOOST_MINTRI_DETAIL_CONTROL_JOB_CREW_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/control/threads.hpp>

#include <boost/core/noncopyable.hpp>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Runs jobs on several threads. Handing out a job and taking in its result happen under one lock,
/// and the work between them outside it.
class job_crew : boost::noncopyable {
public:
    /// Does the work on the given thread, and returns what takes in the result.
    using job = std::function<std::function<void()>(unsigned thread, run_control&)>;

    /// `in_order`, results are taken in as their jobs were handed out, so every run is alike.
    job_crew(unsigned threads, bool in_order, run_control& control)
        : m_threads(threads), m_in_order(in_order), m_control(control) {}

    /// Until `next()` gives no job. `between()` is called on this thread, under the lock.
    void run(const std::function<job()>& next, const std::function<void()>& between) {
        std::vector<job> first;
        while (first.size() < m_threads && (first.empty() || first.back())) {
            first.push_back(next());
            m_handed_out += first.back() ? 1U : 0U;
        }
        const stop_conditions others{m_control.conditions().deadline,
                                     [&] { return m_is_abandoned.load(); }};
        run_on_threads(
            static_cast<unsigned>(m_handed_out),
            [&](unsigned thread) {
                if (thread == 0) {
                    work(0, std::move(first[0]), next, between, m_control);
                    std::unique_lock lock(m_mutex);
                    wait(lock, m_control, [&] { return m_taken_in == m_handed_out; });
                    return;
                }
                // The calling thread comes to the same deadline, and ends the run.
                run_control own(others);
                until_stopped([&] {
                    work(
                        thread, std::move(first[thread]), next, [] {}, own);
                });
            },
            [&] { m_is_abandoned = true; });
    }

private:
    void work(unsigned thread, job task, const std::function<job()>& next,
              const std::function<void()>& between, run_control& control) {
        for (std::size_t ticket = thread; task && !m_is_abandoned;) {
            control.poll();
            const std::function<void()> take_in = task(thread, control);
            std::unique_lock lock(m_mutex);
            wait(lock, control, [&] { return !m_in_order || m_taken_in == ticket; });
            if (m_is_abandoned) {
                return;
            }
            take_in();
            ++m_taken_in;
            between();
            task = next();
            ticket = m_handed_out;
            m_handed_out += task ? 1U : 0U;
            m_changed.notify_all();
        }
    }

    template <class Condition>
    void wait(std::unique_lock<std::mutex>& lock, run_control& control, Condition is_met) {
        while (!m_changed.wait_for(lock, std::chrono::milliseconds(5),
                                   [&] { return m_is_abandoned || is_met(); })) {
            control.poll();
        }
    }

    unsigned m_threads;
    bool m_in_order;
    run_control& m_control;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::size_t m_handed_out = 0;
    std::size_t m_taken_in = 0;
    std::atomic<bool> m_is_abandoned{false};
};

} // namespace boost_mintri::detail

#endif
