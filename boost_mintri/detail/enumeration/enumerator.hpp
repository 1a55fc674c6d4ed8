// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/enumeration/search_cursor.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>
#include <boost_mintri/search/detail/event_source.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

inline reverse_cursors cursors_for(const automatic& /*strategy*/) {
    return {};
}

inline reverse_cursors cursors_for(const reverse_search& /*strategy*/) {
    return {};
}

inline proximity_cursors cursors_for(const proximity_search& strategy) {
    return {proximity_budget(strategy.memory_limit)};
}

template <class Strategy, class Numbering>
plan_options options_for(const Strategy& strategy, const Numbering& /*numbering*/) {
    plan_options options;
    options.root = strategy.root;
    if constexpr (!std::is_base_of_v<automatic, Strategy>) {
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

/// A graph's triangulations, as a run for event_source. The constructor reads the graph.
template <class Vertex, class Cursors>
class triangulation_run {
public:
    template <class Graph, class Strategy, class Numbering>
    triangulation_run(stop_check& stop, const Graph& g, const Strategy& strategy,
                      const Numbering& numbering)
        : m_graph(copy_graph(g, numbering, stop)),
          m_atoms(m_graph->graph, make_plan(m_graph->graph, options_for(strategy, numbering), stop),
                  cursors_for(strategy), stop),
          m_view(access::view(m_graph, m_atoms)) {}

    search_event advance() {
        access::source_moved(m_view);
        return std::exchange(m_started, true) ? m_atoms.advance() : search_event::solution_found;
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    std::size_t depth() const { return m_atoms.depth(); }

private:
    shared_graph<Vertex> m_graph;
    product<Cursors> m_atoms;
    triangulation_view<Vertex> m_view;
    bool m_started = false;
};

template <class Graph, class Strategy>
using enumerator_for = event_source<
    triangulation_run<vertex_of<Graph>, decltype(cursors_for(std::declval<Strategy>()))>>;

} // namespace boost_mintri::detail

#endif
