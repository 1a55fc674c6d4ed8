// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_GRAPH_WALK_HPP
#define BOOST_MINTRI_DETAIL_METHODS_GRAPH_WALK_HPP

#include <boost_mintri/detail/methods/flip_walk.hpp>
#include <boost_mintri/detail/methods/late_acceptance.hpp>
#include <boost_mintri/detail/methods/walk_source.hpp>
#include <boost_mintri/detail/optimiser/method.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Flips in all the dense atoms, each judged by a user's cost of the whole graph.
class graph_walk final : public method {
public:
    static bool suits(const findings& found) { return found.built_in() == nullptr; }

    explicit graph_walk(workshop& shop)
        : m_shop(shop), m_found(shop.found), m_random(shop.seed()),
          m_walkers(m_found.dense_count()), m_current(m_found.dense_plan()) {}

    /// Where trees are searched too, they gain more, and far more by a cost that can judge windows.
    double share() override {
        m_unsolved = std::exchange(m_wanted, m_found.wanted()) == m_found.wanted() ? m_unsolved : 0;
        while (m_unsolved < m_walkers.size() &&
               m_found.atoms()[m_unsolved].is_exact(m_found.wanted())) {
            ++m_unsolved;
        }
        if (m_unsolved == m_walkers.size() || m_found.display().exact_count() >= m_found.wanted()) {
            return 0;
        }
        return m_found.model().splits() || m_found.is_partial() ? 0.1 : 0.5;
    }

    double work(double end) override {
        follow_findings();
        const double time_each = search_clock::of_steps(1 + m_large_members / 100);
        do {
            m_shop.control.poll();
            m_shop.time.count(time_each);
            m_is_broken = true;
            step();
            if (++m_idle > 4 * m_size_up_to.back() + m_rule->memory()) {
                shake();
            }
            m_is_broken = false;
        } while (m_shop.time.now() < end);
        return 0;
    }

private:
    struct walker {
        std::unique_ptr<flip_walk<any_words>> walk; // once the atom has left its root
        std::uint64_t seen = 0;                     // the atom's version
        bool has_moved = false;                     // since the findings last got it
    };

    flip_walk<any_words>& walk(std::size_t i) {
        if (!m_walkers[i].walk) {
            m_walkers[i].walk =
                std::make_unique<flip_walk<any_words>>(m_found.atoms()[i].rows(), m_shop.control);
            m_walkers[i].walk->go_to(m_current.fills()[i]);
        }
        return *m_walkers[i].walk;
    }

    void publish(std::size_t i, edge_list fill) {
        m_current.set(i, std::move(fill), walk(i).current());
        m_walkers[i].has_moved = true;
        m_found.display().shown().source_moved();
    }

    /// Goes to what other methods have found.
    void follow_findings() {
        m_moving.clear();
        m_size_up_to.clear();
        m_large_members = m_found.member_count();
        for (std::size_t i = 0, total = 0; i < m_walkers.size(); ++i) {
            const atom_state& atom = m_found.atoms()[i];
            if (std::exchange(m_walkers[i].seen, atom.version) != atom.version) {
                publish(i, sorted_fill(atom.tree, walk(i).graph()));
                walk(i).go_to(m_current.fills()[i]);
            } else if (m_is_broken && m_walkers[i].walk) {
                walk(i).go_to(m_current.fills()[i]);
            }
            if (!atom.is_exact(m_found.wanted())) {
                m_moving.push_back(i);
                m_size_up_to.push_back(total += m_found.dense_plan().atoms[i].root_fill.size());
            }
            m_large_members -= atom.tree.bags.member_count();
        }
        m_combined = m_found.model().splits() ? any_cost() : m_found.combined_cost();
        m_planned = m_found.planned();
        m_current.clique_width = m_planned->atoms().clique_width;
        m_found.display().shown().show(*m_planned, m_current);
        m_cheapest.set_capacity(m_found.room());
        if (m_seen != m_found.version() || m_is_broken) {
            const bool is_new = m_seen != m_found.version();
            const any_cost cost = m_found.display().evaluate();
            m_rule.emplace(cost, m_rule ? m_rule->memory() : 8);
            m_first_cost = is_new ? cost : m_first_cost;
            m_seen = m_found.version();
        }
    }

