// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_BEST_RUN_HPP
#define BOOST_MINTRI_DETAIL_BEST_BEST_RUN_HPP

#include <boost_mintri/best_triangulations.hpp>
#include <boost_mintri/detail/best/built_in_search.hpp>
#include <boost_mintri/detail/best/callable_search.hpp>
#include <boost_mintri/detail/forest/forest_runs.hpp>
#include <boost_mintri/minimal_triangulation.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct no_listener {};

/// `cost(t)`, or else the combination of `cost.bag_cost(bag)`.
template <class Cost, class Triangulation>
auto cost_of(Cost& cost, const Triangulation& t) {
    using vertex_type = typename Triangulation::vertex_descriptor;
    if constexpr (boost::is_detected_v<bag_cost_call, Cost, vertex_type>) {
        const users_bags<Cost, vertex_type> costs{cost, *access::graph(t)};
        std::optional<typename decltype(costs)::value> total;
        for (const std::vector<vertex_type>& bag : t.bags()) {
            total = total ? costs.combine(*total, cost.bag_cost(bag)) : cost.bag_cost(bag);
        }
        return total ? *total : cost.bag_cost({});
    } else if constexpr (std::is_invocable_v<Cost&, const Triangulation&>) {
        return cost(t);
    } else {
        return cost(t.copy());
    }
}

/// One call of best_minimal_triangulations.
template <class Vertex, class Cost, class Listener>
class best_run : boost::noncopyable {
public:
    using view = triangulation_view<Vertex>;
    using value = decltype(cost_of(std::declval<Cost&>(), std::declval<const view&>()));
    using result = best_triangulations<Vertex, value>;

    /// `stop` is for the first answer, without which there is nothing to return.
    best_run(shared_graph<Vertex> g, Cost& cost, std::size_t k, const best_options& options,
             const plan_options& start, effort& budget, Listener& listener, stop_check& stop)
        : m_graph(std::move(g)), m_cost(cost), m_options(options), m_budget(budget),
          m_listener(listener), m_plan(std::make_shared<plan>(make_plan(m_graph->graph, {}, stop))),
          m_findings(m_graph->graph, *m_plan, start, k, stop) {}

    result run() {
        if constexpr (is_bag_cost<Cost, Vertex>) {
            const auto costs = bag_costs_of(std::as_const(m_cost), *m_graph);
            if (m_findings.wanted() > 0) {
                leave_time_for_results();
                search(costs);
                m_findings.top_up();
                rank(costs);
            }
        } else if (m_findings.wanted() > 0) {
            search_callable();
        }
        m_result.proven =
            std::all_of(m_result.begin(), m_result.end(), [](const auto& t) { return t.proven; });
        m_result.width_lower_bound = m_findings.least_width();
        return std::move(m_result);
    }

private:
    using dense = dense_graph_in<Vertex>;
    using seconds = std::chrono::duration<double>;
    static constexpr bool is_heard = !std::is_same_v<Listener, no_listener>;

    /// Each result takes about as long to make as a few clique trees of its size do. And a step
    /// that has begun may copy a dozen matrices before it looks at the clock.
    void leave_time_for_results() {
        if (!m_budget.is_timed() || m_findings.size() == 0) {
            return;
        }
        const double size = m_findings.result_size();
        if (m_tree_time_per_edge == seconds::zero()) {
            m_tree_time_per_edge =
                time_of([&] { access::tree(root_triangulation(m_graph, *m_plan)); }) / size;
            m_matrix_time = time_of([&] { m_findings.dense(m_findings.size() - 1); });
        }
        const auto results = static_cast<double>(m_findings.wanted());
        m_budget.set_aside(4 * results * size * m_tree_time_per_edge + 12 * m_matrix_time);
    }

    template <class Task>
    static seconds time_of(Task task) {
        const auto start = effort::clock::now();
        task();
        return effort::clock::now() - start;
    }

    void announce([[maybe_unused]] const view& t, [[maybe_unused]] const value& cost) {
        if constexpr (is_heard) {
            if (!m_announced || cost < *m_announced) {
                m_announced = cost;
                m_listener(t, cost);
            }
        }
    }

    /// The cheapest combination of what is known, if there is a listener.
    template <class Costs>
    void announce_findings([[maybe_unused]] const Costs& costs) {
        if constexpr (is_heard) {
            for_each_ranked(costs, [&](const view& t) {
                announce(t, cost_of(m_cost, t));
                return false;
            });
        }
    }

    template <class Costs, class Function>
    void for_each_ranked(const Costs& costs, Function f) {
        const std::vector<shared_forest> forests = m_findings.forests();
        stop_check never;
        ranked_run<Vertex, Costs> ranked(never, m_graph, *m_plan, forests, costs,
                                         std::numeric_limits<std::size_t>::max());
        while (ranked.advance() == search_event::solution_found && f(ranked.current())) {
        }
    }

    template <class Costs>
    void rank(const Costs& costs) {
        const bool exact = m_findings.all_exact();
        const int proven_width =
            std::is_same_v<Costs, width_of_bags> ? m_findings.unlisted_width() : -2;
        for_each_ranked(costs, [&](const view& t) {
            triangulation<Vertex> copy = t.copy();
            m_result.push_back(
                {std::move(copy), cost_of(m_cost, t), exact || t.width() <= proven_width});
            announce(t, m_result.back().cost);
            return m_result.size() < m_findings.wanted();
        });
        // A user's floating-point costs may round otherwise when they are summed in another order.
        std::stable_sort(m_result.begin(), m_result.end(),
                         [](const auto& a, const auto& b) { return a.cost < b.cost; });
    }

