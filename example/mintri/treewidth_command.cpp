// SPDX-License-Identifier: BSL-1.0

#include "commands.hpp"
#include "progress_line.hpp"
#include "result_printer.hpp"
#include "saved_search.hpp"
#include "signals.hpp"

#include <boost_mintri/optimiser.hpp>

#include <chrono>
#include <iomanip>
#include <iostream>
#include <string>

namespace mintri {

void run_treewidth(const problem& p, const request& r, output_file& out) {
    const compact_graph& g = p.graph;
    search_report report(r);
    const auto options = boost_mintri::with_root_order(report.options(), p.start);
    const bool checks_fill = r.output == output_format::dot && fill_may_be_too_long(g, r);
    const auto listener = [&](const auto& t, int width) {
        if (checks_fill && !report.has_result()) {
            require_printable_fill(t.fill_size()); // at once, and not after the search
        }
        report.note_result("", width);
    };
    defer_signals();
    width_bounds bounds;
    if (r.checkpoint) {
        auto search = boost_mintri::make_treewidth_optimiser(g, options);
        const auto print = [&] {
            return has_filters(r) && search.results().empty()
                       ? std::string()
                       : std::string(result_printer(p, r).print_bounds(bounds = search.bounds()));
        };
        run_with_checkpoint(as_resumable(search, listener, print), report, r, out);
        if (bounds.upper_bound < 0) {
            bounds = search.bounds();
        } // or the reason why there are none
    } else {
        bounds = report.is_wanted() || checks_fill ? boost_mintri::treewidth(g, options, listener)
                                                   : boost_mintri::treewidth(g, options);
        out.write(result_printer(p, r).print_bounds(bounds));
        out.close();
    }
    clear_progress();
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - r.start;
    const bool is_seen = r.output == output_format::text && out.shares_a_terminal();
    std::cerr << (is_seen ? "" : summary_of(bounds) + ", ") << "in " << std::fixed
              << std::setprecision(2) << time.count()
              << (pending_signal() != 0 ? " s, interrupted\n" : " s\n");
}

} // namespace mintri
