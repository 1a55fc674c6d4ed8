// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_GUIDED_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_METHODS_GUIDED_SEARCH_HPP

#include <boost_mintri/detail/control/job_crew.hpp>
#include <boost_mintri/detail/methods/tree_rivals.hpp>
#include <boost_mintri/detail/methods/windows.hpp>
#include <boost_mintri/detail/optimiser/method.hpp>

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

/// The search on the sparse tree of one atom, of any size, by one guide. New starts, windows on the
/// leading tree and windows on its challengers take turns. Once the starts have retired and the
/// leader has stalled, the best of all takes over what the others do better, and a new round
/// begins.
class guided_search : boost::noncopyable {
public:
    guided_search(workshop& shop, const atom_state& atom, guide costs)
        : m_shop(shop), m_atom(atom), m_graph(atom.graph), m_costs(std::move(costs)),
          m_floor(m_costs.goal == objective::sparse && m_costs.rule == pairs_in ? atom.edges : 0),
          m_random(shop.seed() + atom.size()), m_windows(window_methods(m_costs)),
          m_window_shares(
              std::vector(m_windows.size(), 0.25 / static_cast<double>(m_windows.size()))),
          m_starts(atom, m_costs.goal, shop.options.separators != nullptr, 24) {
        enter(0, scored(atom.tree, shop.control));
        if (atom.given) {
            enter(tree_rivals::given, scored(*atom.given, shop.control));
        }
    }

    const scored_tree& best() const { return m_best->tree(); }

    /// It changes whenever the best does.
    std::uint64_t version() const { return m_version; }

    /// Some kind of start has yet to be tried.
    bool is_opening() const { return m_rounds == 0 && m_starts.is_opening(); }

    /// Takes over what another minimal triangulation does better than the best.
    void cross(const clique_tree& other) {
        const window all = whole_window(best().tree());
        const std::vector<patch> patches =
            better_parts(all, all.tree, other, {all_vertices(m_graph.size()), {}}, best().costs(),
                         best().width());
        m_version += m_best->apply(patches, 0) > 0 ? 1U : 0U;
    }

    /// Until `end`, or until `is_enough()`. That and `changed()` may read the best, and the latter
    /// is called on this thread.
    void run_until(double end, const std::function<bool()>& is_enough,
                   const std::function<void()>& changed) {
        m_threads =
            m_costs.judge && !m_costs.is_shareable ? 1 : thread_count(m_shop.options.threads);
        while (m_cutters.size() < m_threads) {
            m_cutters.emplace_back(m_graph);
        }
        std::vector<std::shared_ptr<start_job>> stopped = m_begun;
        std::uint64_t told = version();
        const auto next = [&]() -> job_crew::job {
            if (is_enough()) {
                return nullptr;
            }
            if (!stopped.empty()) {
                job_crew::job again = job_for(stopped.back());
                stopped.pop_back();
                return again;
            }
            // A start can far outlast the turn, and the other threads need not idle meanwhile.
            return m_shop.time.now() < end ? next_job()
                   : m_begun.empty()       ? nullptr
                                           : window_job(m_best, by_best);
        };
        job_crew(m_threads, m_shop.time.counts_steps(), m_shop.control).run(next, [&] {
            if (std::exchange(told, version()) != version()) {
                changed();
            }
        });
    }

private:
    enum lane : std::size_t { by_starts, by_leader, by_challenger, by_best };

    /// On a graph with more edges, a start can rest when a run ends.
    static constexpr std::size_t most_edges_at_once = 20000;

    struct start_job {
        std::size_t kind;
        std::function<shared_rival(run_control&)> make;
        shared_rival tree = nullptr;
        bool is_made = false;
        double time = 0;
        pausable work{};
    };

    shared_rival scored(const clique_tree& tree, run_control& control) const {
        return std::make_shared<rival>(scored_tree(tree, m_costs, m_floor, control));
    }

    /// The time that starts and windows plan for, as if it were the budget. A judge gains more from
    /// many short windows than from a few long ones, which only follow its stand-in.
    double horizon() const {
        return m_costs.judge ? std::max(m_time, 0.05) : std::max(8 * m_time, 0.2);
    }

    /// On a large atom, many windows may pass between two gains.
    bool has_stalled(const rival& r) const {
        return r.time() - r.latest_gain() > 0.15 * (r.latest_gain() + m_starts_time) + 0.004 +
                                                1e-6 * std::pow(m_graph.size(), 1.3);
    }

    void enter(std::size_t kind, const shared_rival& start) {
        m_rivals.offer(kind, start);
        compare_leader();
    }

