// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_VISITOR_EVENTS_HPP
#define BOOST_MINTRI_DETAIL_VISITOR_EVENTS_HPP

#include <boost/core/ref.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

template <class Visitor>
struct unwrapped : boost::unwrap_reference<Visitor> {};

template <class Visitor>
struct unwrapped<std::reference_wrapper<Visitor>> : std::remove_reference<Visitor> {};

template <class Visitor>
struct unwrapped<const std::reference_wrapper<Visitor>> : std::remove_reference<Visitor> {};

/// The visitor itself, out of any std::ref or boost::ref.
template <class Visitor>
using unwrapped_t = typename unwrapped<std::remove_reference_t<Visitor>>::type;

/// Calls an event that returns either nothing or whether to go on.
template <class Call>
bool go_on_after(Call call) {
    if constexpr (std::is_void_v<decltype(call())>) {
        call();
        return true;
    } else {
        return static_cast<bool>(call());
    }
}

/// Whichever events a visitor has. `Context` is their last argument: the graph, or the problem.
template <class Visitor, class Solution, class Context>
class visitor_events {
    template <class V>
    using solution_call = decltype(std::declval<V&>().solution_found(
        std::declval<const Solution&>(), std::declval<const Context&>()));

    template <class V>
    using expanded_call = decltype(std::declval<V&>().node_expanded(
        std::declval<const Solution&>(), std::size_t{}, std::declval<const Context&>()));

    static constexpr bool has_solution_found = boost::is_detected_v<solution_call, Visitor>;
    static constexpr bool is_function =
        std::conjunction_v<std::bool_constant<!has_solution_found>,
                           std::is_invocable<Visitor&, const Solution&>>;

public:
    static constexpr bool has_node_expanded = boost::is_detected_v<expanded_call, Visitor>;

    static_assert(
        has_solution_found || has_node_expanded || is_function,
        "boost_mintri: the visitor has no recognised event; give it "
        "solution_found(t, g) or node_expanded(t, depth, g), or make it callable as f(t)");

    visitor_events(Visitor& visitor, const Context& context)
        : m_visitor(visitor), m_context(context) {}

    bool solution_found([[maybe_unused]] const Solution& solution) const {
        if constexpr (has_solution_found) {
            return go_on_after([&] { return m_visitor.solution_found(solution, m_context); });
        } else if constexpr (is_function) {
            return go_on_after([&] { return std::invoke(m_visitor, solution); });
        } else {
            return true;
        }
    }

    bool node_expanded(const Solution& solution, std::size_t depth) const {
        return go_on_after([&] { return m_visitor.node_expanded(solution, depth, m_context); });
    }

private:
    Visitor& m_visitor;
    const Context& m_context;
};

template <class Solution, class Visitor, class Context>
visitor_events<unwrapped_t<Visitor>, Solution, Context> events_of(Visitor& visitor,
                                                                  const Context& context) {
    return {visitor, context};
}

} // namespace boost_mintri::detail

#endif
