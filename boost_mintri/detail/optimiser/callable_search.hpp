// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_CALLABLE_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_CALLABLE_SEARCH_HPP

#include <boost_mintri/detail/improving/any_cost.hpp>
#include <boost_mintri/detail/improving/flip_walk.hpp>
#include <boost_mintri/detail/optimiser/atom_fills.hpp>
#include <boost_mintri/detail/optimiser/effort.hpp>
#include <boost_mintri/detail/results/current_result.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Local search for a cost of which only its order is known, by Burke and Bykov's late acceptance:
/// a flip stands if it is no dearer than the present triangulation, or than that of some steps ago.
class callable_search : boost::noncopyable {
public:
    /// Gives the cost of a triangulation, which is then also `shown`.
    using judge = std::function<any_cost(const atom_fills&)>;

    callable_search(graph_findings& findings, std::uint64_t seed, effort& budget,
                    current_result& shown, judge evaluate)
        : m_findings(findings), m_budget(budget), m_shown(shown), m_evaluate(std::move(evaluate)),
          m_random(seed), m_walks(findings.size()), m_current(findings) {}

    /// Evaluates min-fill's triangulation and the user's, and goes on from the cheaper.
    void start() {
        m_shown.show(*m_findings.planned(), m_current);
        const auto go_to = [&](bool users) {
            bool differs = false;
            for (std::size_t i = 0; i < m_findings.size(); ++i) {
                if (m_findings[i].fills.size() > 1) {
                    walk(i).go_to(m_findings[i].fills[users ? 1 : 0]);
                    publish(i);
                    differs = true;
                }
            }
            return differs;
        };
        m_cost = m_evaluate(m_current);
        if (go_to(true)) {
            if (any_cost of_users = m_evaluate(m_current); m_cost < of_users) {
                go_to(false);
            } else {
                m_cost = std::move(of_users);
            }
        }
        m_first_cost = m_cost;
        m_memory.assign(8, m_cost);
    }

    /// Goes to another triangulation of a dense atom, unless that is dearer.
    void try_dense(std::size_t i, const clique_tree& tree) {
        m_shown.show(*m_findings.planned(), m_current);
        const edge_list old = m_current.fills()[i];
        walk(i).go_to(sorted_fill(tree, walk(i).graph()));
        publish(i);
        if (!is_kept()) {
            walk(i).go_to(old);
            publish(i);
        }
    }

    /// Likewise for a large one.
    void try_large(std::size_t i, clique_tree tree) {
        clique_tree old = m_findings.exchange_tree(i, std::move(tree));
        m_shown.show(*m_findings.planned(), m_current);
        if (!is_kept()) {
            m_findings.exchange_tree(i, std::move(old));
        }
    }

    /// On the atoms that are not known exactly. A longer memory wanders further, so it doubles when
    /// the walk is stuck.
    void run_until(double end) {
        note_moving_atoms();
        if (!m_moving.empty()) {
            m_shown.show(*m_findings.planned(), m_current);
        }
        const auto steps_each = static_cast<std::uint64_t>(1 + m_findings.large_size() / 100);
        while (!m_moving.empty() && m_budget.used() < end) {
            m_budget.control().poll();
            m_budget.count(steps_each);
            step();
            if (++m_idle > 4 * m_size_up_to.back() + m_memory.size()) {
                // The first flips of the new walk are free, or it could not leave a start that is a
                // trap.
                shake();
                m_memory.assign(std::min<std::size_t>(2 * m_memory.size(), 1U << 14U),
                                std::max(m_first_cost, m_cost));
                m_idle = 0;
            }
        }
    }

private:
    bool is_kept() {
        any_cost next = m_evaluate(m_current);
        if (m_cost < next) {
            return false;
        }
        m_first_cost = m_cost = std::move(next);
        m_memory.assign(m_memory.size(), m_cost);
        return true;
    }

    void note_moving_atoms() {
        m_moving.clear();
        m_size_up_to.clear();
        for (std::size_t i = 0, total = 0; i < m_findings.size(); ++i) {
            if (!m_findings[i].exact) {
                m_moving.push_back(i);
                m_size_up_to.push_back(total += m_findings[i].fills[0].size());
            }
        }
    }

    flip_walk<any_words>& walk(std::size_t i) {
        if (!m_walks[i]) {
            m_walks[i] =
                std::make_unique<flip_walk<any_words>>(m_findings.dense(i), m_budget.control());
            m_walks[i]->go_to(m_current.fills()[i]);
        }
        return *m_walks[i];
    }

    void publish(std::size_t i, edge_list fill) {
        m_current.set(i, std::move(fill), walk(i).current());
        m_shown.source_moved();
    }

    void publish(std::size_t i) { publish(i, walk(i).fill()); }

    void flip(std::size_t i) {
        walk(i).flip(walk(i).random_fill_edge(m_random), [](atom_edge /*removed*/) {});
    }

    void step() {
        const std::size_t drawn = random_below(m_size_up_to.back(), m_random);
        const std::size_t i = m_moving[static_cast<std::size_t>(
            std::upper_bound(m_size_up_to.begin(), m_size_up_to.end(), drawn) -
            m_size_up_to.begin())];
        edge_list old_fill = m_current.fills()[i];
        flip(i);
        publish(i);
        any_cost next = m_evaluate(m_current);
        any_cost& remembered = m_memory[m_steps++ % m_memory.size()];
        if (m_cost < next && !(next < remembered)) {
            walk(i).reject();
            publish(i, std::move(old_fill));
        } else {
            walk(i).accept();
            m_idle = next < m_cost || m_cost < next ? 0 : m_idle;
            m_cost = std::move(next);
        }
        remembered = m_cost;
    }

    void shake() {
        const std::size_t i = m_moving[random_below(m_moving.size(), m_random)];
        for (int flips = 0; flips < 3; ++flips) {
            flip(i);
            walk(i).accept();
        }
        publish(i);
        m_cost = m_evaluate(m_current);
    }

    graph_findings& m_findings;
    effort& m_budget;
    current_result& m_shown;
    judge m_evaluate;
    random_engine m_random;
    std::vector<std::size_t> m_moving;     // the atoms that are not known exactly
    std::vector<std::size_t> m_size_up_to; // the sum of their fills' sizes
    std::vector<std::unique_ptr<flip_walk<any_words>>> m_walks;
    atom_fills m_current;

    any_cost m_cost;
    any_cost m_first_cost;
    std::vector<any_cost> m_memory;
    std::size_t m_steps = 0;
    std::size_t m_idle = 0; // steps since the cost has changed
};

} // namespace boost_mintri::detail

#endif
