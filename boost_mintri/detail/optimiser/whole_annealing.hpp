// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_WHOLE_ANNEALING_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_WHOLE_ANNEALING_HPP

#include <boost_mintri/detail/control/threads.hpp>
#include <boost_mintri/detail/improving/annealer.hpp>
#include <boost_mintri/detail/improving/bag_pool.hpp>
#include <boost_mintri/detail/optimiser/effort.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Annealing of a whole atom, in rounds. A round heats the best triangulation so far and lets it
/// cool, on each thread, and then recombines the bags of what all rounds have found.
class whole_annealing : boost::noncopyable {
public:
    whole_annealing(weighted_graph graph, objective goal, std::vector<double> log_weights,
                    std::size_t wanted, const best_options& options, run_control& control)
        : m_graph(std::move(graph)), m_goal(goal), m_log_weights(std::move(log_weights)),
          m_threads(thread_count(options.threads)), m_seed(options.seed), m_control(control),
          m_annealer(make_annealer(m_graph, goal, m_log_weights, m_control)), m_found(wanted) {}

    const scored_fills& found() const { return m_found; }

    /// Returns whether it is the best so far.
    bool offer(edge_list fill) {
        const score value = m_annealer->start_at(fill);
        return m_found.offer(value, std::move(fill));
    }

    /// Takes up to `time`. Calls `improved()`, on this thread, after each new best;
    /// if that returns false, the round ends.
    void run_round(effort& budget, double time, const std::function<bool()>& improved) {
        std::vector<trail> trails(m_threads);
        bool better = false;
        const auto adopt_all = [&] {
            for (const trail& other : trails) {
                better = adopt(other) || better;
            }
        };
        bool ran_out = false;
        try {
            ran_out = cool_on_threads(next_schedule(budget.used(), time), budget, trails, improved);
        } catch (...) {
            adopt_all();
            throw;
        }
        budget.count(trails[0].flips);
        adopt_all();
        if ((ran_out && recombine(trails)) || better) {
            improved();
        }
    }

    /// Tries every flip of each of the cheapest, cheapest first, until the budget is used up to
    /// `end`.
    void polish(effort& budget, double end) {
        std::set<edge_list> expanded;
        for (;;) {
            const auto next = std::find_if(m_found.begin(), m_found.end(), [&](const auto& entry) {
                return expanded.count(entry.second) == 0;
            });
            if (next == m_found.end()) {
                return;
            }
            const edge_list& fill = *expanded.insert(next->second).first;
            m_annealer->start_at(fill);
            // The last edges are in the outer bags, where a flip costs least.
            for (std::size_t left = fill.size(); left > 0;) {
                if (budget.used() >= end) {
                    return;
                }
                const std::size_t flips = std::min<std::size_t>(left, 8);
                left -= flips;
                m_annealer->offer_neighbours(fill.data() + left, fill.data() + left + flips,
                                             m_found);
                budget.count(flips);
            }
        }
    }

private:
    static constexpr std::size_t largest_pool = 20000;

    struct cooling {
        double start; // in the budget's time, like the length
        double length;
        double flips; // a round ends after these if that is sooner
        double hottest;
        double coldest;
    };

    /// What one thread has met in a round.
    struct trail {
        scored_fills best{1};
        std::vector<edge_list> samples; // from the cooler half
        std::uint64_t flips = 0;
    };

    cooling next_schedule(double start, double time) {
        const auto round = static_cast<double>(++m_rounds);
        const double flips = static_cast<double>(m_found.cheapest().size()) *
                             std::min(20 * std::pow(1.3, round), 1e4);
        // The best heat depends on the graph, so the rounds take turns.
        const auto heat = static_cast<double>(1U << (m_rounds % 4));
        const auto [hottest, coldest] =
            temperatures(m_goal, heat,
                         static_cast<double>(m_found.least_cost().first) /
                             static_cast<double>(m_found.cheapest().size()));
        return {start, time, flips, hottest, coldest};
    }

    /// False if `improved` has ended this thread's part. The others run their whole schedules, so
    /// that a budget of steps gives the same trails on every run.
    bool cool_on_threads(const cooling& schedule, const effort& budget, std::vector<trail>& trails,
                         const std::function<bool()>& improved) {
        const edge_list start = m_found.cheapest();
        std::atomic<bool> abandoned{false};
        bool wanted = true;
        run_on_threads(
            m_threads,
            [&](unsigned thread) {
                random_engine random(scramble(scramble(m_seed) + m_rounds) + thread);
                if (thread == 0) {
                    cool(*m_annealer, start, schedule, budget, random, trails[0],
                         [&] { return !adopt(trails[0]) || (wanted = improved()); });
                    return;
                }
                // The calling thread comes to the same deadline, and ends the search.
                run_control own(
                    {m_control.conditions().deadline, [&] { return abandoned.load(); }});
                until_stopped([&] {
                    cool(*make_annealer(m_graph, m_goal, m_log_weights, own), start, schedule,
                         budget, random, trails[thread], [] { return true; });
                });
            },
            [&] { abandoned = true; });
        return wanted;
    }

    template <class GoOn>
    void cool(annealer& walker, const edge_list& start, const cooling& schedule,
              const effort& budget, random_engine& random, trail& result, GoOn go_on) const {
        walker.start_at(start);
        const std::uint64_t batch = 16 + 256 / m_graph.rows.words();
        const double samples = m_graph.rows.size() <= bag_pool::largest_atom ? 8 : 0;
        for (double done = 0; done < 1 && go_on();) {
            walker.anneal(batch,
                          schedule.hottest * std::pow(schedule.coldest / schedule.hottest, done),
                          random, result.best);
            result.flips += batch;
            done = std::max(static_cast<double>(result.flips) / schedule.flips,
                            (budget.used(result.flips) - schedule.start) / schedule.length);
            if (samples * (2 * std::min(done, 1.0) - 1) >=
                static_cast<double>(result.samples.size() + 1)) {
                result.samples.push_back(walker.fill());
            }
        }
    }

    bool adopt(const trail& source) {
        return source.best.size() > 0 && m_found.admits(source.best.least_cost()) &&
               !m_found.contains(source.best.cheapest()) &&
               m_found.offer(source.best.least_cost(), source.best.cheapest());
    }

    bool recombine(const std::vector<trail>& trails) {
        if (trails[0].samples.empty()) {
            return false;
        }
        if (!m_pool || m_pool->size() > largest_pool) {
            m_pool.emplace(m_graph, m_control);
        }
        m_pool->add(m_found.cheapest());
        for (const trail& source : trails) {
            for (const edge_list& sample : source.samples) {
                m_pool->add(sample);
            }
        }
        return offer(m_pool->recombine({m_goal, m_log_weights}));
    }

    weighted_graph m_graph;
    objective m_goal;
    std::vector<double> m_log_weights;
    unsigned m_threads;
    std::uint64_t m_seed;
    run_control& m_control;
    std::unique_ptr<annealer> m_annealer;
    scored_fills m_found;
    std::optional<bag_pool> m_pool;
    std::uint64_t m_rounds = 0;
};

} // namespace boost_mintri::detail

#endif
