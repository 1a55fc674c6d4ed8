// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_ATOM_SEARCHES_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_ATOM_SEARCHES_HPP

#include <boost_mintri/detail/optimiser/atom_search.hpp>
#include <boost_mintri/detail/starts/sweep_order.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The local searches on all the atoms of a graph, for a built-in cost. It shares the time between
/// the atoms by their parts in the cost.
class atom_searches : boost::noncopyable {
public:
    /// What the searches ask of the run that they are part of.
    struct observer {
        std::function<bool()> is_listening; // whether a new cheapest should be told now
        std::function<void()> improved;     // the findings may hold one
        std::function<void()> paused;       // no search is running
    };

    /// `costs` are those of the whole graph.
    atom_searches(graph_findings& findings, tree_costs costs, const best_options& options,
                  effort& budget, observer run)
        : m_findings(findings), m_costs(std::move(costs)), m_options(options), m_budget(budget),
          m_run(std::move(run)), m_dense(findings.size()), m_large(findings.large().size()) {
        for (std::size_t i = 0; i < findings.size(); ++i) {
            m_dense[i].width = findings.atom(i).root_width;
        }
        for (std::size_t i = 0; i < m_large.size(); ++i) {
            const sparse_atom& atom = findings.large()[i];
            const tree_costs widths{
                objective::width, atom.weights(), std::vector<double>(atom.size()), {}};
            m_large[i].width = static_cast<int>(widths.of(atom.tree, atom.tree.nodes()).first);
        }
    }

    objective goal() const { return m_costs.goal; }
    tree_costs costs_of(const merged_vertices& atom) const {
        return m_costs.of_classes(atom, goal());
    }

    /// The least so far, if that is the goal.
    int width(std::size_t i) const { return m_dense[i].width; }

    int widest() const {
        int most = m_findings.clique_width();
        for (const auto* slots : {&m_dense, &m_large}) {
            for (const slot& atom : *slots) {
                most = std::max(most, atom.width);
            }
        }
        return most;
    }

    int width(atom_place place) const {
        return (place.is_large ? m_large : m_dense)[place.index].width;
    }

    /// The smallest of them. Some atom must be wider than the cliques.
    atom_place widest_atom() const {
        const int most = widest();
        const auto is_widest = [&](const slot& atom) { return atom.width == most; };
        const bool is_large = std::none_of(m_dense.begin(), m_dense.end(), is_widest);
        const std::vector<slot>& slots = is_large ? m_large : m_dense;
        return {static_cast<std::size_t>(std::find_if(slots.begin(), slots.end(), is_widest) -
                                         slots.begin()),
                is_large};
    }

    /// In the atom's classes.
    clique_tree best_tree(atom_place place) {
        const std::size_t i = place.index;
        return place.is_large ? large(i).trees().best().tree().rooted()
                              : m_findings.tree_with(i, dense(i).whole().found().cheapest());
    }

    /// `order` is of the places among the atom's members, which go class by class.
    void offer_order(atom_place place, const vertex_list& order) {
        const merged_vertices& atom = m_findings.classes(place);
        contraction merging{{}, atom.size()};
        for (vertex v = 0; v < atom.size(); ++v) {
            merging.image.insert(merging.image.end(), atom.weight(v), v);
        }
        const vertex_list classes = merging.order_within(order);
        const std::size_t i = place.index;
        if (place.is_large) {
            offer_to_large(i, classes);
        } else {
            offer(i, m_findings.fill_within(i, classes, m_budget.control()));
        }
    }

    void offer(std::size_t i, edge_list fill) {
        dense(i).whole().offer(std::move(fill));
        note_dense(i);
    }

    /// For an atom that is known exactly.
    void end_search(std::size_t i, int width) { m_dense[i] = {nullptr, width}; }

