// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BAG_SIZES_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BAG_SIZES_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_mintri::detail {

/// The costs of a ranking by the sizes of bags: the sum of a rule, or without one the width.
struct bag_sizes {
    using value = std::size_t;

    clique_rule rule = nullptr;

    value of_choice(std::size_t /*i*/, const atom_forest& forest, atom_forest::index c) const {
        if (rule == nullptr) {
            return static_cast<value>(forest.width(c));
        }
        const std::size_t shared = forest.weight_of(forest.separator(c));
        return rule(shared + forest.weight_of(forest.own_vertices(c))) - rule(shared);
    }

    value combine(value a, value b) const { return rule == nullptr ? std::max(a, b) : a + b; }
};

} // namespace boost_mintri::detail

#endif
