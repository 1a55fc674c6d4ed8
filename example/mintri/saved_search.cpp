// SPDX-License-Identifier: BSL-1.0

#include "saved_search.hpp"

#include "signals.hpp"

#include <fcntl.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <string>

namespace mintri {

namespace {

class search_saver {
public:
    using clock = std::chrono::steady_clock;

    search_saver(const resumable_search& search, const search_report& report, const request& r,
                 output_file& out)
        : m_search(search), m_report(report), m_path(*r.checkpoint), m_lock(m_path), m_out(out) {}

    void load() const {
        if (!std::filesystem::exists(m_path)) {
            return;
        }
        const file_handle file(m_path, O_RDONLY);
        std::istringstream saved(file.read(0, file.size()));
        try {
            m_search.load(saved);
        } catch (const std::invalid_argument& error) {
            throw std::runtime_error(m_path + ": " + error.what());
        }
    }

    /// The checkpoint goes first, so that a resumed run is never worse than the results.
    void save(bool is_last) {
        const clock::time_point start = clock::now();
        const std::string results =
            is_last || !m_out.is_stream_or_standard() ? m_search.print_results() : "";
        std::ostringstream saved;
        m_search.save(saved);
        replace_file(m_path, saved.str());
        if (!m_out.is_stream_or_standard()) {
            m_out.replace(results);
        } else if (is_last) {
            m_out.write(results);
            m_out.close();
        }
        m_version = m_report.version();
        m_saved_at = clock::now();
        m_time_taken = m_saved_at - start;
    }

    clock::duration time_taken() const { return m_time_taken; }

    /// Not all that a search finds shows in its best result or its bound, so it is saved in the end
    /// anyway.
    bool is_due() const {
        const clock::duration pause =
            std::max<clock::duration>(std::chrono::seconds(1), 5 * m_time_taken);
        return clock::now() - m_saved_at >= (m_version == m_report.version() ? 60 * pause : pause);
    }

private:
    const resumable_search& m_search;
    const search_report& m_report;
    std::string m_path;
    checkpoint_lock m_lock;
    output_file& m_out;
    std::uint64_t m_version = 0;
    clock::time_point m_saved_at;
    clock::duration m_time_taken{};
};

} // namespace

void run_with_checkpoint(const resumable_search& search, const search_report& report,
                         const request& r, output_file& out) {
    using boost_mintri::stop_reason;
    constexpr std::uint64_t steps_at_once = 20'000; // runs of steps must not be cut by the clock
    search_saver saver(search, report, r, out);
    saver.load();
    saver.save(false);
    const boost_mintri::best_options& whole = report.options();
    std::uint64_t steps_left = whole.steps.value_or(0);
    for (stop_reason reason = stop_reason::limit;
         reason != stop_reason::none && pending_signal() == 0;) {
        boost_mintri::best_options part = whole;
        if (whole.steps) {
            part.steps = std::min(steps_left, steps_at_once);
            steps_left -= *part.steps;
        } else {
            part.cancelled = [&] {
                return whole.cancelled() || is_save_requested() || saver.is_due();
            };
        }
        if (whole.deadline) {
            part.deadline = *whole.deadline - saver.time_taken();
        }
        reason = search.run(part);
        if (reason == stop_reason::deadline || (whole.steps && steps_left == 0)) {
            break;
        }
        if (take_save_request() || saver.is_due()) {
            saver.save(false);
        }
    }
    saver.save(true);
}

} // namespace mintri
