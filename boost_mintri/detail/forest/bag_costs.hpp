// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BAG_COSTS_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BAG_COSTS_HPP

// The costs of a ranking have `of_choice(i, forest, choice)`, the cost of a choice's own bag in the
// i-th forest, and `combine(a, b)`.

#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/measures/bag_measure.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

struct added_costs {
    template <class Value>
    static Value combine(const Value& a, const Value& b) {
        return a + b;
    }
};

struct width_of_bags {
    using value = int;

    static int of_choice(std::size_t /*i*/, const atom_forest& forest, atom_forest::index c) {
        return forest.width(c);
    }

    static int combine(int a, int b) { return std::max(a, b); }
};

struct fill_of_bags : added_costs {
    using value = std::size_t;

    static std::size_t of_choice(std::size_t /*i*/, const atom_forest& forest,
                                 atom_forest::index c) {
        std::size_t own = forest.fill_size(c);
        for (const atom_forest::index block : forest.fixed_children(c)) {
            own -= forest.fill_size(forest.first_choice(block));
        }
        return own;
    }
};

struct measure_of_bags {
    using value = bag_measure::value;

    const bag_measure& measure;
    std::vector<const merged_vertices*> atoms; // by forest
    value enough;
    bag_measure::spender spend;

    value of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
        return measure.of(atoms[i]->sorted_members_of(forest.bag(c)), enough, spend);
    }

    static value combine(const value& a, const value& b) { return std::max(a, b); }
};

} // namespace boost_mintri::detail

#endif
