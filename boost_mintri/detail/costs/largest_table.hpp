// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_LARGEST_TABLE_HPP
#define BOOST_MINTRI_DETAIL_COSTS_LARGEST_TABLE_HPP

#include <boost_mintri/detail/costs/dearest_bag_guide.hpp>
#include <boost_mintri/detail/costs/tables.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri {

/// The greatest, over the bags, of the product of their vertices' cardinalities: the table that
/// decides how much memory is needed at once. Otherwise it is like `table_size_cost`.
template <class CardinalityMap>
class largest_table_cost : public detail::tables::cost_base<CardinalityMap> {
public:
    explicit largest_table_cost(CardinalityMap cardinalities)
        : detail::tables::cost_base<CardinalityMap>(std::move(cardinalities)) {}

    template <class Triangulation>
    boost::multiprecision::cpp_int operator()(const Triangulation& t) const {
        return this->over_tables(
            t, [](auto& largest, const auto& entries) { largest = std::max(largest, entries); });
    }
};

namespace detail {

class largest_table_model final : public table_model {
public:
    explicit largest_table_model(const std::vector<number>& states)
        : table_model({"largest-table", false, nullptr, false, are_alike(states)}, states),
          m_guide(log_states()) {}

    std::vector<guide> guides(const merged_vertices& atom, int width) const override {
        if (follows_width()) {
            return {guide_for(atom, objective::narrow)};
        }
        // Equal products must not differ by rounding.
        return {m_guide.of(atom, width, [this](vertex_span bag) {
            return std::round(1e7 * log_table_size(bag, m_guide.weights())) / 1e7;
        })};
    }

private:
    static bool are_alike(const std::vector<number>& states) {
        return !states.empty() && states[0] > 1 &&
               std::adjacent_find(states.begin(), states.end(), std::not_equal_to<>()) ==
                   states.end();
    }

    dearest_bag_guide m_guide;
};

template <class Map, class Vertex>
model_for<largest_table_cost<Map>> model_of(const largest_table_cost<Map>& cost,
                                            const numbered_graph<Vertex>& g) {
    return {std::make_shared<largest_table_model>(all_cardinalities(cost.cardinalities(), g))};
}

} // namespace detail

} // namespace boost_mintri

#endif
