// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_PROXIMITY_SEARCH_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_PROXIMITY_SEARCH_HPP

#include <deque>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// The tree of proximity search, for `traversal`: depth first through Neighbours, where a solution
/// is the child of whichever node finds it first.
///
/// A `Space` has the types `solution`, `move` and `step`, as for reverse_search_tree, and:
///   - `root()`, `before_first_move()`, `toggle(s, step)`, `apply(s, step)`;
///   - `next_move(s, m)` advances m to the next move of s; false if none is left;
///   - `apply_if_needed(s, step)` is `apply`, but may return false instead, for any moves without
///     which the root still leads to every solution. In a vast space nearly any move finds
///     something new, so it is used only once the search has had to turn back, and never in a walk
///     that may be pruned.
///
/// `Visited` is an exact set of solutions, with a type `handle`:
///   - `reset(root)` leaves only the root in it, and returns the root's handle;
///   - `insert(s, from, step)` adds s, which `step` made of the member `from`; nothing if known;
///   - `restore(s, from, to)` turns s from one member into another.
template <class Space, class Visited>
class proximity_search_tree {
public:
    using solution = typename Space::solution;
    using move = typename Space::move;

    template <class... Arguments>
    explicit proximity_search_tree(Visited visited, Arguments&&... arguments)
        : m_space(std::forward<Arguments>(arguments)...), m_visited(std::move(visited)),
          m_node(m_space.root()), m_handle(m_visited.reset(m_node)) {}

    const solution& node() const { return m_node; }
    move before_first_move() const { return m_space.before_first_move(); }
    void forget() {
        m_handle = m_visited.reset(m_node);
        m_is_crowded = false;
    }

    void expect_pruning() { m_may_be_pruned = true; }

    bool descend(move after) {
        while (m_space.next_move(m_node, after)) {
            m_step.move = after;

            if (!m_is_crowded) {
                m_space.apply(m_node, m_step);
            } else if (!m_space.apply_if_needed(m_node, m_step)) {
                continue;
            }
            if (const std::optional<handle> added = m_visited.insert(m_node, m_handle, m_step)) {
                m_ancestors.push_back({std::exchange(m_handle, *added), after});

                return true;
            }

            m_space.toggle(m_node, m_step);
        }
        m_is_crowded = !m_may_be_pruned;
        return false;
    }

    move last_move() const { return m_ancestors.back().taken; }

    void ascend() {
        const ancestor parent = m_ancestors.back();
        m_ancestors.pop_back();
        m_visited.restore(m_node, m_handle, parent.member);
        m_handle = parent.member;
    }

private:
    using handle = typename Visited::handle;

    struct ancestor {
        handle member;
        move taken;
    };

    Space m_space;
    Visited m_visited;
    solution m_node;
    handle m_handle;
    typename Space::step m_step;
    std::deque<ancestor> m_ancestors;
    bool m_is_crowded = false; // some node had no new neighbour left, so most moves will find none
    bool m_may_be_pruned = false;
};

} // namespace boost_mintri::detail

#endif
