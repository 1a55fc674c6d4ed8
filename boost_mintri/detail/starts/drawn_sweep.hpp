// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_DRAWN_SWEEP_HPP
#define BOOST_MINTRI_DETAIL_STARTS_DRAWN_SWEEP_HPP

#include <boost_mintri/detail/starts/drawing.hpp>
#include <boost_mintri/detail/starts/sweep_order.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <queue>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// An order, with the most vertices that a prefix of it touches beyond itself. That bounds its
/// width.
struct sweep {
    vertex_list order;
    std::size_t widest = std::numeric_limits<std::size_t>::max();
    double crowding = std::numeric_limits<double>::infinity(); // the sum of a power of the fronts
};

/// A sweep that is wide only in one place may be easier to improve than one that is narrower, but
/// equally wide all the way.
enum class sweep_aim { narrow, pointed };

inline bool is_better(const sweep& a, const sweep& b, sweep_aim aim) {
    return aim == sweep_aim::pointed
               ? a.crowding < b.crowding
               : std::pair(a.widest, a.crowding) < std::pair(b.widest, b.crowding);
}

/// Follows an order, but takes at once any vertex that does not enlarge the front. With some slack,
/// as in Sloan's method, a vertex also waits so many places for each that it would add.
class eager_sweeper {
public:
    eager_sweeper(const sparse_graph& g, const vertex_list& weights, run_control& control)
        : m_graph(g), m_weights(weights), m_around(weights), m_control(control) {
        for (vertex v = 0; v < g.size(); ++v) {
            for (const vertex u : g.neighbours(v)) {
                m_around[v] += weights[u];
            }
        }
    }

    /// It gives up, without an order, once the front is wider than `most`.
    sweep follow(const vertex_list& guide, vertex slack, std::size_t most) {
        m_state.assign(m_graph.size(), state::ahead);
        m_gain = m_around;
        m_front = 0;
        m_slack = slack;
        m_place = slack == 0 ? vertex_list() : positions_in(guide);
        m_due = {};
        sweep result{{}, 0, 0};
        result.order.reserve(m_graph.size());
        for (auto next = guide.begin(); next != guide.end();) {
            if (m_due.empty()) {
                m_free.assign(1, *next++);
            } else {
                m_free.assign(1, static_cast<vertex>(m_due.top()));
                m_due.pop();
            }
            // NOLINTNEXTLINE(modernize-loop-convert): it grows
            for (std::size_t i = 0; i < m_free.size(); ++i) {
                if (m_state[m_free[i]] != state::gone) {
                    take(m_free[i], result);
                }
            }
            if (result.widest > most) {
                return {};
            }
        }
        return result;
    }

private:
    enum class state : std::uint8_t { ahead, front, gone };

    void take(vertex v, sweep& result) {
        m_control.spend((m_slack == 0 ? 8 : 32) * (2 + std::size_t{m_graph.degree(v)}));
        touch(v);
        for (const vertex u : m_graph.neighbours(v)) {
            touch(u);
        }
        result.order.push_back(v);
        result.widest = std::max(result.widest, m_front - 1);
        auto power = static_cast<double>(m_front);
        for (int doublings = 0; doublings < 2; ++doublings) {
            power *= power;
        }
        result.crowding += power;
        m_state[v] = state::gone;
        m_front -= m_weights[v];
    }

    void touch(vertex v) {
        if (m_state[v] != state::ahead) {
            return;
        }
        m_state[v] = state::front;
        m_front += m_weights[v];
        const auto lower = [&](vertex u) {
            m_gain[u] -= m_weights[v];
            if (m_gain[u] <= m_weights[u]) {
                m_free.push_back(u);
            } else if (m_slack > 0 && m_state[u] == state::front) {
                const std::uint64_t due =
                    m_place[u] + std::uint64_t{m_slack} * (m_gain[u] - m_weights[u]) / m_weights[u];
                m_due.push(std::min<std::uint64_t>(due, no_vertex) << 32U | u);
            }
        };
        lower(v);
        std::for_each(m_graph.neighbours(v).begin(), m_graph.neighbours(v).end(), lower);
    }

