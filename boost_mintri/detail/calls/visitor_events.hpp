// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_VISITOR_EVENTS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_VISITOR_EVENTS_HPP

#include <boost_mintri/detail/calls/user_types.hpp>
#include <boost_mintri/search_action.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

/// Calls an event that returns either nothing or whether to go on.
template <class Call>
bool go_on_after(Call call) {
    static_assert(!std::is_same_v<std::decay_t<decltype(call())>, search_action>,
                  "boost_mintri: only node_expanded may return a search_action");
    if constexpr (std::is_void_v<decltype(call())>) {
        call();
        return true;
    } else {
        return static_cast<bool>(call());
    }
}

struct event_names {
    int solution_found;
    int node_expanded;
    void operator()();
};

template <class Visitor>
using solution_found_address = decltype(&Visitor::solution_found);

template <class Visitor>
using node_expanded_address = decltype(&Visitor::node_expanded);

template <class Visitor>
using call_address = decltype(&Visitor::operator());

template <class Visitor, class Solution, class Context>
using solution_found_call = decltype(std::declval<Visitor&>().solution_found(
    std::declval<Solution&>(), std::declval<Context&>()));

template <class Visitor, class Solution, class Context>
using node_expanded_call = decltype(std::declval<Visitor&>().node_expanded(
    std::declval<Solution&>(), std::size_t{}, std::declval<Context&>()));

enum class event_state { missing, usable, unusable };

template <template <class, class, class> class Call, template <class> class Address, class Visitor,
          class Solution, class Context>
constexpr event_state state_of_event() {
    if constexpr (boost::is_detected_v<Call, Visitor, const Solution, const Context>) {
        return event_state::usable;
    } else if constexpr (declares_function<Visitor, Address, event_names>()) {
        return event_state::unusable;
    } else { // a final class hides its templates from that test
        return boost::is_detected_v<Call, std::remove_const_t<Visitor>, Solution, Context>
                   ? event_state::unusable
                   : event_state::missing;
    }
}

/// Whichever events a visitor has. `Context` is their last argument: the graph, or the problem.
template <class Visitor, class Solution, class Context>
class visitor_events {
    static constexpr event_state on_solution =
        state_of_event<solution_found_call, solution_found_address, Visitor, Solution, Context>();
    static constexpr event_state on_expansion =
        state_of_event<node_expanded_call, node_expanded_address, Visitor, Solution, Context>();
    static constexpr bool is_function =
        std::conjunction_v<std::bool_constant<on_solution == event_state::missing>,
                           std::is_invocable<Visitor&, const Solution&>>;

    /// Beside node_expanded, it would be passed over without a word.
    static constexpr bool has_unusable_call() {
        if constexpr (is_function || on_solution != event_state::missing ||
                      on_expansion != event_state::usable) {
            return false;
        } else {
            return declares_function<Visitor, call_address, event_names>();
        }
    }

    static_assert(on_solution != event_state::unusable,
                  "boost_mintri: the visitor's solution_found cannot be called as "
                  "solution_found(t, g), with both const");
    static_assert(on_expansion != event_state::unusable,
                  "boost_mintri: the visitor's node_expanded cannot be called as node_expanded(t, "
                  "depth, g), with t and g const");
    static_assert(
        is_function || on_solution != event_state::missing || on_expansion != event_state::missing,
        "boost_mintri: the visitor has no recognised event; give it "
        "solution_found(t, g) or node_expanded(t, depth, g), or make it callable as f(t)");
    static_assert(!has_unusable_call(),
                  "boost_mintri: the visitor's operator() cannot be called as f(t), with t const");

public:
    static constexpr bool has_node_expanded = on_expansion == event_state::usable;
    static constexpr bool reads_context = has_node_expanded || on_solution == event_state::usable;

    visitor_events(Visitor& visitor, const Context& context)
        : m_visitor(visitor), m_context(context) {}

    bool solution_found([[maybe_unused]] const Solution& solution) const {
        if constexpr (on_solution == event_state::usable) {
            return go_on_after([&] { return m_visitor.solution_found(solution, m_context); });
        } else if constexpr (is_function) {
            return go_on_after([&] { return std::invoke(m_visitor, solution); });
        } else {
            return true;
        }
    }

    /// A search_action if the visitor gives one, and otherwise whether to go on.
    auto node_expanded(const Solution& solution, std::size_t depth) const {
        const auto call = [&] { return m_visitor.node_expanded(solution, depth, m_context); };
        if constexpr (std::is_same_v<decltype(call()), search_action>) {
            return call();
        } else {
            return go_on_after(call);
        }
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
