// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_DETAIL_TRAVERSAL_HPP
#define BOOST_MINTRI_SEARCH_DETAIL_TRAVERSAL_HPP

#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

enum class search_event { solution_found, node_expanded, finished };

/// Walks a tree depth first, one event a call, with neither recursion nor a stack of its own.
///
/// A node at even depth is reported on entering it and one at odd depth on leaving it. So at most
/// two nodes are expanded between two solutions, however deep the tree is.
///
/// A `Tree` stands at one node, first its root, and has:
///   - `node()`, the solution there;
///   - `before_first_move()`, a `move` that precedes every move;
///   - `descend(m)`: goes to the first child that a move after `m` leads to, if there is one;
///   - `ascend()`: goes to the parent, and returns the move that had led from there;
///   - `forget()`: at the root, makes ready for another walk.
template <class Tree>
class traversal {
public:
    template <class... Arguments>
    explicit traversal(std::in_place_t /*tag*/, Arguments&&... arguments)
        : m_tree(std::forward<Arguments>(arguments)...) {}

    search_event advance() {
        for (;;) {
            switch (m_phase) {
            case phase::entering:
                m_phase = phase::expanding;
                if (m_depth % 2 == 0) {
                    return search_event::solution_found;
                }
                break;
            case phase::expanding:
                m_move = m_tree.before_first_move();
                m_phase = phase::descending;
                return search_event::node_expanded;
            case phase::descending:
                if (m_tree.descend(m_move)) {
                    ++m_depth;
                    m_phase = phase::entering;
                    break;
                }
                m_phase = phase::leaving;
                if (m_depth % 2 == 1) {
                    return search_event::solution_found;
                }
                break;
            case phase::leaving:
                if (m_depth == 0) {
                    return search_event::finished;
                }
                m_move = m_tree.ascend();
                --m_depth;
                m_phase = phase::descending;
                break;
            }
        }
    }

    /// After `finished`, starts again from the root.
    void restart() {
        m_tree.forget();
        m_phase = phase::entering;
    }

    /// The node that the latest event was about; the root before the first and after the last.
    const auto& node() const { return m_tree.node(); }
    std::size_t depth() const { return m_depth; }

private:
    enum class phase { entering, expanding, descending, leaving };

    Tree m_tree;
    typename Tree::move m_move{};
    std::size_t m_depth = 0;
    phase m_phase = phase::entering;
};

} // namespace boost_mintri::detail

#endif
