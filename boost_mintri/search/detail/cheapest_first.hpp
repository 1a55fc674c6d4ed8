// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_CHEAPEST_FIRST_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_CHEAPEST_FIRST_HPP

#include <boost_mintri/detail/control/memory_budget.hpp>
#include <boost_mintri/search/detail/traversal.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Proximity search that always expands the cheapest node that it has seen, with the interface of
/// `traversal`. A node is reported just before it is expanded, so one whole expansion lies between
/// two solutions. `Space` and `Visited` are as for proximity_search_tree.
template <class Space, class Visited>
class cheapest_first_traversal {
public:
    using solution = typename Space::solution;

    struct parts {
        Visited visited;
        memory_budget& memory;
        std::function<std::uint64_t(const solution&)> cost;
    };

    template <class... Arguments>
    cheapest_first_traversal(std::in_place_t /*tag*/, parts given, Arguments&&... arguments)
        : m_space(std::forward<Arguments>(arguments)...), m_visited(std::move(given.visited)),
          m_account(given.memory), m_cost(std::move(given.cost)), m_node(m_space.root()),
          m_root(m_visited.reset(m_node)), m_current{0, 0, m_root} {}

    search_event advance() {
        if (m_events++ == 0) {
            return search_event::solution_found;
        }
        if (m_events % 2 == 0) {
            return search_event::node_expanded;
        }
        if (!std::exchange(m_prunes, false)) {
            expand();
        }
        if (m_frontier.empty()) {
            go_to({0, 0, m_root});
            return search_event::finished;
        }
        std::pop_heap(m_frontier.begin(), m_frontier.end());
        go_to(m_frontier.back());
        m_frontier.pop_back();
        return search_event::solution_found;
    }

    void steer(bool prunes) { m_prunes = prunes; }

    void restart() {
        m_current.member = m_root = m_visited.reset(m_node);
        m_events = 0;
    }

    const solution& node() const { return m_node; }
    std::size_t depth() const { return m_current.depth; }

private:
    struct seen_node {
        std::uint64_t cost;
        std::size_t depth;
        typename Visited::handle member;

        friend bool operator<(const seen_node& a, const seen_node& b) { return a.cost > b.cost; }
    };

    void expand() {
        for (m_step.move = m_space.before_first_move(); m_space.next_move(m_node, m_step.move);) {
            m_space.apply(m_node, m_step);
            if (const auto added = m_visited.insert(m_node, m_current.member, m_step)) {
                m_account.make_room(m_frontier, 1);
                m_frontier.push_back({m_cost(m_node), m_current.depth + 1, *added});
                std::push_heap(m_frontier.begin(), m_frontier.end());
            }
            m_space.toggle(m_node, m_step);
        }
    }

    void go_to(const seen_node& next) {
        m_visited.restore(m_node, m_current.member, next.member);
        m_current = next;
    }

    Space m_space;
    Visited m_visited;
    memory_account m_account;
    std::function<std::uint64_t(const solution&)> m_cost;
    solution m_node;
    typename Visited::handle m_root;
    seen_node m_current;
    std::vector<seen_node> m_frontier; // a heap
    typename Space::step m_step;
    std::uint64_t m_events = 0;
    bool m_prunes = false;
};

} // namespace boost_mintri::detail

#endif
