// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_STARTS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_STARTS_HPP

#include <boost_mintri/detail/chordal/minimal_clique_tree.hpp>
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
    return approximate_order(g, costs.weights, options, control);
}

inline vertex_list dissection_start(const sparse_graph& g, const guide& costs,
                                    const start_request& request, random_engine& random,
                                    run_control& control) {
    dissection_options options;
    options.find = request.separators;
    options.imbalance = 0.2 + 0.5 * random_fraction(random);
    // The widest bags lie among the first separators, while fill arises at every level.
    const double leaves = costs.goal == objective::sparse
                              ? 8 * std::pow(16, random_fraction(random))
                              : 6 * std::pow(8, random_fraction(random));
    options.largest_leaf = std::max<std::size_t>(static_cast<std::size_t>(g.size() / leaves), 64);
    options.ordered_levels =
        random_fraction(random) < 0.5 ? static_cast<vertex>(random_below(3, random)) : no_vertex;
    options.rule = {true, 0.4 + 0.6 * random_fraction(random)};
    return dissection_order(g, costs.weights, options, random, control);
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
    bool needs_separators; // which only one thread at a time can find
    bool suits_sparse;
};

inline constexpr std::array<start_kind, 4> start_kinds{{
    {greedy_start, 0.15, false, true},
    {dissection_start, 0.3, true, true},
    {sweep_start<sweep_aim::narrow>, 0.15, false, true},
    {sweep_start<sweep_aim::pointed>, 0.05, false, false},
}};

/// Which kind of start to make next. A kind retires when it has failed often enough in a row.
class start_turns {
public:
    /// `patience` is how many failures the leading kind is allowed.
    start_turns(objective goal, bool has_separators, double patience)
        : m_goal(goal), m_has_separators(has_separators), m_patience(patience) {
        revive();
    }

    /// Each kind gets at least one more try.
    void revive() {
        for (std::size_t i = 0; i < start_kinds.size(); ++i) {
            const start_kind& kind = start_kinds[i];
            const bool suits = (m_has_separators || !kind.needs_separators) &&
                               (m_goal != objective::sparse || kind.suits_sparse);
            m_shares.set(i, suits ? kind.share : 0);
        }
    }

    bool have_retired() const { return !m_shares.next(); }

    /// Whether the next is the first of its kind. For a sparse tree, little else beats a
    /// dissection.
    bool is_opening() const {
        for (std::size_t i = 0; i < start_kinds.size() && m_goal == objective::sparse; ++i) {
            if (start_kinds[i].needs_separators && m_records[i].tries > 0) {
                return false;
            }
        }
        return !have_retired() && m_records[*m_shares.next()].tries == 0;
    }

    /// The kind, and how many of it came before. Not once all have retired.
    std::pair<std::size_t, std::size_t> begin_next() {
        const std::size_t kind = *m_shares.next();
        m_shares.begin(kind, start_kinds[kind].needs_separators);
        return {kind, m_records[kind].tries++};
    }

    /// `lag` is by what part of the leader's level this kind is behind. The further it lags, the
    /// sooner it has had its chance.
    void note(std::size_t kind, double time, bool is_best_of_kind, double gain, double lag) {
        m_shares.note(kind, time, gain);
        record& r = m_records[kind];
        r.last_success = is_best_of_kind ? r.tries : r.last_success;
        const double patience = lag > 0.5 ? 1 : m_patience / (1 + 25 * lag);
        if (static_cast<double>(r.tries - r.last_success) >=
            patience + (lag > 0.1 ? 0 : static_cast<double>(r.last_success))) {
            m_shares.set(kind, 0);
        }
    }

private:
    struct record {
        std::size_t tries = 0;
        std::size_t last_success = 0;
    };

    objective m_goal;
    bool m_has_separators;
    double m_patience;
    time_shares m_shares{std::vector<double>(start_kinds.size())};
    std::array<record, start_kinds.size()> m_records;
};

} // namespace boost_mintri::detail

#endif
