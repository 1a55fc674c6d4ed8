// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_NARROW_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_FOREST_NARROW_CLIQUES_HPP

#include <boost_mintri/detail/forest/block_sieve.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <queue>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Builds the forest of the triangulations up to a width from the leaves, after Tamaki's
/// positive-instance-driven method: a block is looked at only once it is known to fit.
///
/// Take a choice's children in the order in which they come to fit. The union K of their borders so
/// far has a full component, its outbound one, that holds the later children and the rest of the
/// bag. In the end K is the bag, or the bag is K and the neighbours in that component of a vertex
/// of K.
template <unsigned Words>
class narrow_clique_search {
public:
    using row = bit_row<Words>;
    using index = atom_forest::index;

    narrow_clique_search(const bit_matrix<Words>& g, const vertex_weights<Words>& weights,
                         int max_width, run_control& control, bag_filter admits = {})
        : m_admits(std::move(admits)), m_graph(g), m_weights(weights),
          m_most(static_cast<unsigned>(std::max(max_width, -1)) + 1), m_control(control),
          m_account(control.memory()), m_builder(g, weights.list(), control),
          m_seen(g.words(), control.memory()), m_outbound(g, weights, control),
          m_unions(g.words(), control.memory()) {
        for (vertex v = 0; v < g.size(); ++v) {
            offer_bag(row(g[v]));
        }
    }

    bool has_triangulation() const {
        return !m_states.empty() && m_states[forest_builder<Words>::root].fits;
    }
    forest_builder<Words>& builder() { return m_builder; }

    /// Any set may be offered at any time. A good one brings a triangulation sooner.
    void offer_bag(const row& bag) {
        if (examine(bag)) {
            add_if_potential_clique(bag);
        }
    }

    /// Takes up the largest block that has come to fit; false if there is none.
    bool step() {
        if (m_queue.empty()) {
            return false;
        }
        const auto block = static_cast<index>(m_queue.top());
        m_queue.pop();
        component<Words> inner{row(m_builder.block(block)), row(m_graph.no_vertices())};
        for (const vertex v : inner.vertices) {
            inner.border |= m_graph[v] - inner.vertices;
        }
        m_unions.clear();
        m_unions.push_back(inner.border);
        m_outbound.collect(inner, m_most, m_unions);
        for (std::uint32_t i = 0; i < m_unions.size(); ++i) {
            offer_union(row(m_unions[i]));
        }
        return true;
    }

private:
    static constexpr index none = std::numeric_limits<index>::max();

    struct block_state {
        bool fits = false;
        index first_waiting = none; // of the choices that wait for this child
    };

    /// Finds the components without `set`, unless it is too large or known.
    bool examine(const row& set) {
        m_control.spend(40 * m_graph.words());
        if (!m_weights.fit(set, m_most) || m_seen.contains(set)) {
            return false;
        }
        m_parts.clear();
        append_components(m_graph, row(m_graph.all_vertices() - set), set, m_parts, m_control);
        return true;
    }

    /// The filter may be dear, so it comes last, and is asked only once.
    bool is_admitted(const row& set, bool is_bag) {
        if (passes(m_admits, set, is_bag)) {
            return true;
        }
        m_seen.insert(set);
        return false;
    }

    void offer_union(const row& set) {
        if (!examine(set)) {
            return;
        }
        const auto full = std::find_if(m_parts.begin(), m_parts.end(), [&](const auto& part) {
            return (set - part.border).none();
        });
        if (full == m_parts.end()) {
            add_if_potential_clique(set);
        } else if (m_weights.of(set) < m_most && is_admitted(set, false)) {
            const component<Words> outbound = *full;
            m_seen.insert(set);
            m_outbound.insert(outbound);
            for (const vertex v : set) {
                offer_bag(row(set | (m_graph[v] & outbound.vertices)));
            }
        }
    }

    void add_if_potential_clique(const row& bag) {
        if (is_potential_clique(m_graph, bag, bag, m_parts) && is_admitted(bag, true)) {
            m_control.spend(300);
            m_seen.insert(bag);
            const index choice = m_builder.add(bag, m_parts);
            m_account.make_room(m_states, m_builder.block_count() - m_states.size());
            m_states.resize(m_builder.block_count());
            m_account.make_room(m_next_waiting, 1);
            m_next_waiting.push_back(none);
            for (m_unreviewed.assign(1, choice); !m_unreviewed.empty();) {
                const index next = m_unreviewed.back();
                m_unreviewed.pop_back();
                review(next);
            }
        }
    }

    /// Lets the choice wait for a child that does not fit yet, or else lets its block fit.
    void review(index choice) {
        const index block = m_builder.block_of(choice);
        if (m_states[block].fits) {
            return;
        }
        for (const index child : m_builder.children(choice)) {
            if (!m_states[child].fits) {
                m_next_waiting[choice] = std::exchange(m_states[child].first_waiting, choice);
                return;
            }
        }
        m_states[block].fits = true;
        for (index c = m_states[block].first_waiting; c != none; c = m_next_waiting[c]) {
            m_unreviewed.push_back(c);
        }
        if (block != forest_builder<Words>::root) {
            m_account.take(2 * sizeof(std::uint64_t));
            m_queue.push(std::uint64_t{m_builder.block(block).count()} << 32U | block);
        }
    }

    bag_filter m_admits;
    const bit_matrix<Words>& m_graph;
    const vertex_weights<Words>& m_weights;
    unsigned m_most; // vertices in a bag
    run_control& m_control;
    memory_account m_account;
    forest_builder<Words> m_builder;
    set_table<Words> m_seen; // the bags, the borders in m_outbound, and what the filter has refused
    block_sieve<Words> m_outbound;
    std::vector<block_state> m_states;
    std::vector<index> m_next_waiting;
    std::vector<index> m_unreviewed;
    std::priority_queue<std::uint64_t> m_queue; // a block's size, then its number
    set_list<Words> m_unions;
    component_list<Words> m_parts;
};

} // namespace boost_mintri::detail

#endif
