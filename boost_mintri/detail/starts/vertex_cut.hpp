// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_VERTEX_CUT_HPP
#define BOOST_MINTRI_DETAIL_STARTS_VERTEX_CUT_HPP

#include <boost_mintri/detail/graph/separator_finder.hpp>
#include <boost_mintri/detail/starts/mesh_piece.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The weights of the two sides and of the separator.
struct side_weights {
    std::array<std::int64_t, 3> of{};

    std::int64_t& operator[](side s) { return of[static_cast<std::size_t>(s)]; }

    /// The separator's weight, and more the less even the sides are. `evenness` says how much more.
    double cost(double evenness) const {
        const auto sides = static_cast<double>(of[0] + of[1]);
        const double skew = static_cast<double>(of[0] - of[1]) / sides;
        return of[0] == 0 || of[1] == 0
                   ? std::numeric_limits<double>::infinity()
                   : static_cast<double>(of[2]) * (1 + evenness * skew * skew / (1 - skew * skew));
    }
};

struct vertex_cut {
    std::vector<side> sides;
    side_weights weights;

    void move(const mesh_piece& g, vertex v, side to) {
        weights[std::exchange(sides[v], to)] -= g.weights[v];
        weights[to] += g.weights[v];
    }
};

/// The cheapest front of a breadth-first search from `root`, which becomes the farthest vertex.
inline vertex_cut front_cut(const mesh_piece& g, vertex& root, double evenness,
                            run_control& control) {
    vertex_cut cut{std::vector<side>(g.size(), side::right),
                   {{0, static_cast<std::int64_t>(g.total_weight()), 0}}};
    vertex_list queue{root};
    queue.reserve(g.size());
    cut.move(g, root, side::separator);
    side_weights best = cut.weights;
    double least = best.cost(evenness);
    vertex_pair front(0, 1);
    for (vertex i = 0; i < queue.size(); ++i) {
        control.spend(8 + 2 * g.neighbours(queue[i]).size());
        cut.move(g, queue[i], side::left);
        for (const vertex u : g.neighbours(queue[i])) {
            if (cut.sides[u] == side::right) {
                cut.move(g, u, side::separator);
                queue.push_back(u);
            }
        }
        if (static_cast<double>(cut.weights[side::separator]) < least &&
            cut.weights.cost(evenness) < least) {
            least = (best = cut.weights).cost(evenness);
            front = {i + 1, static_cast<vertex>(queue.size())};
        }
    }
    for (vertex i = front.first; i < queue.size(); ++i) {
        cut.sides[queue[i]] = i < front.second ? side::separator : side::right;
    }
    cut.weights = best;
    root = queue.back();
    return cut;
}

/// Fiduccia and Mattheyses's search, for vertices. A pass moves the separator towards one side, the
/// cheapest step first, and then goes back to the best place that it has come by.
class cut_shifter {
public:
    cut_shifter(const mesh_piece& g, vertex_cut& cut, double evenness, run_control& control)
        : m_graph(g), m_cut(cut), m_evenness(evenness), m_gain(g.size()), m_control(control) {
        for (vertex v = 0; v < g.size(); ++v) {
            if (cut.sides[v] == side::separator) {
                m_separator.push_back(v);
            }
        }
    }

    void run() {
        bool to_left = m_cut.weights[side::left] < m_cut.weights[side::right];
        for (unsigned passes = 0, failures = 0; passes < 8 && failures < 2;
             ++passes, to_left = !to_left) {
            failures = (to_left ? pass(side::left, side::right) : pass(side::right, side::left))
                           ? 0
                           : failures + 1;
        }
    }

private:
    /// Of equal gains the latest goes first, which follows a step in the separator to its end.
    void push(vertex v) {
        m_heap.emplace_back(m_gain[v] * (std::int64_t{1} << 32U) + ++m_pushes, v);
        std::push_heap(m_heap.begin(), m_heap.end());
    }

    void move(vertex v, side to) {
        m_moves.emplace_back(v, m_cut.sides[v]);
        m_cut.move(m_graph, v, to);
    }

    void enter(vertex v, side from, bool is_new) {
        m_control.spend(40 + 6 * m_graph.neighbours(v).size());
        m_gain[v] = m_graph.weights[v];
        for (const vertex u : m_graph.neighbours(v)) {
            if (m_cut.sides[u] == from) {
                m_gain[v] -= m_graph.weights[u];
            } else if (is_new && m_cut.sides[u] == side::separator) {
                m_gain[u] += m_graph.weights[v];
                push(u);
            }
        }
        push(v);
    }

    bool pass(side to, side from) {
        m_heap.clear();
        m_moves.clear();
        for (const vertex v : m_separator) {
            enter(v, from, false);
        }
        const std::size_t patience =
            std::min<std::size_t>(3 * m_separator.size(), 100 + m_separator.size() / 4);
        double least = m_cut.weights.cost(m_evenness);
        std::size_t kept = 0;
        for (std::size_t idle = 0; !m_heap.empty() && idle <= patience;) {
            std::pop_heap(m_heap.begin(), m_heap.end());
            const vertex v = m_heap.back().second;
            m_heap.pop_back();
            if (m_cut.sides[v] != side::separator) {
                continue;
            }
            move(v, to);
            for (const vertex u : m_graph.neighbours(v)) {
                if (m_cut.sides[u] == from) {
                    move(u, side::separator);
                    enter(u, from, true);
                }
            }
            const double cost = m_cut.weights.cost(m_evenness);
            idle = cost < least ? 0 : idle + (cost > 1.5 * least ? 8 : 1);
            kept = cost < least ? m_moves.size() : kept;
            least = std::min(least, cost);
        }
        for (; m_moves.size() > kept; m_moves.pop_back()) {
            m_cut.move(m_graph, m_moves.back().first, m_moves.back().second);
        }
        for (const auto& [v, before] : m_moves) {
            if (before == from) {
                m_separator.push_back(v);
            }
        }
        drop_if(m_separator, [&](vertex v) { return m_cut.sides[v] != side::separator; });
        return kept > 0;
    }

    const mesh_piece& m_graph;
    vertex_cut& m_cut;
    double m_evenness;
    vertex_list m_separator;
    std::vector<std::int64_t> m_gain; // it only rises during a pass, so stale entries come too late
    std::vector<std::pair<std::int64_t, vertex>> m_heap;
    std::uint32_t m_pushes = 0;
    std::vector<std::pair<vertex, side>> m_moves; // with the side before
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