    void compare_leader() {
        const shared_rival& leader = m_rivals.leader();
        if (!m_best || (leader != m_best && leader->worth() < m_best->worth())) {
            m_best = leader;
            ++m_version;
        }
    }

    void begin_round() {
        compare_leader();
        m_rivals.for_each([&](const shared_rival& other) {
            if (other != m_best) {
                cross(other->tree().tree().rooted());
            }
        });
        m_rivals = {};
        m_starts = start_turns(m_atom, m_costs.goal, m_shop.options.separators != nullptr,
                               std::pow(8, random_fraction(m_random)));
        m_starts_time = m_round_time = 0;
        m_revival = std::numeric_limits<double>::infinity();
        ++m_rounds;
    }

    /// On a huge atom each sweep takes long, and only a mesh gains by it. So windows go before the
    /// first sweeps, for as long as they gain fast.
    bool windows_go_first(const rival& leader) {
        if (m_costs.goal == objective::sparse || m_costs.judge || m_rounds > 0 ||
            !m_starts.has_dissected() || m_starts.has_tried_all() || m_starts_time < 0.3) {
            return false;
        }
        if (m_time >= m_trial_end && leader.level() < 0.99 * m_trial_level) {
            m_trial_end = m_time + 0.15 * m_starts_time;
            m_trial_level = leader.level();
        }
        return m_time < m_trial_end;
    }

    job_crew::job next_job() {
        const shared_rival leader = m_rivals.leader();
        const bool is_stuck = !leader || has_stalled(*leader);
        const shared_rival challenger =
            leader ? m_rivals.challenger(std::min(0.08 * m_round_time, m_starts_time) + 1e-9)
                   : nullptr;
        if (m_round_time > m_revival) { // starts can then afford more than when they retired
            m_starts.revive();
            m_revival = 4 * m_round_time;
        }
        if (m_starts.have_retired() && m_begun.empty() && is_stuck && !challenger) {
            begin_round();
            return begin_start();
        }
        if (leader && windows_go_first(*leader)) {
            return window_job(leader, by_leader);
        }
        if (!m_starts.have_retired() && (m_rounds > 0 || m_starts.is_opening())) {
            return begin_start();
        }
        m_lanes.set(by_starts, m_starts.have_retired() ? 0 : m_costs.judge ? 0.1 : 0.3);
        m_lanes.set(by_leader, !leader ? 0 : is_stuck ? 0.02 : 0.25);
        m_lanes.set(by_challenger, challenger ? 0.1 : 0);
        m_lanes.set(by_best, leader == m_best ? 0 : has_stalled(*m_best) ? 0.02 : 0.15);
        const auto next = static_cast<lane>(*m_lanes.next());
        if (next == by_starts) {
            return begin_start();
        }
        return window_job(next == by_leader ? leader : next == by_best ? m_best : challenger, next);
    }

    void count(lane by, double time, double gain) {
        m_time += time / m_threads;
        m_round_time += time / m_threads;
        m_shop.time.count(time / m_threads);
        if (m_lanes.own(by) > 0) {
            m_lanes.note(by, time, gain);
        }
    }

    job_crew::job begin_start() {
        const auto [kind, number] = m_starts.begin_next();
        // A sweep needs some hundred passes over the graph to be of any use.
        const double least = (m_costs.goal == objective::sparse ? 5e3 : 2e4) *
                             static_cast<double>(m_graph.size() + m_graph.edge_count());
        const double work = std::min(std::max(search_clock::work_in(horizon()), least), 1e11);
        const start_request request{number, best().width(), 0.04 * work, m_shop.options.separators,
                                    m_rounds == 0};
        // A tree must leave the time to copy it a few times, and a sweep's can be vast.
        const auto most_members =
            static_cast<std::size_t>(std::min(work / 400, 4e7)) + best().tree().member_count();
        const double to_beat = m_costs.judge ? std::numeric_limits<double>::infinity()
                                             : 1.1 * m_rivals.start_level(kind);
        const auto make = [this, order_of = start_kinds[kind].order, request, most_members, to_beat,
                           seed = m_random()](run_control& control) {
            random_engine random(seed);
            shared_rival made;
            succeeds([&] {
                const vertex_list order = order_of(m_graph, m_costs, request, random, control);
                made = order.empty()
                           ? nullptr
                           : rival_within(eliminate(m_graph, order, control, {}, most_members),
                                          to_beat, control);
            });
            return made;
        };
        const auto start = m_begun.emplace_back(new start_job{kind, make});
        return job_for(start);
    }

