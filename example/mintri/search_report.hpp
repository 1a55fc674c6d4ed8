// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_SEARCH_REPORT_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_SEARCH_REPORT_HPP

#include "request.hpp"

#include <boost_mintri/best_options.hpp>

#include <boost/core/noncopyable.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace mintri {

/// What `best` and `treewidth` tell on standard error while they search: a progress line on a
/// terminal, and otherwise a line for an improvement now and then.
class search_report : boost::noncopyable {
public:
    explicit search_report(const request& r);

    /// The request's, with callbacks that refer to this.
    const boost_mintri::best_options& options() const { return m_options; }

    /// Listening costs time, which a short run into a file is spared.
    bool is_wanted() const;

    bool has_result() const { return m_width.has_value(); }

    /// `cost` is empty where the width says it all.
    void note_result(std::string cost, int width);

    /// It changes with each better result or bound.
    std::uint64_t version() const { return m_version; }

private:
    std::string text() const;
    void show();

    const request& m_request;
    boost_mintri::best_options m_options;
    std::string m_cost;
    std::optional<int> m_width;
    std::optional<int> m_bound;
    std::uint64_t m_version = 0;
    std::uint64_t m_logged = 0;
    std::chrono::duration<double> m_next_line{1};
};

} // namespace mintri

#endif
