// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_TWINS_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_TWINS_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Whether two adjacent vertices, the lesser first, have the same other neighbours.
inline bool are_twins(const sparse_graph& g, vertex u, vertex v) {
    if (g.degree(u) != g.degree(v)) {
        return false;
    }
    // Each list has the other vertex, so what lies between those two is shifted by one place.
    const vertex_span of_u = g.neighbours(u);
    const vertex_span of_v = g.neighbours(v);
    const auto u_place = std::lower_bound(of_v.begin(), of_v.end(), u) - of_v.begin();
    const auto v_place = std::lower_bound(of_u.begin(), of_u.end(), v) - of_u.begin();
    return u_place <= v_place && std::equal(of_u.begin(), of_u.begin() + u_place, of_v.begin()) &&
           std::equal(of_u.begin() + u_place, of_u.begin() + v_place, of_v.begin() + u_place + 1) &&
           std::equal(of_u.begin() + v_place + 1, of_u.end(), of_v.begin() + v_place + 1);
}

/// All of `g`, in classes that go by their least vertices. Expected linear time.
inline merged_vertices twin_classes(const sparse_graph& g) {
    std::vector<std::uint32_t> own(g.size());
    for (vertex v = 0; v < g.size(); ++v) {
        own[v] = static_cast<std::uint32_t>(scramble(word{v} + 1));
    }
    std::vector<std::uint32_t> hash(g.size());
    for (vertex v = 0; v < g.size(); ++v) {
        hash[v] = std::accumulate(g.neighbours(v).begin(), g.neighbours(v).end(), own[v],
                                  [&](std::uint32_t sum, vertex u) { return sum + own[u]; });
    }
    merged_vertices classes;
    std::vector<bool> taken(g.size());
    for (vertex v = 0; v < g.size(); ++v) {
        if (taken[v]) {
            continue;
        }
        classes.vertices.push_back(v);
        for (const vertex u : g.neighbours(v)) {
            if (hash[u] == hash[v] && u > v && are_twins(g, v, u)) {
                taken[u] = true;
                classes.twins.add(u);
            }
        }
        classes.twins.close();
    }
    if (classes.size() == g.size()) {
        classes.twins = {};
    }
    return classes;
}

/// Likewise on rows.
inline merged_vertices twin_classes(const dense_graph& rows, run_control& control) {
    control.spend(rows.size() * (64 + 3 * std::size_t{rows.words()}));
    std::vector<std::pair<word, vertex>> hashes;
    for (vertex v = 0; v < rows.size(); ++v) {
        hashes.emplace_back(hash_of(rows[v]), v);
    }
    std::sort(hashes.begin(), hashes.end());
    vertex_list next_twin(rows.size(), no_vertex);
    std::vector<bool> is_taken(rows.size());
    for (std::size_t i = 1; i < hashes.size(); ++i) {
        const auto [hash, v] = hashes[i];
        if (hash == hashes[i - 1].first && same_set(rows[v], rows[hashes[i - 1].second])) {
            next_twin[hashes[i - 1].second] = v;
            is_taken[v] = true;
        }
    }
    merged_vertices classes;
    for (vertex v = 0; v < rows.size(); ++v) {
        if (!is_taken[v]) {
            classes.vertices.push_back(v);
            for (vertex twin = next_twin[v]; twin != no_vertex; twin = next_twin[twin]) {
                classes.twins.add(twin);
            }
            classes.twins.close();
        }
    }
    if (classes.size() == rows.size()) {
        classes.twins = {};
    }
    return classes;
}

/// Some of the classes of `all`, merged further: `chosen` is in the numbers of those classes.
inline merged_vertices regrouped(const merged_vertices& all, const merged_vertices& chosen) {
    merged_vertices result{lift(chosen.vertices, all.vertices), {}};
    for (vertex v = 0; v < chosen.size() && !(all.twins.empty() && chosen.twins.empty()); ++v) {
        chosen.for_each_member(v, [&](vertex inner) {
            all.for_each_member(inner, [&](vertex member) {
                if (member != result.vertices[v]) {
                    result.twins.add(member);
                }
            });
        });
        result.twins.close();
    }
    if (result.twins.member_count() == 0) {
        result.twins = {};
    }
    return result;
}

} // namespace boost_mintri::detail

#endif
