// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_REVERSE_SEARCH_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_REVERSE_SEARCH_HPP

#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// How far the canonical path of one solution is known to follow that of another.
template <class Move>
struct shared_prefix {
    std::size_t steps = 0;
    Move hint{}; // for the first call of `next` from there
};

/// The tree of reverse search by canonical path reconstruction, for `traversal`.
///
/// The canonical path of a solution F starts at the root and applies Next(., F) until it reaches F.
/// Parent(F) is the solution before F on that path. The only state is the current node's path,
/// which is no longer than the node has elements, whatever the node's depth in the tree.
///
/// A `Space` has the types `solution`, `move` and `step`. A step has a member `move`, and records
/// what that move changed. In the following, `path` is the canonical path of `node`.
///   - `root()`, `before_first_move()`.
///   - `toggle(s, step)` redoes or undoes a step in s.
///   - `next(t, target, hint, step)` sets `step.move` to that of Next(t, target); false if t is
///     the target. `hint` is the previous move on the path, or comes from a shared_prefix.
///   - `apply(t, step)` makes that move in t and records it.
///   - `passed(step, node)`: true if a path that takes this step cannot come to `node` afterwards.
///   - `barrier_for(trial, step)` and `is_behind(barrier, t)`: true if the path of `trial`, to
///     which `step` led from `node`, cannot come to `node` from t on.
///   - `enter(node, path)` tells of a new current node.
///   - `try_next_move(node, trial, m, step)` advances m to the next move that may lead to a child,
///     and applies it to `trial`, a copy of `node`. It must be the move of Next(node, trial), so
///     that a neighbour that several moves lead to is offered once. False if no move is left.
///   - `shared_with_child(path, node, trial, step)`: a shared_prefix of `path` and the path of
///     `trial`, or nothing if the latter cannot pass through `node`.
///   - `shared_with_parent(path)`: a shared_prefix of `path` and the path of the node's parent.
///   - `equals_node(t, node, step)`, where `step` led from `node` to `trial` and is also Next(t).
/// Prefixes of no steps are always right; longer ones only save work.
template <class Space>
class reverse_search_tree {
public:
    using solution = typename Space::solution;
    using move = typename Space::move;
    using step = typename Space::step;

    template <class... Arguments>
    explicit reverse_search_tree(std::in_place_t /*tag*/, Arguments&&... arguments)
        : m_space(std::forward<Arguments>(arguments)...), m_node(m_space.root()), m_trial(m_node),
          m_walker(m_node) {
        m_space.enter(m_node, path());
    }

    const solution& node() const { return m_node; }
    move before_first_move() const { return m_space.before_first_move(); }
    void forget() {}
    void expect_pruning() {}

    /// Children, one at a time.
    bool descend(move after) {
        while (m_space.try_next_move(m_node, m_trial, after, m_trial_step)) {
            if (adopt_trial()) {
                return true;
            }
            m_space.toggle(m_trial, m_trial_step);
        }
        return false;
    }

    move first_move() const { return m_steps.front().move; }
    move last_move() const { return m_steps[m_length - 1].move; }
    bool at_root() const { return m_length == 0; }

    /// Goes to any solution.
    void jump_to(solution node) {
        m_node = std::move(node);
        m_trial = m_node;
        m_walker = m_space.root();
        m_length = m_walker_position = 0;
        walk_to_node(move{});
        m_space.enter(m_node, path());
    }

    /// Parent. Its canonical path need not be a part of its child's, so it may have to be walked.
    void ascend() {
        const std::size_t last = m_length - 1;

        const shared_prefix<move> shared = m_extends_parent[last] != 0
                                               ? shared_prefix<move>{last}
                                               : m_space.shared_with_parent(path());
        if (shared.steps < last || m_walker_position > last) {
            seek(shared.steps);
        }
        m_space.toggle(m_node, m_steps[last]);
        m_space.toggle(m_trial, m_steps[last]);
        m_length = shared.steps;
        if (shared.steps < last) {
            walk_to_node(shared.hint);
        }
        m_space.enter(m_node, path());
    }

private:
    boost::iterator_range<const step*> path() const {
        return {m_steps.data(), m_steps.data() + m_length};
    }

    /// Completes the node's path, at whose end the walker stands.
    void walk_to_node(move hint) {
        while (m_space.next(m_walker, m_node, hint, m_trial_step)) {
            hint = m_trial_step.move;
            m_space.apply(m_walker, m_trial_step);
            append(m_trial_step, false);
            ++m_walker_position;
        }
    }

    /// Moves to the trial solution if its Parent is the current node.
    bool adopt_trial() {
        const auto shared = m_space.shared_with_child(path(), m_node, m_trial, m_trial_step);
        if (!shared) {
            return false;
        }
        const bool extends = shared->steps == m_length;
        if (!extends && !take_detour(*shared)) {
            return false;
        }
        m_space.toggle(m_node, m_trial_step);
        append(m_trial_step, extends);
        m_space.enter(m_node, path());
        return true;
    }

    /// Walks the trial solution's path from where it leaves the node's. If it comes to the node in
    /// the end, it replaces the node's path.
    bool take_detour(const shared_prefix<move>& shared) {
        seek(shared.steps);
        std::size_t length = 0;
        bool arrived = false;
        const auto barrier = m_space.barrier_for(m_trial, m_trial_step);
        for (move hint = shared.hint; !m_space.is_behind(barrier, m_walker); ++length) {
            if (length == m_detour.size()) {
                m_detour.emplace_back();
            }
            step& next = m_detour[length];
            if (!m_space.next(m_walker, m_trial, hint, next)) {
                break;
            }
            if (m_space.passed(next, m_node)) {
                arrived = next.move == m_trial_step.move &&
                          m_space.equals_node(m_walker, m_node, m_trial_step);
                break;
            }
            hint = next.move;
            m_space.apply(m_walker, next);
        }
        if (arrived) {
            m_length = shared.steps;
            for (std::size_t i = 0; i < length; ++i) {
                append(m_detour[i], false);
            }
            m_walker_position = m_length;
        } else {
            while (length > 0) {
                m_space.toggle(m_walker, m_detour[--length]);
            }
        }
        return arrived;
    }

    /// Swaps rather than copies, so that every step's memory is used again.
    void append(step& taken, bool extends_parent) {
        if (m_length == m_steps.size()) {
            m_steps.emplace_back();
            m_extends_parent.push_back(0);
        }
        m_extends_parent[m_length] = extends_parent ? 1 : 0;
        std::swap(m_steps[m_length++], taken);
    }

    void seek(std::size_t position) {
        while (m_walker_position > position) {
            m_space.toggle(m_walker, m_steps[--m_walker_position]);
        }
        while (m_walker_position < position) {
            m_space.toggle(m_walker, m_steps[m_walker_position++]);
        }
    }

    Space m_space;
    solution m_node;
    solution m_trial; // the node, or the neighbour that is being tried
    step m_trial_step;

    std::vector<step> m_steps; // the node's canonical path, then spare steps
    std::vector<unsigned>
        m_extends_parent; // the steps before this one are known to be a whole path
    std::size_t m_length = 0;

    solution m_walker; // the root after the first m_walker_position steps
    std::size_t m_walker_position = 0;
    std::vector<step> m_detour;
};

} // namespace boost_mintri::detail

#endif
