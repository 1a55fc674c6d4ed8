// SPDX-License-Identifier: BSL-1.0

#include "commands.hpp"
#include "parallel_listing.hpp"
#include "signals.hpp"
#include "strategy_choice.hpp"

#include <boost_mintri/enumerate.hpp>
#include <boost_mintri/forest.hpp>
#include <boost_mintri/minimal_triangulation.hpp>

#include <array>

namespace mintri {
namespace {

namespace mt = boost_mintri;

mt::proximity_search proximity_settings(const request& r) {
    mt::proximity_search strategy;
    strategy.memory_limit = r.memory_limit.value_or(strategy.memory_limit);
    if (r.cost) {
        strategy.priority = r.cost == cost_kind::width ? mt::search_priority::least_width
                                                       : mt::search_priority::least_fill;
    }
    return strategy;
}

template <class Strategy>
mt::enumeration_summary list_with(const problem& p, result_writer& writer, listing& /*results*/,
                                  const Strategy& strategy) {
    return mt::enumerate_minimal_triangulations(p.graph, writer,
                                                mt::with_root_order(strategy, p.start));
}

/// A forest knows its size, for the progress bar.
mt::enumeration_summary list_with(const problem& p, result_writer& writer, listing& results,
                                  const mt::forest_options& options) {
    try {
        const auto forest =
            mt::make_triangulation_forest(p.graph, mt::with_root_order(options, p.start));
        if (!results.asked().all_trees) {
            results.expect(static_cast<double>(forest.size()));
        }
        return forest.for_each(writer, options);
    } catch (const mt::interrupted&) {
        return {};
    }
}

void list_in_sequence(const problem& p, const request& r, output_file& out) {
    listing results(r, out);
    std::array<result_writer, 1> writers{result_writer(p, results, true)};
    const auto list = [&](auto strategy) {
        // A slow search must not hold back the results that it has found.
        strategy.cancelled = [&] {
            const bool stop = results.should_stop();
            writers[0].flush_if_old();
            return stop;
        };
        return list_with(p, writers[0], results, strategy);
    };
    results.finish(flushing(writers, [&] {
                       return r.engine == algorithm::proximity
                                  ? list(proximity_settings(r))
                                  : with_splittable_strategy(results, list);
                   }).complete);
}

/// The first result needs no search, and so has no limit on the size of an atom.
void list_first(const problem& p, const request& r, output_file& out) {
    listing results(r, out);
    result_writer writer(p, results, true);
    try {
        writer(mt::minimal_triangulation(
            p.graph, mt::with_root_order(results.supervised(mt::stop_conditions{}), p.start)));
    } catch (const mt::interrupted&) {
        // The summary tells of it.
    }
    writer.flush();
    results.finish(false);
}

} // namespace

void run_enumerate(const problem& p, const request& r, output_file& out) {
    if (r.deadline && out.is_stream()) {
        watch_writes_from(*r.deadline);
    }
    if (r.limit == 1U && !r.checkpoint && r.engine != algorithm::forest && !has_filters(r)) {
        list_first(p, r, out);
    } else {
        (r.threads > 1 || r.checkpoint ? list_in_parallel : list_in_sequence)(p, r, out);
    }
}

} // namespace mintri