    /// A breadth-first sweep costs next to nothing on a small atom, so it is tried on any budget. A
    /// large one that is narrow may be a long strip, for which no other start is as good.
    void try_sweeps() {
        for (std::size_t i = 0; i < m_large.size() && goal() != objective::fill; ++i) {
            const sparse_atom& atom = m_findings.large()[i];
            const auto work =
                static_cast<std::int64_t>(100 * (atom.size() + atom.graph.edge_count()));
            if (m_large[i].width > m_findings.least_width() && m_large[i].width <= 64 &&
                effort::time_of_work(work) < 0.05 * m_budget.left()) {
                const vertex_list order = sweep_order(atom.graph, atom.weights());
                if (widest_front(atom.graph, atom.weights(), order) < m_large[i].width) {
                    offer_to_large(i, order);
                }
            }
        }
        for (std::size_t i = 0; i < m_dense.size() && goal() != objective::fill; ++i) {
            if (m_findings[i].exact || width(i) <= m_findings[i].least_width ||
                m_findings.atom(i).size() > 512) {
                continue;
            }
            const sparse_graph g = m_findings.sparse(i);
            const vertex_list weights = m_findings.atom(i).weights();
            const vertex_list order = sweep_order(g, weights);
            if (widest_front(g, weights, order) < width(i)) {
                m_budget.control().poll();
                offer(i, sorted_fill(minimal_within(g, order, m_budget.control()),
                                     m_findings.dense(i)));
            }
        }
    }

    void search_until(double end) {
        while (m_budget.used() < std::min(end, m_budget.total())) {
            const std::vector<turn> turns = deciding_atoms();
            if (turns.empty()) {
                return;
            }
            const double time = std::min(std::min(end, m_budget.total()) - m_budget.used(),
                                         0.25 * m_budget.total());
            const int enough = goal() == objective::width ? m_findings.least_width() : -1;
            for (const turn& next : turns) {
                // The search of a tree has no natural end, and other atoms may come to matter.
                const double most = next.is_large ? std::min(time, m_budget.used() / 2 + 1) : time;
                next.search->work(std::max(most * next.part, 1e-9), enough, [&] {
                    next.is_large ? note_large(next.atom) : note_dense(next.atom);
                });
            }
            tell();
            m_run.paused();
        }
    }

    /// How many combinations of what has been found are within a width.
    double count_within(int most) const {
        double combinations = 1;
        for (const slot& atom : m_dense) {
            if (atom.search) {
                const scored_fills& found = atom.search->whole().found();
                combinations *= static_cast<double>(
                    std::count_if(found.begin(), found.end(),
                                  [&](const auto& entry) { return entry.first.first <= most; }));
            }
        }
        return combinations;
    }

    /// Ends the search of the large atoms, and puts windows of them in their place.
    void open_windows() {
        pass_trees();
        m_large.clear();
        if (m_findings.open_windows(m_budget.control())) {
            m_findings.top_up(m_budget.control(), m_budget.control().conditions().deadline);
        }
        m_dense.resize(m_findings.size());
    }

    /// Finds the runners-up.
    void polish(double end) {
        for (std::size_t i = 0; i < m_dense.size(); ++i) {
            if (!m_findings[i].exact && m_findings.atom(i).size() <= max_dense_atom &&
                m_budget.used() < end) {
                // The large atoms come last, and get what the small ones leave.
                dense(i).whole().polish(m_budget,
                                        m_budget.used() + (end - m_budget.used()) /
                                                              (i + 1 < m_dense.size() ? 2 : 1));
                note_dense(i);
            }
        }
    }

    /// Puts all that has been found among the findings, however the search has ended.
    void hand_over() {
        pass_trees();
        m_large.clear();
        for (std::size_t i = 0; i < m_dense.size(); ++i) {
            if (m_dense[i].search) {
                std::vector<edge_list> found;
                for (const auto& [cost, fill] : m_dense[i].search->whole().found()) {
                    found.push_back(fill);
                }
                m_dense[i].search.reset();
                m_findings[i].prefer(std::move(found));
            }
        }
    }

private:
    struct slot {
        std::unique_ptr<atom_search> search; // once it has begun
        int width = 0;
        std::uint64_t passed = 0; // the version of a large atom's tree that the findings have
    };

    struct turn {
        atom_search* search;
        std::size_t atom;
        bool is_large;
        double part = 0;
    };

