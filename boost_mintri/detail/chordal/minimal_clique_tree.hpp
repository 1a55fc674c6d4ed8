// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_MINIMAL_CLIQUE_TREE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_MINIMAL_CLIQUE_TREE_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/chordal/approximate_degree.hpp>
#include <boost_mintri/detail/chordal/editable_tree.hpp>
#include <boost_mintri/detail/chordal/elimination.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Makes a triangulation minimal, in space linear in its bags. A fill edge is needed exactly when
/// it lies in a separator. So a bag is final when the graph's own edges and the bag's separators
/// cover all its pairs, and any other bag gives way to a triangulation of what they cover.
class tree_minimiser {
public:
    tree_minimiser(const sparse_graph& g, editable_tree& tree, run_control& control)
        : m_graph(g), m_tree(tree), m_cutter(g), m_place(g.size()), m_control(control) {}

    /// Returns whether it has changed the tree.
    bool run() {
        bool has_changed = false;
        for (vertex n = m_tree.capacity(); n-- > 0;) {
            enqueue(n);
        }
        while (!m_queue.empty()) {
            for (const vertex n : std::exchange(m_queue, {})) {
                m_is_queued[n] = false;
                if (const vertex loose = loose_place(n); loose != no_vertex) {
                    split(n, loose);
                    has_changed = true;
                }
            }
        }
        return has_changed;
    }

    bool has_nothing_to_do() {
        for (vertex n = 0; n < m_tree.capacity(); ++n) {
            if (loose_place(n) != no_vertex) {
                return false;
            }
        }
        return true;
    }

private:
    void enqueue(vertex n) {
        m_is_queued.grow_to(m_tree.capacity(), false);
        if (!m_is_queued[n]) {
            m_is_queued[n] = true;
            m_queue.push_back(n);
        }
    }

    /// The place in the bag of a vertex in a pair that nothing covers, or `no_vertex`. The pairs of
    /// the largest separator are covered, and the other vertices are tested a word at a time.
    vertex loose_place(vertex n) {
        const vertex_span bag = m_tree.bag(n);
        vertex_span largest;
        m_tree.for_each_end(n, [&](vertex end) {
            largest =
                m_tree.separator(end).size() > largest.size() ? m_tree.separator(end) : largest;
        });
        m_tested.clear();
        const vertex* shared = largest.begin();
        for (vertex i = 0; i < bag.size(); ++i) {
            m_place[bag[i]] = i;
            if (shared != largest.end() && *shared == bag[i]) {
                ++shared;
            } else {
                m_tested.push_back(i);
            }
        }
        for (std::size_t first = 0; first < m_tested.size(); first += word_bits) {
            const vertex_span batch(m_tested.data() + first,
                                    m_tested.data() + std::min(first + word_bits, m_tested.size()));
            cover_by_separators(n, batch, largest);
            cover_by_edges(bag, batch);
            if (uncovered(batch) != 0) {
                return loosest(batch);
            }
        }
        return no_vertex;
    }

    void cover_by_separators(vertex n, vertex_span batch, vertex_span largest) {
        m_bit.assign(m_tree.bag(n).size(), 0);
        for (unsigned i = 0; i < batch.size(); ++i) {
            m_bit[batch[i]] = bit_of(i);
        }
        m_covered = m_bit;
        std::size_t work = 32 + 2 * m_bit.size();
        m_tree.for_each_end(n, [&](vertex end) {
            const vertex_span separator = m_tree.separator(end);
            if (separator.begin() == largest.begin()) {
                return;
            }
            word inside = 0;
            for (const vertex v : separator) {
                inside |= m_bit[m_place[v]];
            }
            for (const vertex v : inside == 0 ? vertex_span() : separator) {
                m_covered[m_place[v]] |= inside;
            }
            work += 8 + separator.size();
        });
        m_control.spend(3 * work);
    }

    void cover_by_edges(vertex_span bag, vertex_span batch) {
        for (word left = uncovered(batch); left != 0; left &= left - 1) {
            const word bit = bit_of(lowest_bit(left));
            const vertex v = bag[batch[lowest_bit(left)]];
            m_control.spend(2 * std::min<std::size_t>(m_graph.degree(v), 16 * bag.size()));
            if (m_graph.degree(v) > 16 * bag.size()) {
                for (vertex i = 0; i < bag.size(); ++i) {
                    m_covered[i] |=
                        (m_covered[i] & bit) != 0 || m_graph.adjacent(v, bag[i]) ? bit : 0;
                }
                continue;
            }
            for (const vertex u : m_graph.neighbours(v)) {
                if (m_place[u] < bag.size() && bag[m_place[u]] == u) {
                    m_covered[m_place[u]] |= bit;
                }
            }
        }
    }

