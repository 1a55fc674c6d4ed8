// SPDX-License-Identifier: BSL-1.0

#include "listing.hpp"

#include "signals.hpp"

#include <chrono>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <limits>
#include <string>

namespace mintri {

listing::listing(const named_graph& g, const request& r, output_file& out)
    : m_request(r), m_out(out), m_printer(g, r),
      m_limit(r.limit.value_or(std::numeric_limits<std::uint64_t>::max())) {
    defer_signals();
}

bool listing::tick() {
    m_out.flush();
    return pending_signal() != 0 ||
           (m_request.deadline && std::chrono::steady_clock::now() >= *m_request.deadline);
}

void listing::finish(bool complete) {
    if (m_request.output == output_format::count) {
        m_out.write(std::to_string(m_count) + '\n');
    }
    m_out.close();
    const char* ending = "stopped by the time limit, incomplete";
    if (complete) {
        ending = "complete";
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
