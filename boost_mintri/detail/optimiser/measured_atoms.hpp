// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_MEASURED_ATOMS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_MEASURED_ATOMS_HPP

#include <boost_mintri/detail/measures/bag_measure.hpp>
#include <boost_mintri/detail/optimiser/graph_findings.hpp>
#include <boost_mintri/detail/optimiser/tree_search.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The cheapest known triangulation of each atom by a `bag_measure`, and local search on the
/// dearest atoms, which alone decide the cost.
class measured_atoms : boost::noncopyable {
public:
    using value = bag_measure::value;

    /// `changed()` is called when the findings hold a cheaper triangulation of an atom.
    measured_atoms(graph_findings& findings, const bag_measure& measure,
                   const best_options& options, effort& budget, std::function<void()> changed)
        : m_findings(findings), m_measure(measure), m_options(options), m_budget(budget),
          m_changed(std::move(changed)),
          m_of_cliques(measure.of_all(findings.cliques(), bag_measure::unmetered)) {
        for (std::size_t i = 0; i < findings.size(); ++i) {
            m_slots.push_back({{i, false}});
            const dense_graph rows = findings.dense(i);
            for (edge_list& fill : std::exchange(findings[i].fills, {})) {
                const clique_tree tree = tree_of(rows.with_edges(fill));
                keep_if_cheaper(m_slots.back(), tree, std::move(fill));
            }
        }
        for (std::size_t i = 0; i < findings.large().size(); ++i) {
            m_slots.push_back({{i, true}});
            m_slots.back().cost = cost_of(m_slots.back().place, findings.large()[i].tree);
        }
        for (std::size_t i = 0; i < m_slots.size(); ++i) {
            m_by_cost.emplace(-m_slots[i].cost, i);
        }
    }

    const value& of_cliques() const { return m_of_cliques; }

    value cost() const {
        return m_by_cost.empty() ? m_of_cliques
                                 : std::max<value>(m_of_cliques, -m_by_cost.begin()->first);
    }

    /// The smallest of them. Requires an atom that is no clique.
    atom_place dearest() const { return m_slots[m_by_cost.begin()->second].place; }

    /// Of a dense atom.
    const value& cost(std::size_t i) const { return m_slots[i].cost; }

    void offer(std::size_t i, edge_list fill) {
        const clique_tree tree = m_findings.tree_with(i, fill);
        update(i, tree, std::move(fill));
    }

    /// Until the budget is used up to `end`, or `is_done()`.
    void search_until(double end, const std::function<bool()>& is_done) {
        while (m_budget.used() < std::min(end, m_budget.total()) && !is_done()) {
            // The atoms that are equally dear take turns.
            const auto first = m_by_cost.begin();
            const auto next = m_by_cost.upper_bound({first->first, m_latest});
            m_latest =
                (next != m_by_cost.end() && next->first == first->first ? next : first)->second;
            slot& chosen = m_slots[m_latest];
            const double start = m_budget.used();
            work(m_latest, std::min({end, m_budget.total(), start + 0.25 * chosen.time + 0.001}));
            chosen.time += m_budget.used() - start;
        }
    }

private:
    /// Above this, bags are too dear to measure in every window, and their size tells enough.
    static constexpr int widest_measured = 80;

    struct slot {
        atom_place place;
        value cost = -1;
        sparse_graph graph = {}; // of a dense atom
        std::unique_ptr<tree_search> trees = nullptr;
        std::uint64_t seen = 0; // the version
        double time = 0;
    };

    value cost_of(atom_place place, const clique_tree& tree) const {
        return m_measure.of_all(tree_costs::members_of(tree.bags, m_findings.classes(place)),
                                bag_measure::unmetered);
    }

    /// The dearer ones stay behind it, if runners-up are wanted.
    bool keep_if_cheaper(slot& atom, const clique_tree& tree, edge_list fill) {
        value cost = cost_of(atom.place, tree);
        const bool is_cheaper = atom.cost < 0 || cost < atom.cost;
        if (is_cheaper) {
            atom.cost = std::move(cost);
        }
        if (atom.place.is_large) {
            if (is_cheaper) {
                m_findings.exchange_tree(atom.place.index, tree);
            }
            return is_cheaper;
        }
        atom_findings& known = m_findings[atom.place.index];
        if (std::find(known.fills.begin(), known.fills.end(), fill) == known.fills.end()) {
            known.fills.insert(is_cheaper ? known.fills.begin() : known.fills.end(),
                               std::move(fill));
            known.fills.resize(std::min(known.fills.size(), m_findings.room()));
        }
        known.essential = 1;
        return is_cheaper;
    }

