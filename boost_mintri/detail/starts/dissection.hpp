// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_DISSECTION_HPP
#define BOOST_MINTRI_DETAIL_STARTS_DISSECTION_HPP

#include <boost_mintri/detail/chordal/approximate_degree.hpp>
#include <boost_mintri/detail/graph/separator_finder.hpp>
#include <boost_mintri/detail/random.hpp>
#include <boost_mintri/detail/starts/mesh_cutter.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct dissection_options {
    separator_finder find = nullptr; // without one, the library cuts by itself
    double imbalance = 0.2;          // for the finder
    double evenness = 1;             // for the library
    unsigned effort = 1;             // likewise: how many cuts it tries for the first levels
    std::size_t largest_leaf = 200;
    vertex most_coarsened = no_vertex; // levels; below them, only fronts are quick enough
    vertex ordered_levels = no_vertex; // the separators below these go in any order
    pivot_rule rule;
};

/// A call of the finder cannot be stopped, so none starts that might end after the deadline. Work
/// that can rest waits for the next run instead, if that is soon.
inline void make_time_for_separator(const sparse_graph& g, run_control& control) {
    const std::size_t size = g.size() + 2 * g.edge_count();
    control.spend(100 * size);
    const std::chrono::microseconds needed(size);
    const auto is_late_for = [&](const std::optional<clock::time_point>& end) {
        return end && clock::now() + needed > *end;
    };
    if (const auto rest = control.rests_at();
        rest && is_late_for(rest) && needed < std::chrono::milliseconds(250)) {
        std::this_thread::sleep_until(*rest);
        control.poll();
    }
    if (is_late_for(control.rests_at()) || is_late_for(control.conditions().deadline)) {
        give_up(stop_signal::kind::work);
    }
}

/// Nested dissection. The separators only say which vertices go before which. Within that the
/// order is a greedy one of the whole graph, so each leaf knows of the separators around it.
class dissection {
public:
    dissection(const dissection_options& options, random_engine& random, run_control& control)
        : m_options(options), m_cutter(options.evenness, random, control), m_random(random),
          m_control(control) {}

    vertex_list order(const sparse_graph& g, const vertex_list& weights) {
        m_stages.assign(g.size(), 0);
        vertex_list numbers(g.size(), no_vertex);
        add_parts(g, weights, numbers, {{{}, all_vertices(g.size())}, 0, 0});
        while (!m_pending.empty()) {
            part next = std::move(m_pending.back());
            m_pending.pop_back();
            const std::vector<side> sides =
                m_options.find != nullptr ? by_finder(next.piece) : own_cut(next);
            numbers.assign(sides.size(), no_vertex);
            for (vertex v = 0; v < sides.size(); ++v) {
                if (sides[v] == side::separator) {
                    numbers[v] = 0;
                    m_stages[next.names[v]] =
                        no_vertex - std::min(next.depth, m_options.ordered_levels);
                }
            }
            if (!sides.empty()) {
                ++next.depth;
                add_parts(next.piece, next.piece.weights, numbers, next);
            }
        }
        return approximate_order(g, weights, {m_options.rule, m_random(), std::move(m_stages)},
                                 m_control);
    }

private:
    struct part : named_piece {
        vertex depth;
        int lead_of_fronts; // how often they were cheaper in the parts above, less how often not
    };

    template <class Graph>
    void add_parts(const Graph& g, const vertex_list& weights, vertex_list& numbers,
                   const part& above) {
        for_each_piece(g, weights, numbers, m_control, [&](named_piece made) {
            made.names = lift(std::move(made.names), above.names);
            if (made.names.size() > m_options.largest_leaf) {
                m_pending.push_back({std::move(made), above.depth, above.lead_of_fronts});
                return;
            }
            ++m_leaves; // one at a time, they stay in the cache
            for (const vertex v : made.names) {
                m_stages[v] = m_leaves;
            }
        });
    }

    // Both give nothing if the part is to stay whole.

    std::vector<side> by_finder(const mesh_piece& piece) {
        const sparse_graph inside(
            piece.size(), [&](vertex v) { return piece.neighbours(v).size(); },
            [&](vertex v, auto found) {
                std::for_each(piece.neighbours(v).begin(), piece.neighbours(v).end(), found);
            });
        make_time_for_separator(inside, m_control);
        std::vector<side> sides = m_options.find(inside, piece.weights, m_options.imbalance,
                                                 static_cast<std::uint32_t>(m_random()));
        const auto has = [&](side s) {
            return std::find(sides.begin(), sides.end(), s) != sides.end();
        };
        return has(side::left) && has(side::right) ? std::move(sides) : std::vector<side>();
    }

    /// A way to cut that has kept losing in the parts above is left out.
    std::vector<side> own_cut(part& whole) {
        const unsigned effort = std::max(m_options.effort >> std::min(whole.depth / 2, 8U), 1U);
        const auto decisive = static_cast<int>(1 + m_options.effort / 2);
        const bool may_coarsen = whole.depth < m_options.most_coarsened;
        const bool has_fronts = whole.lead_of_fronts > -decisive;
        if (!has_fronts && !may_coarsen) {
            return {};
        }
        vertex_cut best = has_fronts ? m_cutter.by_fronts(whole.piece, 1 + effort)
                                     : m_cutter.by_levels(whole.piece, effort);
        if (has_fronts && may_coarsen && whole.lead_of_fronts < decisive) {
            vertex_cut other = m_cutter.by_levels(whole.piece, effort);
            whole.lead_of_fronts += m_cutter.cost(best) <= m_cutter.cost(other) ? 1 : -1;
            m_cutter.keep_cheaper(best, std::move(other));
        }
        // Cutting off little at a time would take quadratic time.
        const auto [light, heavy] =
            std::minmax(best.weights[side::left], best.weights[side::right]);
        return 16 * light > heavy ? std::move(best.sides) : std::vector<side>();
    }

    const dissection_options& m_options;
    mesh_cutter m_cutter;
    std::vector<part> m_pending;
    vertex_list m_stages;
    vertex m_leaves = 0;
    random_engine& m_random;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
