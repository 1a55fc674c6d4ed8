// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_COST_ADAPTERS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_COST_ADAPTERS_HPP

#include <boost_mintri/detail/calls/cost_kinds.hpp>
#include <boost_mintri/detail/enumeration/ranked_source.hpp>
#include <boost_mintri/detail/measures/table_measure.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_mintri::detail {

/// A user's bag cost, for a ranking.
template <class Cost, class Vertex>
struct users_bags {
    using value = std::decay_t<bag_cost_call<Cost, Vertex>>;

    static constexpr bool has_combine = boost::is_detected_v<combine_call, Cost, value>;

    static_assert(
        has_combine || !(declares_function<Cost, combine_address, combine_name>() ||
                         boost::is_detected_v<combine_call, std::remove_const_t<Cost>, value>),
        "boost_mintri: the cost's combine cannot be called as combine(a, b), with both const; "
        "a cost that is const needs a combine that is const");

    Cost& cost;
    const numbered_graph<Vertex>& g;
    const plan* atoms = nullptr;

    value of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
        const std::vector<Vertex> bag =
            g.describe(atoms->atoms[i].sorted_members_of(forest.bag(c)));
        return cost.bag_cost(bag);
    }

    value combine(const value& a, const value& b) const {
        if constexpr (has_combine) {
            return cost.combine(a, b);
        } else {
            return a + b;
        }
    }

    value of_all(const vertex_sets& bags) const {
        const auto cost_at = [&](vertex i) {
            const std::vector<Vertex> bag = g.describe(bags[i]);
            return cost.bag_cost(bag);
        };
        value total = cost_at(0);
        for (vertex i = 1; i < bags.size(); ++i) {
            total = combine(total, cost_at(i));
        }
        return total;
    }

    value of_all(const std::vector<std::vector<Vertex>>& bags) const {
        const std::vector<Vertex> none;
        value total = cost.bag_cost(bags.empty() ? none : bags.front());
        for (std::size_t i = 1; i < bags.size(); ++i) {
            total = combine(total, cost.bag_cost(bags[i]));
        }
        return total;
    }
};

template <class Cost, class Vertex>
std::vector<boost::multiprecision::cpp_int> all_cardinalities(const Cost& cost,
                                                              const numbered_graph<Vertex>& g) {
    const typename base_of<const Cost>::type& base = cost;
    std::vector<boost::multiprecision::cpp_int> all;
    for (vertex v = 0; v < g.graph.size(); ++v) {
        all.push_back(cardinality_of(base.cardinalities(), g, v));
    }
    return all;
}

/// For a kind that `is_measured`.
template <cost_kind Kind, class Cost, class Vertex>
shared_measure measure_for(const Cost& cost, const numbered_graph<Vertex>& g) {
    if constexpr (Kind == cost_kind::largest_table) {
        return std::make_shared<table_measure>(all_cardinalities(cost, g));
    } else {
        return static_cast<const typename base_of<const Cost>::type&>(cost).measure_in(g);
    }
}

/// It refers to `cost` and to `g`.
template <cost_kind Kind, class Cost, class Vertex>
ranking_factory ranking_for([[maybe_unused]] Cost& cost,
                            [[maybe_unused]] const numbered_graph<Vertex>& g) {
    if constexpr (Kind == cost_kind::width) {
        return rank_by_width();
    } else if constexpr (Kind == cost_kind::fill) {
        return rank_by_fill();
    } else if constexpr (Kind == cost_kind::table_size) {
        return rank_by_table_size(all_cardinalities(cost, g));
    } else if constexpr (is_measured(Kind)) {
        return rank_by_measure(measure_for<Kind>(cost, g), 0);
    } else if constexpr (Kind == cost_kind::bags) {
        return rank_by([&cost, &g](const plan& atoms) {
            return users_bags<Cost, Vertex>{cost, g, &atoms};
        });
    } else {
        return {};
    }
}

template <cost_kind Kind, class Cost, class Vertex>
auto cost_of(Cost& cost, const triangulation_view<Vertex>& t) {
    if constexpr (Kind == cost_kind::bags) {
        return users_bags<Cost, Vertex>{cost, *access::graph(t)}.of_all(t.bags());
    } else if constexpr (std::is_invocable_v<Cost&, const triangulation_view<Vertex>&>) {
        return cost(t);
    } else {
        return cost(t.copy());
    }
}

} // namespace boost_mintri::detail

#endif
