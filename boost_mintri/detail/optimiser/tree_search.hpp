// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TREE_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TREE_SEARCH_HPP

#include <boost_mintri/detail/improving/window_methods.hpp>
#include <boost_mintri/detail/optimiser/effort.hpp>
#include <boost_mintri/detail/optimiser/job_crew.hpp>
#include <boost_mintri/detail/optimiser/method_shares.hpp>
#include <boost_mintri/detail/optimiser/start_schedule.hpp>
#include <boost_mintri/detail/optimiser/tree_rivals.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The schedule of the search on the sparse tree of one atom, of any size. It has three stages.
/// First come starts, for as long as they gain. Then the best of each kind are improved side by
/// side, since a start does not show where it leads, and those that lag drop out. The last one gets
/// the rest of the time. If it stalls, all begins again, and the best of all has the last word.
class tree_search : boost::noncopyable {
public:
    tree_search(const sparse_graph& g, tree_costs costs, const clique_tree& start,
                const best_options& options, effort& budget)
        : m_graph(g), m_costs(std::move(costs)), m_edges(edge_count(g, m_costs.weights)),
          m_options(options), m_budget(budget),
          m_threads(m_costs.users && !m_costs.is_shareable ? 1 : thread_count(options.threads)),
          m_cutters(m_threads, subgraph_cutter(g)), m_random(scramble(options.seed) + g.size()),
          m_methods(window_methods(m_costs)),
          m_shares(std::vector(m_methods.size(), 0.25 / static_cast<double>(m_methods.size()))),
          m_rivals(m_costs), m_starts(m_costs.goal, options.separators != nullptr, 24) {
        begin_starts();
        m_rivals.offer(start_kind::greedy, scored(start, budget.control()));
    }
    const scored_tree& best() const { return *m_rivals.best(); }

    /// It changes whenever the best does.
    std::uint64_t version() const { return m_rivals.version(); }

    bool is_starting() const { return m_stage == stage::starts; }

    void add_given(const clique_tree& tree) {
        m_rivals.offer(start_kind::given, scored(tree, m_budget.control()));
    }

    /// Takes over what another minimal triangulation does better than the best.
    void cross(const clique_tree& other) {
        const shared_tree tree = m_rivals.best();
        const score before = tree->value();
        const window all = whole_window(tree->tree());
        for (const patch& change :
             better_parts(all, all.tree, other, {all_vertices(m_graph.size()), {}}, tree->costs(),
                          tree->width())) {
            tree->apply(change);
        }
        if (tree->value() < before) {
            m_rivals.note_cheaper(tree);
        }
    }

    /// Until the budget is used up to `end`, or the width is down to `enough`. `changed()` is
    /// called on this thread, and may read the best.
    void run_until(double end, int enough, const std::function<void()>& changed) {
        std::uint64_t told = version();
        const auto tell = [&] {
            if (std::exchange(told, version()) != version()) {
                changed();
            }
        };
        const auto next = [&]() -> job_crew::job {
            if (best().width() <= enough) {
                return nullptr;
            }
            // A start can far outlast the turn, and the other threads need not idle meanwhile.
            const bool must_wait = m_running_starts > 0 && m_rivals.count() > 0;
            return m_budget.used() < end ? next_job()
                   : must_wait           ? window_job(m_rivals.next())
                                         : nullptr;
        };
        m_running_starts = 0;
        job_crew(m_threads, m_options.steps.has_value(), m_budget.control()).run(next, tell);
        tell();
    }

    /// Calls `found(tree)` if the best is then no longer the version that was `seen`, also if the
    /// deadline ends the turn.
    template <class Found>
    void take_turn(double end, std::uint64_t& seen, Found found) {
        const stop_reason reason = until_stopped([&] { run_until(end, -1, [] {}); });
        if (std::exchange(seen, version()) != version()) {
            found(best().tree().rooted());
        }
        if (reason != stop_reason::none) {
            stop_for(reason);
        }
    }

private:
    enum class stage { starts, race, finish, ending };

