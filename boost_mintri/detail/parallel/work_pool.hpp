// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/control/ticker.hpp>
#include <boost_mintri/detail/parallel/run_state.hpp>
#include <boost_mintri/detail/parallel/save_schedule.hpp>
#include <boost_mintri/detail/parallel/unit_runner.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Shares the units of one run between threads, after Avis and Jordan's mts. A thread works for a
/// budget of steps and then, if the queue is short, splits off the upper parts of its subtree. The
/// queue never holds more than a few units for each thread, or than it started with.
///
/// For a save, and at a stop, each thread puts its unit back, so the queue is then all that is
/// left.
class work_pool : boost::noncopyable {
public:
    class worker;

    work_pool(run_state& state, unsigned threads, const run_control& control,
              std::function<void()> save, clock::duration save_period)
        : m_state(state), m_threads(threads), m_control(control), m_save(std::move(save)),
          m_schedule(save_period) {
        if (m_save) {
            m_schedule.run(m_save);
        }
    }

    stop_reason stopped_by() const { return m_stopped_by.load(std::memory_order_relaxed); }

    void stop(stop_reason reason) {
        const std::lock_guard lock(m_mutex);
        stop_locked(reason);
    }

private:
    void stop_locked(stop_reason reason) {
        if (stopped_by() == stop_reason::none && reason != stop_reason::none) {
            m_stopped_by = reason;
            m_calling_in = true;
            m_changed.notify_all();
        }
    }

    void ask_cancellation() {
        const auto lock =
            m_threads > 1 ? std::unique_lock(m_mutex) : std::unique_lock<std::mutex>();
        if (stopped_by() == stop_reason::none && m_control.conditions().cancelled()) {
            stop_locked(stop_reason::cancelled);
        }
    }

    void supervise() {
        const std::lock_guard lock(m_mutex);
        stop_locked(m_control.reason_to_stop());
        if (m_save && m_schedule.is_due()) {
            m_calling_in = true;
        }
    }

    void share(unit_runner& runner) {
        if (m_is_short.exchange(false)) { // one thread at a time
            std::vector<work_unit> parts = runner.split(2 * std::size_t{m_threads});
            const std::lock_guard lock(m_mutex);
            std::move(parts.begin(), parts.end(), std::back_inserter(m_state.units));
            note_length();
            m_changed.notify_all();
        }
    }

    std::optional<work_unit> take() {
        std::unique_lock lock(m_mutex);
        if (m_busy == 0) {
            stop_locked(m_state.units.empty() ? stop_reason::none : m_control.reason_to_stop());
        }
        m_changed.wait(lock, [&] {
            return stopped_by() != stop_reason::none || m_busy == 0 ||
                   (!m_calling_in && !m_state.units.empty());
        });
        if (stopped_by() != stop_reason::none || m_state.units.empty()) {
            return std::nullopt;
        }
        if (m_calling_in) {
            try {
                m_schedule.run(m_save);
            } catch (...) {
                stop_locked(stop_reason::error);
                throw;
            }
            m_calling_in = false;
            m_changed.notify_all();
        }
        work_unit unit = std::move(m_state.units.front());
        m_state.units.pop_front();
        ++m_busy;
        note_length();
        return unit;
    }

    void put_back(std::optional<work_unit> remainder, std::uint64_t solutions) {
        const std::lock_guard lock(m_mutex);
        if (remainder) {
            m_state.units.push_front(std::move(*remainder));
        }
        m_state.solutions += solutions;
        --m_busy;
        m_changed.notify_all();
    }

    void note_length() { m_is_short = m_state.units.size() + 1 < m_threads; }

    run_state& m_state;
    unsigned m_threads;
    const run_control& m_control; // one thread at a time asks it
    std::function<void()> m_save;
    save_schedule m_schedule;

    alignas(cache_line) std::mutex m_mutex;
    std::condition_variable m_changed;
    unsigned m_busy = 0;

    alignas(cache_line) std::atomic<stop_reason> m_stopped_by{stop_reason::none};
    std::atomic<bool> m_calling_in{false}; // for a save or a stop
    std::atomic<bool> m_is_short{false};
    ticker m_ticker{std::chrono::milliseconds(2)};
};

/// One thread's part.
class work_pool::worker : boost::noncopyable {
public:
    worker(work_pool& pool, const prepared_graph& prepared)
        : m_pool(pool), m_control({std::nullopt,
                                   [&pool] {
                                       if (pool.m_ticker.ticked()) {
                                           pool.supervise();
                                       }
                                       return pool.stopped_by() != stop_reason::none;
                                   }}),
          m_runner(prepared, m_control), m_can_be_cancelled(pool.m_control.conditions().cancelled) {
    }

    current_result& result() { return m_runner.result(); }

    /// To the end of the run.
    template <class Deliver>
    void work(Deliver deliver) {
        work_through([&] {
            unsigned steps = steps_between_splits;
            return m_runner.run(deliver, [&] {
                return --steps > 0 && !(m_ticked = m_pool.m_ticker.ticked()) &&
                       !m_pool.m_calling_in.load(std::memory_order_relaxed);
            });
        });
    }

    /// To be asked before each result. Only one thread at a time may call the user's `cancelled`,
    /// and the lock would show at full speed. So threads that do not take turns anyway call it less
    /// often as they go on.
    bool may_deliver(bool is_alone) {
        if (m_can_be_cancelled && --m_until_asking == 0) {
            m_pool.ask_cancellation();
            m_until_asking = is_alone ? 1 : std::min(1 + (++m_askings >> 12U), longest_stride);
        }
        return m_pool.stopped_by() == stop_reason::none;
    }

private:
    static constexpr unsigned steps_between_splits = 512;
    static constexpr std::uint64_t longest_stride = 64;

    /// `run_steps()` works on the runner's unit for a while, and returns whether it is finished.
    void work_through(const std::function<bool()>& run_steps) {
        while (std::optional<work_unit> unit = m_pool.take()) {
            bool loaded = false;
            bool finished = false;
            const auto put_back = [&] {
                m_pool.put_back(finished ? std::nullopt
                                : loaded ? m_runner.remainder()
                                         : std::move(unit),
                                m_runner.take_count());
            };
            try {
                until_stopped([&] {
                    m_runner.load(*unit);
                    loaded = true;
                    finished = run_unit(run_steps);
                });
            } catch (...) {
                m_pool.stop(stop_reason::error);
                put_back();
                throw;
            }
            put_back();
        }
    }

    /// False if it has to be put back unfinished.
    bool run_unit(const std::function<bool()>& run_steps) {
        while (!run_steps()) {
            if (std::exchange(m_ticked, false)) {
                m_pool.supervise();
            }
            if (m_pool.m_calling_in) {
                return false;
            }
            if (m_pool.m_is_short.load(std::memory_order_relaxed)) {
                m_pool.share(m_runner);
            }
        }
        return true;
    }

    work_pool& m_pool;
    run_control m_control;
    unit_runner m_runner;
    bool m_ticked = false;
    bool m_can_be_cancelled;
    std::uint64_t m_until_asking = 1;
    std::uint64_t m_askings = 0;
};

} // namespace boost_mintri::detail

#endif
