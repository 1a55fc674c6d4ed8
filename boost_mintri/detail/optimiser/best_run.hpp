// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_BEST_RUN_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_BEST_RUN_HPP

#include <boost_mintri/detail/bounding/forced_cliques.hpp>
#include <boost_mintri/detail/optimiser/result_list.hpp>
#include <boost_mintri/detail/starts/make_plan.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What the searches for all costs share: the first answer, and the time that the results need.
class best_run : boost::noncopyable {
public:
    best_run(const best_task& task, run_control& control)
        : m_task(task), m_start(task.start), m_budget(task.options, control), m_listener(task),
          m_results(task, m_budget, m_listener) {
        control.set_deadline(std::nullopt);
        graph_start start(*task.graph, true, control);
        if (start.has_whole() && task.k > 0) {
            answer_with(start.whole());
            if (task.k > 1 || !m_listener.wants_stop()) {
                m_results.note(until_stopped([&] { prepare(start); }));
            }
        } else {
            prepare(start);
        }
        control.set_deadline(m_budget.limit());
    }

    /// Otherwise the first answer is all that there is time for.
    bool can_search() const { return m_findings && m_task.k > 0; }

    graph_findings& findings() { return *m_findings; }
    effort& budget() { return m_budget; }
    result_list& results() { return m_results; }

    /// Whatever stops `work`, the best so far is the answer.
    template <class Work>
    void search(Work work) {
        pause();
        m_is_searching = true;
        if (!m_listener.wants_stop() && until_stopped(work) == stop_reason::cancelled) {
            m_results.note(stop_reason::cancelled);
        }
        m_is_searching = false;
    }

    /// To be called now and then, while no search is running.
    void pause() {
        m_listener.tell_bound(m_findings->least_width());
        leave_time_for_results();
    }

    /// When the search turns to the runners-up. Large atoms may have to open several windows, each
    /// of which takes as long as a few results.
    double end_for_the_cheapest() const {
        const double total = m_budget.total();
        const double opening =
            effort::time_of_work(static_cast<std::int64_t>(2000 * m_findings->large_size()));
        return m_task.k > 1 ? total - std::clamp(opening, 0.1 * total, 0.3 * total) : total;
    }

    /// Showing a large result takes time, so it is done no more than a twentieth of the time.
    bool is_listening() const {
        return m_listener.is_listening() && m_budget.used() >= m_next_showing;
    }

    /// Of the result that is shown.
    void announce(const any_cost& cost) {
        m_listener.tell(cost);
        if (m_listener.wants_stop() && m_is_searching) {
            stop_for(stop_reason::visitor);
        }
    }

    /// The cheapest combination of what is known.
    void announce_findings() {
        if (!m_listener.is_listening()) {
            return;
        }
        run_control never;
        const planned_graph& planned = *m_findings->planned();
        const ranked_source first(planned.atoms(), m_findings->forests(never), m_task.ranking,
                                  never.memory(), never);
        m_task.shown.show(planned, first);
        announce(m_task.evaluate());
        const double time = effort::time_of_work(
            static_cast<std::int64_t>(20 * (m_findings->dense_size() + m_findings->large_size())));
        m_next_showing = time > 2e-4 ? m_budget.used() + 20 * time : 0;
    }

    best_outcome outcome() && {
        int bound = m_findings ? m_findings->least_width() : 2;
        for (best_outcome::entry& start : m_starts) {
            bound = start.result.fill_size == 0 ? start.result.width : bound;
            m_results.add_if_cheapest(std::move(start));
        }
        m_listener.tell_bound(bound);
        best_outcome result = std::move(m_results).outcome(bound);
        if (m_task.is_for_bounds) {
            result.minor = minor_for(result);
        }
        return result;
    }

private:
    template <class Task>
    static effort::seconds time_of(Task task) {
        const auto start = clock::now();
        task();
        return clock::now() - start;
    }

    /// Without findings, the bound is that of a clique, or only says that there is a cycle.
    vertex_sets minor_for(const best_outcome& outcome) {
        if (m_findings) {
            return m_findings->widest_minor();
        }
        const owned_result& first = outcome.entries[0].result;
        return first.fill_size == 0 ? singletons(largest_of(first.tree.bags))
                                    : singletons(all_vertices(m_task.graph->size()));
    }

    void answer_with(owned_result result) {
        const effort::seconds making = clock::now() - m_budget.control().start();
        any_cost cost;
        const effort::seconds weighing = time_of([&] { cost = m_listener.show(result); });
        m_listener.tell(cost);
        m_listener.release();
        if (m_starts.empty()) {
            m_first_time = making + weighing;
            m_time_per_member =
                (making / 4 + weighing) / static_cast<double>(result.tree.bags.member_count());
        }
        const bool is_chordal = result.fill_size == 0;
        m_starts.push_back({std::move(result), std::move(cost), is_chordal});
    }