    shared_rival rival_within(clique_tree tree, double to_beat, run_control& control) const {
        score value = m_costs.of(tree, tree.nodes());
        value.first -= static_cast<std::int64_t>(m_floor);
        return level_of(value, m_costs.goal) > to_beat
                   ? nullptr
                   : scored(minimal_within(m_graph, std::move(tree), control), control);
    }

    job_crew::job job_for(const std::shared_ptr<start_job>& start) {
        return [this, start](unsigned /*thread*/, run_control& control) {
            m_shop.time.add_time(start->time, control, [&] { make_start(*start, control); });
            return [this, start] { take_start(start, start->time); };
        };
    }

    void make_start(start_job& start, run_control& control) const {
        const auto let_it_rest = [&] {
            if (!start.work.is_under_way()) {
                start.work.begin([&start] { start.tree = start.make(start.work.control()); });
            }
            while (!start.work.go_on(control)) {
            }
        };
        if (!start.is_made && (m_graph.edge_count() <= most_edges_at_once ||
                               m_costs.check.has_tests() || !succeeds(let_it_rest))) {
            start.tree = start.make(control);
        }
        start.is_made = true;
    }

    void take_start(const std::shared_ptr<start_job>& start, double time) {
        const double leading = m_rivals.leading_start_level();
        const double own = m_rivals.start_level(start->kind);
        if (start->tree) {
            const shared_rival before = m_best;
            enter(start->kind, start->tree);
            // Two greedy trees of nearly equal fill differ in many small parts.
            if (start->kind == start_turns::greedy && m_costs.goal == objective::sparse &&
                !m_costs.judge && std::abs(start->tree->level() / before->level() - 1) < 0.02) {
                cross((m_best == before ? start->tree : before)->tree().tree().rooted());
            }
        }
        m_begun.erase(std::find(m_begun.begin(), m_begun.end(), start));
        m_starts_time += time / m_threads;
        const double level = m_rivals.start_level(start->kind);
        const double least = m_rivals.leading_start_level();
        const double gain = std::isinf(leading) ? 0 : leading - least;
        count(by_starts, time, m_costs.judge ? 0 : gain);
        m_starts.note(start->kind, time, level < own, gain,
                      std::isinf(level) ? 1 : level / least - 1);
    }

    job_crew::job window_job(const shared_rival& r, lane by) {
        const std::size_t how = *m_window_shares.next();
        return [this, r, by, how, place = choose_window(r->tree(), m_windows[how], m_random),
                width = r->tree().width(), most_work = search_clock::work_in(0.005 * horizon()),
                seed = m_random()](unsigned thread, run_control& control) {
            std::vector<patch> patches;
            double time = 0;
            m_shop.time.add_time(time, control, [&] {
                random_engine random(seed);
                patches = improve_window(place, m_windows[how], r->tree().costs(), width, most_work,
                                         m_cutters[thread], random, control);
            });
            return [this, r, by, how, patches = std::move(patches), time] {
                count(by, time, take_patches(r, patches, how, time));
            };
        };
    }

    /// Returns the gain.
    double take_patches(const shared_rival& r, const std::vector<patch>& patches, std::size_t how,
                        double time) {
        const std::pair before(r->tree().faults(), r->tree().value());
        const double gain = r->apply(patches, time);
        m_window_shares.note(how, time, gain);
        if (r == m_best) {
            m_version += (m_costs.judge ? gain > 0
                                        : std::pair(r->tree().faults(), r->tree().value()) < before)
                             ? 1U
                             : 0U;
        } else if (m_rivals.leader() && (!m_costs.judge || r->time() > 1.25 * r->compared_at)) {
            m_rivals.compare(r);
            compare_leader();
        }
        return gain;
    }

    workshop& m_shop;
    const atom_state& m_atom;
    const sparse_graph& m_graph;
    guide m_costs;
    std::size_t m_floor; // of the sum of the rule, so that fill is compared as such
    unsigned m_threads = 1;
    std::vector<subgraph_cutter> m_cutters; // by thread
    random_engine m_random;
    std::vector<window_method> m_windows;
    time_shares m_window_shares;
    time_shares m_lanes{std::vector<double>(4)};

    shared_rival m_best;
    std::uint64_t m_version = 0;
    double m_time = 0;
    std::size_t m_rounds = 0; // that are over

    tree_rivals m_rivals;
    start_turns m_starts;
    std::vector<std::shared_ptr<start_job>> m_begun; // and not yet taken in
    double m_round_time = 0;
    double m_starts_time = 0;
    double m_revival = 0.1;
    double m_trial_end = 0; // of the windows that go first
    double m_trial_level = std::numeric_limits<double>::infinity();
};

} // namespace boost_mintri::detail

#endif
