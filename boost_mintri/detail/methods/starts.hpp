// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_STARTS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_STARTS_HPP

#include <boost_mintri/detail/chordal/column_counts.hpp>
#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/optimiser/atom_state.hpp>
#include <boost_mintri/detail/optimiser/guide.hpp>
#include <boost_mintri/detail/optimiser/time_shares.hpp>
#include <boost_mintri/detail/starts/dissection.hpp>
#include <boost_mintri/detail/starts/drawn_sweep.hpp>
#include <boost_mintri/detail/starts/min_fill.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What a start may take, and what it has to beat.
struct start_request {
    std::size_t number; // how many of its kind came before
    int width;          // the least so far
    double work;        // that is worth spending on one
    separator_finder separators;
    bool is_first_round;
};

inline vertex_list greedy_start(const sparse_graph& g, const guide& costs,
                                const start_request& request, random_engine& random,
                                run_control& control) {
    const double size = g.size();
    const double width = request.width;
    const double exact_work = size * size + std::min(size * width, 8 * width * width + 16 * size) *
                                                (size / word_bits + width);
    if (request.number % 3 == 1 && exact_work < request.work &&
        weight_of(all_vertices(g.size()), costs.weights) <= 8192) {
        min_fill_elimination exact(
            {subgraph_cutter(g).dense(all_vertices(g.size())), costs.weights}, control);
        return request.number == 1
                   ? std::move(exact).order()
                   : std::move(exact).order({random_fraction(random), 0, 0.05}, random);
    }
    greedy_options options;
    options.rule = {request.number % 6 != 2,
                    request.number == 0 ? 0.75 : 1.1 * std::sqrt(random_fraction(random))};
    options.seed = random();
    vertex_list order = approximate_order(g, costs.weights, options, control);
    if (costs.goal == objective::sparse && request.number == 0 && request.is_first_round) {
        // Least degree is what solvers have by default, and on some matrices it is far the best.
        vertex_list plain = approximate_order(g, costs.weights, {}, control);
        if (column_counts(g, plain, control).edge_count() <
            column_counts(g, order, control).edge_count()) {
            return plain;
        }
    }
    return order;
}

/// The widest bags lie among the first separators, while fill arises at every level. The first for
/// fill is a quick one.
inline vertex_list dissection_start(const sparse_graph& g, const guide& costs,
                                    const start_request& request, random_engine& random,
                                    run_control& control) {
    dissection_options options;
    const bool is_sparse = costs.goal == objective::sparse;
    options.find = is_sparse ? nullptr : request.separators;
    options.largest_leaf = 100;
    options.most_coarsened = request.number == 0 && is_sparse ? 4 : no_vertex;
    options.rule = {true, 0.6};
    if (!is_sparse || request.number > 0) {
        options.imbalance = 0.2 + 0.5 * random_fraction(random);
        options.evenness = 0.3 / options.imbalance + 0.25;
        options.effort =
            1U << std::min<std::size_t>(is_sparse ? request.number - 1 : request.number + 1, 3);
        options.largest_leaf = static_cast<std::size_t>(
            is_sparse ? 40 * std::pow(4, random_fraction(random))
                      : std::max(g.size() / (6 * std::pow(8, random_fraction(random))), 64.0));
        options.ordered_levels = random_fraction(random) < (is_sparse ? 0.25 : 0.5)
                                     ? static_cast<vertex>(random_below(3, random))
                                     : no_vertex;
        options.rule.twin_exponent = 0.4 + 0.6 * random_fraction(random);
    }
    return dissection(options, random, control).order(g, costs.weights);
}

template <sweep_aim Aim>
vertex_list sweep_start(const sparse_graph& g, const guide& costs, const start_request& request,
                        random_engine& random, run_control& control) {
    const auto width = static_cast<std::size_t>(request.width);
    const double slack =
        request.number % 2 == 0 ? 0 : request.width * 16 * std::pow(0.01, random_fraction(random));
    sweep best =
        drawn_sweep(g, costs.weights, Aim, slack, width + width / 2, request.work, random, control);
    return best.widest <= width + width / 3 ? std::move(best.order) : vertex_list();
}

