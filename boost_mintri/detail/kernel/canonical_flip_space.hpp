// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_FLIP_SPACE_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_CANONICAL_FLIP_SPACE_HPP

#include <boost_mintri/detail/kernel/canonical_order.hpp>
#include <boost_mintri/detail/kernel/flip_space.hpp>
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
        : base(std::move(graph), root_fill, control), m_root(base::root()) {}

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

    void enter(const solution& /*node*/, path_range path) { m_path = path; }

    bool try_next_move(const solution& node, solution& trial, move& e, step& taken) {
        // Before the row of the path's first step, the root already agrees with any such child.
        const vertex first_row = m_path.empty() ? 0 : m_path.front().move.row();
        while (base::next_move(node, e) && e.row() >= first_row) {
            const vertex y = e.row();
            for (row columns(below(e.column() + 1, node[y] - base::graph()[y])); columns.any();) {
                e = {y, columns.last()};
                columns.erase(e.column());
                if (try_flip(node, trial, e, columns, taken)) {
                    return true;
                }
            }
            e = {y, 0};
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
            const vertex u = choices.any() ? first_peeled(trial, v, choices) : no_vertex;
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

    /// Makes `trial` Succ(node, e) if that may be a child through `e`. Takes from `columns` the
    /// flips that have the same bag, and so the same verdict.
    bool try_flip(const solution& node, solution& trial, atom_edge e, row& columns, step& taken) {
        const vertex y = e.row();
        const row bag(node[y] & node[e.column()]);
        if (base::loses_earlier_edge(node, bag, y, e.column())) {
            return false;
        }
        if (!m_path.empty() && y < m_path.back().move.row() && !may_alter_decision(node, bag, y)) {
            return false;
        }
        const row leaving = base::leaving_with(node, bag, y);
        row separator(bag - leaving); // holds the barrier
        separator.erase(y);
        const vertex first =
            is_behind(separator, m_root) ? no_vertex : base::first_to_leave(node, bag, leaving, y);
        for (const vertex u : leaving) {
            if (u != first && (bag - node[u]).none()) {
                columns.erase(u);
            }
        }
        taken.move = e;
        if (first != e.column() || !base::apply_if_last(trial, leaving, taken)) {
            return false;
        }
        taken.neighbours = row(below(y, node[y]));
        note_first_changed_row(taken);
        return true;
    }

    /// Whether filling `bag` may alter a decision up to row `y`. Any new edge up to its row may, if
    /// it was among several choices. If there was one, only that edge itself does.
    bool may_alter_decision(const solution& node, const row& bag, vertex y) const {
        vertex changed = y;
        for (const vertex v : below(y, bag)) {
            if (below(v, bag - node[v]).any()) {
                changed = v;
                break;
            }
        }
        if (changed == y) {
            return false;
        }
        for (const step* decided = m_path.begin() + steps_before_row(m_path, changed);
             decided->move.row() <= y; ++decided) {
            const vertex v = decided->move.row();
            if ((decided->neighbours - node[v]).count() > 1 ||
                (bag.contains(v) && bag.contains(decided->move.column()))) {
                return true;
            }
        }
        return false;
    }

    solution m_root;
    path_range m_path;
};

} // namespace boost_mintri::detail

#endif
