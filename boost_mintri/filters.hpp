// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_FILTERS_HPP
#define BOOST_MINTRI_FILTERS_HPP

#include <boost_mintri/detail/calls/make_filter.hpp>
#include <boost_mintri/forced_bags.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {

namespace detail {

/// `add(rules, numbering)` adds to the rules that `g` has.
template <class Graph, class IndexMap, class Add>
auto with_rule(const Graph& g, IndexMap index, Add add) {
    if constexpr (check_graph<Graph>()) {
        using result = forced_bag_graph<vertex_of<Graph>>;
        const vertex_numbering numbering(g, index);
        const bag_check earlier = check_of(g);
        bag_rules rules = earlier ? earlier.rules() : bag_rules();
        add(rules, numbering);
        auto filter =
            make_filter(std::move(rules), static_cast<vertex>(numbering.descriptors().size()));
        if constexpr (std::is_same_v<Graph, result>) {
            return result(g, std::move(filter));
        } else {
            const auto copy = copy_graph(g, numbering);
            return result(*copy, {}, copy->is_last, std::move(filter));
        }
    }
}

/// A user's test, with all that it needs.
template <class Vertex, class Keep>
class users_test {
public:
    users_test(Keep keep, std::vector<Vertex> descriptors)
        : m_keep(std::move(keep)), m_descriptors(std::move(descriptors)) {}

    bool passes(vertex_span bag) {
        const std::lock_guard lock(m_turn);
        m_described.clear();
        for (const vertex v : bag) {
            m_described.push_back(m_descriptors[v]);
        }
        return static_cast<bool>(std::invoke(m_keep, std::as_const(m_described)));
    }

private:
    Keep m_keep;
    std::vector<Vertex> m_descriptors;
    std::vector<Vertex> m_described;
    std::mutex m_turn;
};

} // namespace detail

// The filters give `g` for any call that takes a graph, with only those of its minimal
// triangulations in which every bag passes. They nest with each other and with the constraints.

/// Every bag has at most `width + 1` vertices.
template <class Graph, class IndexMap = detail::default_index>
auto with_max_width(const Graph& g, int width, IndexMap index = {}) {
    return detail::with_rule(g, index, [&](detail::bag_rules& rules, const auto& /*numbering*/) {
        rules.max_width = std::min(width, rules.max_width.value_or(width));
    });
}

/// Every bag holds at most one vertex of each of `sets`. Throws std::invalid_argument if a vertex
/// is not in `g`.
template <class Graph, class SetRange = std::vector<std::vector<detail::vertex_of<Graph>>>,
          class IndexMap = detail::default_index>
auto with_apart(const Graph& g, const SetRange& sets, IndexMap index = {}) {
    return detail::with_rule(g, index, [&](detail::bag_rules& rules, const auto& numbering) {
        for (const auto& set : sets) {
            detail::vertex_list members = numbering.numbers(set, "a set that is to be apart");
            detail::sort_and_drop_repeats(members);
            if (members.size() > 1) {
                rules.apart.push_back(members);
            }
        }
    });
}

/// Every bag passes `keep(bag)`, which gets a vector in the order of `vertices(g)`, and must always
/// say the same of it. The result has a copy of `keep`. That is called on the caller's thread, or
/// where several threads are asked for, by one at a time.
template <class Graph, class Keep, class IndexMap = detail::default_index>
auto with_bags_where(const Graph& g, Keep keep, IndexMap index = {}) {
    using vertex_type = detail::vertex_of<Graph>;
    constexpr bool is_usable = std::is_invocable_v<Keep&, const std::vector<vertex_type>&>;
    static_assert(is_usable, "boost_mintri: the test must be callable as keep(bag), with bag a "
                             "const vector of vertices");
    return detail::with_rule(
        g, index,
        [&]([[maybe_unused]] detail::bag_rules& rules, [[maybe_unused]] const auto& numbering) {
            if constexpr (is_usable) {
                const auto test = std::make_shared<detail::users_test<vertex_type, Keep>>(
                    std::move(keep), numbering.descriptors());
                rules.tests.emplace_back(
                    [test](detail::vertex_span bag) { return test->passes(bag); });
            }
        });
}

} // namespace boost_mintri

#endif
