// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_NARROW_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_FOREST_NARROW_CLIQUES_HPP

#include <boost_mintri/detail/control/shared_loop.hpp>
#include <boost_mintri/detail/forest/block_sieve.hpp>
#include <boost_mintri/detail/forest/clique_scout.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>

#include <algorithm>
#include <cstdint>
#include <deque>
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
          m_seen(g.words(), control.memory()), m_outbound(g, weights, m_most, control.memory()) {
        make_room_for(1, 1);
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
        m_scouts[0].try_bag(bag, m_found[0], m_control);
        take_in(m_found[0]);
    }

    /// Takes up the largest blocks that have come to fit; false if there is none. Those of one
    /// batch then meet the outbound components that the batch has made, as they would have one by
    /// one.
    bool step() {
        if (m_queue.empty()) {
            return false;
        }
        const unsigned threads = m_admits.threads(m_control);
        const std::size_t wanted =
            std::min({m_queue.size(), m_steps / 16, std::size_t{256} * threads});
        m_batch.resize(threads > 1 && wanted >= 32 ? wanted : 1);
        m_steps += m_batch.size();
        make_room_for(threads, m_batch.size());
        for (component<Words>& inner : m_batch) {
            inner = {row(m_builder.block(static_cast<index>(m_queue.top()))),
                     row(m_graph.no_vertices())};
            m_queue.pop();
        }
        explore(m_batch.size() > 1 ? threads : 1,
                [&](component<Words>& inner, clique_scout<Words>& scout, run_control& control) {
                    for (const vertex v : inner.vertices) {
                        inner.border |= m_graph[v] - inner.vertices;
                    }
                    scout.unions.push_back(inner.border);
                    m_outbound.collect(inner, scout.unions, scout.pending, control);
                });
        while (m_batch.size() > 1 && !m_recent.empty()) {
            memory_budget scratch = memory_budget::unlimited();
            block_sieve<Words> recent(m_graph, m_weights, m_most, scratch);
            for (const component<Words>& outbound : m_recent) {
                recent.insert(outbound);
            }
            explore(m_recent.size() >= 32 ? threads : 1,
                    [&](component<Words>& inner, clique_scout<Words>& scout, run_control& control) {
                        recent.collect(inner, scout.unions, scout.pending, control);
                    });
        }
        return true;
    }

private:
    static constexpr index none = std::numeric_limits<index>::max();

    struct block_state {
        bool fits = false;
        index first_waiting = none; // of the choices that wait for this child
    };

    void make_room_for(unsigned threads, std::size_t blocks) {
        while (m_scouts.size() < threads) {
            m_scouts.emplace_back(m_graph, m_weights, m_most, m_admits, m_seen);
        }
        m_found.resize(std::max(m_found.size(), blocks));
    }

    /// `list_unions(block, scout, control)` leaves them with the scout.
    template <class ListUnions>
    void explore(unsigned threads, ListUnions list_unions) {
        share_loop(m_batch.size(), threads, m_control,
                   [&](std::size_t i, unsigned thread, run_control& control) {
                       clique_scout<Words>& scout = m_scouts[thread];
                       scout.unions.clear();
                       list_unions(m_batch[i], scout, control);
                       // Many outbound components may give one union.
                       std::sort(scout.unions.begin(), scout.unions.end(),
                                 [](const row& a, const row& b) { return precedes(a, b); });
                       scout.unions.erase(
                           std::unique(scout.unions.begin(), scout.unions.end(),
                                       [](const row& a, const row& b) { return same_set(a, b); }),
                           scout.unions.end());
                       for (const row& set : scout.unions) {
                           m_seen.prefetch(set);
                       }
                       for (const row& set : scout.unions) {
                           scout.try_union(set, m_found[i], control);
                       }
                   });
        m_recent.clear();
        for (std::size_t i = 0; i < m_batch.size(); ++i) {
            take_in(m_found[i]);
        }
    }

    void take_in(scouted_sets<Words>& found) {
        for (const row& set : found.refused) {
            m_seen.insert(set);
        }
        found.refused.clear();
        for (const component<Words>& outbound : found.outbound) {
            if (m_seen.insert(outbound.border).second) {
                m_outbound.insert(outbound);
                m_recent.push_back(outbound);
            }
        }
        found.outbound.clear();
        found.cliques.hand_over(m_parts, &m_builder.blocks(),
                                [&](const row& bag, component_list<Words>& parts) {
                                    if (m_seen.insert(bag).second) {
                                        add_choice(bag, parts);
                                    }
                                });
    }

    void add_choice(const row& bag, component_list<Words>& parts) {
        m_control.spend(300);
        const index choice = m_builder.add(bag, parts);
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
    std::size_t m_steps = 0;
    component_list<Words> m_batch;
    std::vector<scouted_sets<Words>> m_found; // by its blocks
    component_list<Words> m_recent;           // the outbound components among those
    std::deque<clique_scout<Words>> m_scouts; // by thread
    component_list<Words> m_parts;
};

} // namespace boost_mintri::detail

#endif
