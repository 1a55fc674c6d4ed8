// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_TREE_RIVALS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_TREE_RIVALS_HPP

#include <boost_mintri/detail/methods/scored_tree.hpp>
#include <boost_mintri/detail/methods/starts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// One number that grows like the width or the sum.
inline double level_of(const score& value, objective goal) {
    return goal == objective::light ? value.second + 1 : static_cast<double>(value.first);
}

/// A start, and what windows have made of it.
class rival {
public:
    explicit rival(scored_tree start) : m_tree(std::move(start)), m_curve{{0, level()}} {}

    scored_tree& tree() { return m_tree; }
    double level() const { return level_of(m_tree.value(), m_tree.costs().goal); }

    /// That went into its windows.
    double time() const { return m_time; }
    double latest_gain() const { return m_latest_gain; }

    /// What it was when it had had so much time.
    double level_at(double time) const {
        const auto later = std::upper_bound(m_curve.begin(), m_curve.end(),
                                            std::pair(time, std::numeric_limits<double>::max()));
        return std::prev(later)->second;
    }

    using faults_and_cost = std::pair<std::int64_t, any_cost>;

    /// By the judge, if there is one. That takes long, so it is asked only after a change.
    const faults_and_cost& worth() {
        if (!m_worth) {
            const guide& costs = m_tree.costs();
            m_worth.emplace(m_tree.faults(), costs.judge ? costs.judge(m_tree.tree().rooted().bags)
                                                         : any_cost::of(m_tree.value()));
        }
        return *m_worth;
    }

    /// Returns the gain.
    double apply(const std::vector<patch>& patches, double time) {
        const guide& costs = m_tree.costs();
        const score before = m_tree.value();
        double gain = 0;
        for (const patch& change : patches) {
            gain += m_tree.apply(change) && change.is_cheaper ? 1 : 0;
        }
        if (!costs.judge && gain == 0) {
            const score after = m_tree.value();
            gain = static_cast<double>(before.first - after.first) *
                       (costs.goal == objective::narrow ? 0.2 : 1) +
                   before.second - after.second;
        }
        if (!patches.empty()) {
            m_worth.reset();
        }
        m_time += time;
        if (m_time > 1.2 * m_curve.back().first) {
            m_curve.emplace_back(m_time, level());
        }
        if ((m_gained += gain) > notable_gain()) {
            m_gained = 0;
            m_latest_gain = m_time;
        }
        return gain;
    }

    double compared_at = 0; // its time when it was last held against the leader

private:
    double notable_gain() const {
        const objective goal = m_tree.costs().goal;
        return goal == objective::sparse ? 3e-4 * level() : goal == objective::narrow ? 0.1 : 0.003;
    }

    scored_tree m_tree;
    std::vector<std::pair<double, double>> m_curve; // of times and levels
    std::optional<faults_and_cost> m_worth;
    double m_time = 0;
    double m_gained = 0;
    double m_latest_gain = 0;
};

using shared_rival = std::shared_ptr<rival>;

/// The trees of one atom in one round: that from the best start of each kind, and the cheapest of
/// all, which leads. A start does not show where it leads, so the others get some time to catch up.
class tree_rivals {
public:
    /// The place for a start of no kind.
    static constexpr std::size_t given = start_kinds.size();

    /// Null before the first start.
    const shared_rival& leader() const { return m_leader; }

    /// Of the best start of that kind, before any window.
    double start_level(std::size_t kind) const { return m_entries[kind].start_level; }

    double leading_start_level() const {
        double least = std::numeric_limits<double>::infinity();
        for (const entry& each : m_entries) {
            least = std::min(least, each.start_level);
        }
        return least;
    }

    void offer(std::size_t kind, const shared_rival& start) {
        entry& own = m_entries[kind];
        if (!own.start_worth || start->worth() < *own.start_worth) {
            own = {start, start->worth(), start->level()};
            compare(start);
        }
    }

    /// It may have overtaken the leader.
    void compare(const shared_rival& other) {
        other->compared_at = other->time();
        if (!m_leader || (other != m_leader && other->worth() < m_leader->worth())) {
            m_leader = other;
        }
    }

    /// The one with the least time among those that may yet lead; null if there is none. Each is
    /// held against what the leader was at the same age. One that is behind has up to `allowance`,
    /// and the margin by which it may lag shrinks to nothing over that.
    shared_rival challenger(double allowance) const {
        shared_rival chosen;
        for (const entry& each : m_entries) {
            const shared_rival& r = each.tree;
            if (!r || r == m_leader || r->time() >= m_leader->time() ||
                (chosen && chosen->time() <= r->time())) {
                continue;
            }
            const guide& costs = r->tree().costs();
            const double lag = costs.judge ? 0 : r->level() / m_leader->level_at(r->time()) - 1;
            const double to_go = 1 - r->time() / allowance;
            if (lag < -0.003 || (to_go > 0 && lag < (costs.goal == objective::sparse ? 0.12 : 0.3) *
                                                        to_go * to_go)) {
                chosen = r;
            }
        }
        return chosen;
    }

    template <class Function>
    void for_each(Function f) const {
        f(m_leader);
        for (const entry& each : m_entries) {
            if (each.tree && each.tree != m_leader) {
                f(each.tree);
            }
        }
    }

private:
    struct entry {
        shared_rival tree;
        std::optional<rival::faults_and_cost> start_worth;
        double start_level = std::numeric_limits<double>::infinity();
    };

    std::array<entry, given + 1> m_entries;
    shared_rival m_leader;
};

} // namespace boost_mintri::detail

#endif
