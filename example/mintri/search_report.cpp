// SPDX-License-Identifier: BSL-1.0

#include "search_report.hpp"

#include "option_values.hpp"
#include "optional_metis.hpp"
#include "progress_line.hpp"
#include "signals.hpp"

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <iostream>
#include <optional>
#include <sstream>
#include <string>
#include <utility>

namespace mintri {

search_report::search_report(const request& r)
    : m_request(r), m_options(with_metis_if_built(boost_mintri::best_options{})) {
    m_options.steps = r.steps;
    m_options.seed = r.seed.value_or(0);
    m_options.threads = r.threads;
    m_options.memory_limit = r.memory_limit.value_or(m_options.memory_limit);
    m_options.deadline = r.deadline || r.steps ? r.deadline : r.start + std::chrono::seconds(10);
    m_options.bound_raised = [this](int width) {
        m_bound = width;
        ++m_version;
    };
    m_options.cancelled = [this] {
        show();
        return pending_signal() != 0;
    };
}

bool search_report::is_wanted() const {
    return progress_is_shown() || !m_options.deadline ||
           *m_options.deadline - m_request.start > std::chrono::seconds(1);
}

void search_report::note_result(std::string cost, int width) {
    m_cost = std::move(cost);
    m_width = width;
    ++m_version;
}

std::string search_report::text() const {
    if (!m_width) {
        return m_request.slack          ? "searching"
               : has_filters(m_request) ? "none passes the filters so far"
                                        : "preparing";
    }
    return (m_cost.empty() ? "" : "best cost " + m_cost + ", ") + "width " +
           std::to_string(*m_width) +
           (m_bound ? " (at least " + std::to_string(*m_bound) + ')' : "");
}

/// The lines of a log come ever further apart: some hundred and fifty at most in ten hours.
void search_report::show() {
    if (progress_is_shown() ? !progress_is_due() : !m_width || m_logged == m_version) {
        return;
    }
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - m_request.start;
    if (progress_is_shown()) {
        const auto limit =
            m_options.deadline ? *m_options.deadline - m_request.start : no_time_limit;
        show_progress(text(), limit < no_time_limit ? std::optional(time / limit) : std::nullopt);
    } else if (time >= m_next_line) {
        std::ostringstream line;
        line << "after " << std::fixed << std::setprecision(1) << time.count() << " s: " << text()
             << '\n';
        std::cerr << line.str();
        m_logged = m_version;
        m_next_line = time + std::clamp<std::chrono::duration<double>>(
                                 time / 10, std::chrono::seconds(1), std::chrono::minutes(10));
    }
}

} // namespace mintri
