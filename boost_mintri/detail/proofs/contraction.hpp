// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_CONTRACTION_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_CONTRACTION_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Which vertices of a graph become which of its minor.
struct contraction {
    vertex_list image; // no_vertex for those that are deleted
    vertex size = 0;   // of the minor

    static contraction none(vertex size) { return {all_vertices(size), size}; }

    contraction then(const contraction& next) const {
        contraction both{image, next.size};
        for (vertex& v : both.image) {
            v = v == no_vertex ? v : next.image[v];
        }
        return both;
    }

    /// What each of the minor's vertices is made of.
    vertex_sets sets() const {
        vertex_sets images;
        for (const vertex v : image) {
            if (v != no_vertex) {
                images.add(v);
            }
            images.close();
        }
        return images.holders(size);
    }

    /// An elimination order of the minor that is no wider: each set goes when its last vertex does.
    vertex_list order_within(const vertex_list& order) const {
        vertex_list result;
        std::vector<bool> is_placed(size);
        std::for_each(order.rbegin(), order.rend(), [&](vertex v) {
            if (image[v] != no_vertex && !is_placed[image[v]]) {
                is_placed[image[v]] = true;
                result.push_back(image[v]);
            }
        });
        std::reverse(result.begin(), result.end());
        return result;
    }
};

/// After the first `count` of some steps. Each puts a vertex into a host, or deletes it if that is
/// no_vertex.
inline contraction contraction_by(const edge_list& steps, std::size_t count, vertex size) {
    contraction result{vertex_list(size), 0};
    for (std::size_t i = 0; i < count; ++i) {
        result.image[steps[i].first] = no_vertex;
    }
    for (vertex& v : result.image) {
        v = v == no_vertex ? v : result.size++;
    }
    while (count-- > 0) {
        const auto [v, host] = steps[count];
        result.image[v] = host == no_vertex ? host : result.image[host];
    }
    return result;
}

/// A lower bound on the treewidth, with a minor that is at least so wide.
struct shown_bound {
    int width = -1;
    contraction minor;
};

struct dense_minor {
    contraction from_parent;
    dense_graph graph;
};

/// A graph that is contracted step by step. Its vertices keep their numbers until the end.
class contracting_graph {
public:
    explicit contracting_graph(dense_graph g)
        : m_rows(std::move(g)), m_left(m_rows.all_vertices()) {}

    const dense_graph& rows() const { return m_rows; }
    const dense_set& left() const { return m_left; }
    const edge_list& steps() const { return m_steps; }

    /// `host` is a neighbour, or no_vertex to delete `v`.
    void contract(vertex v, vertex host) {
        BOOST_ASSERT(host == no_vertex || (host != v && m_rows[v].contains(host)));
        m_left.erase(v);
        m_rows[v].erase(v);
        for (const vertex u : m_rows[v]) {
            m_rows[u].erase(v);
            if (host != no_vertex) {
                m_rows.add_edge(u, host);
            }
        }
        m_steps.emplace_back(v, host);
    }

    dense_minor finish() const {
        contraction map = contraction_by(m_steps, m_steps.size(), m_rows.size());
        dense_graph rows(map.size);
        for (const vertex v : m_left) {
            for (const vertex u : m_rows[v]) {
                rows[map.image[v]].insert(map.image[u]);
            }
        }
        return {std::move(map), std::move(rows)};
    }

private:
    dense_graph m_rows; // that of a vertex that has gone keeps its last neighbours
    dense_set m_left;
    edge_list m_steps;
};

} // namespace boost_mintri::detail

#endif
