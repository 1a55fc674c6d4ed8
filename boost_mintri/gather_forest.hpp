// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_GATHER_FOREST_HPP
#define BOOST_MINTRI_GATHER_FOREST_HPP

#include <boost_mintri/detail/calls/typed_search.hpp>
#include <boost_mintri/detail/pools/gathering.hpp>
#include <boost_mintri/forest.hpp>

#include <type_traits>
#include <utility>

namespace boost_mintri {

/// A forest of good minimal triangulations of a graph of any size, gathered within the options'
/// budget. It holds the best result that was found, and all recombinations of the bags of others
/// like it. If the whole forest can be built in a part of the budget, it is that, and `complete()`.
///
/// The arguments are those of `best_minimal_triangulations`. A temporary `g` is moved into the
/// forest.
template <class Graph, class Cost, class Options = best_options,
          class IndexMap = detail::default_index>
auto gather_forest(Graph&& g, Cost&& cost, const Options& options = {}, IndexMap index = {}) {
    using graph_type = std::decay_t<Graph>;
    if constexpr (detail::check_search<graph_type, Cost, Options>()) {
        return detail::with_kept_graph(
            std::forward<Graph>(g), index, [&](auto kept, auto own_index, bool is_lasting) {
                detail::typed_search<detail::vertex_of<graph_type>, Cost&> search(
                    *kept, cost, options, own_index);
                const auto [forest, is_complete] =
                    detail::gather(search.untyped(), options, search.start());
                return triangulation_forest<graph_type>(
                    std::move(kept), is_lasting,
                    {search.shared(), forest, is_complete, options.memory_limit});
            });
    }
}

} // namespace boost_mintri

#endif