    word uncovered(vertex_span batch) const {
        word everywhere = ~word{0};
        for (const word bits : m_covered) {
            everywhere &= bits;
        }
        return ~everywhere & ~word{0} >> (word_bits - batch.size());
    }

    vertex loosest(vertex_span batch) const {
        std::pair<std::size_t, vertex> least{m_covered.size(), no_vertex};
        for (unsigned i = 0; i < batch.size(); ++i) {
            std::size_t degree = 0;
            for (const word bits : m_covered) {
                degree += bits >> i & 1U;
            }
            least = std::min(least, {degree, batch[i]});
        }
        return least.second;
    }

    /// The `loose` vertex goes first, so that at least one edge is saved.
    void split(vertex n, vertex loose) {
        const merged_vertices members{m_tree.bag(n).list(), {}};
        const sparse_graph inside = m_cutter.sparse(members.vertices);
        vertex_sets separators;
        m_tree.for_each_end(n, [&](vertex end) {
            for (const vertex v : m_tree.separator(end)) {
                separators.add(m_place[v]);
            }
            separators.close();
        });
        greedy_options options;
        options.first = loose;
        m_stalls.grow_to(m_tree.capacity(), 0);
        const unsigned stalls = m_stalls[n];
        if (stalls >= 4) {
            options.stage = neighbours_last(loose, inside, separators);
        }
        const clique_tree part =
            eliminate(inside, approximate_order(inside, {}, options, m_control, separators),
                      m_control, separators);
        m_control.spend(2000 + 8 * part.bags.member_count());
        for (const vertex added : m_tree.replace({n}, expanded(part, part.nodes(), members))) {
            const std::size_t size = m_tree.bag(added).size();
            m_stalls.grow_to(m_tree.capacity(), 0);
            m_stalls[added] = size > 256 && size + 4 >= members.size() ? stalls + 1 : 0;
            enqueue(merged_if_contained(added));
        }
    }

    /// Where a greedy order keeps filling a large bag but for one vertex, as in a complete
    /// bipartite graph, these stages make it take the separators around that vertex.
    static vertex_list neighbours_last(vertex v, const sparse_graph& inside,
                                       const vertex_sets& separators) {
        vertex_list stage(inside.size());
        const auto put_last = [&](vertex_span set) {
            for (const vertex u : set) {
                stage[u] = u == v ? 0 : 1;
            }
        };
        put_last(inside.neighbours(v));
        for (vertex i = 0; i < separators.size(); ++i) {
            put_last(separators[i].contains(v) ? separators[i] : vertex_span());
        }
        return stage;
    }

    /// A bag inside its neighbour is no maximal clique, and their separator protects no edge.
    vertex merged_if_contained(vertex n) {
        vertex containing = no_vertex;
        m_tree.for_each_end(n, [&](vertex end) {
            containing = m_tree.separator(end).size() == m_tree.bag(n).size() ? end : containing;
        });
        if (containing == no_vertex) {
            return n;
        }
        const vertex host = m_tree.beyond(containing);
        m_tree.contract(containing);
        return host;
    }

    const sparse_graph& m_graph;
    editable_tree& m_tree;
    vertex_list m_queue; // for the next round
    flat_list<bool> m_is_queued;
    flat_list<unsigned> m_stalls; // by node: the splits in a row that have hardly shrunk it
    subgraph_cutter m_cutter;
    vertex_list m_place; // in the bag that is being tested
    vertex_list m_tested;
    // By place, with a bit for each vertex of the batch.
    std::vector<word> m_bit;
    std::vector<word> m_covered;
    run_control& m_control;
};

/// The clique tree of a minimal triangulation of `g` within that of `tree`.
inline clique_tree minimal_within(const sparse_graph& g, clique_tree tree, run_control& control) {
    editable_tree edited(tree, g.size(), control);
    return tree_minimiser(g, edited, control).run() ? edited.rooted() : std::move(tree);
}

/// Likewise within the fill of `order`.
inline clique_tree minimal_within(const sparse_graph& g, const vertex_list& order,
                                  run_control& control) {
    return minimal_within(g, eliminate(g, order, control), control);
}

} // namespace boost_mintri::detail

#endif
