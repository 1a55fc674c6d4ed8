// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_FIND_BEST_IPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_FIND_BEST_IPP

#include <boost_mintri/detail/optimiser/best_run.hpp>
#include <boost_mintri/detail/optimiser/exact_work.hpp>
#include <boost_mintri/detail/optimiser/exhaustive_search.hpp>
#include <boost_mintri/detail/optimiser/find_best.hpp>
#include <boost_mintri/detail/optimiser/measure_proof.hpp>
#include <boost_mintri/detail/optimiser/users_search.hpp>
#include <boost_mintri/detail/optimiser/width_proof.hpp>
#include <boost_mintri/detail/results/distinct_result.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

best_outcome best_by_objective(const best_task& task, objective goal,
                               std::vector<double> log_weights, run_control& control) {
    best_run run(task, control);
    if (!run.can_search()) {
        return std::move(run).outcome();
    }
    graph_findings& findings = run.findings();
    effort& budget = run.budget();
    atom_searches searches(findings,
                           {goal, vertex_list(task.graph->size(), 1), std::move(log_weights), {}},
                           task.options, budget,
                           {[&] { return run.is_listening(); }, [&] { run.announce_findings(); },
                            [&] { run.pause(); }});
    run.search([&] {
        exact_work exact(findings, searches, budget);
        run.announce_findings();
        // A narrow graph may well be proven by it.
        const bool may_prove = goal == objective::width && searches.widest() <= 128;
        findings.bound_by_contraction(budget, (may_prove ? 0.05 : 0.01) * budget.total());
        if (task.options.use_forests) {
            exact.solve_small_atoms();
            run.announce_findings();
        }
        searches.try_sweeps();
        run.pause(); // a sweep can have many times the fill of the others
        searches.search_until(budget.used() + std::min(0.01 * budget.total(), 0.003));
        if (task.options.use_forests && goal == objective::width) {
            width_proof(findings, searches, task.options, task.is_for_bounds, budget,
                        [&] { run.pause(); })
                .run_until(task.k > 1 ? 0.3 * budget.total()
                                      : std::numeric_limits<double>::infinity());
        }
        if (task.options.use_forests && (goal != objective::width || task.k > 1)) {
            exact.solve_the_rest();
        }
        searches.search_until(run.end_for_the_cheapest());
        if (task.k > 1) {
            searches.open_windows();
            searches.polish(budget.total());
        }
    });
    searches.hand_over();
    run.results().rank(findings, goal == objective::width);
    return std::move(run).outcome();
}

best_outcome best_by_measure(const best_task& task, run_control& control) {
    const bag_measure& measure = *task.measure;
    bag_measure::value enough = 0;
    bag_measure::value bound = 0;
    best_task own_task = task;
    own_task.ranking = [&](const plan& atoms, const forest_list& forests, memory_budget& memory,
                           run_control& ranking_control) {
        return rank_by_measure(task.measure, enough)(atoms, forests, memory, ranking_control);
    };
    best_run run(own_task, control);
    if (run.can_search()) {
        graph_findings& findings = run.findings();
        effort& budget = run.budget();
        std::optional<measured_atoms> atoms;
        const auto note_change = [&] {
            enough = atoms->cost();
            run.pause();
            if (run.is_listening()) {
                run.announce_findings();
            }
        };
        atoms.emplace(findings, measure, own_task.options, budget, note_change);
        enough = atoms->cost();
        measure_proof proof(findings, measure, *atoms, budget);
        run.search([&] {
            run.announce_findings();
            findings.bound_by_contraction(budget, 0.01 * budget.total());
            const auto search = [&](double end) {
                atoms->search_until(end, [&] { return proof.is_done(); });
            };
            turns exact(budget, turns::for_forests, search);
            if (own_task.options.use_forests) {
                proof.find_cheapest(exact);
            }
            search(run.end_for_the_cheapest());
            if (own_task.options.use_forests && own_task.k > 1) {
                turns more(budget, turns::for_listing, [](double /*end*/) {});
                proof.find_runners_up(more);
            }
        });
        bound = proof.bound();
        enough = atoms->cost();
        run.results().rank(findings, false);
    }
    best_outcome outcome = std::move(run).outcome();
    for (best_outcome::entry& found : outcome.entries) {
        found.proven =
            (found.proven && !measure.has_guessed()) || !(own_task.as_cost(bound) < found.cost);
    }
    return outcome;
}

