// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_MPI_RUN_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_MPI_RUN_HPP

#include <boost_mintri/checkpoint.hpp>
#include <boost_mintri/detail/parallel/dispatcher.hpp>
#include <boost_mintri/detail/parallel/unit_runner.hpp>
#include <boost_mintri/detail/ticker.hpp>

#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/utility.hpp>
#include <boost/serialization/vector.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <thread>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What a rank has made of an assignment.
struct rank_report {
    bool committed = false; // otherwise the work is lost, and the unit is to be done again
    std::uint64_t solutions = 0;
    std::vector<work_unit> remainder;
    stop_reason stopped_by = stop_reason::none;
    std::string note;
};

template <class Archive>
void serialize(Archive& archive, cursor_state& state, unsigned /*version*/) {
    archive& state.kind& state.numbers;
}

template <class Archive>
void serialize(Archive& archive, work_unit& unit, unsigned /*version*/) {
    archive& unit.frozen_from& unit.turning& unit.unreported& unit.digits;
}

template <class Archive>
void serialize(Archive& archive, assignment& job, unsigned /*version*/) {
    archive& job.unit& job.most_solutions& job.parts_wanted;
}

template <class Archive>
void serialize(Archive& archive, rank_report& report, unsigned /*version*/) {
    archive& report.committed& report.solutions& report.remainder& report.stopped_by& report.note;
}

/// Rank 0 hands out units, and each comes back after a slice of time with what is left of it. An
/// error anywhere winds the run down in order, and is kept for `error()`.
template <class Vertex, class Options>
class mpi_run : boost::noncopyable {
public:
    using clock = std::chrono::steady_clock;

    mpi_run(const boost::mpi::communicator& world, const prepared_graph<Vertex>& prepared,
            const Options& options, const stop_conditions& conditions)
        : m_world(world), m_prepared(prepared), m_options(options), m_conditions(conditions),
          m_stop({std::nullopt, [this] { return m_ticker.ticked() && tick(); }}),
          m_schedule(options.save_period) {}

    template <class Events>
    void follow(const Events& events) {
        for (assignment job; m_world.probe(0).tag() == job_tag;) {
            m_world.recv(0, job_tag, job);
            m_world.send(0, report_tag, carry_out(job, events));
        }
        m_world.recv(0, end_tag);
    }

    template <class Events>
    stop_reason lead(checkpoint& position, const Events& events) {
        m_position = &position;
        // With many ranks, answering them is work enough.
        m_first_worker = m_world.size() > 16 ? 1 : 0;
        m_dispatcher.emplace(checkpoint_access::state(position), m_world.size() - m_first_worker,
                             m_options.limit);
        save();
        for (exchange(); m_dispatcher->any_out(); exchange()) {
            if (const std::optional<assignment> job = std::exchange(m_own_job, std::nullopt)) {
                receive(0, carry_out(*job, events));
            } else {
                std::this_thread::sleep_for(std::chrono::microseconds(50));
            }
        }
        for (int rank = 1; rank < m_world.size(); ++rank) {
            m_world.send(rank, end_tag);
        }
        save();
        return m_stopped_by == stop_reason::none && m_dispatcher->reached_limit()
                   ? stop_reason::limit
                   : m_stopped_by;
    }

    std::exception_ptr error() const { return m_error; }

private:
    static constexpr int job_tag = 1;
    static constexpr int report_tag = 2;
    static constexpr int end_tag = 3;

    void stop(stop_reason reason) {
        if (m_stopped_by == stop_reason::none || reason == stop_reason::error) {
            m_stopped_by = reason;
        }
    }

    template <class Action>
    bool guarded(Action action) {
        try {
            action();
            return true;
        } catch (...) {
            m_error = m_error ? m_error : std::current_exception();
            stop(stop_reason::error);
            return false;
        }
    }

    /// Returns true to stop.
    bool tick() {
        if (m_dispatcher) {
            exchange();
        } else {
            stop(reason_to_stop(m_conditions));
        }
        return m_stopped_by != stop_reason::none;
    }

