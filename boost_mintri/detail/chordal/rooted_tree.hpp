// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_ROOTED_TREE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_ROOTED_TREE_HPP

#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/vertex.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <atomic>
#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

/// A tree in which parents come before their children. Node 0 is the root, and its own parent.
/// Most readers want only the parents, so after those have changed, the first to ask for children
/// links them. Threads may read at once.
class rooted_tree {
public:
    rooted_tree() = default;
    rooted_tree(const rooted_tree& other) : m_nodes(other.linked()) {}
    rooted_tree(rooted_tree&& other) noexcept { *this = std::move(other); }
    rooted_tree& operator=(const rooted_tree& other) { return *this = rooted_tree(other); }
    rooted_tree& operator=(rooted_tree&& other) noexcept {
        other.linked();
        m_nodes = std::move(other.m_nodes);
        m_children = state::linked;
        return *this;
    }
    ~rooted_tree() = default;

    vertex size() const { return static_cast<vertex>(m_nodes.size()); }
    std::size_t bytes() const { return size() * sizeof(node); }
    vertex parent(std::size_t n) const { return m_nodes[n].parent; }

    // Both are `no_vertex` where there is none.
    vertex last_child(std::size_t n) const { return linked()[n].last_child; }
    vertex previous_sibling(std::size_t n) const { return linked()[n].previous_sibling; }

    void reserve(std::size_t count) { m_nodes.reserve(count); }

    void push_back(vertex parent) {
        linked();
        m_nodes.push_back({parent, no_vertex, no_vertex});
        link(size() - 1);
    }

    /// Before any call of the next two. New nodes have no parent yet.
    void start_changes() { m_children.store(state::stale, std::memory_order_relaxed); }
    void resize(vertex count) { m_nodes.resize(count); }
    void set_parent(vertex n, vertex parent) { m_nodes[n].parent = parent; }

private:
    enum class state : unsigned { stale, linking, linked };

    struct node {
        vertex parent;
        vertex last_child;
        vertex previous_sibling;
    };

    const flat_list<node>& linked() const {
        if (BOOST_UNLIKELY(m_children.load(std::memory_order_acquire) != state::linked)) {
            link_all();
        }
        return m_nodes;
    }

    BOOST_NOINLINE void link_all() const {
        if (state seen = state::stale; m_children.compare_exchange_strong(seen, state::linking)) {
            for (vertex n = 0; n < size(); ++n) {
                link(n);
            }
            m_children.store(state::linked, std::memory_order_release);
        }
        while (m_children.load(std::memory_order_acquire) != state::linked) {
        }
    }

    void link(vertex n) const {
        node& own = m_nodes[n];
        BOOST_ASSERT(own.parent < n || own.parent == 0);
        own.last_child = no_vertex;
        own.previous_sibling =
            n == 0 ? no_vertex : std::exchange(m_nodes[own.parent].last_child, n);
    }

    mutable flat_list<node> m_nodes;
    mutable std::atomic<state> m_children{state::linked};
};

} // namespace boost_mintri::detail

#endif
