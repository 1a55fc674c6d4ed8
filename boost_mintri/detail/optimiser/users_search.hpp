// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_USERS_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_USERS_SEARCH_HPP

#include <boost_mintri/detail/optimiser/atom_search.hpp>
#include <boost_mintri/detail/optimiser/callable_search.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Local search for a user's cost. The atoms that are too large for flips alone also have their
/// trees searched. A bag cost judges each window there. Any other cost can only judge the whole, so
/// it is offered what the searches for width and for fill have found.
class users_search : boost::noncopyable {
public:
    /// `of_bags` is in the graph's vertices, and empty unless the cost is a bag cost.
    users_search(graph_findings& findings, bags_cost of_bags, const best_options& options,
                 effort& budget, current_result& shown, callable_search::judge evaluate,
                 std::function<void()> paused)
        : m_findings(findings), m_options(options), m_budget(budget), m_paused(std::move(paused)),
          m_walk(findings, options.seed, budget, shown, std::move(evaluate)) {
        const std::size_t size = findings.vertex_count();
        m_costs = {objective::width, vertex_list(size, 1), std::vector<double>(size),
                   std::move(of_bags)};
        for (std::size_t i = 0; i < findings.size(); ++i) {
            if (findings.atom(i).size() > atom_search::largest_treeless_atom) {
                add_sources(i, false, findings.atom(i).size());
            }
        }
        for (std::size_t i = 0; i < findings.large().size(); ++i) {
            add_sources(i, true, findings.large()[i].size());
        }
    }

    void start() { m_walk.start(); }

    void run_until(double end) {
        const double walk_share = m_costs.users || !m_findings.large().empty() ? 0.1 : 0.5;
        bool has_sources = true;
        while (has_sources && m_budget.used() < std::min(end, m_budget.total())) {
            const double time = std::min(std::min(end, m_budget.total()) - m_budget.used(),
                                         m_budget.used() / 2 + 0.01);
            has_sources = false;
            for (source& next : m_sources) {
                if (next.is_large || !m_findings[next.atom].exact) {
                    work(next, (1 - walk_share) * time * next.size / m_total_size);
                    has_sources = true;
                }
            }
            m_paused();
            m_walk.run_until(has_sources ? std::min(m_budget.used() + walk_share * time, end)
                                         : end);
        }
    }

private:
    struct source {
        std::size_t atom;
        bool is_large;
        objective goal;
        double size;
        sparse_graph graph; // of a dense atom
        std::unique_ptr<tree_search> trees;
        std::uint64_t offered = 0; // the version
    };

    void add_sources(std::size_t i, bool is_large, double size) {
        for (const objective goal : {objective::width, objective::fill}) {
            if (goal == objective::width || !m_costs.users) {
                m_sources.push_back({i, is_large, goal, size, {}, nullptr});
                m_total_size += size;
            }
        }
    }

    void begin(source& next) {
        if (next.is_large) {
            const sparse_atom& atom = m_findings.large()[next.atom];
            next.trees = std::make_unique<tree_search>(
                atom.graph, m_costs.of_classes(atom, next.goal), atom.tree, m_options, m_budget);
            next.offered = next.trees->version();
            if (const clique_tree* given = m_findings.given_tree(next.atom)) {
                next.trees->add_given(*given);
            }
        } else {
            next.graph = m_findings.sparse(next.atom);
            next.trees = std::make_unique<tree_search>(
                next.graph, m_costs.of_classes(m_findings.atom(next.atom), next.goal),
                m_findings.tree_with(next.atom, m_findings[next.atom].fills.back()), m_options,
                m_budget);
        }
    }

    void work(source& next, double time) {
        m_budget.control().poll();
        if (!next.trees) {
            begin(next);
        }
        next.trees->take_turn(m_budget.used() + time, next.offered, [&](clique_tree tree) {
            next.is_large ? m_walk.try_large(next.atom, std::move(tree))
                          : m_walk.try_dense(next.atom, tree);
        });
    }

    graph_findings& m_findings;
    const best_options& m_options;
    effort& m_budget;
    std::function<void()> m_paused;
    callable_search m_walk;
    tree_costs m_costs{};
    std::vector<source> m_sources;
    double m_total_size = 0;
};

} // namespace boost_mintri::detail

#endif
