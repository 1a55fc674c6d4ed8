// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_MESH_PIECE_HPP
#define BOOST_MINTRI_DETAIL_STARTS_MESH_PIECE_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A connected graph that is to be cut. Its lists are not sorted, which makes it quick to build.
struct mesh_piece {
    std::vector<std::size_t> starts{0};
    vertex_list ends;
    vertex_list strengths; // of the edges; empty if all are 1
    vertex_list weights;

    vertex size() const { return static_cast<vertex>(weights.size()); }
    vertex_span neighbours(vertex v) const {
        return {ends.data() + starts[v], ends.data() + starts[v + 1]};
    }
    vertex strength(std::size_t edge) const { return strengths.empty() ? 1 : strengths[edge]; }
    std::size_t total_weight() const {
        return std::accumulate(weights.begin(), weights.end(), std::size_t{0});
    }
};

/// A piece, and what each of its vertices is called in another graph.
struct named_piece {
    mesh_piece piece;
    vertex_list names;
};

/// Calls `f(component)` for those of the vertices whose `number` is `no_vertex`. Each is numbered
/// breadth first, so that neighbours lie close in memory.
template <class Graph, class Function>
void for_each_piece(const Graph& g, const vertex_list& weights, vertex_list& number,
                    run_control& control, Function f) {
    constexpr vertex left_out = no_vertex - 1;
    for (vertex& each : number) {
        each = each == no_vertex ? no_vertex : left_out;
    }
    for (vertex seed = 0; seed < g.size(); ++seed) {
        if (number[seed] != no_vertex) {
            continue;
        }
        named_piece made{{}, {seed}};
        number[seed] = 0;
        for (vertex i = 0; i < made.names.size(); ++i) {
            const vertex v = made.names[i];
            control.spend(8 + 4 * g.neighbours(v).size());
            for (const vertex u : g.neighbours(v)) {
                if (number[u] == no_vertex) {
                    number[u] = static_cast<vertex>(made.names.size());
                    made.names.push_back(u);
                }
                if (number[u] != left_out) {
                    made.piece.ends.push_back(number[u]);
                }
            }
            made.piece.starts.push_back(made.piece.ends.size());
            made.piece.weights.push_back(weights[v]);
        }
        f(std::move(made));
    }
}

/// Each vertex's partner along a strong edge, or itself. No pair weighs more than `heaviest`.
inline vertex_list matching_in(const mesh_piece& g, std::size_t heaviest, word seed) {
    vertex_list partner(g.size(), no_vertex);
    for (vertex v = 0; v < g.size(); ++v) {
        if (partner[v] != no_vertex) {
            continue;
        }
        std::pair<float, vertex> best(0, v);
        word noise = scramble(seed + v);
        for (std::size_t edge = g.starts[v]; edge < g.starts[v + 1];
             ++edge, noise = noise >> 5U | noise << 59U) {
            const vertex u = g.ends[edge];
            if (partner[u] == no_vertex && g.weights[u] + g.weights[v] <= heaviest) {
                const auto strength = static_cast<float>(g.strength(edge));
                best =
                    std::max(best, {strength * strength * static_cast<float>(64 + (noise & 31U)) /
                                        static_cast<float>(g.weights[u]),
                                    u});
            }
        }
        partner[v] = best.second;
        partner[best.second] = v;
    }
    return partner;
}

/// With the pairs of a matching merged. The names are those of the vertices of `g` in it.
inline named_piece coarser(const mesh_piece& g, std::size_t heaviest, word seed,
                           run_control& control) {
    const vertex_list partner = matching_in(g, heaviest, seed);
    named_piece made{{}, vertex_list(g.size())};
    vertex count = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        made.names[v] = partner[v] < v ? made.names[partner[v]] : count++;
    }
    mesh_piece& coarse = made.piece;
    coarse.ends.resize(g.ends.size() + 1);
    coarse.strengths.resize(g.ends.size() + 1);
    std::vector<std::size_t> place(count); // of the latest edge to it, plus one
    std::size_t end = 0;
    const auto add_edges = [&](vertex v, std::size_t first) {
        for (std::size_t edge = g.starts[v]; edge < g.starts[v + 1]; ++edge) {
            const vertex u = made.names[g.ends[edge]];
            if (u != made.names[v]) {
                place[u] = place[u] > first ? place[u] : ++end;
                coarse.ends[place[u] - 1] = u;
                coarse.strengths[place[u] - 1] += g.strength(edge);
            }
        }
    };
    for (vertex v = 0; v < g.size(); ++v) {
        if (partner[v] >= v) {
            control.spend(24 + 16 * g.neighbours(v).size());
            add_edges(v, coarse.starts.back());
            if (partner[v] != v) {
                add_edges(partner[v], coarse.starts.back());
            }
            coarse.starts.push_back(end);
            coarse.weights.push_back(g.weights[v] + (partner[v] == v ? 0 : g.weights[partner[v]]));
        }
    }
    coarse.ends.resize(end);
    coarse.strengths.resize(end);
    return made;
}

} // namespace boost_mintri::detail

#endif