    atom_search& dense(std::size_t i) {
        if (!m_dense[i].search) {
            m_dense[i].search = std::make_unique<atom_search>(
                m_findings, i, costs_of(m_findings.atom(i)), m_options, m_budget);
            note_dense(i);
        }
        return *m_dense[i].search;
    }

    atom_search& large(std::size_t i) {
        if (!m_large[i].search) {
            const sparse_atom& atom = m_findings.large()[i];
            m_large[i].search =
                std::make_unique<atom_search>(atom, costs_of(atom), m_options, m_budget);
            m_large[i].passed = m_large[i].search->trees().version();
            if (const clique_tree* given = m_findings.given_tree(i)) {
                m_large[i].search->trees().add_given(*given);
                note_large(i);
            }
        }
        return *m_large[i].search;
    }

    void offer_to_large(std::size_t i, const vertex_list& order) {
        large(i).trees().add_given(
            minimal_within(m_findings.large()[i].graph, order, m_budget.control()));
        note_large(i);
    }

    void note_dense(std::size_t i) {
        const scored_fills& found = m_dense[i].search->whole().found();
        if (goal() == objective::width) {
            m_dense[i].width = static_cast<int>(found.least_cost().first);
        }
        atom_findings& atom = m_findings[i];
        if (std::find(atom.fills.begin(), atom.fills.end(), found.cheapest()) == atom.fills.end()) {
            atom.fills.resize(atom.essential);
            atom.fills.push_back(found.cheapest());
            m_has_news = true;
            tell();
        }
    }

    void note_large(std::size_t i) {
        const scored_tree& best = m_large[i].search->trees().best();
        m_findings.expect_members(i, best.tree().member_count() / 2);
        if (std::exchange(m_large[i].width, best.width()) > best.width() ||
            goal() != objective::width) {
            m_has_news = true;
        }
        tell();
    }

    void tell() {
        if (m_has_news && m_run.is_listening()) {
            m_has_news = false;
            pass_trees();
            m_run.improved();
        }
    }

    void pass_trees() {
        for (std::size_t i = 0; i < m_large.size(); ++i) {
            if (m_large[i].search) {
                const tree_search& trees = m_large[i].search->trees();
                if (std::exchange(m_large[i].passed, trees.version()) != trees.version()) {
                    m_findings.exchange_tree(i, trees.best().tree().rooted());
                }
            }
        }
    }

    std::vector<turn> deciding_atoms() {
        std::vector<turn> turns;
        const int most = widest();
        if (goal() == objective::width && most == m_findings.least_width()) {
            return turns;
        }
        const auto decides = [&](const slot& atom) {
            return goal() != objective::width || atom.width == most;
        };
        for (std::size_t i = 0; i < m_dense.size(); ++i) {
            if (!m_findings[i].exact && decides(m_dense[i])) {
                m_budget.control().poll();
                turns.push_back({&dense(i), i, false});
            }
        }
        for (std::size_t i = 0; i < m_large.size(); ++i) {
            if (decides(m_large[i])) {
                turns.push_back({&large(i), i, true});
            }
        }
        share_out(turns);
        return turns;
    }

    void share_out(std::vector<turn>& turns) const {
        double largest = 0;
        for (turn& next : turns) {
            const score cost = next.search->least_cost();
            if (goal() != objective::width) {
                next.part = goal() == objective::fill ? std::log(static_cast<double>(cost.first))
                                                      : cost.second;
            }
            largest = std::max(largest, next.part);
        }
        double total = 0;
        for (turn& next : turns) {
            total += next.part = std::exp(next.part - largest);
        }
        for (turn& next : turns) {
            next.part = 0.95 * next.part / total + 0.05 / static_cast<double>(turns.size());
        }
    }

    graph_findings& m_findings;
    tree_costs m_costs;
    const best_options& m_options;
    effort& m_budget;
    observer m_run;
    std::vector<slot> m_dense;
    std::vector<slot> m_large;
    bool m_has_news = false;
};

} // namespace boost_mintri::detail

#endif
