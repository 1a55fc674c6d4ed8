// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_FOREST_RUNS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_FOREST_RUNS_HPP

#include <boost_mintri/detail/calls/listing.hpp>
#include <boost_mintri/detail/enumeration/counted_forest.hpp>
#include <boost_mintri/detail/enumeration/ranked_source.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_mintri::detail {

/// The triangulations with the numbers from `first` up to `last`, as a run for event_source.
template <class Vertex>
class forest_range_run : public triangulation_run<Vertex> {
public:
    using number = counted_forest::number;

    forest_range_run(run_control& control, const shared_graph<Vertex>& g,
                     const counted_forest& forest, const number& first, const number& last)
        : triangulation_run<Vertex>(control, {g, forest.prepared()}),
          m_left(static_cast<std::uint64_t>(
              std::min<number>(last - first, std::numeric_limits<std::uint64_t>::max()))) {
        if (m_left > 0) {
            this->digits().restore(forest.position_of(first));
        }
    }

    search_event advance() {
        return m_left-- == 0 ? search_event::finished : triangulation_run<Vertex>::advance();
    }

private:
    std::uint64_t m_left; // no run outlasts 64 bits
};

/// The triangulations by cost, as a run for event_source.
template <class Vertex>
class ranked_run {
public:
    ranked_run(run_control& control, const shared_graph<Vertex>& g, const counted_forest& forest,
               const ranking_factory& ranking)
        : m_source(forest.prepared().planned->atoms(), forest.forests(), ranking, control.memory(),
                   control),
          m_view(access::view(g, m_result)) {
        m_result.show(*forest.prepared().planned, m_source);
    }

    search_event advance() {
        m_result.source_moved();
        return !std::exchange(m_started, true) || m_source.advance() ? search_event::solution_found
                                                                     : search_event::finished;
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    static std::size_t depth() { return 0; }

private:
    ranked_source m_source;
    current_result m_result;
    triangulation_view<Vertex> m_view;
    bool m_started = false;
};

} // namespace boost_mintri::detail

#endif