    template <class Events>
    rank_report carry_out(const assignment& job, const Events& events) {
        rank_report report;
        report.committed = m_stopped_by == stop_reason::none && guarded([&] {
                               report.remainder = work_on(job, events);
                               report.solutions = m_runner->take_count();
                               report.note = m_options.commit ? m_options.commit() : "";
                           });
        if (!report.committed) {
            report = {false, 0, {job.unit}, {}, {}};
        }
        report.stopped_by = m_stopped_by;
        return report;
    }

    template <class Events>
    std::vector<work_unit> work_on(const assignment& job, const Events& events) {
        const clock::time_point end = clock::now() + m_options.slice;
        std::uint64_t left = job.most_solutions;
        const auto deliver = [&](const triangulation_view<Vertex>& t) {
            if (!events.solution_found(t)) {
                stop(stop_reason::visitor);
            }
            return --left > 0 && m_stopped_by == stop_reason::none ? delivery::taken
                                                                   : delivery::taken_last;
        };
        bool loaded = false;
        std::vector<work_unit> parts;
        try {
            (m_runner ? *m_runner : m_runner.emplace(m_prepared, m_stop)).load(job.unit);
            loaded = true;
            if (m_runner->run(deliver, [&] {
                    return !m_ticker.ticked() || (!tick() && clock::now() < end);
                })) {
                return {};
            }
            parts = m_runner->split(job.parts_wanted);
        } catch (const interrupted&) {
            if (m_stopped_by == stop_reason::none) {
                throw;
            }
        }
        parts.push_back(loaded ? m_runner->remainder() : job.unit);
        return parts;
    }

    void receive(int rank, rank_report report) {
        if (report.committed && m_options.commit) {
            std::vector<std::string>& notes = m_position->notes();
            notes.resize(std::max(notes.size(), static_cast<std::size_t>(m_world.size())));
            notes[static_cast<std::size_t>(rank)] = std::move(report.note);
        }
        m_dispatcher->take_back(static_cast<std::size_t>(rank - m_first_worker), report.solutions,
                                std::move(report.remainder));
        stop(report.stopped_by);
    }

    /// Takes in the reports that have come, and hands out more.
    void exchange() {
        while (const auto status = m_world.iprobe(boost::mpi::any_source, report_tag)) {
            rank_report report;
            m_world.recv(status->source(), report_tag, report);
            receive(status->source(), std::move(report));
        }
        guarded([&] { stop(reason_to_stop(m_conditions)); });
        if (m_stopped_by != stop_reason::none) {
            return;
        }
        m_dispatcher->assign([&](std::size_t worker, const assignment& job) {
            if (const int rank = static_cast<int>(worker) + m_first_worker; rank == 0) {
                m_own_job = job;
            } else {
                m_world.send(rank, job_tag, job);
            }
        });
        if (m_options.save && m_schedule.is_due()) {
            save();
        }
    }

    void save() {
        checkpoint_access::state(*m_position) = m_dispatcher->snapshot();
        m_can_save = m_can_save && m_options.save &&
                     guarded([&] { m_schedule.run([&] { m_options.save(*m_position); }); });
    }

    const boost::mpi::communicator& m_world;
    const prepared_graph<Vertex>& m_prepared;
    const Options& m_options;
    const stop_conditions& m_conditions;
    ticker m_ticker{std::chrono::milliseconds(1)};
    stop_check m_stop;
    std::optional<unit_runner<Vertex>> m_runner;
    stop_reason m_stopped_by = stop_reason::none;
    std::exception_ptr m_error;

    // On rank 0.
    checkpoint* m_position = nullptr;
    std::optional<dispatcher> m_dispatcher;
    int m_first_worker = 0;
    std::optional<assignment> m_own_job;
    save_schedule m_schedule;
    bool m_can_save = true;
};

} // namespace boost_mintri::detail

#endif
