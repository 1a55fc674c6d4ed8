// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_MIN_FILL_HPP
#define BOOST_MINTRI_DETAIL_STARTS_MIN_FILL_HPP

#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/random.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Variations on min-fill, for a search that wants another order each time.
struct fill_rule {
    double twin_exponent = 0; // 1 counts the fill for each of the twins that go together
    double degree_bonus = 0;  // for each edge that leaves the graph with them
    double noise = 0;         // the share by which a vertex's fill may seem larger
};

/// Eliminates the vertex that adds the fewest edges, again and again. The counts are kept up to
/// date edge by edge, and twins are merged as they arise. On a large dense graph that is cubic, so
/// past a fixed amount of work the rest goes by least degree.
class min_fill_elimination {
public:
    min_fill_elimination(weighted_graph g, run_control& control,
                         std::int64_t counting_budget = std::int64_t{1} << 31)
        : m_graph(std::move(g.rows)), m_weights(std::move(g.weights)), m_bag(m_graph.size()),
          m_fill(m_graph.size()), m_next_twin(all_vertices(m_graph.size())),
          m_budget(counting_budget), m_control(control) {
        const vertex_weights<any_words> weights(m_weights);
        m_left = weights.total();
        for (vertex v = 0; v < m_graph.size(); ++v) {
            m_bag[v] = weights.of(m_graph[v]);
        }
        for (vertex v = 0; v < m_graph.size() && counting(); ++v) {
            for (const vertex u : below(v, m_graph[v])) {
                const unsigned common = weights.of(m_graph[v] & m_graph[u]);
                m_fill[v] += m_weights[u] * (m_bag[v] - common);
                m_fill[u] += m_weights[v] * (m_bag[u] - common);
                spend(4 + 2 * m_graph.words());
            }
        }
        for (std::uint32_t& fill : m_fill) {
            fill /= 2;
        }
    }

    /// Of equal fills, the one with more neighbours leaves a sparser graph.
    vertex_list order() && {
        return order_by([&](vertex v) {
            return (counting() ? std::uint64_t{m_fill[v]} << 16U | (0xffffU - m_bag[v]) : m_bag[v])
                       << 16U |
                   v;
        });
    }

    vertex_list order(const fill_rule& rule, random_engine& random) && {
        m_twin_exponent = rule.twin_exponent;
        for (const vertex weight : m_weights) {
            m_factor.push_back((1 + rule.noise * random_fraction(random)) *
                               std::pow(weight, -m_twin_exponent));
        }
        return order_by([&](vertex v) {
            if (!counting()) {
                return m_factor[v] * m_bag[v];
            }
            const double leaving = rule.degree_bonus * m_weights[v] * (m_bag[v] - m_weights[v]);
            return m_fill[v] == 0 ? std::numeric_limits<double>::lowest()
                                  : (m_fill[v] - leaving) * m_factor[v];
        });
    }

private:
    bool counting() const { return m_budget > 0; }

    void spend(std::size_t work) {
        m_budget -= static_cast<std::int64_t>(work);
        m_control.spend(work);
    }

    template <class Cost>
    vertex_list order_by(Cost cost) {
        vertex_list order;
        order.reserve(m_graph.size());
        const auto take = [&](vertex v) {
            vertex twin = v;
            do {
                order.push_back(twin);
                twin = m_next_twin[twin];
            } while (twin != v);
        };
        m_waiting = all_vertices(m_graph.size());
        m_place = m_waiting;
        while (!m_waiting.empty()) {
            const vertex pivot = cheapest(cost);
            if (m_bag[pivot] == m_left) { // the rest is a clique
                std::for_each(m_waiting.begin(), m_waiting.end(), take);
                break;
            }
            take(pivot);
            eliminate(pivot);
        }
        return order;
    }

    template <class Cost>
    vertex cheapest(Cost cost) {
        m_control.spend(64 + m_waiting.size());
        vertex best = m_waiting.front();
        auto least = cost(best);
        for (const vertex v : m_waiting) {
            if (const auto value = cost(v); value < least) {
                least = value;
                best = v;
            }
        }
        return best;
    }

    void stop_waiting(vertex v) {
        m_place[m_waiting.back()] = m_place[v];
        m_waiting[m_place[v]] = m_waiting.back();
        m_waiting.pop_back();
    }

    void eliminate(vertex pivot) {
        stop_waiting(pivot);
        m_left -= m_weights[pivot];
        dense_set neighbours(m_graph[pivot]);
        neighbours.erase(pivot);
        for (const vertex v : neighbours) {
            for (const vertex u : neighbours - m_graph[v]) {
                add_edge(u, v);
            }
            spend(16 + 2 * m_graph.words());
        }
        m_hashes.clear();
        for (const vertex v : neighbours) {
            m_fill[v] -= m_weights[pivot] * (m_bag[v] - m_bag[pivot]);
            m_bag[v] -= m_weights[pivot];
            m_graph[v].erase(pivot);
            m_hashes.emplace_back(hash_of(m_graph[v]), v);
        }
        std::sort(m_hashes.begin(), m_hashes.end());
        for (std::size_t host = 0, i = 1; i < m_hashes.size(); ++i) {
            if (m_hashes[i].first == m_hashes[host].first &&
                same_set(m_graph[m_hashes[i].second], m_graph[m_hashes[host].second])) {
                merge(m_hashes[i].second, m_hashes[host].second);
            } else {
                host = i;
            }
        }
    }

    void merge(vertex twin, vertex host) {
        stop_waiting(twin);
        for (const vertex v : m_graph[twin]) {
            m_graph[v].erase(twin);
        }
        if (m_twin_exponent > 0) {
            m_factor[host] *= std::pow(1 + static_cast<double>(m_weights[twin]) / m_weights[host],
                                       -m_twin_exponent);
        }
        m_weights[host] += m_weights[twin];
        std::swap(m_next_twin[host], m_next_twin[twin]);
    }

    void add_edge(vertex u, vertex v) {
        const unsigned added = m_weights[u] * m_weights[v];
        unsigned common = 0;
        std::size_t work = 8;
        if (counting()) {
            for (const vertex w : m_graph[u] & m_graph[v]) {
                m_fill[w] -= added;
                common += m_weights[w];
                ++work;
            }
            work += m_graph.words();
        }
        m_fill[u] += m_weights[v] * (m_bag[u] - m_weights[u] - common);
        m_fill[v] += m_weights[u] * (m_bag[v] - m_weights[v] - common);
        m_bag[u] += m_weights[v];
        m_bag[v] += m_weights[u];
        m_graph.add_edge(u, v);
        spend(work);
    }

    dense_graph m_graph;
    vertex_list m_weights;
    std::vector<std::uint32_t> m_bag;  // the weight of the closed neighbourhood
    std::vector<std::uint32_t> m_fill; // non-adjacent pairs of neighbours, while counting()
    vertex_list m_next_twin;           // a ring
    vertex_list m_waiting;
    vertex_list m_place; // among those
    unsigned m_left = 0; // their weight
    std::vector<std::pair<word, vertex>> m_hashes;
    double m_twin_exponent = 0;
    flat_list<double> m_factor;
    std::int64_t m_budget;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