    void update(std::size_t i, const clique_tree& tree, edge_list fill) {
        const value before = m_slots[i].cost;
        if (keep_if_cheaper(m_slots[i], tree, std::move(fill))) {
            m_by_cost.erase({-before, i});
            m_by_cost.emplace(-m_slots[i].cost, i);
            m_changed();
        }
    }

    /// The cost alone is flat, so a sum in which the dearest bags count most breaks its ties.
    any_cost steering_cost(const vertex_sets& bags) const {
        std::vector<std::pair<double, vertex>> by_weight;
        for (vertex i = 0; i < bags.size(); ++i) {
            by_weight.emplace_back(log_table_size(bags[i], m_measure.weights()), i);
        }
        std::sort(by_weight.rbegin(), by_weight.rend());
        double highest = 0;
        double sum = 0;
        for (const auto& [weight, i] : by_weight) {
            if (std::max(weight, static_cast<double>(bags[i].size())) + 3 >= highest) {
                const double level = m_measure.level(bags[i]);
                highest = std::max(highest, level);
                sum += std::exp(std::min(1.2 * level + 0.3 * weight, 600.0));
            }
        }
        return any_cost::of(std::pair(highest, sum));
    }

    tree_costs steering_for(const clique_tree& tree) const {
        const std::vector<double>& weights = m_measure.weights();
        const bool is_wide = width_of(tree) > widest_measured;
        const auto [lightest, heaviest] = std::minmax_element(weights.begin(), weights.end());
        tree_costs costs{*heaviest - *lightest < 1e-9 ? objective::width : objective::table_size,
                         vertex_list(weights.size(), 1),
                         weights,
                         {}};
        for (double& weight : costs.log_weights) {
            weight *= is_wide ? 0.4 : std::log(4.0);
        }
        if (!is_wide) {
            costs.users = [this](const vertex_sets& bags) { return steering_cost(bags); };
            costs.is_shareable = true;
        }
        return costs;
    }

    void begin(slot& atom) {
        const std::size_t i = atom.place.index;
        if (!atom.place.is_large) {
            atom.graph = m_findings.sparse(i);
        }
        const clique_tree start = atom.place.is_large
                                      ? m_findings.large()[i].tree
                                      : m_findings.tree_with(i, m_findings[i].fills[0]);
        std::optional<tree_costs>& steering = m_steering[width_of(start) > widest_measured ? 1 : 0];
        if (!steering) {
            steering = steering_for(start);
        }
        atom.trees = std::make_unique<tree_search>(
            atom.place.is_large ? m_findings.large()[i].graph : atom.graph,
            steering->of_classes(m_findings.classes(atom.place), steering->goal), start, m_options,
            m_budget);
        atom.seen = atom.trees->version();
        if (const clique_tree* given = atom.place.is_large ? m_findings.given_tree(i) : nullptr) {
            atom.trees->add_given(*given);
        }
    }

    void work(std::size_t i, double end) {
        m_budget.control().poll();
        slot& atom = m_slots[i];
        if (!atom.trees) {
            begin(atom);
        }
        atom.trees->take_turn(end, atom.seen, [&](const clique_tree& tree) {
            update(i, tree,
                   atom.place.is_large ? edge_list()
                                       : sorted_fill(tree, m_findings.dense(atom.place.index)));
        });
    }

    graph_findings& m_findings;
    const bag_measure& m_measure;
    const best_options& m_options;
    effort& m_budget;
    std::function<void()> m_changed;
    value m_of_cliques;
    std::array<std::optional<tree_costs>, 2> m_steering; // for narrow atoms, and for wide ones
    std::vector<slot> m_slots;                           // the dense atoms first, and all by size
    std::set<std::pair<value, std::size_t>> m_by_cost;   // negated, so the dearest come first
    std::size_t m_latest = 0;
};

} // namespace boost_mintri::detail

#endif
