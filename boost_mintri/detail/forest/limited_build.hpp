// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_LIMITED_BUILD_HPP
#define BOOST_MINTRI_DETAIL_FOREST_LIMITED_BUILD_HPP

#include <boost_mintri/detail/forest/build_meter.hpp>
#include <boost_mintri/forest_options.hpp>

#include <chrono>
#include <cstddef>

namespace boost_mintri::detail {

inline memory_budget forest_budget(std::size_t limit) {
    return {limit, "the forest", "raise the limit, bound the width, or use a search"};
}

/// A meter that keeps to `forest_limits` and reports progress.
class limited_build : boost::noncopyable {
public:
    explicit limited_build(const forest_limits& limits)
        : m_limits(limits), m_memory(forest_budget(limits.memory_limit)),
          m_stop({limits.deadline, [this] { return poll(); }}), m_meter(m_stop, m_memory) {}

    build_meter& meter() { return m_meter; }
    stop_check& stop() { return m_stop; }

    void start_atom(std::size_t done, std::size_t atoms) { m_progress = {done, atoms, 0}; }

private:
    bool poll() {
        if (m_limits.time_limit &&
            std::chrono::steady_clock::now() - m_start > *m_limits.time_limit) {
            throw limit_exceeded("the forest needs more than its time limit; raise the limit, "
                                 "bound the width, or use a search");
        }
        if (m_limits.progress) {
            m_progress.bytes = m_memory.used();
            m_limits.progress(m_progress);
        }
        return m_limits.cancelled && m_limits.cancelled();
    }

    const forest_limits& m_limits;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    forest_progress m_progress;
    memory_budget m_memory;
    stop_check m_stop;
    build_meter m_meter;
};

} // namespace boost_mintri::detail

#endif
