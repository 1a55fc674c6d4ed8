// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_EDITABLE_TREE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_EDITABLE_TREE_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/flat_list.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A clique tree without a root, in which a connected part can be replaced in time linear in that
/// part and its separators. Nodes keep their numbers, and those of removed nodes are used again.
///
/// A link has two *ends*, 2l and 2l + 1, and each node has a doubly linked list of its ends. Bags
/// and separators are sorted, and lie in one pool: any change invalidates the spans.
class editable_tree {
public:
    editable_tree(const clique_tree& tree, vertex vertex_count, run_control& control)
        : m_home(vertex_count) {
        m_pool.reserve(2 * tree.bags.member_count());
        m_nodes.reserve(tree.size());
        m_separators.reserve(tree.size());
        m_ends.reserve(2 * std::size_t{tree.size()});
        add(tree, control);
    }

    /// One more than the greatest number of a node.
    vertex capacity() const { return static_cast<vertex>(m_nodes.size()); }
    std::size_t member_count() const { return m_pool.size() - m_waste; }

    /// Empty if there is no such node.
    vertex_span bag(vertex n) const { return span_of(m_nodes[n].bag); }

    /// It changes when the node is removed.
    std::uint32_t serial(vertex n) const { return m_nodes[n].serial; }

    vertex_span separator(vertex end) const { return span_of(m_separators[end / 2]); }
    vertex beyond(vertex end) const { return m_ends[end ^ 1U].node; }

    template <class Function>
    void for_each_end(vertex n, Function f) const {
        for (vertex end = m_nodes[n].first_end; end != no_vertex;) {
            f(std::exchange(end, m_ends[end].next));
        }
    }

    /// `part` must have the vertices of the `old` nodes, and a bag for each separator that leaves
    /// them. Returns its nodes.
    vertex_list replace(const vertex_list& old, const clique_tree& part) {
        vertex_list leaving;
        for (const vertex n : old) {
            release(m_nodes[n].bag);
        }
        for (const vertex n : old) {
            for_each_end(n, [&](vertex end) {
                if (m_nodes[beyond(end)].bag.size != 0) {
                    leaving.push_back(end);
                } else if (end % 2 == 0) {
                    remove_link(end / 2);
                }
            });
            remove_node(n);
        }
        run_control never;
        vertex_list added = add(part, never);
        for (const vertex end : leaving) {
            vertex host = 0;
            for (const vertex v : separator(end)) {
                host = std::max(host, m_home[v]);
            }
            attach(end, added[host]);
        }
        if (m_waste > member_count() + 4096) {
            compact();
        }
        return added;
    }

    /// Removes the node at `end`, whose bag must lie within the one beyond.
    void contract(vertex end) {
        const vertex n = m_ends[end].node;
        const vertex host = beyond(end);
        BOOST_ASSERT(separator(end).size() == bag(n).size());
        detach(end ^ 1U);
        for_each_end(n, [&](vertex other) {
            if (other != end) {
                attach(other, host);
            }
        });
        remove_link(end / 2);
        release(m_nodes[n].bag);
        remove_node(n);
    }

    /// `nodes` gets the number here of each of its nodes.
    clique_tree rooted(vertex_list& nodes) const {
        clique_tree tree;
        tree.bags.reserve(capacity(), member_count());
        tree.links.reserve(capacity());
        nodes.clear();
        std::vector<vertex_pair> pending; // nodes here, with their parents there
        for (vertex n = 0; n < capacity() && pending.empty(); ++n) {
            if (!bag(n).empty()) {
                pending.emplace_back(n, 0);
            }
        }
        while (!pending.empty()) {
            const vertex_pair next = pending.back();
            pending.pop_back();
            nodes.push_back(next.first);
            for_each_end(next.first, [&](vertex end) {
                if (beyond(end) != nodes[next.second]) {
                    pending.emplace_back(beyond(end), tree.size());
                }
            });
            tree.links.push_back(next.second);
            tree.bags.push_back(bag(next.first));
        }
        return tree;
    }

