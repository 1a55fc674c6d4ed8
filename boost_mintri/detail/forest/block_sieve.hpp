// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BLOCK_SIEVE_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BLOCK_SIEVE_HPP

#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/forest/components.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Components with distinct borders, searched for those that contain a given one and whose border,
/// with the given one's, is small. It is a binary tree that branches on a vertex of the border.
/// Each node knows what its members' borders share, and what any of their interiors holds.
template <unsigned Words>
class block_sieve {
public:
    using row = bit_row<Words>;

    block_sieve(const bit_matrix<Words>& g, const vertex_weights<Words>& weights,
                run_control& control)
        : m_graph(g), m_weights(weights), m_control(control), m_account(control.memory()) {
        add_node();
    }

    void insert(const component<Words>& member) {
        std::size_t n = 0;
        for (; m_nodes[n].split != no_vertex;
             n = m_nodes[n].first_child + (member.border.contains(m_nodes[n].split) ? 1 : 0)) {
            summarise(n, member.vertices, member.border);
        }
        add_to_leaf(n, member.vertices, member.border);
        if (m_nodes[n].members.size() > 2 * leaf_size) {
            split(n);
        }
    }

    /// Appends the unions of the borders that weigh at most `most` and differ from both.
    void collect(const component<Words>& inner, unsigned most, set_list<Words>& unions) {
        for (m_pending.assign(1, 0); !m_pending.empty();) {
            const node& current = m_nodes[m_pending.back()];
            m_pending.pop_back();
            m_control.spend(8 * m_graph.words());
            if ((inner.vertices - current.any_interior).any() ||
                !m_weights.fit(inner.border | current.shared_border, most)) {
                continue;
            }
            if (current.split != no_vertex) {
                m_pending.push_back(current.first_child);
                m_pending.push_back(current.first_child + 1);
            }
            m_control.spend(std::size_t{current.members.size()} * m_graph.words());
            for (std::uint32_t i = 0; i < current.members.size(); i += 2) {
                const const_row<Words> border = current.members[i + 1];
                if (m_weights.fit(border | inner.border, most) &&
                    (inner.vertices - current.members[i]).none() && (inner.border - border).any() &&
                    (border - inner.border).any()) {
                    unions.push_back(border | inner.border);
                }
            }
        }
    }

private:
    static constexpr std::size_t leaf_size = 32;

    struct node {
        row any_interior;
        row shared_border;
        set_list<Words> members; // of a leaf: interiors and borders, by turns
        vertex split = no_vertex;
        std::size_t first_child = 0; // without that vertex; the next node is the one with it
    };

    void add_node() {
        m_account.take(sizeof(node) + 2 * sizeof(word) * m_graph.words());
        m_nodes.push_back({row(m_graph.no_vertices()),
                           row(m_graph.all_vertices()),
                           {m_graph.words(), m_control.memory()}});
    }

    template <class Set>
    void summarise(std::size_t n, const Set& interior, const Set& border) {
        m_nodes[n].any_interior |= interior;
        m_nodes[n].shared_border &= border;
    }

    template <class Set>
    void add_to_leaf(std::size_t n, const Set& interior, const Set& border) {
        summarise(n, interior, border);
        m_nodes[n].members.push_back(interior);
        m_nodes[n].members.push_back(border);
    }

    void split(std::size_t n) {
        const set_list<Words> members(std::move(m_nodes[n].members));
        m_nodes[n].members.clear();
        vertex_list uses(m_graph.size());
        for (std::uint32_t i = 1; i < members.size(); i += 2) {
            for (const vertex v : members[i] - m_nodes[n].shared_border) {
                ++uses[v];
            }
        }
        const auto imbalance = [&](vertex count) {
            return std::max(count, members.size() / 2 - count);
        };
        const auto even = std::min_element(uses.begin(), uses.end(), [&](vertex a, vertex b) {
            return imbalance(a) < imbalance(b);
        });
        m_nodes[n].split = static_cast<vertex>(even - uses.begin());
        m_nodes[n].first_child = m_nodes.size();
        add_node();
        add_node();
        for (std::uint32_t i = 0; i < members.size(); i += 2) {
            add_to_leaf(m_nodes[n].first_child +
                            (members[i + 1].contains(m_nodes[n].split) ? 1 : 0),
                        members[i], members[i + 1]);
        }
    }

    const bit_matrix<Words>& m_graph;
    const vertex_weights<Words>& m_weights;
    run_control& m_control;
    memory_account m_account;
    std::deque<node> m_nodes;
    std::vector<std::size_t> m_pending;
};

} // namespace boost_mintri::detail

#endif
