// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_COSTS_HPP
#define BOOST_MINTRI_COSTS_HPP

#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/graph/property_value.hpp>
#include <boost_mintri/hypertree_cost.hpp>
#include <boost_mintri/triangulation.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_mintri {

struct width_cost {
    template <class Triangulation>
    int operator()(const Triangulation& t) const {
        return t.width();
    }
};

struct fill_cost {
    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        return t.fill_size();
    }
};

namespace detail {

template <class CardinalityMap, class Vertex>
boost::multiprecision::cpp_int cardinality_of(const CardinalityMap& cardinalities,
                                              const numbered_graph<Vertex>& g, vertex v) {

    const auto value = property_value(cardinalities, g.descriptors[v]);
    bool valid = value >= 1;
    if constexpr (std::is_floating_point_v<decltype(value)>) {
        valid = valid && std::isfinite(value) && !(std::floor(value) < value);
    }
    if (!valid) {
        throw std::invalid_argument("the cardinality of " + g.name_of(v) +
                                    " is not a whole number of at least 1");
    }
    return boost::multiprecision::cpp_int(value);
}

// A namespace of its own keeps the library's functions out of calls that take a cost.
namespace tables {

template <class CardinalityMap>
class cost_base {
public:
    const CardinalityMap& cardinalities() const { return m_cardinalities; }

protected:
    explicit cost_base(CardinalityMap cardinalities) : m_cardinalities(std::move(cardinalities)) {}

    /// Calls `take_in(result, entries)` for each bag, from a result of 0.
    template <class Triangulation, class TakeIn>
    boost::multiprecision::cpp_int over_tables(const Triangulation& t, TakeIn take_in) const {
        boost::multiprecision::cpp_int result;
        const vertex_sets& bags = access::tree(t).bags;
        for (vertex node = 0; node < bags.size(); ++node) {
            take_in(result, table_size(bags[node], [&](vertex v) {
                        return cardinality_of(m_cardinalities, *access::graph(t), v);
                    }));
        }
        return result;
    }

private:
    CardinalityMap m_cardinalities;
};

} // namespace tables

} // namespace detail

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

} // namespace boost_mintri

#endif