    void search(const width_of_bags& costs) {
        search_built_in(costs, objective::width,
                        std::vector<double>(m_graph->graph.size(), std::log(4.0)));
    }
    void search(const fill_of_bags& costs) {
        search_built_in(costs, objective::fill, std::vector<double>(m_graph->graph.size()));
    }

    void search(const table_size_of_bags& costs) {
        std::vector<double> log_weights;
        for (const big_count& states : costs.cardinalities) {
            log_weights.push_back(std::log(std::min(static_cast<double>(states), 1e300)));
        }
        search_built_in(costs, objective::table_size, std::move(log_weights));
    }

    template <class Costs>
    void search_built_in(const Costs& costs, objective goal, std::vector<double> log_weights) {
        announce_findings(costs);
        built_in_search<dense> searcher(m_findings, goal, std::move(log_weights), m_options,
                                        m_budget, [&] { announce_findings(costs); });
        searcher.run([&] { leave_time_for_results(); });
    }

    /// A user's bag cost: forests where they fit, and the search for callables on the other atoms.
    template <class UsersCost>
    void search(const users_bags<UsersCost, Vertex>& /*costs*/) {
        shortlist<value, std::vector<edge_list>> found(m_findings.wanted());
        try {
            for (std::size_t i = 0; i < m_findings.size() && m_options.use_forests; ++i) {
                m_findings.try_whole_forest(i, m_budget, std::max(0.6 - m_budget.used(), 0.0));
            }
            callable_search<Vertex> walk(m_graph, m_findings, m_options.seed, m_budget);
            const auto evaluate = [&](const view& t) {
                value cost = cost_of(m_cost, t);
                if (found.admits(cost) && found.offer(cost, walk.fills())) {
                    announce(t, cost);
                }
                return cost;
            };
            walk.run(walk.start(evaluate), evaluate);
        } catch (const interrupted&) {
            // The best so far is the answer.
        }
        for (const auto& [cost, fills] : found) {
            for (std::size_t i = 0; i < fills->size(); ++i) {
                edge_list fill = (*fills)[i];
                edge_sorter().sort(fill, m_findings.vertices(i).size());
                m_findings[i].add(std::move(fill));
            }
        }
    }

    /// Any other cost does not split over atoms, so only a whole listing proves anything.
    void search_callable() {
        shortlist<value, triangulation<Vertex>> found(m_findings.wanted());
        const auto evaluate = [&](const view& t) {
            value cost = cost_of(m_cost, t);
            if (found.admits(cost) && found.offer(cost, t.copy())) {
                announce(t, cost);
            }
            return cost;
        };
        bool complete = false;
        callable_search<Vertex> walk(m_graph, m_findings, m_options.seed, m_budget);
        value start = walk.start(evaluate);
        try {
            complete = list_all(evaluate);
            if (!complete) {
                walk.run(std::move(start), evaluate);
            }
        } catch (const interrupted&) {
            // The best so far is the answer.
        }
        for (const auto& [cost, t] : found) {
            m_result.push_back({*t, cost, complete});
        }
    }

    /// Evaluates as many as are wanted in any case, and the rest if that promises to fit the
    /// budget.
    template <class Evaluate>
    bool list_all(Evaluate& evaluate) {
        stop_check never;
        triangulation_run<Vertex> listing(
            never, {m_graph, m_plan, std::make_shared<automatic_cursors<dense>>()});
        const stop_check stop(m_budget.conditions());
        double total = std::numeric_limits<double>::infinity();
        double start = 0;
        for (std::uint64_t listed = 0;;) {
            if (listed == m_findings.wanted()) {
                total = m_options.use_forests ? count_all() : total;
                start = m_budget.used();
            }
            if (listed >= m_findings.wanted()) {
                const double spent = m_budget.used() - start;
                const auto since = static_cast<double>(listed - m_findings.wanted());
                if (static_cast<double>(listed) >= total) {
                    return true;
                }
                if (std::isinf(total) || start + spent >= 1 ||
                    (spent > 0.02 &&
                     start + spent * (total - static_cast<double>(m_findings.wanted())) / since >
                         1)) {
                    return false;
                }
                stop.poll();
            }
            search_event event = search_event::node_expanded;
            while (event == search_event::node_expanded) {
                event = listing.advance();
            }
            if (event == search_event::finished) {
                return true;
            }
            evaluate(listing.current());
            m_budget.count(1);
            ++listed;
        }
    }

    /// Infinite unless all the forests are quickly built.
    double count_all() {
        double total = 1;
        for (std::size_t i = 0; i < m_findings.size() && total < 1e15; ++i) {
            const bool counted = m_budget.attempt(
                0.1,
                [&](build_meter& meter) {
                    const atom_forest forest =
                        build_forest(m_findings.dense(i), {}, std::nullopt, meter);
                    total *= static_cast<double>(derivation_counts(forest, meter).total());
                },
                1e8);
            total = counted ? total : 1e15;
        }
        return total < 1e15 ? total : std::numeric_limits<double>::infinity();
    }

    shared_graph<Vertex> m_graph;
    Cost& m_cost;
    const best_options& m_options;
    effort& m_budget;
    Listener& m_listener;
    std::shared_ptr<const plan> m_plan;
    graph_findings<dense> m_findings;
    seconds m_tree_time_per_edge{};
    seconds m_matrix_time{}; // of the largest atom
    std::optional<value> m_announced;
    result m_result;
};

} // namespace boost_mintri::detail

#endif