    clique_tree rooted() const {
        vertex_list nodes;
        return rooted(nodes);
    }

private:
    struct stored_set {
        std::size_t start = 0;
        vertex size = 0;
    };

    struct node {
        stored_set bag;
        vertex first_end = no_vertex;
        std::uint32_t serial = 0;
    };

    struct link_end {
        vertex node = no_vertex;
        vertex previous = no_vertex;
        vertex next = no_vertex;
    };

    vertex_span span_of(stored_set set) const {
        return {m_pool.begin() + set.start, m_pool.begin() + set.start + set.size};
    }

    static stored_set store(vertex_span set, flat_list<vertex>& pool) {
        const std::size_t start = pool.size();
        pool.resize(start + set.size());
        std::copy(set.begin(), set.end(), pool.begin() + start);
        return {start, static_cast<vertex>(set.size())};
    }

    void release(stored_set& set) { m_waste += std::exchange(set, {}).size; }

    template <class Item>
    static vertex take_place(flat_list<Item>& items, vertex_list& unused) {
        if (unused.empty()) {
            items.push_back({});
            return static_cast<vertex>(items.size() - 1);
        }
        const vertex place = unused.back();
        unused.pop_back();
        return place;
    }

    vertex_list add(const clique_tree& part, run_control& control) {
        vertex_list added(part.size());
        for (vertex i = 0; i < part.size(); ++i) {
            control.spend(64 + 4 * part.bags[i].size());
            added[i] = take_place(m_nodes, m_unused_nodes);
            m_nodes[added[i]].bag = store(part.bags[i], m_pool);
            const std::size_t start = m_pool.size();
            part.for_each_member(i, [&](vertex v, bool is_shared) {
                if (is_shared) {
                    m_pool.push_back(v);
                } else {
                    m_home[v] = i;
                }
            });
            if (i > 0) {
                const vertex link = take_place(m_separators, m_unused_links);
                m_separators[link] = {start, static_cast<vertex>(m_pool.size() - start)};
                m_ends.grow_to(2 * m_separators.size(), {});
                attach(2 * link, added[i]);
                attach(2 * link + 1, added[part.links.parent(i)]);
            }
        }
        return added;
    }

    void attach(vertex end, vertex n) {
        m_ends[end] = {n, no_vertex, std::exchange(m_nodes[n].first_end, end)};
        if (m_ends[end].next != no_vertex) {
            m_ends[m_ends[end].next].previous = end;
        }
    }

    void detach(vertex end) {
        const auto [n, previous, next] = m_ends[end];
        (previous == no_vertex ? m_nodes[n].first_end : m_ends[previous].next) = next;
        if (next != no_vertex) {
            m_ends[next].previous = previous;
        }
    }

    void remove_link(vertex link) {
        release(m_separators[link]);
        m_unused_links.push_back(link);
    }

    void remove_node(vertex n) {
        m_nodes[n].first_end = no_vertex;
        ++m_nodes[n].serial;
        m_unused_nodes.push_back(n);
    }

    void compact() {
        flat_list<vertex> pool;
        pool.reserve(2 * member_count());
        for (node& n : m_nodes) {
            n.bag = store(span_of(n.bag), pool);
        }
        for (stored_set& set : m_separators) {
            set = store(span_of(set), pool);
        }
        m_pool = std::move(pool);
        m_waste = 0;
    }

    flat_list<node> m_nodes;
    flat_list<link_end> m_ends;
    flat_list<stored_set> m_separators; // by link
    vertex_list m_unused_nodes;
    vertex_list m_unused_links;
    flat_list<vertex> m_pool;
    std::size_t m_waste = 0;
    vertex_list m_home; // by vertex: its first bag in the latest part that had it
};

} // namespace boost_mintri::detail

#endif
