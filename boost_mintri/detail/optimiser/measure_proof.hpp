// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_MEASURE_PROOF_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_MEASURE_PROOF_HPP

#include <boost_mintri/detail/forest/bag_costs.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>
#include <boost_mintri/detail/optimiser/measured_atoms.hpp>
#include <boost_mintri/detail/optimiser/turns.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The exact work for a `bag_measure`, by turns with local search. The cost so far is the least as
/// soon as one atom has nothing cheaper, and a forest of only the cheaper bags tells whether it
/// has.
class measure_proof : boost::noncopyable {
public:
    using value = bag_measure::value;

    measure_proof(graph_findings& findings, const bag_measure& measure, measured_atoms& atoms,
                  effort& budget)
        : m_findings(findings), m_measure(measure), m_atoms(atoms), m_budget(budget) {}

    /// No triangulation is cheaper.
    const value& bound() const { return m_bound; }

    /// Without forests it has only the cliques and the lower bounds on the width.
    bool is_met() {
        const value cost = m_atoms.cost();
        if (m_bound < cost && std::exchange(m_examined, cost) != cost &&
            (cliques_need(cost) || widths_need(cost))) {
            m_bound = cost;
        }
        return m_bound >= cost;
    }

    /// Whether more search could gain anything. A clique's cost may be unproven, yet stay.
    bool is_done() { return is_met() || m_atoms.cost() == m_atoms.of_cliques(); }

    /// Goes on until it is done, or until a forest does not fit.
    void find_cheapest(turns& exact) {
        while (!is_done() && !m_atoms.dearest().is_large) {
            const std::size_t i = m_atoms.dearest().index;
            if (m_findings.is_hopeless(i) ||
                !exact.attempt([&](build_meter& meter) { undercut(i, meter); })) {
                return;
            }
        }
    }

    /// Lists each atom's cheapest ones, unless enough combinations are known to have the least
    /// cost.
    void find_runners_up(turns& exact) {
        double ties = 1;
        for (std::size_t i = 0;
             i < m_findings.size() && ties < static_cast<double>(m_findings.wanted()); ++i) {
            if (!m_findings.is_hopeless(i)) {
                exact.attempt([&](build_meter& meter) {
                    ties *= static_cast<double>(list_within(i, m_atoms.cost(), meter));
                });
            }
        }
        for (std::size_t i = 0; i < m_findings.size() &&
                                !(is_met() && ties >= static_cast<double>(m_findings.wanted()));
             ++i) {
            for (const value& most : {value(2 * m_atoms.cost()), unlimited()}) {
                if (!m_findings[i].exact && !m_findings.is_hopeless(i)) {
                    exact.attempt([&](build_meter& meter) { list_within(i, most, meter); });
                }
            }
        }
    }

private:
    static value unlimited() { return -1; }

    static bag_measure::spender spender_for(build_meter& meter) {
        return [&meter](std::size_t work) { meter.spend(work); };
    }

    bool cliques_need(const value& cost) {
        if (m_atoms.of_cliques() < cost) {
            return false;
        }
        const vertex_sets& cliques = m_findings.cliques();
        bool is_needed = !m_measure.has_guessed();
        m_budget.attempt(0.3 * m_budget.left(), [&](build_meter& meter) {
            for (vertex i = 0; i < cliques.size() && !is_needed; ++i) {
                is_needed = !m_measure.fits(cliques[i], cost - 1, spender_for(meter));
            }
        });
        return is_needed;
    }

    /// Some bag has more vertices than the lower bound on the width.
    bool widths_need(const value& cost) {
        const auto is_too_narrow = [&](const vertex_list& vertices, int least_width) {
            return static_cast<int>(m_measure.largest_size(vertices, cost - 1)) <= least_width;
        };
        if (m_atoms.of_cliques() >= cost) {
            return false;
        }
        const atom_place place = m_atoms.dearest();
        return place.is_large
                   ? is_too_narrow(all_vertices(static_cast<vertex>(m_findings.vertex_count())),
                                   m_findings.least_width())
                   : is_too_narrow(m_findings.classes(place).all_members(),
                                   m_findings[place.index].least_width);
    }

    /// Of the bags that cost no more than `most()`, which may fall meanwhile.
    shared_forest forest_within(std::size_t i, const std::function<value()>& most,
                                build_meter& meter) {
        const rooted_atom& atom = m_findings.atom(i);
        const bag_measure::spender spend = spender_for(meter);
        const bag_filter admits = [&](const vertex_list& classes) {
            return m_measure.fits(atom.sorted_members_of(classes), most(), spend);
        };
        const std::size_t largest = m_measure.largest_size(atom.all_members(), most());
        return std::make_shared<atom_forest>(
            filtered_forest(m_findings.weighted(i), static_cast<int>(largest) - 1, admits, meter));
    }

    /// The cheapest first, and costs below `enough` count as that.
    std::vector<edge_list> cheapest_in(std::size_t i, const shared_forest& forest,
                                       const value& enough, std::size_t count,
                                       build_meter& meter) const {
        std::vector<edge_list> fills;
        if (!forest->empty()) {
            const measure_of_bags costs{
                m_measure, {&m_findings.atom(i)}, enough, spender_for(meter)};
            for_each_ranked_fill(forest, costs, meter, [&](edge_list fill) {
                fills.push_back(std::move(fill));
                return fills.size() < count;
            });
        }
        return fills;
    }

    /// Finds the atom's cheapest triangulation, and so a bound. No forest is kept.
    void undercut(std::size_t i, build_meter& meter) {
        const shared_forest forest = forest_within(
            i, [&] { return value(m_atoms.cost(i) - 1); }, meter);
        const value known = m_atoms.cost(i);
        std::vector<edge_list> fills = cheapest_in(i, forest, m_bound, 1, meter);
        if (fills.empty()) {
            m_bound = std::max(m_bound, known);
            return;
        }
        m_atoms.offer(i, std::move(fills[0]));
        if (!m_measure.has_guessed()) {
            m_bound = std::max(m_bound, m_atoms.cost(i));
        } else if (m_atoms.cost(i) == known) {
            give_up(stop_signal::kind::work); // its covers are too hard to show that it is cheaper
        }
    }

    /// Returns how many it has listed.
    std::size_t list_within(std::size_t i, const value& most, build_meter& meter) {
        const shared_forest forest =
            most == unlimited() ? std::make_shared<atom_forest>(
                                      build_forest(m_findings.weighted(i), {}, std::nullopt, meter))
                                : forest_within(
                                      i, [&] { return most; }, meter);
        std::vector<edge_list> fills = cheapest_in(i, forest, m_bound, m_findings.room(), meter);
        const std::size_t count = fills.size();
        if (count > 0) {
            m_atoms.offer(i, fills[0]);
        }
        if (count == m_findings.wanted() || (most == unlimited() && count < m_findings.room())) {
            m_findings[i].exact =
                forest_of_fills(m_findings.weighted(i), fills, [&](std::size_t next) {
                    meter.spend(64 * (fills[next].size() + m_findings.atom(i).size()));
                    return true;
                });
        }
        m_findings[i].prefer(std::move(fills));
        return count;
    }

    graph_findings& m_findings;
    const bag_measure& m_measure;
    measured_atoms& m_atoms;
    effort& m_budget;
    value m_bound = 0;
    value m_examined = -1; // the cost at which the quick bounds were last tried
};

} // namespace boost_mintri::detail

#endif
