// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_HPP

#include <boost_mintri/detail/forest/narrow_cliques.hpp>
#include <boost_mintri/detail/forest/whole_forest.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Building from the leaves wins under a tight bound, and filtering the whole forest under a loose
/// one. So the latter gets an attempt each time that the former has tripled its work.
template <unsigned Words>
atom_forest narrow_forest(const bit_matrix<Words>& g, const edge_list& first_fill, int max_width,
                          build_meter& meter, bool one_will_do) {
    narrow_clique_search<Words> search(g, max_width, meter);
    const std::int64_t start = meter.spent();
    for (std::int64_t next_attempt = 1 << 20;
         !(one_will_do && search.has_triangulation()) && search.step();) {
        if (meter.spent() - start > next_attempt) {
            build_meter attempt(meter.stop(), meter.memory(), next_attempt / 2);
            std::optional<atom_forest> whole;
            if (succeeds([&] {
                    whole = whole_forest(g, first_fill, static_cast<std::size_t>(max_width) + 1,
                                         attempt);
                })) {
                return std::move(*whole);
            }
            next_attempt *= 3;
        }
    }
    return search.builder().finish(first_fill);
}

/// With `one_will_do`, a forest within a width may be only a part of the whole, but not an empty
/// one.
template <class Graph>
atom_forest build_forest(const Graph& graph, const edge_list& first_fill,
                         std::optional<int> max_width, build_meter& meter,
                         bool one_will_do = false) {
    return with_row_words<1, 2, 4, any_words>(graph.size(), [&](auto words) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the rows change length
        const bit_matrix<words()> g(graph);
        return max_width && *max_width < static_cast<int>(g.size()) - 2
                   ? narrow_forest(g, first_fill, *max_width, meter, one_will_do)
                   : whole_forest(g, first_fill, g.size(), meter);
    });
}

} // namespace boost_mintri::detail

#endif