/// The starts of one kind are alike, so only the best of each kind is kept.
struct start_kind {
    /// An elimination order of a connected graph; empty if none came out that is worth a tree.
    vertex_list (*order)(const sparse_graph&, const guide&, const start_request&, random_engine&,
                         run_control&);
    double share;
    bool suits_sparse;
};

inline constexpr std::array<start_kind, 4> start_kinds{{
    {greedy_start, 0.15, true},
    {dissection_start, 0.3, true},
    {sweep_start<sweep_aim::narrow>, 0.15, true},
    {sweep_start<sweep_aim::pointed>, 0.05, false},
}};

/// Which kind of start to make next. A kind retires when it has failed often enough in a row.
class start_turns {
public:
    static constexpr std::size_t greedy = 0;

    /// `patience` is how many failures the leading kind is allowed.
    start_turns(const atom_state& atom, objective goal, bool has_finder, double patience)
        : m_goal(goal), m_has_finder(has_finder && goal != objective::sparse),
          m_is_mesh(edge_count(atom.tree, atom.tree.nodes(), {}) > 6 * atom.graph.edge_count()),
          m_is_large(atom.size() > 1000), m_patience(patience) {
        revive();
    }

    /// Each kind gets at least one more try.
    void revive() {
        for (std::size_t i = 0; i < start_kinds.size(); ++i) {
            const start_kind& kind = start_kinds[i];
            const bool suits = m_goal == objective::sparse
                                   ? kind.suits_sparse
                                   : i != dissecting || m_has_finder || m_is_large;
            m_shares.set(i, suits ? kind.share : 0);
        }
    }

    bool has_dissected() const { return m_records[dissecting].tries > 0; }
    bool has_tried_all() const { return m_records.back().tries > 0; }
    bool have_retired() const { return !m_shares.next(); }

    /// Whether the next is the first of its kind. For a sparse tree, little else beats a
    /// dissection.
    bool is_opening() const {
        if (have_retired() || m_goal != objective::sparse) {
            return !have_retired() && m_records[*m_shares.next()].tries == 0;
        }
        return m_records[dissecting].tries < (m_has_dissection_led ? 2U : 1U);
    }

    /// The kind, and how many of it came before. Not once all have retired.
    std::pair<std::size_t, std::size_t> begin_next() {
        const bool dissects = m_goal == objective::sparse && is_opening() &&
                              (m_is_mesh || m_records[greedy].tries > 0);
        const std::size_t kind = dissects ? dissecting : *m_shares.next();
        m_shares.begin(kind,
                       kind == dissecting && m_has_finder); // which one thread at a time can call
        return {kind, m_records[kind].tries++};
    }

    /// `lag` is by what part of the leader's level this kind is behind. The further it lags, the
    /// sooner it has had its chance.
    void note(std::size_t kind, double time, bool is_best_of_kind, double gain, double lag) {
        m_shares.note(kind, time, gain);
        m_has_dissection_led = m_has_dissection_led || (kind == dissecting && gain > 0);
        record& r = m_records[kind];
        r.last_success = is_best_of_kind ? r.tries : r.last_success;
        const double patience = lag > 0.5 ? 1 : m_patience / (1 + 25 * lag);
        if (static_cast<double>(r.tries - r.last_success) >=
            patience + (lag > 0.1 ? 0 : static_cast<double>(r.last_success))) {
            m_shares.set(kind, 0);
        }
    }

private:
    static constexpr std::size_t dissecting = 1;

    struct record {
        std::size_t tries = 0;
        std::size_t last_success = 0;
    };

    objective m_goal;
    bool m_has_finder;
    bool m_is_mesh; // or as full of fill as one
    bool m_is_large;
    bool m_has_dissection_led = false; // then the quick one is followed by a full one
    double m_patience;
    time_shares m_shares{std::vector<double>(start_kinds.size())};
    std::array<record, start_kinds.size()> m_records;
};

} // namespace boost_mintri::detail

#endif
