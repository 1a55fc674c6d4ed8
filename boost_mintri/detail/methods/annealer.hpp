// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_ANNEALER_HPP
#define BOOST_MINTRI_DETAIL_METHODS_ANNEALER_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/methods/bag_tally.hpp>
#include <boost_mintri/detail/methods/flip_faults.hpp>
#include <boost_mintri/detail/methods/flip_walk.hpp>
#include <boost_mintri/detail/optimiser/guide.hpp>
#include <boost_mintri/detail/optimiser/shortlist.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

using scored_fills = shortlist<score, edge_list>;

/// What each fault adds to the first part of an annealer's score, which is otherwise far less.
inline constexpr std::int64_t fault_weight = std::int64_t{1} << 36U;

/// A temperature to start from and one to end at, for `heat` from 1 on. `edges` are those of the
/// graph that a fill edge between two classes stands for.
inline std::pair<double, double> temperatures(objective goal, double heat, double edges) {
    if (goal == objective::sparse) {
        return {0.4 * heat * edges, 0.15 * edges};
    }
    const double unit = goal == objective::narrow ? 0.03 : 0.015; // of the logarithm
    return {unit * heat, unit / 10};
}

/// Simulated annealing on one atom. Width alone is flat, so it is steered by the bags' weights too.
class annealer : boost::noncopyable {
public:
    virtual ~annealer() = default;

    /// `fill` is sorted, as are all that this class gives.
    virtual score start_at(const edge_list& fill) = 0;

    /// Offers the best triangulation on the way, if it is the best since the start.
    virtual void anneal(std::uint64_t flips, double temperature, random_engine& random,
                        scored_fills& found) = 0;

    /// Offers the successors by the fill edges from `first` up to `last`, without moving.
    virtual void offer_neighbours(const vertex_pair* first, const vertex_pair* last,
                                  scored_fills& found) = 0;

    virtual edge_list fill() const = 0;
};

template <unsigned Words>
class word_annealer final : public annealer {
public:
    word_annealer(const weighted_graph& graph, objective goal, std::vector<double> log_weights,
                  run_control& control, const bag_check& check)
        : m_walk(graph.rows, control), m_goal(goal), m_twins(graph.weights),
          m_tally(m_walk.graph(), m_twins, std::move(log_weights)), m_control(control),
          m_is_tallied(goal != objective::sparse || check.bounds_size()) {
        if (check.looks_inside() || check.bounds_size()) {
            m_faults.emplace(m_walk.graph(), check, control);
        }
    }

    score start_at(const edge_list& fill) override {
        m_walk.go_to(fill);
        m_fill_size = 0;
        for (const auto& [u, v] : fill) {
            m_fill_size += edges_in(atom_edge::between(u, v));
        }
        if (m_is_tallied) {
            m_tally.reset(m_walk.current());
        }
        if (m_faults) {
            m_faults->reset(m_walk.current(), fill, m_is_tallied ? m_tally.width() : 0);
        }
        return m_least = current_score();
    }

    void anneal(std::uint64_t flips, double temperature, random_engine& random,
                scored_fills& found) override {
        bool improved = false;
        for (; flips > 0; --flips) {
            const atom_edge e = m_walk.random_fill_edge(random);
            if (!(faults() > 0 && m_faults->forbids(e)) && is_hopeless(e, temperature)) {
                continue;
            }
            const double rise = try_flip(e);
            const bool is_too_dear =
                rise > 0 && (rise > 20 * temperature ||
                             random_fraction(random) >= std::exp(-rise / temperature));
            if (m_faults ? !is_taken_with_filters(is_too_dear, random) : is_too_dear) {
                m_walk.reject();
                continue;
            }
            accept();
            if (const score now = current_score();
                now < score(m_least.first, m_least.second - noise)) {
                m_least = now;
                m_since_least.clear();
                improved = true;
            } else if (improved) {
                m_since_least.insert(m_since_least.end(), m_walk.latest_changes().begin(),
                                     m_walk.latest_changes().end());
            }
        }
        if (improved) {
            m_walk.toggle(m_since_least);
            found.offer(m_least, m_walk.fill());
            m_walk.toggle(m_since_least);
        }
    }

