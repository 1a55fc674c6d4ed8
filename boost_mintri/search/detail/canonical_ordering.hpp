// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_CANONICAL_ORDERING_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_CANONICAL_ORDERING_HPP

#include <boost_mintri/search/element_set.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

using element_order = std::vector<std::size_t>;

template <class Problem>
using first_solution_call = decltype(std::declval<const Problem&>().first_solution());

template <class Problem>
using can_add_call =
    decltype(std::declval<const Problem&>().can_add(std::declval<const element_set&>(), 0U));

template <class Problem>
using neighbours_call =
    decltype(std::declval<const Problem&>().neighbours(std::declval<const element_set&>()));

template <class Problem>
using prefers_call =
    decltype(std::declval<const Problem&>().prefers(std::declval<const element_set&>(), 0U, 0U));

template <class Problem>
constexpr bool check_problem() {
    constexpr bool valid = boost::is_detected_v<first_solution_call, Problem> &&
                           boost::is_detected_v<can_add_call, Problem> &&
                           boost::is_detected_v<neighbours_call, Problem>;
    static_assert(valid, "boost_mintri: a set system needs the const members first_solution(), "
                         "can_add(set, element) and neighbours(solution)");
    return valid;
}

/// Such as "{0, 2}".
inline std::string set_text(const element_set& set) {
    std::string text;
    for (auto e = set.find_first(); e != element_set::npos; e = set.find_next(e)) {
        text += (text.empty() ? "" : ", ") + std::to_string(e);
    }
    return "{" + text + "}";
}

/// The most preferred element of `left` that may be added to `prefix`, or npos. Ties go to the
/// least.
template <class Problem>
std::size_t preferred_addition(const Problem& problem, const element_set& prefix,
                               const element_set& left) {
    std::size_t best = element_set::npos;
    for (auto e = left.find_first(); e != element_set::npos; e = left.find_next(e)) {
        if (!problem.can_add(prefix, e)) {
            continue;
        }
        if constexpr (!boost::is_detected_v<prefers_call, Problem>) {
            return e;
        } else if (best == element_set::npos || problem.prefers(prefix, e, best)) {
            best = e;
        }
    }
    return best;
}

/// The paper's ordering scheme: `solution` built greedily. It is short if the building gets stuck.
template <class Problem>
element_order canonical_ordering(const Problem& problem, const element_set& solution) {
    element_order order;
    element_set prefix(solution.size());
    for (element_set left = solution; left.any();) {
        const std::size_t e = preferred_addition(problem, prefix, left);
        if (e == element_set::npos) {
            break;
        }
        order.push_back(e);
        prefix.set(e);
        left.reset(e);
    }
    return order;
}

/// How many of the first elements of `order` are in `set`.
inline std::size_t proximity(const element_set& set, const element_order& order) {
    std::size_t length = 0;
    while (length < order.size() && set[order[length]]) {
        ++length;
    }
    return length;
}

template <class Problem>
std::vector<element_set> list_neighbours(const Problem& problem, const element_set& solution) {
    std::vector<element_set> listed;
    for (auto&& neighbour : problem.neighbours(solution)) {
        listed.push_back(neighbour);
    }
    return listed;
}

} // namespace boost_mintri::detail

#endif