    /// Whether a little work shows that the bag costs at least so much.
    bool measures_up_to(const bag_measure::value& cost, const vertex_list& bag) {
        build_meter meter(m_budget.control(), m_budget.control().memory(), 10'000'000);
        bool fits = true;
        succeeds([&] {
            fits =
                m_task.measure->fits(bag, cost - 1, [&](std::size_t work) { meter.spend(work); });
        });
        return !fits;
    }

    /// No triangulation with this clique and so much fill is cheaper.
    any_cost least_cost_with(const vertex_list& clique, std::size_t fill_size) {
        clique_tree tree;
        tree.bags.push_back(clique);
        tree.links.push_back(0);
        any_cost least =
            m_listener.show({std::move(tree), static_cast<int>(clique.size()) - 1, fill_size, {}});
        m_listener.release();
        return least;
    }

    /// The vast bags of a careless order can take minutes to make minimal. That is spared where it
    /// is sure to gain nothing, which only a built-in cost can show.
    bool is_order_useless() {
        if (!m_task.ranking || m_task.of_bags) {
            return false;
        }
        const best_outcome::entry& first = m_starts[0];
        const sparse_graph& g = *m_task.graph;
        run_control& control = m_budget.control();
        if (width_of(eliminate(g, positions_in(m_start.root_position), control)) <
            2 * first.result.width + 64) {
            return false; // it is quicker to make it minimal
        }
        const bag_measure::value measured =
            m_task.measure ? m_task.measure->of_all(first.result.tree.bags, bag_measure::unmetered)
                           : 0;
        return order_forces(g, m_start.root_position, control,
                            [&](const vertex_list& clique, std::size_t fill_size) {
                                return m_task.measure
                                           ? measures_up_to(measured, clique)
                                           : !(least_cost_with(clique, fill_size) < first.cost);
                            });
    }

    /// Where the first answer is also the search's start, the time limit may end it all here.
    void prepare(graph_start& start) {
        const bool is_root = start.has_whole() && start.is_whole_the_root();
        if (start.has_whole() && m_task.k > 0 && m_budget.limit() &&
            !m_start.root_position.empty() && is_order_useless()) {
            m_start.root_position.clear();
        }
        const bool has_order = !m_start.root_position.empty();
        if (is_root && m_task.k == 1 && !has_order && m_budget.limit() &&
            effort::seconds(*m_budget.limit() - clock::now()) < m_first_time) {
            return;
        }
        run_control& control = m_budget.control();
        sparse_plan atoms = start.rooted({}, max_dense_atom);
        if (has_order && !atoms.large.empty()) {
            answer_with(first_triangulation(m_task.graph, m_start, control));
        }
        m_findings.emplace(m_task.graph, std::move(atoms), m_start, m_task.k,
                           m_results.allowance() / 3 * 2, control);
    }

    /// Each result takes about as long to make as a few clique trees of its size do. And a step
    /// that has begun may copy a dozen matrices before it looks at the clock.
    void leave_time_for_results() {
        if (!m_budget.limit()) {
            return;
        }
        const double size = m_findings->dense_size();
        if (m_time_per_edge == effort::seconds::zero() && m_findings->size() > 0) {
            m_time_per_edge = m_findings->large().empty()
                                  ? time_of([&] { m_findings->planned()->layout(); }) / size
                                  : m_time_per_member;
            m_matrix_time = time_of([&] { m_findings->dense(m_findings->size() - 1); });
        }
        const effort::seconds each = 2 * size * m_time_per_edge;
        const effort::seconds large = m_findings->large_size() * m_time_per_member;
        const auto results = static_cast<double>(m_findings->room());
        const effort::seconds granted = m_budget.set_aside(
            results * (each + large / 4) + (results > 1 ? 3 : 1) * large + 12 * m_matrix_time);
        // Runners-up that there is no time to make results of are not worth finding.
        if (const double most = std::max(2 * granted / (each + large / 4), 256.0);
            most < results && !m_findings->all_exact()) {
            m_findings->limit_room(static_cast<std::size_t>(most));
            m_results.note(stop_reason::deadline);
        }
    }

    const best_task& m_task;
    plan_options m_start;
    effort m_budget;
    announcer m_listener;
    result_list m_results;
    std::vector<best_outcome::entry> m_starts; // that the findings may lack
    std::optional<graph_findings> m_findings;
    bool m_is_searching = false;
    double m_next_showing = 0;
    effort::seconds m_first_time{};
    effort::seconds m_time_per_member{}; // of a large atom's bags
    effort::seconds m_time_per_edge{};   // of a dense atom's fill
    effort::seconds m_matrix_time{};     // of the largest
};

} // namespace boost_mintri::detail

#endif
