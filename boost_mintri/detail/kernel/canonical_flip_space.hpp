// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_FLIP_SPACE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_FLIP_SPACE_HPP

#include <boost_mintri/detail/kernel/canonical_order.hpp>
#include <boost_mintri/detail/kernel/flip_space.hpp>
#include <boost_mintri/detail/kernel/row_verdicts.hpp>
#include <boost_mintri/search/detail/reverse_search.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Adds to flip_space what reverse search needs: Next, and the row-wise parent test.
///
/// Let F be Succ(P, e), with e in row y. For F to be a child of P through e, it must keep all of
/// P's edges in the rows before y, and its canonical path must come to P within row y. That path
/// is P's own for as long as the edges that F gains alter none of the decisions on it. So if P's
/// path goes on past row y, F can only be a child if it alters one, and most flips cannot.
template <unsigned Words>
class canonical_flip_space : public flip_space<Words> {
    using base = flip_space<Words>;
    using row = bit_row<Words>;
    using shared_prefix = detail::shared_prefix<atom_edge>;

public:
    using typename base::move;
    using typename base::solution;

    struct step : base::step {
        row neighbours; // the earlier neighbours of the flip's larger end, before the flip
        vertex first_changed_row = 0;
    };

    using path_range = boost::iterator_range<const step*>;
    canonical_flip_space(solution graph, const edge_list& root_fill, run_control& control)
        : base(std::move(graph), root_fill, control), m_verdicts(base::kernel().graph()) {}

    static bool next(const solution& t, const solution& target, move hint, step& taken) {
        const std::optional<atom_edge> e = next_flip(t, target, hint.row());
        taken.move = e.value_or(atom_edge{});
        return e.has_value();
    }

    void apply(solution& t, step& taken) {
        taken.neighbours = row(below(taken.move.row(), t[taken.move.row()]));
        base::apply(t, taken);
        note_first_changed_row(taken);
    }

    static bool passed(const step& taken, const solution& node) {
        return node[taken.move.row()].contains(taken.move.column());
    }

    /// In the earlier rows `t` has no edge that the node lacks, and both are minimal.
    static bool equals_node(const solution& t, const solution& node, const step& to_trial) {
        return t.same_from(to_trial.first_changed_row, node);
    }

    void enter(const solution& /*node*/, path_range path) {
        m_path = path;
        m_decisions_known = 0;
        m_verdicts.forget();
    }

    bool try_next_move(const solution& node, solution& trial, move& e, step& taken) {
        // Before the row of the path's first step, the root already agrees with any such child.
        const vertex first_row = m_path.empty() ? 0 : m_path.front().move.row();
        const vertex last_row = m_path.empty() ? 0 : m_path.back().move.row();
        while (base::next_move(node, e) && e.row() >= first_row) {
            if (m_verdicts.is_hopeless(e)) {
                continue;
            }
            const row common(node[e.row()] & node[e.column()]);
            if (!base::loses_earlier_edge(node, common, e) &&
                (e.row() >= last_row || may_alter_decision(node, common, e.row())) &&
                try_flip(node, trial, e, taken)) {
                return true;
            }
        }
        return false;
    }

    /// A minimal separator of `trial` between the ends of the flipped edge. No flip on the trial's
    /// path lies within it. So once that path has made it a clique it stays one, and keeps out the
    /// edge, which the node has.
    static row barrier_for(const solution& trial, const step& to_trial) {
        const auto far_side = trial[to_trial.move.column()];
        row left(trial.all_vertices() - far_side);
        row reached(trial[to_trial.move.row()]);
        unsigned searched = 0;
        for (row layer(reached & left); layer.any(); layer.assign(reached & left)) {
            // The later end is mostly on the small side. If not, a set that holds the separator has
            // to do.
            if (Words == any_words && (searched += layer.count()) > longest_barrier_search) {
                return row(far_side);
            }
            left -= layer;
            for (const vertex v : layer) {
                reached |= trial[v];
            }
        }
        reached &= far_side;
        return reached;
    }

    static bool is_behind(const row& barrier, const solution& t) { return t.is_clique(barrier); }

