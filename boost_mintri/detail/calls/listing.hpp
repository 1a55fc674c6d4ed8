// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_LISTING_HPP
#define BOOST_MINTRI_DETAIL_CALLS_LISTING_HPP

#include <boost_mintri/detail/calls/call_options.hpp>
#include <boost_mintri/detail/enumeration/graph_filter.hpp>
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
                       [[maybe_unused]] const Strategy& strategy, const graph_filter* filter,
                       [[maybe_unused]] run_control& control) {
    cursor_factory cursors;
    if constexpr (is_a<forest_options, Strategy>) {
        cursors =
            forest_cursors(build_forests(*g, *atoms, strategy.max_width,
                                         filter != nullptr ? filter->check : bag_check(), control));
        control.end_building();
    } else if constexpr (is_a<proximity_search, Strategy>) {
        cursors = proximity_cursors(strategy.priority);
    } else if constexpr (is_a<reverse_search, Strategy> || Searching) {
        cursors = reverse_cursors();
    } else {
        cursors = automatic_cursors();
    }
    const bool sifts = filter != nullptr && !is_a<forest_options, Strategy>;
    return {share_plan(std::move(g), atoms), std::move(cursors), sifts ? filter->sieve : nullptr};
}

/// Likewise from the start, so that a graph with filters may be streamed.
template <bool Searching, class Strategy>
prepared_graph prepare(std::shared_ptr<const sparse_graph> g, const plan_options& start,
                       const Strategy& strategy, const graph_filter* filter, run_control& control) {
    if constexpr (is_a<automatic, Strategy> && !Searching) {
        if (filter != nullptr) {
            return filter->stream({std::move(g), filter->check, start, strategy.seed,
                                   strategy.memory_limit, strategy.separators},
                                  control);
        }
    }
    const std::shared_ptr<plan> atoms = make_plan(*g, start, control);
    return prepare<Searching>(std::move(g), atoms, strategy, filter, control);
}

template <class Vertex>
struct prepared_listing {
    shared_graph<Vertex> graph;
    prepared_graph prepared;
};

template <bool Searching, class Graph, class Strategy, class IndexMap>
prepared_listing<vertex_of<Graph>> prepare_listing(const Graph& g, const Strategy& strategy,
                                                   const IndexMap& index, run_control& control) {
    const vertex_numbering numbering(g, index);
    const auto copy = copy_graph(g, numbering, control);
    return {copy, prepare<Searching>(numbers_of(copy), plan_options_for(strategy, numbering),
                                     strategy, filter_of(g).get(), control)};
}

/// A graph's triangulations, as a run for event_source.
template <class Vertex>
class triangulation_run {
public:
    triangulation_run(run_control& control, const prepared_listing<Vertex>& listing)
        : triangulation_run(control, listing, &current_result::show) {}

    template <bool Searching, class Graph, class Strategy, class IndexMap>
    triangulation_run(run_control& control, std::bool_constant<Searching> /*tag*/, const Graph& g,
                      const Strategy& strategy, const IndexMap& index)
        : triangulation_run(control, prepare_listing<Searching>(g, strategy, index, control),
                            &current_result::show_unfrozen) {}

    BOOST_FORCEINLINE search_event advance() {
        m_result.source_moved();
        return BOOST_LIKELY(m_only_turns) ? m_digits.advance() : start_or_filter();
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    std::size_t depth() const { return m_digits.depth(); }
    void steer(bool prunes) { m_digits.steer(prunes); }

protected:
    product& digits() { return m_digits; }

private:
    triangulation_run(run_control& control, const prepared_listing<Vertex>& listing,
                      decltype(&current_result::show) show)
        : m_prepared(listing.prepared), m_control(control), m_digits(m_prepared, control),
          m_view(access::view(listing.graph, m_result)),
          m_reader(m_prepared.stream ? m_prepared.stream->make_reader(m_result, control)
                                     : nullptr) {
        (m_result.*show)(*m_prepared.planned, m_digits);
    }

    search_event start_or_filter() {
        if (m_reader) {
            return m_reader->advance() ? search_event::solution_found : search_event::finished;
        }
        m_only_turns = !m_prepared.sieve;
        search_event event = std::exchange(m_started, true) ? m_digits.advance()
                             : m_digits.has_solutions()     ? search_event::solution_found
                                                            : search_event::finished;
        while (event == search_event::solution_found && m_prepared.sieve &&
               !m_prepared.sieve(m_result)) {
            m_control.poll();
            m_result.source_moved();
            event = m_digits.advance();
        }
        return event;
    }

    prepared_graph m_prepared;
    run_control& m_control;
    product m_digits;
    current_result m_result;
    triangulation_view<Vertex> m_view;
    std::unique_ptr<result_stream::reader> m_reader;
    bool m_started = false;
    bool m_only_turns = false;
};

template <class Graph>
using enumerator_for = event_source<triangulation_run<vertex_of<Graph>>>;

} // namespace boost_mintri::detail

#endif
