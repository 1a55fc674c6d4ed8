// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_HPP

#include <boost_mintri/detail/parallel/run_state.hpp>
#include <boost_mintri/detail/parallel/unit_runner.hpp>
#include <boost_mintri/detail/ticker.hpp>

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
    work_pool(run_state& state, unsigned threads, const stop_conditions& conditions,
              std::function<void()> save, std::chrono::steady_clock::duration save_period)
        : m_state(state), m_threads(threads), m_conditions(conditions), m_save(std::move(save)),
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

    /// One thread's share, to the end of the run.
    template <class Vertex, class Deliver>
    void work(const prepared_graph<Vertex>& prepared, Deliver deliver) {
        stop_check stop({std::nullopt, [this] {
                             if (m_ticker.ticked()) {
                                 supervise();
                             }
                             return stopped_by() != stop_reason::none;
                         }});
        std::optional<unit_runner<Vertex>> runner;
        while (std::optional<work_unit> unit = take()) {
            bool loaded = false;
            try {
                (runner ? *runner : runner.emplace(prepared, stop)).load(*unit);
                loaded = true;
                unit =
                    run_unit(*runner, deliver) ? std::nullopt : std::optional(runner->remainder());
            } catch (...) {
                const bool was_stopped = stopped_by() != stop_reason::none;
                this->stop(stop_reason::error);
                put_back(loaded ? runner->remainder() : *unit, loaded ? runner->take_count() : 0);
                if (was_stopped && is_interruption()) {
                    return;
                }
                throw;
            }
            put_back(std::move(unit), runner->take_count());
        }
    }

private:
    static constexpr unsigned steps_between_splits = 512;

    static bool is_interruption() {
        try {
            throw;
        } catch (const interrupted&) {
            return true;
        } catch (...) {
            return false;
        }
    }

    /// False if it has to be put back unfinished.
    template <class Runner, class Deliver>
    bool run_unit(Runner& runner, Deliver& deliver) {
        for (;;) {
            unsigned steps = steps_between_splits;
            bool ticked = false;
            if (runner.run(deliver, [&] {
                    return --steps > 0 && !(ticked = m_ticker.ticked()) &&
                           !m_calling_in.load(std::memory_order_relaxed);
                })) {
                return true;
            }
            if (ticked) {
                supervise();
            }
            if (m_calling_in) {
                return false;
            }
            if (m_is_short.load(std::memory_order_relaxed)) {
                share(runner);
            }
        }
    }

    template <class Runner>
    void share(Runner& runner) {
        if (m_is_short.exchange(false)) { // one thread at a time
            std::vector<work_unit> parts = runner.split(2 * std::size_t{m_threads});
            const std::lock_guard lock(m_mutex);
            std::move(parts.begin(), parts.end(), std::back_inserter(m_state.units));
            note_length();
            m_changed.notify_all();
        }
    }

    void note_length() { m_is_short = m_state.units.size() + 1 < m_threads; }

    void stop_locked(stop_reason reason) {
        if (stopped_by() == stop_reason::none && reason != stop_reason::none) {
            m_stopped_by = reason;
            m_calling_in = true;
            m_changed.notify_all();
        }
    }

    void supervise() {
        const std::lock_guard lock(m_mutex);
        stop_locked(reason_to_stop(m_conditions));
        if (m_save && m_schedule.is_due()) {
            m_calling_in = true;
        }
    }

    std::optional<work_unit> take() {
        std::unique_lock lock(m_mutex);
        if (m_busy == 0) {
            stop_locked(m_state.units.empty() ? stop_reason::none : reason_to_stop(m_conditions));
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

    run_state& m_state;
    unsigned m_threads;
    const stop_conditions& m_conditions;
    std::function<void()> m_save;
    save_schedule m_schedule;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    unsigned m_busy = 0;
    std::atomic<stop_reason> m_stopped_by{stop_reason::none};
    std::atomic<bool> m_calling_in{false}; // for a save or a stop
    std::atomic<bool> m_is_short{false};
    ticker m_ticker{std::chrono::milliseconds(2)};
};

} // namespace boost_mintri::detail

#endif
