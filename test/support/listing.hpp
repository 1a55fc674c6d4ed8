// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_LISTING_HPP
#define BOOST_MINTRI_TEST_SUPPORT_LISTING_HPP

#include "graphs.hpp"
#include "library.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <string>

namespace test {

/// Sorted, with repeats kept, so that comparing with a set also shows repeats.
template <class Graph, class... Arguments>
std::vector<edge_set> listed_fills(const Graph& g, const Arguments&... arguments) {
    std::vector<edge_set> fills;
    const auto summary = mt::enumerate_minimal_triangulations(
        g, [&](const auto& t) { fills.emplace_back(t.fill_edges().begin(), t.fill_edges().end()); },
        arguments...);
    BOOST_REQUIRE(summary.complete);
    BOOST_REQUIRE_EQUAL(summary.solutions, fills.size());
    return sorted(fills);
}

template <class Graph, class... Arguments>
std::uint64_t listed_count(const Graph& g, const Arguments&... arguments) {
    return mt::enumerate_minimal_triangulations(
               g, [](const auto& /*t*/) {}, arguments...)
        .solutions;
}

template <class Strategy>
Strategy undecomposed(Strategy strategy) {
    strategy.decompose = false;
    return strategy;
}

/// For the message of a failed check.
inline std::string describe(const graph& g) {
    std::string text = std::to_string(num_vertices(g)) + " vertices:";
    for (const auto& [u, v] : edges_of(g)) {
        text += ' ' + std::to_string(u) + '-' + std::to_string(v);
    }
    return text;
}

inline mt::best_options for_steps(std::uint64_t steps, bool use_forests = true) {
    mt::best_options options;
    options.steps = steps;
    options.use_forests = use_forests;
    return options;
}

/// A predicate for BOOST_CHECK_EXCEPTION.
inline auto mentions(std::string text) {
    return [text = std::move(text)](const std::exception& error) {
        BOOST_TEST_INFO(error.what());
        return std::string(error.what()).find(text) != std::string::npos;
    };
}

} // namespace test

#endif
