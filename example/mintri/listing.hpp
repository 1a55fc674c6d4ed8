// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_LISTING_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_LISTING_HPP

#include "output_file.hpp"
#include "progress_line.hpp"
#include "request.hpp"
#include "result_printer.hpp"
#include "ticker.hpp"

#include <boost_mintri/enumerate_decompositions.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>

namespace mintri {

/// A run that prints results one after another: its limits, its streaming and its summary.
class listing {
public:
    listing(const named_graph& g, const request& r, output_file& out);

    std::uint64_t count() const { return m_count; }
    bool should_stop() { return m_count == m_limit || (m_ticker.ticked() && tick()); }

    /// For the progress bar.
    void expect(double total) { m_total = total; }

    /// `conditions`, made to stop on the limits and on signals.
    template <class Conditions>
    Conditions supervised(Conditions conditions) {
        conditions.cancelled = [this] { return should_stop(); };
        return conditions;
    }

    /// Returns whether more results are wanted.
    template <class Triangulation>
    bool operator()(const Triangulation& t) {
        if (!m_request.all_trees) {
            return add(t, nullptr);
        }
        return boost_mintri::enumerate_clique_trees(
                   t, [&](const decomposition& td) { return add(t, &td); },
                   supervised(boost_mintri::stop_conditions{}))
            .complete;
    }

    template <class Triangulation>
    bool add(const Triangulation& t, const decomposition* td) {
        ++m_count;
        if (m_watched) {
            m_least_width = std::min(m_least_width, t.width());
            m_least_fill = std::min(m_least_fill, t.fill_size());
        }
        if (m_request.output != output_format::count) {
            m_out.write(m_printer.print(m_count, t, td));
        }
        return m_count != m_limit;
    }

    void finish(bool complete);

private:
    /// Returns true to stop.
    bool tick();
    void draw_progress() const;

    const request& m_request;
    output_file& m_out;
    result_printer m_printer;
    std::uint64_t m_limit;
    std::uint64_t m_count = 0;
    std::optional<double> m_total;
    bool m_watched = progress_is_shown();
    int m_least_width = std::numeric_limits<int>::max();
    std::size_t m_least_fill = std::numeric_limits<std::size_t>::max();
    ticker m_ticker;
};

} // namespace mintri

#endif
