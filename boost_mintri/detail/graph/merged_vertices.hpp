// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_MERGED_VERTICES_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_MERGED_VERTICES_HPP

#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_mintri::detail {

/// Some vertices of a graph, in classes of adjacent twins: vertices with the same closed
/// neighbourhood. Twins lie in the same minimal separators, so the graph with one vertex for each
/// class has the same minimal triangulations, one for one. Classes are numbered from 0.
struct merged_vertices {
    vertex_list vertices; // one of each class
    vertex_sets twins;    // the others of each class; no sets at all if there are none

    vertex size() const { return static_cast<vertex>(vertices.size()); }
    std::size_t total_weight() const { return vertices.size() + twins.member_count(); }

    vertex weight(vertex v) const {
        return twins.empty() ? 1 : static_cast<vertex>(1 + twins[v].size());
    }

    vertex_list weights() const {
        vertex_list all(size());
        for (vertex v = 0; v < size(); ++v) {
            all[v] = weight(v);
        }
        return all;
    }

    template <class Function>
    void for_each_member(vertex v, Function f) const {
        f(vertices[v]);
        if (!twins.empty()) {
            for (const vertex twin : twins[v]) {
                f(twin);
            }
        }
    }

    /// The graph's vertices in some classes, in no order.
    template <class Classes>
    vertex_list members_of(const Classes& classes) const {
        vertex_list members;
        for (const vertex v : classes) {
            for_each_member(v, [&](vertex member) { members.push_back(member); });
        }
        return members;
    }

    template <class Classes>
    vertex_list sorted_members_of(const Classes& classes) const {
        vertex_list members = members_of(classes);
        std::sort(members.begin(), members.end());
        return members;
    }

    /// Class by class.
    vertex_list all_members() const { return members_of(all_vertices(size())); }

    /// Appends the members of some classes as one sorted set.
    void append_members(vertex_span classes, vertex_sets& sets) const {
        for (const vertex v : classes) {
            for_each_member(v, [&](vertex member) { sets.add(member); });
        }
        sets.close_sorted();
    }

    /// The graph's edges between two classes.
    void append_edges(vertex u, vertex v, edge_list& edges) const {
        if (twins.empty()) {
            edges.emplace_back(vertices[u], vertices[v]);
            return;
        }
        for_each_member(
            u, [&](vertex a) { for_each_member(v, [&](vertex b) { edges.emplace_back(a, b); }); });
    }

    void append_edges(const edge_list& pairs, edge_list& edges) const {
        if (twins.empty()) {
            std::transform(
                pairs.begin(), pairs.end(), edges.insert(edges.end(), pairs.size(), {}),
                [&](vertex_pair e) { return vertex_pair(vertices[e.first], vertices[e.second]); });
            return;
        }
        for (const auto& [u, v] : pairs) {
            append_edges(u, v, edges);
        }
    }

    std::size_t edge_count(const edge_list& pairs) const {
        if (twins.empty()) {
            return pairs.size();
        }
        std::size_t count = 0;
        for (const auto& [u, v] : pairs) {
            count += std::size_t{weight(u)} * weight(v);
        }
        return count;
    }
};

} // namespace boost_mintri::detail

#endif
