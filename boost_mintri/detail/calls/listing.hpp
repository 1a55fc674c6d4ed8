// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_LISTING_HPP
#define BOOST_MINTRI_DETAIL_CALLS_LISTING_HPP

#include <boost_mintri/detail/calls/call_options.hpp>
#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/detail/results/current_result.hpp>
#include <boost_mintri/search/detail/event_source.hpp>
#include <boost_mintri/triangulation.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

/// `Searching` rules out the forest for `automatic`.
template <bool Searching, class Strategy>
prepared_graph prepare(std::shared_ptr<const sparse_graph> g, const std::shared_ptr<plan>& atoms,
                       [[maybe_unused]] const Strategy& strategy,
                       [[maybe_unused]] run_control& control) {
    cursor_factory cursors;
    if constexpr (is_a<forest_options, Strategy>) {
        cursors = forest_cursors(build_forests(*g, *atoms, strategy.max_width, control));
        control.end_building();
    } else if constexpr (is_a<proximity_search, Strategy>) {
        cursors = proximity_cursors(strategy.priority);
    } else if constexpr (is_a<reverse_search, Strategy> || Searching) {
        cursors = reverse_cursors();
    } else {
        cursors = automatic_cursors();
    }
    return {share_plan(std::move(g), atoms), std::move(cursors)};
}

template <class Vertex>
struct prepared_listing {
    shared_graph<Vertex> graph;
    prepared_graph prepared;
};

/// A graph's triangulations, as a run for event_source.
template <class Vertex>
class triangulation_run {
public:
    triangulation_run(run_control& control, const prepared_listing<Vertex>& listing)
        : m_digits(listing.prepared, control), m_view(access::view(listing.graph, m_result)) {
        m_result.show_unfrozen(*listing.prepared.planned, m_digits);
    }

    template <bool Searching, class Graph, class Strategy, class IndexMap>
    triangulation_run(run_control& control, std::bool_constant<Searching> /*tag*/, const Graph& g,
                      const Strategy& strategy, const IndexMap& index)
        : triangulation_run(control, read<Searching>(g, strategy, index, control)) {}

    BOOST_FORCEINLINE search_event advance() {
        m_result.source_moved();
        if (BOOST_LIKELY(m_started)) {
            return m_digits.advance();
        }
        m_started = true;
        return m_digits.has_solutions() ? search_event::solution_found : search_event::finished;
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    std::size_t depth() const { return m_digits.depth(); }
    void steer(bool prunes) { m_digits.steer(prunes); }

protected:
    product& digits() { return m_digits; }

private:
    template <bool Searching, class Graph, class Strategy, class IndexMap>
    static prepared_listing<Vertex> read(const Graph& g, const Strategy& strategy,
                                         const IndexMap& index, run_control& control) {
        const vertex_numbering numbering(g, index);
        const auto copy = copy_graph(g, numbering, control);
        const auto atoms = make_plan(copy->graph, plan_options_for(strategy, numbering), control);
        return {copy, prepare<Searching>(numbers_of(copy), atoms, strategy, control)};
    }

    product m_digits;
    current_result m_result;
    triangulation_view<Vertex> m_view;
    bool m_started = false;
};

template <class Graph>
using enumerator_for = event_source<triangulation_run<vertex_of<Graph>>>;

} // namespace boost_mintri::detail

#endif
