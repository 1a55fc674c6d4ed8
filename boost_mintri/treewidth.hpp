// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TREEWIDTH_HPP
#define BOOST_MINTRI_TREEWIDTH_HPP

#include <boost_mintri/best.hpp>

#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {

/// What is known of a graph's treewidth, with a witness for each bound.
template <class Vertex>
struct treewidth_bounds {
    int lower_bound = -1;
    int upper_bound = -1;
    /// The bounds have met.
    bool proven = false;
    /// A minimal one, as wide as the upper bound.
    boost_mintri::triangulation<Vertex> triangulation;
    /// Disjoint connected sets. With each contracted to a vertex, and the rest of the graph
    /// deleted, the treewidth is at least the lower bound.
    std::vector<std::vector<Vertex>> minor;
};

namespace detail {

template <class Vertex, class Cost>
treewidth_bounds<Vertex> bounds_of(typed_search<Vertex, Cost>& search,
                                   const best_triangulations<Vertex, int>& best) {
    refuse_option_if(best.empty() && best.proven, "no triangulation passes the filters");
    if (best.empty()) {
        throw limit_exceeded("no triangulation that passes the filters has been found so far");
    }
    const int lower = best.width_lower_bound;
    treewidth_bounds<Vertex> bounds{lower, best[0].cost, lower == best[0].cost, best[0], {}};
    const vertex_sets sets = search.untyped().minor_sets();
    for (vertex i = 0; i < sets.size(); ++i) {
        bounds.minor.push_back(search.graph().describe(sets[i]));
    }
    return bounds;
}

} // namespace detail

/// The treewidth of a graph of any size, or the bounds on it that the options' budget reaches. It
/// returns as soon as they meet. `improved(t, width)` is called, on this thread, with each narrower
/// triangulation; false ends the search.
///
/// Throws `interrupted` if it is cancelled before it has any triangulation. With filters, the
/// bounds are on the triangulations that pass; it throws std::invalid_argument if none does, and
/// `limit_exceeded` if it has found none.
template <class Graph, class Options = best_options, class Listener = detail::no_listener,
          class IndexMap = detail::default_index>
auto treewidth(const Graph& g, const Options& options = {}, Listener&& improved = {},
               IndexMap index = {}) {
    if constexpr (detail::check_search<Graph, width_cost, Options>()) {
        detail::typed_search<detail::vertex_of<Graph>, width_cost> search(g, width_cost{}, options,
                                                                          index, true);
        return detail::bounds_of(search, search.answer(1, detail::unwrap(improved)));
    }
}

} // namespace boost_mintri

#endif
