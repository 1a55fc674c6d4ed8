// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_ANNEALING_HPP
#define BOOST_MINTRI_DETAIL_METHODS_ANNEALING_HPP

#include <boost_mintri/detail/control/threads.hpp>
#include <boost_mintri/detail/methods/annealer.hpp>
#include <boost_mintri/detail/methods/bag_pool.hpp>
#include <boost_mintri/detail/optimiser/method.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Whether flips that follow the guide alone lead to cheap triangulations of the atom.
inline bool can_anneal(const findings& found, const atom_state& atom) {
    return atom.is_dense && atom.size() <= max_dense_atom && found.built_in() != nullptr &&
           (!found.is_by_greatest() || found.follows_width());
}

/// Annealing of a whole atom, in rounds. A round heats the best triangulation so far and lets it
/// cool, on each thread, and then recombines the bags of what all rounds have found.
class annealing final : public method {
public:
    static bool suits(const workshop& shop, const atom_state& atom) {
        return can_anneal(shop.found, atom);
    }

    annealing(workshop& shop, atom_state& atom)
        : m_shop(shop), m_atom(atom), m_graph(atom.weighted()), m_guide(shop.found.guides(atom)[0]),
          m_scorer(walker_for(shop.control)) {}

    /// Flips are slow in large bags.
    double share() override {
        return std::min((m_atom.width <= 40 ? 60.0 : 15.0) / m_atom.size(), 0.65);
    }

    double work(double end) override {
        if (m_seen != m_atom.version) {
            consider(sorted_fill(m_atom.tree, m_graph.rows));
            m_seen = m_atom.version;
        }
        const score before = m_best.least_cost();
        while (m_shop.time.now() < end && !m_shop.found.is_settled()) {
            if (m_lanes.empty()) {
                begin_round();
            }
            cool_on_threads(end);
            if (m_lanes[0].done >= 1) {
                recombine(std::exchange(m_lanes, {}));
            }
        }
        const score after = m_best.least_cost();
        return after.first / fault_weight < before.first / fault_weight
                   ? 1
                   : static_cast<double>(before.first - after.first) + before.second - after.second;
    }

private:
    static constexpr std::size_t largest_pool = 20000;

    struct cooling {
        double length; // in the search's time
        double flips;  // a round ends after these if that is sooner
        double hottest;
        double coldest;
        double time = 0; // so far
    };

    /// One thread's part in a round.
    struct lane {
        lane(std::uint64_t seed, edge_list start) : random(seed), rest(std::move(start)) {}

        random_engine random;
        run_control control;              // but the first has the search's
        std::unique_ptr<annealer> walker; // none once it has been stopped within a flip
        edge_list rest;                   // where it goes on then
        scored_fills best{1};
        std::vector<edge_list> samples; // from the cooler half
        std::uint64_t flips = 0;
        double done = 0;
    };

    std::unique_ptr<annealer> walker_for(run_control& control) const {
        return make_annealer(m_graph, m_guide.goal, m_guide.log_weights, control, m_guide.check);
    }

    bool consider(edge_list fill) {
        const score value = m_scorer->start_at(fill);
        return m_best.offer(value, std::move(fill));
    }

    void publish() {
        m_shop.found.offer(m_atom, tree_of(m_graph.rows.with_edges(m_best.cheapest())), true);
        m_seen = m_atom.version;
    }

    void adopt(const lane& source) {
        if (source.best.size() > 0 && m_best.admits(source.best.least_cost()) &&
            m_best.offer(source.best.least_cost(), source.best.cheapest())) {
            publish();
        }
    }

    void begin_round() {
        const auto size = static_cast<double>(m_best.cheapest().size());
        const auto round = static_cast<double>(++m_rounds);
        // The best heat depends on the graph, so the rounds take turns.
        const auto [hottest, coldest] =
            temperatures(m_guide.goal, static_cast<double>(1U << (m_rounds % 4)),
                         static_cast<double>(m_best.least_cost().first) / size);
        m_round = {0.4 * m_time + 0.005, size * std::min(20 * std::pow(1.3, round), 1e4), hottest,
                   coldest};
        for (unsigned i = 0; i < thread_count(m_shop.options.threads); ++i) {
            m_lanes.emplace_back(scramble(m_shop.seed() + m_rounds) + i, m_best.cheapest());
        }
    }