    void offer_neighbours(const vertex_pair* first, const vertex_pair* last,
                          scored_fills& found) override {
        for (; first != last; ++first) {
            const double rise = try_flip(atom_edge::between(first->first, first->second));
            score after(m_fill_size + m_fill_change, 0);
            if (m_goal != objective::sparse) {
                after = {m_goal == objective::narrow ? m_tally.width_after_flip() : 0,
                         m_tally.log_sum() + rise + noise};
            }
            if (found.admits(after) && (!m_faults || faults_after_flip() == 0)) {
                found.offer(after, m_walk.fill());
            }
            m_walk.reject();
        }
    }

    edge_list fill() const override { return m_walk.fill(); }

private:
    static constexpr double noise = 1e-10; // of rounding, in a logarithm

    std::int64_t faults() const { return m_faults ? m_faults->count() : 0; }

    std::int64_t faults_after_flip() {
        return m_faults->after_flip(m_walk.current(), m_walk.latest_changes(),
                                    m_is_tallied ? m_tally.width_after_flip() : 0);
    }

    /// A walk that passes stays so. One that does not may have to get worse first.
    bool is_taken_with_filters(bool is_too_dear, random_engine& random) {
        if (is_too_dear && faults() == 0) {
            return false;
        }
        const std::int64_t more = faults_after_flip() - faults();
        return more < 0 ||
               (!is_too_dear &&
                (more == 0 || (faults() > 0 && random_fraction(random) < std::pow(0.03, more))));
    }

    score current_score() const {
        const std::int64_t penalty = fault_weight * std::min<std::int64_t>(faults(), 1 << 26);
        return m_goal == objective::sparse
                   ? score(penalty + m_fill_size, 0)
                   : score(penalty + (m_goal == objective::narrow ? m_tally.width() : 0),
                           m_tally.log_sum());
    }

    std::int64_t edges_in(atom_edge e) const {
        return std::int64_t{m_twins[e.row()]} * m_twins[e.column()];
    }

    std::int64_t edges_in(const edge_changes& changes) const {
        if (m_twins.all_one()) {
            return static_cast<std::int64_t>(changes.size());
        }
        std::int64_t total = 0;
        for (const atom_edge e : changes) {
            total += edges_in(e);
        }
        return total;
    }

    /// Most flips in large bags add far more than Del will take away again, and that shows
    /// beforehand.
    bool is_hopeless(atom_edge e, double temperature) {
        const auto& h = m_walk.current();
        const bit_row<Words> common = common_neighbours(h, e);
        const unsigned size = common.count();
        m_control.spend(16 + size);
        if (m_goal != objective::sparse) {
            return m_tally.log_share_of(common) > 3 * temperature;
        }
        const double most = size + 2 * temperature;
        unsigned missing = 0;
        for (const vertex v : common) {
            missing += (common - h[v]).count();
            if (missing > 2 * most) {
                return true;
            }
        }
        return false;
    }

    /// Flips, and returns by how much the energy has risen.
    double try_flip(atom_edge e) {
        const bool tallied = m_is_tallied;
        if (tallied) {
            m_tally.begin_flip(m_walk.current(), e);
        }
        std::int64_t removed = edges_in(e);
        m_walk.flip(e, [&](atom_edge gone) {
            removed += edges_in(gone);
            if (tallied) {
                m_tally.remove(m_walk.current(), gone);
            }
        });
        m_fill_change = edges_in(m_walk.latest_changes()) - 2 * removed;
        return m_goal != objective::sparse ? m_tally.log_change()
                                           : static_cast<double>(m_fill_change);
    }

    void accept() {
        m_walk.accept();
        m_fill_size += m_fill_change;
        if (m_is_tallied) {
            m_tally.accept(m_walk.current());
        }
        if (m_faults) {
            m_faults->accept();
        }
    }

    flip_walk<Words> m_walk;
    objective m_goal;
    vertex_weights<Words> m_twins;
    bag_tally<Words> m_tally;
    run_control& m_control;
    bool m_is_tallied;
    std::optional<flip_faults<Words>> m_faults;
    std::int64_t m_fill_size = 0;
    std::int64_t m_fill_change = 0;
    score m_least;
    edge_changes m_since_least;
};

inline std::unique_ptr<annealer> make_annealer(const weighted_graph& graph, objective goal,
                                               const std::vector<double>& log_weights,
                                               run_control& control, const bag_check& check = {}) {
    return with_row_words<1, 2, 4, any_words>(graph.rows.size(),
                                              [&](auto words) -> std::unique_ptr<annealer> {
                                                  return std::make_unique<word_annealer<words()>>(
                                                      graph, goal, log_weights, control, check);
                                              });
}

} // namespace boost_mintri::detail

#endif
