// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEPARATORS_HPP
#define BOOST_MINTRI_SEPARATORS_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/forest/all_cliques.hpp>
#include <boost_mintri/detail/forest/limited_build.hpp>
#include <boost_mintri/detail/visitor_events.hpp>
#include <boost_mintri/minimal_triangulation.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri {
namespace detail {

using set_sink = std::function<void(vertex_list)>;

enum class listed_sets { separators, potential_cliques };

template <class Graph>
void list_sets_of_atom(listed_sets kind, const Graph& graph, build_meter& meter,
                       const set_sink& report) {
    with_row_words<1, 2, any_words>(graph.size(), [&](auto words) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the rows change length
        const bit_matrix<words()> g(graph);
        const auto report_row = [&](const bit_row<words()>& set, const auto&... /*components*/) {
            vertex_list members;
            for (const vertex v : set) {
                members.push_back(v);
            }
            report(std::move(members));
        };
        if (kind == listed_sets::separators) {
            set_table<words()> found(g.words(), meter.memory());
            list_separators(g, found, meter, report_row);
        } else {
            potential_clique_lister<words()>(g, meter).run(0, report_row);
        }
    });
}

/// A set of either kind is a clique that every minimal triangulation shows, or lies in one atom.
template <class Vertex>
void list_sets(listed_sets kind, const shared_graph<Vertex>& g, limited_build& build,
               const set_sink& report) {
    const plan atoms = make_plan(g->graph, {}, build.stop());
    if (kind == listed_sets::separators) {
        const triangulation<Vertex> any = root_triangulation(g, atoms);
        const clique_tree& tree = access::tree(any);
        for (const vertex b : distinct_separators(tree)) {
            if (!tree.separators[b].empty() && g->graph.is_clique(tree.separators[b])) {
                report(tree.separators[b]);
            }
        }
    } else {
        for (atom& part : atom_decomposition(g->graph, build.stop()).atoms()) {
            if (part.is_clique) {
                report(std::move(part.vertices));
            }
        }
    }
    subgraph_cutter cutter(g->graph);
    for (std::size_t i = 0; i < atoms.atoms.size(); ++i) {
        const vertex_list& names = atoms.atoms[i].vertices;
        build.start_atom(i, atoms.atoms.size());
        const dense_graph_in<Vertex> graph = cutter.dense(names);
        list_sets_of_atom(kind, graph, build.meter(),
                          [&](vertex_list set) { report(lift(std::move(set), names)); });
    }
}

template <class Graph, class Visitor, class IndexMap>
enumeration_summary enumerate_sets(listed_sets kind, const Graph& g, Visitor& visitor,
                                   const forest_limits& limits, IndexMap index) {
    enumeration_summary summary;
    if constexpr (check_graph<Graph>()) {
        const auto events = events_of<std::vector<vertex_of<Graph>>>(visitor, g);
        limited_build build(limits);
        try {
            const auto copy = copy_graph(g, vertex_numbering(g, index), build.stop());
            list_sets(kind, copy, build, [&](vertex_list set) {
                build.stop().poll();
                std::sort(set.begin(), set.end());
                ++summary.solutions;
                if (!events.solution_found(copy->describe(set))) {
                    throw interrupted(stop_reason::visitor);
                }
            });
            summary.complete = true;
        } catch (const interrupted& interruption) {
            summary.stopped_by = interruption.reason();
        }
    }
    return summary;
}

} // namespace detail

/// Reports each minimal separator but the empty set, once, as a vector in the order of
/// `vertices(g)`. It remembers those of one atom, and throws `limit_exceeded` past the `limits`.
template <class Graph, class Visitor, class IndexMap = detail::default_index>
enumeration_summary enumerate_minimal_separators(const Graph& g, Visitor&& visitor,
                                                 const forest_limits& limits = {},
                                                 IndexMap index = {}) {
    return detail::enumerate_sets(detail::listed_sets::separators, g, visitor, limits, index);
}

/// Likewise each potential maximal clique: each set that is a bag of some minimal triangulation.
template <class Graph, class Visitor, class IndexMap = detail::default_index>
enumeration_summary enumerate_potential_maximal_cliques(const Graph& g, Visitor&& visitor,
                                                        const forest_limits& limits = {},
                                                        IndexMap index = {}) {
    return detail::enumerate_sets(detail::listed_sets::potential_cliques, g, visitor, limits,
                                  index);
}

} // namespace boost_mintri

#endif