    any_cost evaluate() {
        any_cost cost = m_found.display().evaluate();
        if (m_found.model().splits() ? m_cheapest.admits(cost) : cost < m_combined) {
            hand_in(cost);
        }
        m_found.display().tell(cost);
        m_shop.heed_listener();
        return cost;
    }

    void hand_in(const any_cost& cost) {
        const bool splits = m_found.model().splits();
        if (splits && m_cheapest.contains(m_current.fills())) {
            return;
        }
        findings::changes trees;
        for (std::size_t i = 0; i < m_walkers.size(); ++i) {
            if (std::exchange(m_walkers[i].has_moved, false)) {
                trees.emplace_back(i, tree_of(walk(i).current()));
            }
        }
        if (splits) {
            m_cheapest.offer(cost, m_current.fills());
            for (auto& [i, tree] : trees) {
                m_found.offer(m_found.atoms()[i], std::move(tree));
            }
        } else {
            m_found.adopt(std::move(trees), m_combined = cost);
        }
        for (std::size_t i = 0; i < m_walkers.size(); ++i) {
            m_walkers[i].seen = m_found.atoms()[i].version;
        }
        m_seen = m_found.version();
    }

    /// False if it would fail the filters.
    bool flip(std::size_t i) {
        walk(i).flip(walk(i).random_fill_edge(m_random), [](atom_edge /*removed*/) {});
        const bag_check& check = m_found.atoms()[i].check;
        if (check && !check.passes(tree_of(walk(i).current()).bags)) {
            walk(i).reject();
            return false;
        }
        return true;
    }

    void step() {
        const std::size_t drawn = random_below(m_size_up_to.back(), m_random);
        const std::size_t i = m_moving[static_cast<std::size_t>(
            std::upper_bound(m_size_up_to.begin(), m_size_up_to.end(), drawn) -
            m_size_up_to.begin())];
        edge_list old_fill = m_current.fills()[i];
        if (!flip(i)) {
            return;
        }
        publish(i, walk(i).fill());
        const any_cost next = evaluate();
        const bool differs = next < m_rule->present() || m_rule->present() < next;
        if (m_rule->accepts(next)) {
            walk(i).accept();
            m_idle = differs ? 0 : m_idle;
        } else {
            walk(i).reject();
            publish(i, std::move(old_fill));
        }
    }

    /// The first flips of the new walk are free, or it could not leave a start that is a trap. A
    /// longer memory wanders further.
    void shake() {
        const std::size_t i = m_moving[random_below(m_moving.size(), m_random)];
        for (int flips = 0; flips < 3; ++flips) {
            if (flip(i)) {
                walk(i).accept();
            }
        }
        publish(i, walk(i).fill());
        const any_cost cost = evaluate();
        m_rule.emplace(cost, std::min<std::size_t>(2 * m_rule->memory(), 1U << 14U));
        m_rule->allow(std::max(m_first_cost, cost));
        m_idle = 0;
    }

    workshop& m_shop;
    findings& m_found;
    random_engine m_random;
    std::vector<walker> m_walkers; // by atom
    walk_source m_current;
    shared_plan m_planned;
    std::optional<std::uint64_t> m_seen;                       // the findings' version
    shortlist<any_cost, std::vector<edge_list>> m_cheapest{1}; // by a cost that splits
    bool m_is_broken = false;                                  // a step has been stopped

    std::size_t m_wanted = 1;
    std::size_t m_unsolved = 0;            // the earlier atoms are known exactly
    std::vector<std::size_t> m_moving;     // the atoms that are not
    std::vector<std::size_t> m_size_up_to; // the sum of their fills' sizes
    std::size_t m_large_members = 0;

    std::optional<late_acceptance> m_rule;
    any_cost m_combined; // of the findings' trees, by a cost that does not split
    any_cost m_first_cost;
    std::size_t m_idle = 0; // steps since the cost has changed
};

} // namespace boost_mintri::detail

#endif