    /// Replays the path's decisions for `trial`, from the one row that each step keeps.
    static std::optional<shared_prefix> shared_with_child(path_range path, const solution& node,
                                                          const solution& trial,
                                                          const step& to_trial) {
        const std::size_t length = path.size();
        for (std::size_t i = steps_before_row(path, to_trial.first_changed_row); i < length; ++i) {
            const step& decided = path.begin()[i];
            const vertex v = decided.move.row();
            if (v > to_trial.move.row()) {
                return std::nullopt;
            }
            const row choices(decided.neighbours - trial[v]);
            const vertex u = choices.any() ? first_choice(trial, v, choices) : no_vertex;
            if (u != no_vertex && node[v].contains(u)) {
                return std::nullopt;
            }
            if (u != decided.move.column()) {
                return shared_prefix{i, decided.move};
            }
        }
        return shared_prefix{length};
    }

    static shared_prefix shared_with_parent(path_range path) {
        const vertex changed = path.back().first_changed_row;
        if (changed == path.back().move.row()) {
            return {path.size() - 1};
        }
        return {steps_before_row(path, changed), atom_edge(changed, 0)};
    }

private:
    static constexpr unsigned longest_barrier_search = 64; // vertices

    static std::size_t steps_before_row(path_range path, vertex v) {
        std::size_t steps = path.size();
        while (steps > 0 && path.begin()[steps - 1].move.row() >= v) {
            --steps;
        }
        return steps;
    }

    static void note_first_changed_row(step& taken) {
        vertex first = no_vertex;
        for (const atom_edge changed : taken.changes) {
            first = std::min(first, changed.row());
        }
        taken.first_changed_row = first;
    }

    /// Whether a flip in row `y` adds an edge within the scope of a decision up to that row.
    bool may_alter_decision(const solution& node, const row& common, vertex y) {
        for (std::size_t i = 0; m_path.begin()[i].move.row() <= y; ++i) {
            if (i == m_decisions_known) {
                add_scope(node, m_path.begin()[i]);
            }
            if (!node.is_clique(common & m_scopes[i])) {
                return true;
            }
        }
        return false;
    }

    /// A decision's scope: the vertices between which a new edge could alter it.
    void add_scope(const solution& node, const step& decided) {
        const vertex v = decided.move.row();
        row scope(decided.neighbours - node[v]);
        if (scope.count() > 1) {
            if (only_possible_first(node, v, scope) != no_vertex) {
                scope |= below(v, node[v]);
            } else {
                scope.assign(node.vertices_below(v));
            }
        }
        scope.insert(v);
        if (m_decisions_known == m_scopes.size()) {
            m_scopes.push_back(row());
        }
        m_scopes[m_decisions_known++] = std::move(scope);
    }

    /// Makes `trial` Succ(node, e) if `e` is the flip of Next from the node to that.
    bool try_flip(const solution& node, solution& trial, atom_edge e, step& taken) {
        const vertex y = e.row();
        atom_edge latest;
        const auto may_remove = [&](atom_edge removed) {
            latest = removed;
            return removed.row() >= y || !node[removed.row()].contains(removed.column());
        };
        vertex last_flipped = no_vertex;
        if (!base::kernel().succ(trial, e, taken.changes, may_remove)) {
            m_verdicts.note_loss(node, e, trial, latest);
        } else if (m_verdicts.is_known_last(e)) {
            last_flipped = e.column();
        } else {
            last_flipped = first_choice(trial, y, row(below(y, node[y] - trial[y])));
            m_verdicts.note_successor(node, e, last_flipped);
        }
        if (last_flipped != e.column()) {
            base::toggle(trial, taken);
            return false;
        }
        taken.move = e;
        taken.neighbours = row(below(y, node[y]));
        note_first_changed_row(taken);
        return true;
    }

    row_verdicts<Words> m_verdicts;
    path_range m_path;
    row_list<Words> m_scopes; // of the path's first m_decisions_known steps
    std::size_t m_decisions_known = 0;
};

} // namespace boost_mintri::detail

#endif
