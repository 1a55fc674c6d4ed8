// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_FINDINGS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_FINDINGS_HPP

#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/optimiser/known_bounds.hpp>
#include <boost_mintri/detail/optimiser/showcase.hpp>
#include <boost_mintri/detail/starts/roots.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// All that is known of a graph's cheapest triangulations: the atoms' trees, beside the bounds. The
/// methods of a search meet here, and nowhere else.
class findings : public known_bounds {
public:
    /// Every atom starts at its root. `g` and `bare` are as for a `planned_graph`.
    findings(std::shared_ptr<const sparse_graph> g, std::shared_ptr<const sparse_graph> bare,
             sparse_plan roots, const cost_model& model, showcase& display, run_control& control)
        : known_bounds(model, roots.dense, display.check()), m_graph(std::move(g)),
          m_bare(std::move(bare)), m_dense(std::make_shared<plan>(std::move(roots.dense))),
          m_display(display) {
        atoms().reserve(m_dense->atoms.size() + roots.large.size());
        subgraph_cutter cutter(*m_graph);
        for (const rooted_atom& atom : m_dense->atoms) {
            control.spend(2000 + 100 * std::size_t{atom.size()} + 10 * atom.root_fill.size());
            add({atom, cutter.sparse(atom.vertices),
                 tree_of(cutter.dense(atom.vertices).with_edges(atom.root_fill))},
                true);
        }
        for (sparse_atom& atom : roots.large) {
            add(std::move(atom), false);
        }
    }

    const sparse_graph& graph() const { return *m_graph; }
    const std::shared_ptr<const sparse_graph>& bare_graph() const { return m_bare; }
    showcase& display() const { return m_display; }

    /// The model's, with the filters.
    std::vector<guide> guides(const atom_state& atom) const {
        std::vector<guide> all = model().guides(atom, atom.width);
        for (guide& each : all) {
            each.check = atom.check;
        }
        return all;
    }

    const plan& dense_plan() const { return *m_dense; }
    std::size_t dense_count() const { return m_dense->atoms.size(); }

    /// Whether some triangulations are out of the reach of the dense atoms.
    bool is_partial() const { return dense_count() < atoms().size() || m_dense->frozen_fill > 0; }

    /// The vertices in all the atoms' bags.
    std::size_t member_count() const { return m_members; }

    /// It changes whenever a tree does.
    std::uint64_t version() const { return m_version; }

    /// Whether the whole has become cheaper since it was last shown.
    bool has_news() const { return m_has_news && passes(); }

    // How many results are wanted, and for how many of those there is room.
    std::size_t wanted() const { return m_wanted; }
    std::size_t room() const { return m_room; }

    void want(std::size_t count, std::size_t room) {
        m_wanted = count;
        m_room = std::clamp<std::size_t>(room, 1, std::max<std::size_t>(count, 1));
        m_display.judged().set_capacity(std::max(m_room, m_display.judged().size()));
    }

    /// The dense atoms at their roots, and the large ones with their bags held fixed. It lives
    /// until the first call after one of those has changed.
    const shared_plan& planned() {
        if (std::exchange(m_is_plan_stale, false)) {
            m_planned = with_fixed(std::make_shared<plan>(*m_dense), dense_count());
        }
        return m_planned;
    }

    /// Shows the combination of the atoms' trees, and returns its cost if it passes.
    any_cost show() {
        auto whole = std::make_shared<plan>(
            plan{{}, m_dense->cliques, m_dense->clique_width, true, m_dense->frozen_fill});
        m_display.show(with_fixed(std::move(whole), 0));
        if (!passes()) {
            return {};
        }
        m_has_news = false;
        return *(m_combined = m_display.evaluate());
    }

    /// A minimal triangulation of the atom. Returns whether it has become the atom's tree.
    bool offer(atom_state& atom, clique_tree tree, bool wins_ties = false) {
        const std::int64_t faults = atom.check.faults(tree);
        if (faults > atom.faults) {
            return false;
        }
        if (faults < atom.faults || (!model().splits() && !passes())) {
            mend(atom, tree, faults);
            return true;
        }
        if (!model().splits()) {
            return try_in_whole({{atom.index, std::move(tree)}});
        }
        any_cost cost = model().of(tree, atom.part());
        keep_as_runner_up(atom, tree, cost);
        const bool is_cheaper = cost < atom.cost;
        if (!is_cheaper && (!wins_ties || atom.cost < cost)) {
            return false;
        }
        exchange(atom, tree);
        m_has_news = set_cost(atom, std::move(cost), is_cheaper) || m_has_news;
        return true;
    }

