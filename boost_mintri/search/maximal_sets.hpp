// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_MAXIMAL_SETS_HPP
#define BOOST_MINTRI_SEARCH_MAXIMAL_SETS_HPP

#include <boost_mintri/detail/calls/call_options.hpp>
#include <boost_mintri/detail/calls/visitor_events.hpp>
#include <boost_mintri/detail/control/memory_budget.hpp>
#include <boost_mintri/search/detail/event_source.hpp>
#include <boost_mintri/search/detail/proximity_search.hpp>
#include <boost_mintri/search/detail/set_space.hpp>
#include <boost_mintri/search/element_set.hpp>
#include <boost_mintri/strategies.hpp>

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <unordered_set>

namespace boost_mintri {

namespace detail {

/// The `Visited` of proximity_search_tree, for bitsets.
class visited_element_sets {
public:
    using handle = const element_set*;

    explicit visited_element_sets(std::size_t limit) : m_budget(proximity_budget(limit)) {}

    handle reset(const element_set& root) {
        m_sets.clear();
        return &*m_sets.insert(root).first;
    }

    template <class Step>
    std::optional<handle> insert(const element_set& s, handle /*from*/, const Step& /*taken*/) {
        if (m_sets.count(s) != 0) {
            return std::nullopt;
        }
        m_budget.take(bookkeeping_bytes + s.num_blocks() * sizeof(element_set::block_type));
        return &*m_sets.insert(s).first;
    }

    static void restore(element_set& s, handle /*from*/, handle to) { s = *to; }

private:
    /// A node, a bucket, two allocations and an entry on the search's stack.
    static constexpr std::size_t bookkeeping_bytes = 128;

    memory_budget m_budget;
    std::unordered_set<element_set> m_sets;
};

template <class Tree>
class set_run : public traversal<Tree> {
public:
    template <class First, class Problem>
    set_run(run_control& control, const First& first, const Problem& problem)
        : traversal<Tree>(std::in_place, first, problem, control) {}

    const element_set& current() const { return this->node(); }
};

} // namespace detail

/// Reports every maximal set of a set system to `visitor`, once each, with polynomial delay. Only
/// proximity search needs more than polynomial space.
///
/// `problem` has these const members, over `element_set`s of one size:
///   - `first_solution()`: any maximal set;
///   - `can_add(set, element)`: whether a member of the family stays one with that element;
///   - `neighbours(solution)`: a range of maximal sets, the same each time;
///   - optionally `prefers(prefix, a, b)`: a strict weak order for each prefix.
/// It must be proximity searchable and prefix-closed, which `check_set_system` tests. Where reverse
/// search meets a breach, it throws std::invalid_argument.
template <class Problem, class Visitor, class Strategy = automatic>
enumeration_summary enumerate_maximal_sets(const Problem& problem, Visitor&& visitor,
                                           const Strategy& strategy = {}) {
    static_assert(!std::is_base_of_v<forest_options, Strategy>,
                  "boost_mintri: only graphs have a forest");
    using space = detail::set_space<Problem>;
    detail::refuse_option_if(detail::has_root_order(strategy),
                             "a set system has no root order; its root is its first_solution()");
    if constexpr (!detail::check_problem<Problem>() || !detail::check_strategy<Strategy>()) {
        return {};
    } else if constexpr (std::is_base_of_v<proximity_search, Strategy>) {
        using tree = detail::proximity_search_tree<space, detail::visited_element_sets>;
        return detail::event_source<detail::set_run<tree>>(
                   detail::control_for(strategy),
                   detail::visited_element_sets(strategy.memory_limit), problem)
            .report_to(detail::events_of<element_set>(visitor, problem));
    } else {
        return detail::event_source<detail::set_run<detail::reverse_search_tree<space>>>(
                   detail::control_for(strategy), std::in_place, problem)
            .report_to(detail::events_of<element_set>(visitor, problem));
    }
}

} // namespace boost_mintri

#endif