    /// The other threads go on to the end of the turn in any case, so that a budget of steps gives
    /// the same on every run.
    void cool_on_threads(double end) {
        const double start = m_shop.time.now();
        const std::uint64_t earlier = m_lanes[0].flips;
        std::atomic<bool> is_abandoned{false};
        const auto take_in = [&] {
            m_shop.time.count(search_clock::of_steps(m_lanes[0].flips - earlier));
            m_round.time += m_shop.time.now() - start;
            m_time += m_shop.time.now() - start;
            std::for_each(m_lanes.begin(), m_lanes.end(), [&](const lane& each) { adopt(each); });
        };
        try {
            run_on_threads(
                static_cast<unsigned>(m_lanes.size()),
                [&](unsigned thread) {
                    lane& own = m_lanes[thread];
                    if (thread == 0) {
                        cool(own, m_shop.control, start, end, [&] { return tell(own); });
                        return;
                    }
                    // The calling thread comes to the same deadline, and ends the run.
                    own.control.set_conditions({m_shop.control.conditions().deadline,
                                                [&] { return is_abandoned.load(); }});
                    until_stopped([&] { cool(own, own.control, start, end, [] { return true; }); });
                },
                [&] { is_abandoned = true; });
        } catch (const stop_signal&) {
            take_in();
            throw;
        }
        take_in();
    }

    /// On the calling thread. False once the cost is down to its bound.
    bool tell(const lane& own) {
        if (own.best.size() > 0 && m_best.admits(own.best.least_cost()) &&
            (m_shop.is_listening() ||
             (m_shop.found.follows_width() &&
              own.best.least_cost().first < fault_weight * m_atom.faults + m_atom.width))) {
            adopt(own);
            m_shop.tell_news();
        }
        return !m_shop.found.is_settled();
    }

    template <class GoOn>
    void cool(lane& own, run_control& control, double start, double end, GoOn go_on) const {
        std::unique_ptr<annealer> walker = std::move(own.walker);
        if (!walker) {
            (walker = walker_for(control))->start_at(own.rest);
        }
        const std::uint64_t batch = 16 + 256 / m_graph.rows.words();
        double now = start;
        for (std::uint64_t flips = batch; own.done < 1 && now < end && go_on(); flips += batch) {
            walker->anneal(batch,
                           m_round.hottest * std::pow(m_round.coldest / m_round.hottest, own.done),
                           own.random, own.best);
            own.flips += batch;
            now = m_shop.time.now(flips);
            own.done = std::max(static_cast<double>(own.flips) / m_round.flips,
                                (m_round.time + now - start) / m_round.length);
            if (8 * (2 * std::min(own.done, 1.0) - 1) >=
                static_cast<double>(own.samples.size() + 1)) {
                own.samples.push_back(walker->fill());
            }
            if (own.flips / batch % 64 == 0) {
                own.rest = walker->fill();
            }
        }
        own.walker = std::move(walker);
    }

    void recombine(const std::deque<lane>& lanes) {
        std::unique_ptr<bag_pool> pool =
            std::move(m_pool); // one that is stopped half-way is of no use
        if (!pool || pool->size() > largest_pool) {
            pool = std::make_unique<bag_pool>(m_graph, m_shop.control);
        }
        pool->add(m_best.cheapest());
        for (const lane& source : lanes) {
            for (const edge_list& sample : source.samples) {
                pool->add(sample);
            }
        }
        const bool is_best = consider(pool->recombine({m_guide.goal, m_guide.log_weights}));
        m_pool = std::move(pool);
        if (is_best) {
            publish();
        }
    }

    workshop& m_shop;
    atom_state& m_atom;
    weighted_graph m_graph;
    guide m_guide;
    std::unique_ptr<annealer> m_scorer;
    scored_fills m_best{1};
    std::optional<std::uint64_t> m_seen; // the atom's version
    std::unique_ptr<bag_pool> m_pool;

    std::deque<lane> m_lanes; // none between two rounds
    cooling m_round{};
    std::uint64_t m_rounds = 0;
    double m_time = 0;
};

} // namespace boost_mintri::detail

#endif
