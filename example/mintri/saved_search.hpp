// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_SAVED_SEARCH_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_SAVED_SEARCH_HPP

#include "file_handle.hpp"
#include "output_file.hpp"
#include "request.hpp"
#include "search_report.hpp"

#include <functional>
#include <istream>
#include <ostream>
#include <string>
#include <utility>

namespace mintri {

/// An optimiser, whatever its cost.
struct resumable_search {
    std::function<boost_mintri::stop_reason(const boost_mintri::best_options&)> run;
    std::function<void(std::ostream&)> save;
    std::function<void(std::istream&)> load;
    std::function<std::string()> print_results;
};

/// Goes on from the --checkpoint file if there is one, and runs for the request's budget. It saves
/// about a second after each improvement, and keeps the results whole in a regular --out file.
void run_with_checkpoint(const resumable_search& search, const search_report& report,
                         const request& r, output_file& out);

template <class Optimiser, class Listener>
resumable_search as_resumable(Optimiser& search, const Listener& listener,
                              std::function<std::string()> print_results) {
    return {
        [&](const boost_mintri::best_options& options) { return search.run(options, listener); },
        [&](std::ostream& to) { search.save(to); }, [&](std::istream& from) { search.load(from); },
        std::move(print_results)};
}

} // namespace mintri

#endif
