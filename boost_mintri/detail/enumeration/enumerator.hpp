// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP

#include <boost_mintri/detail/enumeration/automatic_cursors.hpp>
#include <boost_mintri/detail/enumeration/forest_cursors.hpp>
#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/enumeration/proximity_cursors.hpp>
#include <boost_mintri/detail/enumeration/reverse_cursors.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/search/detail/event_source.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

template <class Strategy, class Numbering>
plan_options options_for([[maybe_unused]] const Strategy& strategy,
                         const Numbering& /*numbering*/) {
    plan_options options;
    if constexpr (is_strategy<Strategy> && !std::is_base_of_v<forest_options, Strategy>) {
        options.root = strategy.root;
    }
    if constexpr (std::is_base_of_v<reverse_search, Strategy> ||
                  std::is_base_of_v<proximity_search, Strategy>) {
        options.decompose = strategy.decompose;
    }
    return options;
}

template <class Strategy, class Vertex, class Numbering>
plan_options options_for(const rooted_strategy<Strategy, Vertex>& strategy,
                         const Numbering& numbering) {
    plan_options options = options_for(static_cast<const Strategy&>(strategy), numbering);
    options.root_position = positions_in(numbering.permutation(strategy.root_order));
    return options;
}

/// `Searching` rules out the forest for `automatic`.
template <bool Searching, class Strategy>
std::shared_ptr<cursor_factory> cursors_for([[maybe_unused]] const Strategy& strategy,
                                            [[maybe_unused]] const sparse_graph& g,
                                            [[maybe_unused]] plan& atoms) {
    using graph_type = dense_graph_in<Strategy>;
    if constexpr (std::is_base_of_v<forest_options, Strategy>) {
        limited_build build(strategy);
        return std::make_shared<forest_cursors>(g, atoms, strategy.max_width, build);
    } else if constexpr (std::is_base_of_v<proximity_search, Strategy>) {
        return std::make_shared<proximity_cursors<graph_type>>(strategy);
    } else if constexpr (std::is_base_of_v<reverse_search, Strategy> || Searching) {
        return std::make_shared<reverse_cursors<graph_type>>();
    } else {
        return std::make_shared<automatic_cursors<graph_type>>();
    }
}

/// All that is worked out before the first solution. The parts of one enumeration share it.
template <class Vertex>
struct prepared_graph {
    shared_graph<Vertex> graph;
    std::shared_ptr<const plan> atoms;
    std::shared_ptr<cursor_factory> cursors;
};

template <bool Searching, class Graph, class Strategy, class Numbering>
prepared_graph<vertex_of<Graph>> prepare(const Graph& g, const Strategy& strategy,
                                         const Numbering& numbering, stop_check& stop) {
    auto copy = copy_graph(g, numbering, stop);
    auto atoms =
        std::make_shared<plan>(make_plan(copy->graph, options_for(strategy, numbering), stop));
    auto cursors = cursors_for<Searching>(strategy, copy->graph, *atoms);
    return {std::move(copy), std::move(atoms), std::move(cursors)};
}

/// A graph's triangulations, as a run for event_source.
template <class Vertex>
class triangulation_run {
public:
    triangulation_run(stop_check& stop, prepared_graph<Vertex> prepared)
        : m_prepared(std::move(prepared)),
          m_digits(m_prepared.graph->graph, *m_prepared.atoms, *m_prepared.cursors, stop),
          m_view(access::view(m_prepared.graph, m_digits)) {}

    template <bool Searching, class Graph, class Strategy, class Numbering>
    triangulation_run(stop_check& stop, std::bool_constant<Searching> /*tag*/, const Graph& g,
                      const Strategy& strategy, const Numbering& numbering)
        : triangulation_run(stop, prepare<Searching>(g, strategy, numbering, stop)) {}

    BOOST_FORCEINLINE search_event advance() {
        access::source_moved(m_view);
        if (BOOST_LIKELY(m_started)) {
            return m_digits.advance();
        }
        m_started = true;
        return m_prepared.atoms->has_solutions ? search_event::solution_found
                                               : search_event::finished;
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    std::size_t depth() const { return m_digits.depth(); }
    product& digits() { return m_digits; }

private:
    prepared_graph<Vertex> m_prepared;
    product m_digits;
    triangulation_view<Vertex> m_view;
    bool m_started = false;
};

template <class Graph>
using enumerator_for = event_source<triangulation_run<vertex_of<Graph>>>;

} // namespace boost_mintri::detail

#endif
