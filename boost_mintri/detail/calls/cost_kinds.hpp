// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_COST_KINDS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_COST_KINDS_HPP

#include <boost_mintri/costs.hpp>
#include <boost_mintri/detail/calls/user_types.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

enum class cost_kind { built_in, bags, other };

template <class Cost, class Vertex>
using bag_cost_call =
    decltype(std::declval<Cost&>().bag_cost(std::declval<const std::vector<Vertex>&>()));

template <class Cost, class Value>
using combine_call = decltype(std::declval<Cost&>().combine(std::declval<const Value&>(),
                                                            std::declval<const Value&>()));

template <class Cost>
using combine_address = decltype(&Cost::combine);

struct combine_name {
    int combine;
};

template <class Cost, class Base, class Argument,
          class Result = std::invoke_result_t<const Base&, const Argument&>>
struct call_operators {
    using constant = Result (Cost::*)(const Argument&) const;
    using changing = Result (Cost::*)(const Argument&);
};

template <class Cost, class Pointer>
using call_as = decltype(static_cast<Pointer>(&Cost::operator()));

template <class Cost, class Base, class Argument,
          class Pointer = typename call_operators<Cost, Base, Argument>::constant>
using same_call = std::enable_if_t<static_cast<Pointer>(&Cost::operator()) ==
                                   static_cast<Pointer>(&Base::operator())>;

template <class Cost, class Base, class Argument>
constexpr bool inherits_call() {
    return boost::is_detected_v<same_call, Cost, Base, Argument> &&
           !boost::is_detected_v<call_as, Cost,
                                 typename call_operators<Cost, Base, Argument>::changing>;
}

/// A class derived from a built-in cost is that cost only as long as it has no operator() of its
/// own.
template <class Cost, class Base, class Vertex>
constexpr bool is_built_in() {
    using plain = std::remove_const_t<Cost>;
    if constexpr (std::is_same_v<plain, Base> || !std::is_convertible_v<plain*, Base*>) {
        return std::is_same_v<plain, Base>;
    } else if constexpr (inherits_call<plain, Base, triangulation_view<Vertex>>()) {
        return inherits_call<plain, Base, triangulation<Vertex>>();
    } else {
        return false;
    }
}

/// The built-in cost that a type is, or is derived from.
template <class Cost, class Vertex>
using built_in_base = typename decltype(model_of(
    std::declval<Cost&>(), std::declval<const numbered_graph<Vertex>&>()))::cost_type;

/// What a cost is that has no const `bag_cost`.
template <class Cost, class Vertex>
constexpr cost_kind built_in_kind() {
    if constexpr (boost::is_detected_v<built_in_base, Cost, Vertex>) {
        return is_built_in<Cost, built_in_base<Cost, Vertex>, Vertex>() ? cost_kind::built_in
                                                                        : cost_kind::other;
    } else {
        return cost_kind::other;
    }
}

template <class Cost, class Vertex>
inline constexpr bool is_callable_cost =
    std::disjunction_v<std::is_invocable<Cost&, const triangulation_view<Vertex>&>,
                       std::is_invocable<Cost&, triangulation<Vertex>>>;

/// A `bag_cost` that is not const may be a mere helper of the cost's own operator(). Where a call
/// `TakesCallables`, that operator then decides.
template <class Cost, class Vertex, bool TakesCallables>
constexpr cost_kind kind_of_cost() {
    if constexpr (!boost::is_detected_v<bag_cost_call, Cost, Vertex>) {
        return built_in_kind<Cost, Vertex>();
    } else if constexpr (TakesCallables &&
                         !boost::is_detected_v<bag_cost_call, const Cost, Vertex>) {
        return built_in_kind<Cost, Vertex>() == cost_kind::other && is_callable_cost<Cost, Vertex>
                   ? cost_kind::other
                   : cost_kind::bags;
    } else {
        return cost_kind::bags;
    }
}

} // namespace boost_mintri::detail

#endif
