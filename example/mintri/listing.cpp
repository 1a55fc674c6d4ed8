// SPDX-License-Identifier: BSL-1.0

#include "listing.hpp"

#include "signals.hpp"

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <limits>
#include <optional>
#include <string>

namespace mintri {

listing::listing(const named_graph& g, const request& r, output_file& out)
    : m_request(r), m_out(out), m_printer(g, r),
      m_limit(r.limit.value_or(std::numeric_limits<std::uint64_t>::max())) {
    defer_signals();
}

void listing::draw_progress() const {
    const auto count = static_cast<double>(m_count);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - m_request.start;
    std::optional<double> fraction;
    if (m_total || m_request.limit) {
        fraction = count / std::min(m_total.value_or(std::numeric_limits<double>::infinity()),
                                    static_cast<double>(m_limit));
    }
    if (m_request.deadline) {
        fraction = std::max(fraction.value_or(0), time / (*m_request.deadline - m_request.start));
    }
    show_progress(m_count == 0
                      ? "preparing"
                      : abbreviated(count) + " results, " + abbreviated(count / time.count()) +
                            "/s, best width " + std::to_string(m_least_width) + ", fill " +
                            std::to_string(m_least_fill),
                  fraction);
}

bool listing::tick() {
    m_out.flush();
    if (progress_is_due()) {
        draw_progress();
    }
    return pending_signal() != 0 ||
           (m_request.deadline && std::chrono::steady_clock::now() >= *m_request.deadline);
}

void listing::finish(bool complete) {
    if (m_request.output == output_format::count) {
        m_out.write(std::to_string(m_count) + '\n');
    }
    m_out.close();
    clear_progress();
    const char* ending = "stopped by the time limit, incomplete";
    if (complete) {
        ending = m_request.what == command::sample ? "sampled uniformly" : "complete";
    } else if (m_count == m_limit) {
        ending = "stopped by --limit, possibly incomplete";
    } else if (pending_signal() != 0) {
        ending = "interrupted, incomplete";
    }
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - m_request.start;
    std::cerr << m_count << (m_request.all_trees ? " tree decomposition" : " minimal triangulation")
              << (m_count == 1 ? "" : "s") << " in " << std::fixed << std::setprecision(2)
              << time.count() << " s: " << ending << '\n';
}

} // namespace mintri
