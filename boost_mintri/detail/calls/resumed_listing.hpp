// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_RESUMED_LISTING_HPP
#define BOOST_MINTRI_DETAIL_CALLS_RESUMED_LISTING_HPP

#include <boost_mintri/checkpoint.hpp>
#include <boost_mintri/detail/calls/listing.hpp>
#include <boost_mintri/detail/parallel/resuming.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// What stands for a strategy and the filters in a checkpoint's fingerprint.
template <class Strategy>
std::vector<std::uint64_t> fingerprint_of([[maybe_unused]] const Strategy& strategy,
                                          const bag_check& check) {
    const std::optional<int> own = max_width_of(strategy);
    const std::optional<int> max_width = own ? check.max_width(*own) : check.max_width();
    std::vector<std::uint64_t> numbers{0};
    if constexpr (is_a<forest_options, Strategy>) {
        numbers = {max_width ? 4U : 3U};
    } else if constexpr (is_a<reverse_search, Strategy>) {
        numbers = {strategy.decompose ? 1U : 2U};
    }
    if (is_a<forest_options, Strategy> || max_width) {
        numbers.push_back(static_cast<std::uint64_t>(max_width.value_or(0)));
    }
    check.append_sets(numbers);
    return numbers;
}

/// For a run that is to be saved, or sent to other processes.
template <class Strategy>
void require_repeatable_filters(const bag_check& check) {
    refuse_option_if(check.has_tests(), "a listing of with_bags_where cannot be saved or spread "
                                        "over MPI, because one test cannot be told from another");
    refuse_option_if(
        check && is_a<automatic, Strategy>,
        "a listing from pools of bags cannot be saved or spread over MPI, because the pools are no "
        "part of its position; with filters, that takes forest_options or reverse_search");
}

/// Starts `position`, or checks that it belongs to this graph and strategy.
template <class Graph, class Strategy, class IndexMap>
prepared_listing<vertex_of<Graph>> resume(checkpoint& position, const Graph& g,
                                          const Strategy& strategy, IndexMap index,
                                          run_control& control) {
    static_assert(!is_a<proximity_search, Strategy>,
                  "boost_mintri: proximity search can be neither split nor saved, because its "
                  "position is the set of all that it has visited");
    run_state& state = checkpoint_access::state(position);
    const vertex_numbering numbering(g, index);
    const auto copy = copy_graph(g, numbering, control);
    const auto [atoms, fingerprint] =
        plan_for(state, copy->graph, plan_options_for(strategy, numbering),
                 fingerprint_of(strategy, check_of(g)), control);
    if (position.complete()) {
        return {copy, {share_plan(numbers_of(copy), atoms), nullptr}};
    }
    prepared_listing<vertex_of<Graph>> listing{
        copy, prepare<false>(numbers_of(copy), atoms, strategy, filter_of(g).get(), control)};
    if (!position.started()) {
        state.units.resize(atoms->has_solutions ? 1 : 0, {atoms->atoms.size(), 0, true, {}});
        state.fingerprint = fingerprint;
        state.atoms = atoms;
    }
    return listing;
}

} // namespace boost_mintri::detail

#endif
