// SPDX-License-Identifier: BSL-1.0

#include "listing.hpp"

#include "signals.hpp"

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace mintri {

namespace {

const char* remark_on_filters(const request& r, bool complete, std::uint64_t total) {
    if (r.what != command::enumerate || !has_filters(r) || r.limit == 0U) {
        return "";
    }
    if (complete) {
        return total == 0 ? "; none passes the filters" : "";
    }
    return total == 0 ? "; none was found in the time, but there may be some"
                      : "; there may be more";
}

} // namespace

listing::listing(const request& r, output_file& out, std::uint64_t earlier)
    : m_request(r), m_out(out), m_earlier(earlier), m_claimed(earlier) {
    m_all.count = earlier;
    defer_signals();
    m_timer = std::async(std::launch::async, [this, end = m_alive.get_future()] {
        while (end.wait_for(epoch_length) == std::future_status::timeout) {
            m_is_due = true;
        }
    });
}

void listing::take(result_batch& batch) {
    const std::lock_guard lock(m_mutex);
    if (m_request.output == output_format::text) {
        std::string numbered;
        std::uint64_t number = m_all.count;
        for (std::string_view rest = batch.text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n') + 1);
            numbered.append(result_number(++number)).append(line);
            rest.remove_prefix(line.size());
        }
        batch.text.swap(numbered);
    }
    m_all.count += std::exchange(batch.count, 0);
    m_all.least_width = std::min(m_all.least_width, batch.least_width);
    m_all.least_fill = std::min(m_all.least_fill, batch.least_fill);
    m_out.write(batch.text);
    batch.text.clear();
}

void listing::draw_progress() const {
    const auto count = static_cast<double>(m_all.count);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - m_request.start;
    std::optional<double> fraction;
    if (m_request.limit) {
        fraction = count / static_cast<double>(*m_request.limit);
    }
    if (m_total) {
        fraction = std::max(fraction.value_or(0), count / *m_total);
    }
    if (m_request.deadline) {
        fraction = std::max(fraction.value_or(0), time / (*m_request.deadline - m_request.start));
    }
    if (m_all.count > m_earlier) {
        show_progress(abbreviated(count) + " results, " +
                          abbreviated(static_cast<double>(m_all.count - m_earlier) / time.count()) +
                          "/s, best width " + std::to_string(m_all.least_width) + ", fill " +
                          std::to_string(m_all.least_fill),
                      fraction);
    } else if (m_request.engine != algorithm::forest) {
        show_progress(has_filters(m_request) ? "none passes the filters so far" : "preparing",
                      fraction);
    }
}

bool listing::tick() {
    const std::lock_guard lock(m_mutex);
    ++m_epoch;
    m_out.flush();
    if (progress_is_due()) {
        draw_progress();
    }
    return m_stopped =
               pending_signal() != 0 ||
               (m_request.deadline && std::chrono::steady_clock::now() >= *m_request.deadline);
}

void listing::finish(bool complete, std::uint64_t total) {
    if (m_request.output == output_format::count) {
        m_out.write(std::to_string(total) + '\n');
    }
    m_out.close();
    clear_progress();
    const char* ending = "stopped by the time limit, incomplete";
    if (complete) {
        ending = m_request.what == command::sample ? "sampled uniformly" : "complete";
    } else if (m_request.limit && total >= *m_request.limit) {
        ending = "stopped by --limit, possibly incomplete";
    } else if (pending_signal() != 0 || !m_request.deadline) {
        ending = "interrupted, incomplete";
    }
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - m_request.start;
    std::cerr << total << (m_request.all_trees ? " tree decomposition" : " minimal triangulation")
              << (total == 1 ? "" : "s")
              << (m_earlier > 0 ? ", " + std::to_string(total - m_earlier) + " of them" : "")
              << " in " << std::fixed << std::setprecision(2) << time.count() << " s: " << ending
              << remark_on_filters(m_request, complete, total) << '\n';
}

} // namespace mintri
