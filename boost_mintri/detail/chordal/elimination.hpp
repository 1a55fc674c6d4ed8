// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_ELIMINATION_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_ELIMINATION_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/flat_list.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The clique tree of the graph that eliminating in an order makes of another. It takes time linear
/// in the graph and the bags, but for sorting, if the vertices that go from one bag follow each
/// other. Otherwise it may be linear in the fill.
class elimination {
public:
    /// The sets in `cliques` count as cliques of `g`. It gives up once the bags hold more than
    /// `most_members` vertices in all.
    elimination(const sparse_graph& g, const vertex_sets& cliques, const vertex_list& order,
                std::size_t most_members, run_control& control)
        : m_graph(g), m_given(cliques), m_order(order), m_position(positions_in(order)),
          m_first_waiting(g.size(), no_vertex), m_marked_by(g.size(), no_vertex), m_home(g.size()),
          m_control(control) {
        index_given();
        m_cliques.reserve(g.size());
        for (m_step = 0; m_step < order.size(); ++m_step) {
            eliminate(order[m_step]);
            if (m_bags.member_count() > most_members) {
                give_up(stop_signal::kind::memory);
            }
        }
    }

    /// The last vertices to go are in the root.
    clique_tree tree() const {
        clique_tree result;
        result.bags.reserve(m_bags.size(), m_bags.member_count());
        vertex_list node_of(m_cliques.size(), no_vertex);
        for (auto v = m_order.rbegin(); v != m_order.rend(); ++v) {
            const vertex c = m_home[*v];
            if (node_of[c] == no_vertex) {
                node_of[c] = result.size();
                result.links.push_back(m_cliques[c].left == 0 ? 0
                                                              : node_of[m_home[m_cliques[c].next]]);
                result.bags.push_back(m_bags[c]);
            }
        }
        return result;
    }

private:
    /// It waits, in a linked list, for the `next` of the vertices that it has `left`.
    struct clique {
        vertex left;
        vertex next = no_vertex;
        vertex next_waiting = no_vertex;
    };

    void index_given() {
        if (m_given.empty()) {
            return;
        }
        vertex_sets first;
        for (vertex c = 0; c < m_given.size(); ++c) {
            if (!m_given[c].empty()) {
                first.add(next_of(m_given[c], 0));
            }
            first.close();
        }
        m_given_at = first.holders(m_graph.size());
    }

    /// The first of `set` to go, from that step on.
    vertex next_of(vertex_span set, vertex step) const {
        vertex least = no_vertex;
        for (const vertex v : set) {
            least = std::min(least, m_position[v] - step); // earlier ones wrap around
        }
        return m_order[step + least];
    }

    /// The bag of `v` is the largest clique that waits for it, unless the others add to that.
    void eliminate(vertex v) {
        vertex home = m_first_waiting[v];
        for (vertex c = home; c != no_vertex; c = m_cliques[c].next_waiting) {
            home = m_cliques[c].left > m_cliques[home].left ? c : home;
        }
        if (home != m_marked && home != no_vertex) {
            mark(home);
        }
        gather_additions(v, home);
        if (!m_added.empty()) {
            home = add_clique(home);
        }
        m_home[v] = home;
        clique& found = m_cliques[home];
        if (--found.left > 0) {
            found.next = m_marked_by[m_order[m_step + 1]] == home
                             ? m_order[m_step + 1]
                             : next_of(m_bags[home], m_step + 1);
            found.next_waiting = std::exchange(m_first_waiting[found.next], home);
        }
    }

    void mark(vertex c) {
        m_control.spend(4 * m_bags[c].size());
        for (const vertex v : m_bags[c]) {
            m_marked_by[v] = c;
        }
        m_marked = c;
    }

    void gather_additions(vertex v, vertex home) {
        m_added.clear();
        const vertex fresh = m_bags.size();
        const vertex known = std::min(home, fresh);
        const auto add = [&](vertex_span set) {
            m_control.spend(16 + 2 * set.size());
            for (const vertex u : set) {
                if (m_marked_by[u] != known && m_marked_by[u] != fresh && m_position[u] >= m_step) {
                    m_marked_by[u] = fresh;
                    m_added.push_back(u);
                }
            }
        };
        add({&v, &v + 1});
        add(m_graph.neighbours(v));
        for (vertex c = m_first_waiting[v]; c != no_vertex; c = m_cliques[c].next_waiting) {
            if (c != home) {
                add(m_bags[c]);
            }
        }
        for (const vertex c : m_given.empty() ? vertex_span() : m_given_at[v]) {
            add(m_given[c]);
        }
    }

    /// Merges what is left of `base` with the additions.
    vertex add_clique(vertex base) {
        std::sort(m_added.begin(), m_added.end());
        const std::size_t size = m_added.size() + (base == no_vertex ? 0 : m_cliques[base].left);
        vertex* next = m_bags.open(size);
        auto added = m_added.begin();
        for (const vertex v : base == no_vertex ? vertex_span() : m_bags[base]) {
            if (m_position[v] >= m_step) {
                for (; added != m_added.end() && *added < v; ++added) {
                    *next++ = *added;
                }
                *next++ = v;
            }
        }
        m_bags.close_at(std::copy(added, m_added.end(), next));
        m_cliques.push_back({static_cast<vertex>(size)});
        mark(m_bags.size() - 1);
        return m_marked;
    }

    const sparse_graph& m_graph;
    const vertex_sets& m_given;
    vertex_sets m_given_at; // by their first vertex to go
    const vertex_list& m_order;
    vertex_list m_position;
    vertex m_step = 0;
    vertex_list m_first_waiting;
    vertex_list m_marked_by;
    vertex m_marked = no_vertex; // the clique that has all its marks
    vertex_list m_home;          // the clique from which each vertex went
    vertex_list m_added;
    vertex_sets m_bags;
    flat_list<clique> m_cliques;
    run_control& m_control;
};

inline clique_tree eliminate(const sparse_graph& g, const vertex_list& order, run_control& control,
                             const vertex_sets& cliques = {},
                             std::size_t most_members = std::numeric_limits<std::size_t>::max()) {
    return elimination(g, cliques, order, most_members, control).tree();
}

} // namespace boost_mintri::detail

#endif