    shared_tree scored(const clique_tree& tree, run_control& control) const {
        return std::make_shared<scored_tree>(tree, m_costs, m_edges, control);
    }

    double level(const score& value) const { return level_of(value, m_costs.goal); }

    double notable_gain() const {
        if (m_costs.goal == objective::fill) {
            return 3e-4 * level(best().value());
        }
        return m_costs.goal == objective::width ? 0.1 : 0.003;
    }

    void begin_starts() {
        m_stage = stage::starts;
        m_began = m_last_gain = m_time;
        m_starts_end =
            m_budget.used() + (m_costs.goal == objective::fill ? 0.15 : 0.3) * m_budget.left();
    }

    /// On a large atom, many windows may pass between two gains.
    bool has_stalled() const {
        return m_time - m_last_gain >
               0.15 * (m_last_gain - m_began) + 0.004 + 1e-6 * std::pow(m_graph.size(), 1.3);
    }

    void end_round(bool begins_another) {
        for (const tree_rivals::rival& r : m_rivals.all()) {
            if (r.tree && r.tree != m_rivals.best()) {
                cross(r.tree->tree().rooted());
            }
        }
        m_rivals.clear();
        m_stage = stage::ending;
        if (begins_another) {
            m_starts = start_schedule(m_costs.goal, m_options.separators != nullptr,
                                      std::pow(8, random_fraction(m_random)));
            m_has_restarted = true;
            begin_starts();
        }
    }

    job_crew::job next_job() {
        const double spare = m_budget.left() - 0.1 * m_budget.total();
        if (m_stage == stage::finish && has_stalled()) {
            end_round(spare > m_last_gain - m_began);
        } else if (m_stage != stage::ending && m_has_restarted && spare < 0) {
            end_round(false);
        }
        if (m_stage == stage::starts) {
            if (const auto start =
                    m_budget.used() < m_starts_end ? m_starts.begin_next() : std::nullopt) {
                return start_job(start->first, start->second);
            }
            m_stage = stage::race;
            m_race_length = std::min(0.2 * m_budget.left(), 3 * (m_time - m_began)) + 1e-9;
            m_race_start = m_budget.used();
            m_last_gain = m_time;
        }
        if (m_stage == stage::race) {
            thin_out();
        }
        return window_job(m_rivals.next());
    }

    /// The margin by which a rival may lag shrinks to nothing over the race.
    void thin_out() {
        const double to_go = 1 - (m_budget.used() - m_race_start) / m_race_length;
        if (to_go > 0) {
            m_rivals.drop_lagging((m_costs.goal == objective::fill ? 0.12 : 0.3) * to_go * to_go);
        } else {
            m_rivals.keep_cheapest();
        }
        m_stage = m_rivals.count() > 1 ? stage::race : stage::finish;
    }

    /// Runs `work`, and returns how long it took in the budget's terms.
    template <class Work>
    double timed(run_control& control, Work work) const {
        const auto start = clock::now();
        const std::int64_t before = control.work();
        work();
        return m_options.steps ? effort::time_of_work(control.work() - before)
                               : effort::seconds(clock::now() - start).count();
    }

    void count(double time) {
        m_time += time / m_threads;
        m_budget.count_time(time / m_threads);
    }

    job_crew::job start_job(start_kind kind, std::size_t number) {
        const double work = effort::work_in(std::min(m_budget.total(), 100.0));
        const start_request request{kind, number, best().width(), 0.04 * work,
                                    m_options.separators};
        // A tree must leave the time to copy it a few times, and a sweep's can be vast.
        const auto most_members =
            static_cast<std::size_t>(std::min(work / 400, 4e7)) + best().tree().member_count();
        const double to_beat =
            m_costs.users ? std::numeric_limits<double>::infinity() : 1.1 * m_rivals.level(kind);
        ++m_running_starts;
        return [this, request, most_members, to_beat, seed = m_random()](unsigned /*thread*/,
                                                                         run_control& control) {
            shared_tree tree;
            const double time = timed(control, [&] {
                succeeds([&] { tree = make_start(request, most_members, to_beat, seed, control); });
            });
            return [this, kind = request.kind, tree, time] { take_start(kind, tree, time); };
        };
    }

