// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BAG_COSTS_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BAG_COSTS_HPP

#include <boost_mintri/costs.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

// Each of these gives `of_choice(forest, choice, names)`, the cost of a choice's own bag, and
// `combine(a, b)`. `names` are the graph's numbers for the atom's vertices.

namespace boost_mintri::detail {

struct added_costs {
    template <class Value>
    static Value combine(const Value& a, const Value& b) {
        return a + b;
    }
};

struct width_of_bags {
    using value = int;
    static int of_choice(const atom_forest& forest, atom_forest::index c,
                         const vertex_list& /*names*/) {
        return forest.width(c);
    }
    static int combine(int a, int b) { return std::max(a, b); }
};

struct fill_of_bags : added_costs {
    using value = std::size_t;

    static std::size_t of_choice(const atom_forest& forest, atom_forest::index c,
                                 const vertex_list& /*names*/) {
        std::size_t own = forest.fill_size(c);
        for (const atom_forest::index block : forest.fixed_children(c)) {
            own -= forest.fill_size(forest.first_choice(block));
        }
        return own;
    }
};

struct table_size_of_bags : added_costs {
    using value = boost::multiprecision::cpp_int;
    std::vector<value> cardinalities;

    value of_choice(const atom_forest& forest, atom_forest::index c,
                    const vertex_list& names) const {
        value entries = 1;
        for (const vertex v : forest.bag(c)) {
            entries *= cardinalities[names[v]];
        }
        return entries;
    }
};

template <class Cost, class Vertex>
using bag_cost_call =
    decltype(std::declval<const Cost&>().bag_cost(std::declval<const std::vector<Vertex>&>()));

template <class Cost, class Value>
using combine_call = decltype(std::declval<const Cost&>().combine(std::declval<const Value&>(),
                                                                  std::declval<const Value&>()));

template <class Cost, class Vertex>
struct users_bags {
    using value = std::decay_t<bag_cost_call<Cost, Vertex>>;
    const Cost& cost;
    const numbered_graph<Vertex>& g;

    value of_choice(const atom_forest& forest, atom_forest::index c,
                    const vertex_list& names) const {
        vertex_list members;
        for (const vertex v : forest.bag(c)) {
            members.push_back(names[v]);
        }
        std::sort(members.begin(), members.end());
        return cost.bag_cost(g.describe(members));
    }

    value combine(const value& a, const value& b) const {
        if constexpr (boost::is_detected_v<combine_call, Cost, value>) {
            return cost.combine(a, b);
        } else {
            return a + b;
        }
    }
};

template <class Vertex>
width_of_bags bag_costs_of(width_cost /*cost*/, const numbered_graph<Vertex>& /*g*/) {
    return {};
}

template <class Vertex>
fill_of_bags bag_costs_of(fill_cost /*cost*/, const numbered_graph<Vertex>& /*g*/) {
    return {};
}

template <class Map, class Vertex>
table_size_of_bags bag_costs_of(const table_size_cost<Map>& cost, const numbered_graph<Vertex>& g) {
    table_size_of_bags costs;
    for (vertex v = 0; v < g.graph.size(); ++v) {
        costs.cardinalities.push_back(cardinality_of(cost.cardinalities(), g, v));
    }
    return costs;
}

template <class Cost, class Vertex, class = bag_cost_call<Cost, Vertex>>
users_bags<Cost, Vertex> bag_costs_of(const Cost& cost, const numbered_graph<Vertex>& g) {
    return {cost, g};
}

template <class Cost, class Vertex>
using bag_costs_for = decltype(bag_costs_of(std::declval<const Cost&>(),
                                            std::declval<const numbered_graph<Vertex>&>()));

template <class Cost, class Vertex>
inline constexpr bool is_bag_cost = boost::is_detected_v<bag_costs_for, Cost, Vertex>;

} // namespace boost_mintri::detail

#endif
