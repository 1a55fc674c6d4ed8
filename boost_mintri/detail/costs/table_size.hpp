// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_TABLE_SIZE_HPP
#define BOOST_MINTRI_DETAIL_COSTS_TABLE_SIZE_HPP

#include <boost_mintri/detail/costs/tables.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_mintri {

/// The sum, over the bags, of the product of their vertices' cardinalities: the entries in the
/// tables of a junction tree. It is exact. A cardinality below 1 is a std::invalid_argument.
template <class CardinalityMap>
class table_size_cost : public detail::tables::cost_base<CardinalityMap> {
public:
    explicit table_size_cost(CardinalityMap cardinalities)
        : detail::tables::cost_base<CardinalityMap>(std::move(cardinalities)) {}

    template <class Triangulation>
    boost::multiprecision::cpp_int operator()(const Triangulation& t) const {
        return this->over_tables(t, [](auto& total, const auto& entries) { total += entries; });
    }
};

namespace detail {

class table_size_model final : public table_model {
public:
    explicit table_size_model(std::vector<number> states)
        : table_model({"table-size", true}, std::move(states)) {}

    std::vector<guide> guides(const merged_vertices& atom, int /*width*/) const override {
        return {guide_for(atom, objective::light, [this](vertex v) { return log_states()[v]; })};
    }
};

template <class Map, class Vertex>
model_for<table_size_cost<Map>> model_of(const table_size_cost<Map>& cost,
                                         const numbered_graph<Vertex>& g) {
    return {std::make_shared<table_size_model>(all_cardinalities(cost.cardinalities(), g))};
}

/// For `merge_bags`, which takes the built-in costs that have this.
template <class Map, class Vertex>
built_in_cost::number cost_of_bag(const table_size_cost<Map>& cost, const numbered_graph<Vertex>& g,
                                  const vertex_list& bag) {
    return table_size(bag, [&](vertex v) { return cardinality_of(cost.cardinalities(), g, v); });
}

} // namespace detail

} // namespace boost_mintri

#endif
