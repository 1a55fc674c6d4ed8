// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_ENUMERATE_DECOMPOSITIONS_HPP
#define BOOST_MINTRI_ENUMERATE_DECOMPOSITIONS_HPP

#include <boost_mintri/detail/chordal/clique_tree_odometer.hpp>
#include <boost_mintri/enumerate.hpp>
#include <boost_mintri/tree_decomposition.hpp>

#include <cstdint>
#include <optional>
#include <utility>

namespace boost_mintri {

namespace detail {

/// The clique trees of one triangulation, as a run for event_source.
template <class Triangulation>
class clique_tree_run {
public:
    clique_tree_run(run_control& control, const Triangulation& t, std::uint64_t first)
        : m_triangulation(t), m_links(access::tree(t), access::graph(t)->graph.size(), control),
          m_td(node_count(t.bags())), m_has_first(m_links.skip(first)) {
        for (std::size_t node = 0; node < t.bags().size(); ++node) {
            m_td[node].bag = t.bags()[node];
        }
    }

    search_event advance() {
        if (!m_has_first || (std::exchange(m_started, true) && !m_links.advance())) {
            return search_event::finished;
        }
        // Removing edges from an adjacency_list one by one would be quadratic at a hub.
        auto bags = std::vector<decltype(m_td[0].bag)>(num_vertices(m_td));
        for (std::size_t node = 0; node < bags.size(); ++node) {
            bags[node] = std::move(m_td[node].bag);
        }
        m_td.clear();
        for (auto& bag : bags) {
            m_td[add_vertex(m_td)].bag = std::move(bag);
        }
        m_links.for_each_link([&](vertex a, vertex b, vertex_span separator) {
            m_td[add_edge(a, b, m_td).first].separator =
                access::graph(m_triangulation)->describe(separator);
        });
        return search_event::solution_found;
    }

    const auto& current() const { return m_td; }
    static std::size_t depth() { return 0; }

private:
    const Triangulation& m_triangulation;
    clique_tree_odometer m_links;
    tree_decomposition<typename Triangulation::vertex_descriptor> m_td;
    bool m_has_first;
    bool m_started = false;
};

} // namespace detail

/// Like `enumerate_clique_trees`, without the `first` trees, which cost no time. Equal
/// triangulations have their trees in the same order, in every release.
template <class Triangulation, class Function, class Conditions = stop_conditions>
enumeration_summary enumerate_clique_trees_from(const Triangulation& t, std::uint64_t first,
                                                Function&& f, const Conditions& conditions = {}) {
    const std::optional<int> max_width = detail::max_width_of(conditions);
    detail::refuse_option_if(max_width && t.width() > *max_width,
                             "the triangulation is wider than max_width");
    using decomposition = tree_decomposition<typename Triangulation::vertex_descriptor>;
    return detail::event_source<detail::clique_tree_run<Triangulation>>(
               detail::listing_control_for(conditions), t, first)
        .report_to(detail::events_of<decomposition>(f, t));
}

/// Calls `f(td)` with each clique tree of `t`, once; false stops. Node i holds `t.bags()[i]`. After
/// polynomial set-up, the delay is linear in the size of the decomposition.
template <class Triangulation, class Function, class Conditions = stop_conditions>
enumeration_summary enumerate_clique_trees(const Triangulation& t, Function&& f,
                                           const Conditions& conditions = {}) {
    return enumerate_clique_trees_from(t, 0, std::forward<Function>(f), conditions);
}

/// Calls `f(td)` with each proper tree decomposition of `g`, once: every clique tree of every
/// minimal triangulation. Delay, space and arguments are as for enumerate_minimal_triangulations.
template <class Graph, class Function, class Strategy = automatic,
          class IndexMap = detail::default_index>
enumeration_summary enumerate_tree_decompositions(const Graph& g, Function&& f,
                                                  const Strategy& strategy = {},
                                                  IndexMap index = {}) {
    enumeration_summary trees;
    const auto report_trees = [&](const auto& t) {
        using decomposition = decltype(make_tree_decomposition(t));
        const auto events = detail::events_of<decomposition>(f, g);
        const enumeration_summary latest = enumerate_clique_trees(
            t, [&](const decomposition& td) { return events.solution_found(td); },
            static_cast<const stop_conditions&>(strategy));
        trees.solutions += latest.solutions;
        trees.stopped_by = latest.stopped_by;
        return latest.complete;
    };
    const auto outer = enumerate_minimal_triangulations(g, report_trees, strategy, index);
    return {trees.solutions, outer.complete,
            outer.stopped_by == stop_reason::visitor ? trees.stopped_by : outer.stopped_by};
}

} // namespace boost_mintri

#endif