    /// One within the fill of an order of the graph, which is given by each vertex's position.
    /// It gives up if an atom's bags would hold more than `most_members` vertices.
    void offer_order(const vertex_list& position, bool is_start, run_control& control,
                     std::size_t most_members = std::numeric_limits<std::size_t>::max()) {
        changes trees;
        for (atom_state& atom : atoms()) {
            clique_tree tree = minimal_within(
                atom.graph,
                eliminate(atom.graph, order_of_classes(atom, position), control, {}, most_members),
                control);
            if (!model().splits() && passes()) {
                if (atom.check.passes(tree.bags)) {
                    trees.emplace_back(atom.index, std::move(tree));
                }
            } else if (!offer(atom, tree) && is_start) {
                atom.given = std::move(tree);
            }
        }
        if (!trees.empty()) {
            try_in_whole(std::move(trees));
        }
    }

    /// Some atoms' places, each with a tree.
    using changes = std::vector<std::pair<std::size_t, clique_tree>>;

    // The next two are for a cost that does not split.

    const any_cost& combined_cost() { return m_combined ? *m_combined : *(m_combined = show()); }

    /// With these, the whole is known to cost so much.
    void adopt(changes trees, any_cost cost) {
        exchange(trees);
        m_combined = std::move(cost);
    }

    /// Whether all the results that are wanted are known to have the least cost.
    bool has_enough_ties() const { return ties() + 0.5 >= static_cast<double>(m_wanted); }

private:
    void add(sparse_atom root, bool is_dense) {
        atom_state& atom = atoms().emplace_back(std::move(root), atoms().size(), is_dense);
        atom.check = m_display.check().of_classes(atom);
        atom.faults = atom.check.faults(atom.tree);
        m_members += atom.tree.bags.member_count();
        if (model().splits()) {
            atom.cost = model().of(atom.tree, atom.part());
        }
        note_new(atom);
    }

    shared_plan with_fixed(std::shared_ptr<plan> whole, std::size_t first_fixed) const {
        for (std::size_t i = first_fixed; i < atoms().size(); ++i) {
            freeze(atoms()[i], *whole);
        }
        return std::make_shared<planned_graph>(m_graph, std::move(whole), m_bare);
    }

    void exchange(atom_state& atom, clique_tree& tree) {
        std::swap(atom.tree, tree);
        m_members += atom.tree.bags.member_count() - tree.bags.member_count();
        atom.width = atom.width_with(atom.tree);
        atom.version = ++m_version;
        m_is_plan_stale = m_is_plan_stale || !atom.is_dense;
    }

    void exchange(changes& trees) {
        for (auto& [i, tree] : trees) {
            exchange(atoms()[i], tree);
        }
    }

    void mend(atom_state& atom, clique_tree& tree, std::int64_t faults) {
        any_cost cost = model().splits() ? model().of(tree, atom.part()) : any_cost();
        exchange(atom, tree);
        set_faults(atom, faults);
        set_cost(atom, std::move(cost), true);
        m_has_news = true;
    }

    void keep_as_runner_up(atom_state& atom, const clique_tree& tree, const any_cost& cost) {
        if (m_room == 1 || atom.faults > 0 || !atom.is_dense || atom.is_exact(m_wanted)) {
            return;
        }
        const dense_graph rows = atom.rows();
        if (!atom.others.offered) {
            atom.others.offered.emplace(m_room).offer(atom.cost, sorted_fill(atom.tree, rows));
        }
        atom.others.offered->set_capacity(m_room);
        atom.others.offered->offer(cost, sorted_fill(tree, rows));
        ++m_version;
    }

    /// They stay unless the whole is dearer with them.
    bool try_in_whole(changes trees) {
        const any_cost before = combined_cost();
        exchange(trees);
        m_combined.reset(); // in case the cost throws
        const any_cost after = show();
        if (before < after) {
            adopt(std::move(trees), before);
            return false;
        }
        m_display.tell(after);
        return true;
    }

    std::shared_ptr<const sparse_graph> m_graph;
    std::shared_ptr<const sparse_graph> m_bare;
    std::shared_ptr<const plan> m_dense;
    showcase& m_display;

    std::size_t m_members = 0;
    std::uint64_t m_version = 0;
    bool m_has_news = true;
    std::optional<any_cost> m_combined;
    shared_plan m_planned;
    bool m_is_plan_stale = true;
    std::size_t m_wanted = 1;
    std::size_t m_room = 1;
};

} // namespace boost_mintri::detail

#endif
