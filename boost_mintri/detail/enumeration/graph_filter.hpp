// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_GRAPH_FILTER_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_GRAPH_FILTER_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/enumeration/engines.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/detail/graph/separator_finder.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <type_traits>

namespace boost_mintri::detail {

struct stream_request {
    std::shared_ptr<const sparse_graph> graph;
    bag_check check;
    plan_options start;
    std::uint64_t seed;
    std::size_t memory_limit;
    separator_finder separators;
    std::int64_t quick_work = 10'000'000; // for the whole forest, before anything else
};

/// A graph's filters. It brings the code that they need, which other programs then do not compile.
struct graph_filter {
    bag_check check;
    std::function<bool(current_result&)> sieve;
    prepared_graph (*stream)(const stream_request&, run_control&);
};

/// Null without any.
template <class Graph>
std::shared_ptr<const graph_filter> filter_of([[maybe_unused]] const Graph& g) {
    if constexpr (std::is_base_of_v<sparse_graph_holder, Graph>) {
        return own_filter(g);
    } else {
        return nullptr;
    }
}

template <class Graph>
bag_check check_of(const Graph& g) {
    const std::shared_ptr<const graph_filter> filter = filter_of(g);
    return filter ? filter->check : bag_check();
}

} // namespace boost_mintri::detail

#endif
