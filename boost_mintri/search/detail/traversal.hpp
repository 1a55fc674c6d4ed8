// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_TRAVERSAL_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_TRAVERSAL_HPP

#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

enum class search_event { solution_found, node_expanded, finished };

/// Checkpoints store these values.
enum class traversal_phase { entering = 0, expanding = 1, descending = 2, leaving = 3 };

/// With the node, all that a traversal needs to go on.
template <class Move>
struct traversal_position {
    traversal_phase phase = traversal_phase::entering;
    Move move{}; // the latest that was tried
    std::size_t depth = 0;
    std::size_t floor = 0; // it finishes on leaving a node of this depth
};

/// Walks a tree depth first, one event a call, with neither recursion nor a stack of its own.
///
/// A node at even depth is reported on entering it and one at odd depth on leaving it. So at most
/// two nodes are expanded between two solutions, however deep the tree is.
///
/// A `Tree` stands at one node, first its root, and has:
///   - `node()`, the solution there;
///   - `before_first_move()`, a `move` that precedes every move;
///   - `descend(m)`: goes to the first child that a move after `m` leads to, if there is one;
///   - `last_move()`, the move from the parent, and `ascend()`, which is there even if it throws;
///   - `expect_pruning()`: from now on it must not count on other nodes being expanded;
///   - `forget()`: at the root, makes ready for another walk.
template <class Tree>
class traversal {
public:
    using position = traversal_position<typename Tree::move>;

    template <class... Arguments>
    explicit traversal(std::in_place_t /*tag*/, Arguments&&... arguments)
        : m_tree(std::forward<Arguments>(arguments)...) {}

    search_event advance() {
        for (;;) {
            switch (m_at.phase) {
            case traversal_phase::entering:
                m_at.phase = traversal_phase::expanding;
                if (m_at.depth % 2 == 0) {
                    return search_event::solution_found;
                }
                break;
            case traversal_phase::expanding:
                m_at.move = m_tree.before_first_move();
                m_at.phase = traversal_phase::descending;
                return search_event::node_expanded;
            case traversal_phase::descending:
                if (!std::exchange(m_prunes, false) && m_tree.descend(m_at.move)) {
                    ++m_at.depth;
                    m_at.phase = traversal_phase::entering;
                    break;
                }
                m_at.phase = traversal_phase::leaving;
                if (m_at.depth % 2 == 1) {
                    return search_event::solution_found;
                }
                break;
            case traversal_phase::leaving:
                if (m_at.depth == m_at.floor) {
                    return search_event::finished;
                }
                ascend();
                break;
            }
        }
    }

    /// After each `node_expanded` of a walk that may be pruned: whether that node's moves are left
    /// out.
    void steer(bool prunes) {
        m_tree.expect_pruning();
        m_prunes = prunes;
    }

    /// After `finished`, starts again from the root.
    void restart() {
        m_tree.forget();
        m_at.phase = traversal_phase::entering;
    }

    /// The node that the latest event was about; the root before the first and after the last.
    const auto& node() const { return m_tree.node(); }
    std::size_t depth() const { return m_at.depth; }

    position& at() { return m_at; }
    const position& at() const { return m_at; }
    Tree& tree() { return m_tree; }
    const Tree& tree() const { return m_tree; }

    /// To the parent, just after the move that had led from there.
    void ascend() {
        m_at = {traversal_phase::descending, m_tree.last_move(), m_at.depth - 1, m_at.floor};
        m_tree.ascend();
    }

private:
    Tree m_tree;
    position m_at;
    bool m_prunes = false;
};

} // namespace boost_mintri::detail

#endif