// Forests where they fit, and local search on the other atoms.
best_outcome best_by_bag_cost(const best_task& task, run_control& control) {
    best_run run(task, control);
    if (!run.can_search()) {
        return std::move(run).outcome();
    }
    graph_findings& findings = run.findings();
    effort& budget = run.budget();
    shortlist<any_cost, std::vector<edge_list>> found(findings.room());
    const auto evaluate = [&](const atom_fills& now) {
        any_cost cost = task.evaluate();
        if (found.admits(cost)) {
            found.offer(cost, now.fills());
            run.announce(cost);
        }
        return cost;
    };
    users_search search(findings, task.of_bags, task.options, budget, task.shown, evaluate,
                        [&] { run.pause(); });
    run.search([&] {
        search.start();
        findings.bound_by_contraction(budget, 0.01 * budget.total());
        turns exact(budget, turns::for_forests, [&](double end) { search.run_until(end); });
        for (std::size_t i = 0; i < findings.size() && task.options.use_forests; ++i) {
            if (!findings.is_hopeless(i)) {
                exact.attempt([&](build_meter& meter) { findings.build_whole_forest(i, meter); });
            }
        }
        search.run_until(budget.total());
    });
    for (std::size_t i = 0; i < findings.size(); ++i) {
        std::vector<edge_list> fills;
        for (const auto& [cost, of_atoms] : found) {
            edge_sorter().sort(fills.emplace_back(of_atoms[i]), findings.atom(i).size());
        }
        findings[i].prefer(std::move(fills));
    }
    run.results().rank(findings, false);
    return std::move(run).outcome();
}

// Such a cost does not split over atoms, so only a whole listing proves anything.
best_outcome best_by_callable(const best_task& task, run_control& control) {
    best_run run(task, control);
    if (!run.can_search()) {
        return std::move(run).outcome();
    }
    graph_findings& findings = run.findings();
    result_list& results = run.results();
    const std::size_t room = findings.room();
    shortlist<any_cost, distinct_result> found(room);
    const auto evaluate = [&] {
        any_cost cost = task.evaluate();
        if (found.admits(cost) && found.offer(cost, distinct_result(task.shown.own()))) {
            run.announce(cost);
        }
        return cost;
    };
    users_search search(
        findings, {}, task.options, run.budget(), task.shown,
        [&](const atom_fills& /*now*/) { return evaluate(); }, [&] { run.pause(); });
    std::optional<exhaustive_search> listing;
    const auto begin_listing = [&] {
        listing.emplace(findings, run.budget(), results.control(), task.shown, evaluate);
    };
    run.search([&] {
        search.start();
        if (!findings.is_partial()) {
            begin_listing();
            listing->list_first(room);
        }
        findings.bound_by_contraction(run.budget(), 0.01 * run.budget().total());
        if (listing && task.options.use_forests) {
            listing->list_rest([&](double end) { search.run_until(end); });
        }
        if (!listing || !listing->is_complete()) {
            search.run_until(run.budget().total());
        }
    });
    results.stage([&] {
        if (!listing && !findings.is_partial()) {
            begin_listing();
        }
        if (listing) {
            listing->list_first(room);
        }
        while (found.size() < room && findings.open_windows(results.control())) {
            begin_listing();
            listing->list_first(room);
        }
    });
    const bool is_complete = listing && listing->is_complete() && !findings.is_partial();
    for (const auto& [cost, kept] : found) {
        results.add({kept.take(), cost, is_complete});
    }
    results.note_whether_all(is_complete && listing->count() == found.size());
    return std::move(run).outcome();
}

} // namespace boost_mintri::detail

#endif
