// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_MAKE_FILTER_IPP
#define BOOST_MINTRI_DETAIL_CALLS_MAKE_FILTER_IPP

#include <boost_mintri/detail/calls/all_methods.hpp>
#include <boost_mintri/detail/calls/make_filter.hpp>
#include <boost_mintri/detail/pools/pool_stream.hpp>

#include <memory>
#include <utility>

namespace boost_mintri::detail {

std::shared_ptr<const graph_filter> make_filter(bag_rules rules, vertex size) {
    const bag_check check(std::move(rules), size);
    const auto sieve = [check](current_result& shown) {
        return (!check.max_width() || shown.width() <= *check.max_width()) &&
               (!check.looks_inside() || check.passes(shown.bags()));
    };
    const auto stream = [](const stream_request& request, run_control& control) {
        const auto nothing = std::make_shared<plan>();
        nothing->has_solutions = false;
        return prepared_graph{share_plan(request.graph, nothing), nullptr, nullptr,
                              std::make_shared<pool_stream>(request, all_methods(), control)};
    };
    return std::make_shared<graph_filter>(graph_filter{check, sieve, stream});
}

} // namespace boost_mintri::detail

#endif
