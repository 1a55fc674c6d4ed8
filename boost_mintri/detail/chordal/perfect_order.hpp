// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_PERFECT_ORDER_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_PERFECT_ORDER_HPP

// Tarjan and Yannakakis's test for chordality, on sparse graphs. Everything here is O(n + m).

#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost_mintri::detail {

/// Hands out each of some items once, always one that has been raised most often.
class cardinality_queue {
public:
    /// Of those that were never raised, `start` comes first, and then the least.
    cardinality_queue(vertex size, vertex start) : m_buckets(1), m_count(size) {
        for (vertex item = size; item-- > 0;) {
            m_buckets[0].push_back(item);
        }
        m_buckets[0].push_back(start);
    }

    /// Requires that one is left.
    vertex take() {
        for (;; m_buckets[m_top].pop_back()) {
            while (m_buckets[m_top].empty()) {
                --m_top;
            }
            if (const vertex item = m_buckets[m_top].back(); m_count[item] == m_top) {
                m_count[item] = no_vertex;
                return item;
            }
        }
    }

    /// It enters the next bucket, and its older entry goes stale.
    void raise(vertex item) {
        if (m_count[item] != no_vertex) {
            m_top = std::max(m_top, ++m_count[item]);
            if (m_top == m_buckets.size()) {
                m_buckets.emplace_back();
            }
            m_buckets[m_count[item]].push_back(item);
        }
    }

private:
    std::vector<vertex_list> m_buckets;
    vertex_list m_count; // no_vertex once it is taken
    vertex m_top = 0;
};

/// Maximum cardinality search from `start`, reversed: a perfect elimination order if there is one.
inline vertex_list maximum_cardinality_order(const sparse_graph& g, vertex start = 0) {
    vertex_list order(g.size());
    cardinality_queue queue(g.size(), start);
    for (vertex left = g.size(); left-- > 0;) {
        order[left] = queue.take();
        for (const vertex u : g.neighbours(order[left])) {
            queue.raise(u);
        }
    }
    return order;
}

/// The last vertex of `order` whose later neighbours are no clique; `no_vertex` if it is perfect.
inline vertex last_imperfect_vertex(const sparse_graph& g, const vertex_list& order) {
    const vertex_list position = positions_in(order);
    // It is enough to ask whether a vertex's next neighbour is adjacent to its other later ones.
    vertex_list next(g.size(), no_vertex);
    vertex_list marked_by(g.size(), no_vertex);
    vertex last = no_vertex;
    for (const vertex w : order) {
        marked_by[w] = w;
        for (const vertex v : g.neighbours(w)) {
            marked_by[v] = w;
        }
        for (const vertex v : g.neighbours(w)) {
            if (position[v] > position[w]) {
                continue;
            }
            if (next[v] == no_vertex) {
                next[v] = w;
            }
            if (marked_by[next[v]] != w && (last == no_vertex || position[v] > position[last])) {
                last = v;
            }
        }
    }
    return last;
}

} // namespace boost_mintri::detail

#endif
