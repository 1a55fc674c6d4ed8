// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_ATOM_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_ATOM_SEARCH_HPP

#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/optimiser/graph_findings.hpp>
#include <boost_mintri/detail/optimiser/tree_search.hpp>
#include <boost_mintri/detail/optimiser/whole_annealing.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Local search on one atom, for a built-in cost. A small atom is annealed as a whole, a large one
/// has only its tree, and between those sizes the two share the time and their findings.
class atom_search : boost::noncopyable {
public:
    atom_search(graph_findings& findings, std::size_t i, tree_costs costs,
                const best_options& options, effort& budget)
        : m_costs(std::move(costs)), m_options(options), m_budget(budget) {
        m_whole.emplace(findings.weighted(i), m_costs.goal, m_costs.log_weights, findings.room(),
                        options, budget.control());
        for (const edge_list& fill : findings[i].fills) {
            m_whole->offer(fill);
        }
        const double size = findings.atom(i).size();
        if (size > largest_treeless_atom) {
            m_graph = findings.sparse(i);
            m_rows = findings.dense(i);
            // Flips are slow in large bags.
            const double reach = findings.atom(i).root_width <= 40 ? 60 : 15;
            m_shares = method_shares({0.25, std::min(reach / size, 0.65)});
        }
    }

    atom_search(const sparse_atom& atom, tree_costs costs, const best_options& options,
                effort& budget)
        : m_costs(std::move(costs)), m_options(options), m_budget(budget) {
        m_trees.emplace(atom.graph, m_costs, atom.tree, options, budget);
    }

    score least_cost() const {
        return m_whole ? m_whole->found().least_cost() : m_trees->best().value();
    }

    /// Not for a large atom.
    whole_annealing& whole() {
        pass_to_whole();
        return *m_whole;
    }

    /// Only for a large atom.
    tree_search& trees() { return *m_trees; }

    /// One turn of up to `time`, which ends once the width is down to `enough`. `improved()` is
    /// called on this thread.
    void work(double time, int enough, const std::function<void()>& improved) {
        if (!m_whole) {
            m_trees->run_until(m_budget.used() + time, enough, improved);
        } else if (m_graph.size() == 0) {
            anneal(time, enough, improved);
        } else {
            share(time, enough, improved);
        }
    }

    static constexpr vertex largest_treeless_atom = 192;

private:
    enum method : std::size_t { by_trees, by_annealing };

    void anneal(double time, int enough, const std::function<void()>& improved) {
        m_whole->run_round(m_budget, time, [&] {
            improved();
            return m_costs.goal != objective::width || least_cost().first > enough;
        });
    }

    /// Turns grow with the time so far. A round of annealing needs a long one to cool in.
    void share(double time, int enough, const std::function<void()>& improved) {
        const double start = m_budget.used();
        const score before = least_cost();
        const bool is_starting = !m_trees || m_trees->is_starting();
        const std::size_t chosen =
            is_starting && m_time < 0.05 * m_budget.total() ? by_trees : *m_shares.next();
        if (chosen == by_annealing) {
            anneal(std::min(time, 0.3 * m_time + 0.005), enough, improved);
        } else {
            pass_to_trees();
            m_trees->run_until(start + std::min(time, 0.1 * m_time + 0.002), enough, [] {});
            pass_to_whole();
            improved();
        }
        const double spent = m_budget.used() - start;
        m_time += spent;
        const score after = least_cost();
        if (!is_starting || chosen == by_annealing) {
            m_shares.note(chosen, spent,
                          static_cast<double>(before.first - after.first) + before.second -
                              after.second);
        }
    }

    void pass_to_trees() {
        if (!m_trees || least_cost() < m_passed) {
            const clique_tree tree = tree_of(m_rows.with_edges(m_whole->found().cheapest()));
            if (m_trees) {
                m_trees->cross(tree);
            } else {
                m_trees.emplace(m_graph, m_costs, tree, m_options, m_budget);
                m_version = m_trees->version();
            }
            m_passed = least_cost();
        }
    }

    void pass_to_whole() {
        if (m_trees && std::exchange(m_version, m_trees->version()) != m_trees->version() &&
            m_whole->offer(sorted_fill(m_trees->best().tree().rooted(), m_rows))) {
            m_passed = least_cost();
        }
    }

    tree_costs m_costs;
    const best_options& m_options;
    effort& m_budget;
    std::optional<whole_annealing> m_whole;

    // For an atom that has both.
    sparse_graph m_graph;
    dense_graph m_rows{0};
    method_shares m_shares{{}};
    double m_time = 0;
    score m_passed;              // the least cost that the trees know of
    std::uint64_t m_version = 0; // of the trees, that the annealing knows of

    std::optional<tree_search> m_trees;
};

} // namespace boost_mintri::detail

#endif
