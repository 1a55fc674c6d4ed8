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
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <utility>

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
    BOOST_MINTRI_DECL void stop(stop_reason reason);

private:
    BOOST_MINTRI_DECL void stop_locked(stop_reason reason);
    BOOST_MINTRI_DECL void ask_cancellation();
    BOOST_MINTRI_DECL void supervise();
    BOOST_MINTRI_DECL void share(unit_runner& runner);
    BOOST_MINTRI_DECL std::optional<work_unit> take();
    BOOST_MINTRI_DECL void put_back(std::optional<work_unit> remainder, std::uint64_t solutions);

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
    BOOST_MINTRI_DECL worker(work_pool& pool, const prepared_graph& prepared);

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
    BOOST_MINTRI_DECL void work_through(const std::function<bool()>& run_steps);

    /// False if it has to be put back unfinished.
    BOOST_MINTRI_DECL bool run_unit(const std::function<bool()>& run_steps);

    work_pool& m_pool;
    run_control m_control;
    unit_runner m_runner;
    bool m_ticked = false;
    bool m_can_be_cancelled;
    std::uint64_t m_until_asking = 1;
    std::uint64_t m_askings = 0;
};

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/parallel/work_pool.ipp>
#endif

#endif
