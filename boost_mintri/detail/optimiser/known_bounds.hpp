// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_KNOWN_BOUNDS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_KNOWN_BOUNDS_HPP

#include <boost_mintri/detail/optimiser/atom_state.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// How far the atoms' trees are from the end of a search: from passing the filters, and from the
/// lower bounds.
class known_bounds : boost::noncopyable {
public:
    using number = built_in_cost::number;

    const cost_model& model() const { return m_model; }
    const built_in_cost* built_in() const { return m_model.built_in(); }
    bool is_by_greatest() const { return built_in() != nullptr && !built_in()->adds_up(); }
    bool follows_width() const { return built_in() != nullptr && built_in()->follows_width(); }

    /// The dense ones come first, and both kinds by size.
    std::vector<atom_state>& atoms() { return m_atoms; }
    const std::vector<atom_state>& atoms() const { return m_atoms; }

    /// Whether the trees pass the filters. Until they do, nothing is shown, and fewer faults count
    /// before any cost.
    bool passes() const { return m_faulty == 0 && !m_has_none; }
    /// No triangulation does.
    bool has_none() const { return m_has_none || (m_goal && m_bound > *m_goal); }
    void note_none() { m_has_none = true; }

    /// For the width: the search is over with any trees that pass and are so narrow.
    void set_goal(int width) { m_goal = width; }
    bool is_over() const { return has_none() || (m_goal && is_settled()); }
    /// Nothing is gained below it.
    int enough_width() const { return std::max(m_least_width, m_goal.value_or(-1)); }

    /// No triangulation of the graph is narrower.
    int least_width() const { return m_least_width; }

    /// The sets of a minor that is so wide.
    const vertex_sets& minor_sets() const { return m_minor; }

    /// `sets()` gives a minor of the atom that is at least so wide.
    template <class Sets>
    void raise_width(atom_state& atom, int width, Sets sets) {
        raise_width(width, sets);
        atom.least_width = std::max(atom.least_width, width);
        if (is_by_greatest()) {
            raise_bound(least(atom));
        }
        compare_with_bound(atom);
    }

    /// The atom is its own minor.
    void raise_width(atom_state& atom, int width) {
        raise_width(atom, width, [&] { return singletons(atom.all_members()); });
    }

    /// Of the graph.
    template <class Sets>
    void raise_width(int width, Sets sets) {
        if (width > m_least_width) {
            m_minor = sets();
            m_least_width = width;
        }
    }

    /// For a built-in cost that adds up: no triangulation of the atom is cheaper.
    void raise_cost(atom_state& atom, const number& least) const {
        atom.least_cost = std::max(atom.least_cost, least);
        compare_with_bound(atom);
    }

    /// The atom's tree is one of its cheapest.
    void note_solved(atom_state& atom) {
        atom.is_solved = true;
        if (follows_width()) {
            raise_width(atom, atom.width);
        }
    }

    /// For a built-in cost. `shown` is what `show` returns.
    number bound(const number& shown) const {
        if (is_by_greatest()) {
            return m_bound;
        }
        number total = shown;
        for (const atom_state& atom : m_atoms) {
            if (!atom.is_solved) {
                total -= number_in(atom.cost) - least(atom);
            }
        }
        return total;
    }

    // The rest is for a cost of which the greatest bag counts.

    number greatest() const {
        return m_by_cost.empty() ? m_of_cliques
                                 : std::max<number>(m_of_cliques, -m_by_cost.begin()->first);
    }

    const number& of_cliques() const { return m_of_cliques; }
    const number& bound() const { return m_bound; }
    void raise_bound(const number& higher) { m_bound = std::max(m_bound, higher); }

    /// Whether no atom can make it cheaper. A clique's cost may be unproven, yet stay.
    bool is_settled() const {
        return is_by_greatest() && passes() &&
               (greatest() <= std::max(m_bound, m_of_cliques) || (m_goal && greatest() <= *m_goal));
    }

    /// The smallest of the dearest atoms. There must be an atom.
    atom_state& dearest() { return m_atoms[m_by_cost.begin()->second]; }

    template <class Function>
    void for_each_dearest(Function f) {
        for (auto next = m_by_cost.begin();
             next != m_by_cost.end() && next->first == m_by_cost.begin()->first; ++next) {
            f(m_atoms[next->second]);
        }
    }

    /// Once it is settled.
    void note_ties(atom_state& atom, std::size_t count) {
        if (count > atom.others.ties) {
            m_ties *= static_cast<double>(count) / static_cast<double>(atom.others.ties);
            atom.others.ties = count;
        }
    }

protected:
    /// With the plan's cliques, and no atoms yet.
    known_bounds(const cost_model& model, const plan& parts, const bag_check& check)
        : m_model(model), m_has_none(!check.passes(parts.cliques)),
          m_least_width(parts.clique_width),
          m_minor(parts.cliques.empty() ? vertex_sets() : singletons(largest_of(parts.cliques))) {
        if (is_by_greatest()) {
            m_of_cliques = built_in()->of_bags(parts.cliques);
            m_bound = built_in()->has_guessed() ? 0 : m_of_cliques;
        }
    }
    ~known_bounds() = default;

    double ties() const { return m_ties; }

    void note_new(atom_state& atom) {
        m_faulty += atom.faults > 0 ? 1U : 0U;
        if (is_by_greatest()) {
            m_by_cost.emplace(-number_in(atom.cost), atom.index);
        }
        raise_width(atom, 2);
    }

    /// They only fall.
    void set_faults(atom_state& atom, std::int64_t faults) {
        m_faulty -= atom.faults > 0 && faults == 0 ? 1U : 0U;
        atom.faults = faults;
    }

    /// Returns whether the whole has become cheaper.
    bool set_cost(atom_state& atom, any_cost cost, bool is_cheaper) {
        if (is_by_greatest() && is_cheaper) {
            const number before = greatest();
            m_by_cost.erase({-number_in(atom.cost), atom.index});
            m_by_cost.emplace(-number_in(cost), atom.index);
            is_cheaper = greatest() < before;
        }
        atom.cost = std::move(cost);
        compare_with_bound(atom);
        return is_cheaper;
    }

private:
    number least(const atom_state& atom) const {
        return std::max(built_in()->least(atom.part(), atom.least_width, 2), atom.least_cost);
    }

    void compare_with_bound(atom_state& atom) const {
        if (built_in() != nullptr && built_in()->adds_up() && !atom.is_solved && atom.faults == 0) {
            atom.is_solved = number_in(atom.cost) <= least(atom);
        }
    }

    const cost_model& m_model;
    std::vector<atom_state> m_atoms;
    std::size_t m_faulty = 0; // atoms
    bool m_has_none;
    std::optional<int> m_goal;

    int m_least_width;
    vertex_sets m_minor;

    std::set<std::pair<number, std::size_t>> m_by_cost; // negated, so the dearest come first
    number m_of_cliques;
    number m_bound;
    double m_ties = 1;
};

} // namespace boost_mintri::detail

#endif
