// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_ENUMERATOR_HPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/enumeration/search_cursor.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

template <class Strategy>
inline constexpr bool is_strategy =
    std::is_base_of_v<automatic, Strategy> || std::is_base_of_v<reverse_search, Strategy> ||
    std::is_base_of_v<proximity_search, Strategy>;

template <class Strategy>
constexpr bool check_strategy() {
    static_assert(is_strategy<Strategy>, "boost_mintri: the strategy must be automatic, "
                                         "reverse_search or proximity_search");
    return is_strategy<Strategy>;
}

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

/// One enumeration, pulled an event at a time. It has read the graph when the constructor returns.
template <class Vertex, class Cursors>
class enumerator : boost::noncopyable {
public:
    template <class Graph, class Strategy, class IndexMap>
    enumerator(const Graph& g, const Strategy& strategy, IndexMap index) : m_stop(strategy) {
        const vertex_numbering<Graph, IndexMap> numbering(g, index);
        const plan_options options = options_for(strategy, numbering);
        try {
            m_stop.poll();
            m_run = std::make_unique<run>(copy_graph(g, numbering, m_stop), options,
                                          cursors_for(strategy), m_stop);
        } catch (const interrupted& interruption) {
            m_summary.stopped_by = interruption.reason;
        }
    }

    /// Gives `finished` also when a stop condition holds; the summary tells which it was.
    template <bool WithExpansions>
    search::event advance() {
        if (m_summary.complete || m_summary.stopped_by != stop_reason::none) {
            return search::event::finished;
        }
        try {
            search::event event = search::event::solution_found;
            if (m_summary.solutions > 0) {
                do {
                    event = m_run->atoms.advance();
                } while (!WithExpansions && event == search::event::node_expanded);
            }
            m_summary.complete = event == search::event::finished;
            if (!m_summary.complete) {
                m_stop.poll();
                m_summary.solutions += event == search::event::solution_found ? 1 : 0;
                access::source_moved(m_run->view);
            }
            return event;
        } catch (const interrupted& interruption) {
            m_summary.stopped_by = interruption.reason;
            return search::event::finished;
        } catch (...) {
            m_summary.stopped_by = stop_reason::error;
            throw;
        }
    }

    const triangulation_view<Vertex>& view() const { return m_run->view; }
    std::size_t depth() const { return m_run->atoms.depth(); }
    const enumeration_summary& summary() const { return m_summary; }

private:
    struct run {
        run(const shared_graph<Vertex>& g, const plan_options& options, Cursors cursors,
            stop_check& stop)
            : atoms(g->graph, make_plan(g->graph, options, stop), std::move(cursors), stop),
              view(access::view(g, atoms)) {}

        product<Cursors> atoms;
        triangulation_view<Vertex> view;
    };

    stop_check m_stop;
    std::unique_ptr<run> m_run;
    enumeration_summary m_summary;
};

template <class Graph, class Strategy>
using enumerator_for =
    enumerator<vertex_of<Graph>, decltype(cursors_for(std::declval<Strategy>()))>;

/// Hands the events of anything with an enumerator's calls to a visitor.
template <class Enumerator, class Events>
enumeration_summary report_events(Enumerator& source, const Events& events) {
    for (bool go_on = true; go_on;) {
        const search::event event = source.template advance<Events::has_node_expanded>();
        if (event == search::event::finished) {
            return source.summary();
        }
        if (event == search::event::solution_found) {
            go_on = events.solution_found(source.view());
        } else if constexpr (Events::has_node_expanded) {
            go_on = events.node_expanded(source.view(), source.depth());
        }
    }
    return {source.summary().solutions, false, stop_reason::visitor};
}

} // namespace boost_mintri::detail

#endif
