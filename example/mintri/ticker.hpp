// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_TICKER_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_TICKER_HPP

#include <boost/core/noncopyable.hpp>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace mintri {

/// A flag that is raised 50 times a second. Reading it costs far less than reading the clock, which
/// would show at millions of results a second.
class ticker : boost::noncopyable {
public:
    ticker() : m_thread([this] { run(); }) {}

    ~ticker() {
        {
            const std::lock_guard lock(m_mutex);
            m_finished = true;
        }
        m_wake.notify_one();
        m_thread.join();
    }

    /// Lowers the flag.
    bool ticked() { return m_flag.load(std::memory_order_relaxed) && m_flag.exchange(false); }

private:
    void run() {
        std::unique_lock lock(m_mutex);
        while (!m_wake.wait_for(lock, std::chrono::milliseconds(20), [&] { return m_finished; })) {
            m_flag = true;
        }
    }

    std::atomic<bool> m_flag{true};
    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_finished = false;
    std::thread m_thread;
};

} // namespace mintri

#endif
