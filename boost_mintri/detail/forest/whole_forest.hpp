// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_WHOLE_FOREST_HPP
#define BOOST_MINTRI_DETAIL_FOREST_WHOLE_FOREST_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/forest/all_cliques.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>

#include <cstddef>

namespace boost_mintri::detail {

/// The forest of an atom from all its potential maximal cliques of up to `largest_bag` vertices.
template <unsigned Words>
atom_forest whole_forest(const bit_matrix<Words>& g, const edge_list& first_fill,
                         std::size_t largest_bag, build_meter& meter) {
    // Each separator will bring a block and some choices, so a hopeless case can end early.
    const std::size_t bytes_to_come =
        largest_bag < g.size() ? 0 : 256 + 32 * std::size_t{g.words()};
    forest_builder<Words> builder(g, meter);
    potential_clique_lister<Words>(g, meter).run(
        bytes_to_come, [&](const bit_row<Words>& bag, component_list<Words>& parts) {
            if (bag.count() <= largest_bag) {
                builder.add(bag, parts);
            }
        });
    return builder.finish(first_fill);
}

inline constexpr std::size_t max_small_atom = 2 * std::size_t{word_bits};

/// For `automatic`, which compiles no code for longer rows.
template <class Graph>
atom_forest small_forest(const Graph& g, const edge_list& first_fill, build_meter& meter) {
    return with_row_words<1, 2>(g.size(), [&](auto words) {
        return whole_forest(bit_matrix<words()>(g), first_fill, g.size(), meter);
    });
}

} // namespace boost_mintri::detail

#endif
