// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_IPP
#define BOOST_MINTRI_DETAIL_PARALLEL_WORK_POOL_IPP

#include <boost_mintri/detail/parallel/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

void work_pool::stop(stop_reason reason) {
    const std::lock_guard lock(m_mutex);
    stop_locked(reason);
}

void work_pool::stop_locked(stop_reason reason) {
    if (stopped_by() == stop_reason::none && reason != stop_reason::none) {
        m_stopped_by = reason;
        m_calling_in = true;
        m_changed.notify_all();
    }
}

void work_pool::ask_cancellation() {
    const auto lock = m_threads > 1 ? std::unique_lock(m_mutex) : std::unique_lock<std::mutex>();
    if (stopped_by() == stop_reason::none && m_control.conditions().cancelled()) {
        stop_locked(stop_reason::cancelled);
    }
}

void work_pool::supervise() {
    const std::lock_guard lock(m_mutex);
    stop_locked(m_control.reason_to_stop());
    if (m_save && m_schedule.is_due()) {
        m_calling_in = true;
    }
}

void work_pool::share(unit_runner& runner) {
    if (m_is_short.exchange(false)) { // one thread at a time
        std::vector<work_unit> parts = runner.split(2 * std::size_t{m_threads});
        const std::lock_guard lock(m_mutex);
        std::move(parts.begin(), parts.end(), std::back_inserter(m_state.units));
        note_length();
        m_changed.notify_all();
    }
}

std::optional<work_unit> work_pool::take() {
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

void work_pool::put_back(std::optional<work_unit> remainder, std::uint64_t solutions) {
    const std::lock_guard lock(m_mutex);
    if (remainder) {
        m_state.units.push_front(std::move(*remainder));
    }
    m_state.solutions += solutions;
    --m_busy;
    m_changed.notify_all();
}

work_pool::worker::worker(work_pool& pool, const prepared_graph& prepared)
    : m_pool(pool), m_control({std::nullopt,
                               [&pool] {
                                   if (pool.m_ticker.ticked()) {
                                       pool.supervise();
                                   }
                                   return pool.stopped_by() != stop_reason::none;
                               }}),
      m_runner(prepared, m_control), m_can_be_cancelled(pool.m_control.conditions().cancelled) {}

void work_pool::worker::work_through(const std::function<bool()>& run_steps) {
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

bool work_pool::worker::run_unit(const std::function<bool()>& run_steps) {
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

} // namespace boost_mintri::detail

#endif