    const sparse_graph& m_graph;
    const vertex_list& m_weights;
    vertex_list m_around; // the weight of each closed neighbourhood
    vertex_list m_gain;   // how much of that lies ahead
    std::vector<state> m_state;
    vertex_list m_free;
    std::size_t m_front = 0;
    vertex m_slack = 0;
    vertex_list m_place; // in the guide
    std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>>
        m_due; // when, and who
    run_control& m_control;
};

/// The vertices by their places along a direction, to within a fraction of the distance between
/// two.
inline vertex_list order_along(const std::vector<point>& points, const point& direction) {
    std::vector<float> places(points.size());
    std::transform(points.begin(), points.end(), places.begin(),
                   [&](const point& p) { return dot(p, direction); });
    const auto [least, most] = std::minmax_element(places.begin(), places.end());
    const std::size_t buckets = 4 * points.size();
    const double scale = static_cast<double>(buckets - 1) / std::max(double{*most - *least}, 1e-9);
    const auto bucket_of = [&, low = *least](float place) {
        return static_cast<std::size_t>(double{place - low} * scale);
    };
    vertex_list start(buckets + 1);
    for (const float place : places) {
        ++start[bucket_of(place) + 1];
    }
    std::partial_sum(start.begin(), start.end(), start.begin());
    vertex_list order(points.size());
    for (vertex v = 0; v < points.size(); ++v) {
        order[start[bucket_of(places[v])]++] = v;
    }
    return order;
}

/// The narrowest of the breadth-first sweep and of sweeps along a drawing of a connected graph:
/// some in random directions, then ever smaller turns from the best. Those are skipped if it is
/// wider than `worthwhile`. It plans for about so much `work`.
inline sweep drawn_sweep(const sparse_graph& g, const vertex_list& weights, sweep_aim aim,
                         double slack, std::size_t worthwhile, double work, random_engine& random,
                         run_control& control) {
    const double passes = work / static_cast<double>(g.size() + g.edge_count());
    const auto rounds =
        static_cast<unsigned>(std::min(passes / 16, 20 * std::pow(20, random_fraction(random))));
    const auto turns = static_cast<int>(std::clamp(passes / (slack > 0 ? 96 : 32), 16.0, 160.0));
    const std::vector<point> points = graph_drawing(g, rounds, random, control).points();
    eager_sweeper sweeper(g, weights, control);
    sweep best;
    const auto follow = [&](const vertex_list& guide) {
        return sweeper.follow(guide, static_cast<vertex>(slack),
                              aim == sweep_aim::narrow || best.order.empty() ? best.widest
                                                                             : 2 * best.widest);
    };
    point heading{};

    for (int turn = 0; turn < turns && (turn <= turns / 4 || best.widest <= worthwhile); ++turn) {
        const bool is_free = turn < turns / 4;
        const double reach = is_free ? 1 : std::pow(0.02, static_cast<double>(turn) / turns);
        const std::size_t dimensions = 2 + random_below(3, random);
        point direction = is_free ? point{} : heading;
        for (std::size_t d = 0; d < dimensions; ++d) {
            direction[d] += static_cast<float>(reach * (2 * random_fraction(random) - 1));
        }
        if (sweep next = follow(order_along(points, direction)); is_better(next, best, aim)) {

            best = std::move(next);
            const float length = std::max(std::sqrt(dot(direction, direction)), 1e-9F);
            std::transform(direction.begin(), direction.end(), heading.begin(),
                           [&](float x) { return x / length; });
        }
    }
    const auto start = static_cast<vertex>(random_below(g.size(), random));
    sweep layered = follow(sweep_order(g, weights, start));
    return is_better(layered, best, aim) ? std::move(layered) : std::move(best);
}

} // namespace boost_mintri::detail

#endif