    shared_tree make_start(const start_request& request, std::size_t most_members, double to_beat,
                           std::uint64_t seed, run_control& control) const {
        random_engine random(seed);
        const vertex_list order = start_order(m_graph, m_costs, request, random, control);
        if (order.empty()) {
            return nullptr;
        }
        clique_tree tree = eliminate(m_graph, order, control, {}, most_members);
        score value = m_costs.of(tree, tree.nodes());
        value.first -= m_costs.goal == objective::fill ? static_cast<std::int64_t>(m_edges) : 0;
        return level(value) > to_beat
                   ? nullptr
                   : scored(minimal_within(m_graph, std::move(tree), control), control);
    }

    void take_start(start_kind kind, const shared_tree& tree, double time) {
        --m_running_starts;
        count(time);
        const double leader = m_rivals.leading_level();
        const double own = m_rivals.level(kind);
        if (tree) {
            m_rivals.offer(kind, tree);
            // It comes late from another thread.
            m_stage = m_stage == stage::finish ? stage::race : m_stage;
        }
        if (m_rivals.level(kind) < own) {
            m_starts.note_success(kind);
        }
        const double now = m_rivals.leading_level();
        m_starts.note(kind, time, std::isinf(leader) ? 0 : leader - now,
                      std::isinf(m_rivals.level(kind)) ? 1 : m_rivals.level(kind) / now - 1);
    }

    job_crew::job window_job(tree_rivals::rival& r) {
        const std::size_t method = *m_shares.next();
        return [this, &r, method, tree = r.tree,
                place = choose_window(*r.tree, m_methods[method], m_random),
                width = r.tree->width(), most_work = effort::work_in(0.005 * m_budget.total()),
                seed = m_random()](unsigned thread, run_control& control) {
            std::vector<patch> patches;
            const double time = timed(control, [&] {
                random_engine random(seed);
                patches = improve_window(place, m_methods[method], tree->costs(), width, most_work,
                                         m_cutters[thread], random, control);
            });
            return [this, &r, method, tree, patches = std::move(patches), time] {
                r.time += time;
                take_patches(tree, patches, method, time);
            };
        };
    }

    void take_patches(const shared_tree& tree, const std::vector<patch>& patches,
                      std::size_t method, double time) {
        count(time);
        const score before = tree->value();
        double gain = 0;
        for (const patch& change : patches) {
            gain += tree->apply(change) && change.is_cheaper ? 1 : 0;
        }
        if (!m_costs.users) {
            const score after = tree->value();
            gain = static_cast<double>(before.first - after.first) *
                       (m_costs.goal == objective::width ? 0.2 : 1) +
                   before.second - after.second;
        }
        m_shares.note(method, time, gain);
        m_gained += gain;
        if (m_gained > notable_gain()) {
            m_gained = 0;
            m_last_gain = m_time;
        }
        if (m_costs.users ? gain > 0 && tree == m_rivals.best() : tree->value() < before) {
            m_rivals.note_cheaper(tree);
        }
    }

    const sparse_graph& m_graph;
    tree_costs m_costs;
    std::size_t m_edges;
    const best_options& m_options;
    effort& m_budget;
    unsigned m_threads;
    std::vector<subgraph_cutter> m_cutters; // by thread
    random_engine m_random;
    std::vector<window_method> m_methods;
    method_shares m_shares;
    tree_rivals m_rivals;
    start_schedule m_starts;

    stage m_stage = stage::starts;
    bool m_has_restarted = false;
    int m_running_starts = 0;
    // In the time of this search alone.
    double m_time = 0;
    double m_began = 0;
    double m_gained = 0;
    double m_last_gain = 0;
    // In the budget's time.
    double m_starts_end = 0;
    double m_race_start = 0;
    double m_race_length = 0;
};

} // namespace boost_mintri::detail

#endif
