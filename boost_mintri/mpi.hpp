// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MPI_HPP
#define BOOST_MINTRI_MPI_HPP

// Needs Boost.MPI and Boost.Serialization, compiled. Nothing else in the library does.

#include <boost_mintri/checkpoint.hpp>
#include <boost_mintri/detail/calls/resumed_listing.hpp>
#include <boost_mintri/detail/calls/visitor_events.hpp>
#include <boost_mintri/detail/parallel/mpi_run.hpp>

#include <boost/mpi/communicator.hpp>

#include <array>
#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

namespace boost_mintri {

/// `position`, `save` and `limit` are those of rank 0.
struct mpi_options : resume_options {
    /// Called on a rank each time that it hands back work. It should make that rank's results so
    /// far durable. What it returns becomes `notes()[rank]` of the positions that count those
    /// results.
    std::function<std::string()> commit;
    /// How long a rank works before it does so.
    time_span slice = std::chrono::milliseconds(100);
};

/// Thrown on the ranks where nothing went wrong, when something did on another.
class failed_on_another_rank : public std::runtime_error {
public:
    failed_on_another_rank() : std::runtime_error("the enumeration failed on another rank") {}
};

namespace detail {

/// Throws on all ranks if there is an error on any.
inline void agree_on_success(const boost::mpi::communicator& world,
                             const std::exception_ptr& error) {
    if (boost::mpi::all_reduce(world, error ? 1 : 0, boost::mpi::maximum<int>()) > 0) {
        error ? std::rethrow_exception(error) : throw failed_on_another_rank();
    }
}

/// A rank that threw alone would leave the others waiting for it.
template <class Action>
void on_all_ranks(const boost::mpi::communicator& world, Action action) {
    std::exception_ptr error;
    try {
        action();
    } catch (...) {
        error = std::current_exception();
    }
    agree_on_success(world, error);
}

/// Rank 0 starts or checks the position, and the others adopt its plan. Null parts on a stop
/// condition.
template <class Graph, class Strategy, class IndexMap>
prepared_listing<vertex_of<Graph>> prepare_ranks(const boost::mpi::communicator& world,
                                                 checkpoint& position, const Graph& g,
                                                 const Strategy& strategy, IndexMap index,
                                                 run_control& control, stop_reason& stopped_by) {
    prepared_listing<vertex_of<Graph>> listing;
    std::string text;
    for (const bool leads : {true, false}) {
        int reason = 0;
        on_all_ranks(world, [&] {
            if ((world.rank() == 0) == leads) {
                checkpoint adopted = leads ? checkpoint() : checkpoint::from_string(text);
                reason = static_cast<int>(until_stopped([&] {
                    listing = resume(leads ? position : adopted, g, strategy, index, control);
                }));
                text = leads ? position.to_string() : "";
            }
        });
        stopped_by = static_cast<stop_reason>(
            boost::mpi::all_reduce(world, reason, boost::mpi::maximum<int>()));
        if (stopped_by != stop_reason::none) {
            break;
        }
        if (leads) {
            boost::mpi::broadcast(world, text, 0);
        }
    }
    return listing;
}

} // namespace detail

/// Reports each minimal triangulation of `g` to the visitor of one rank. All ranks call this with
/// the same graph and strategy, and get the same summary. A stop or an exception on one ends them
/// all, each after its slice. If a rank is lost, a new run goes on from the last saved position,
/// with any number of ranks. It starts a timer thread, so MPI needs the threading level `funneled`.
template <class Graph, class Visitor, class Strategy = automatic,
          class IndexMap = detail::default_index>
enumeration_summary enumerate_on_ranks(const boost::mpi::communicator& ranks, const Graph& g,
                                       Visitor&& visitor, const mpi_options& options = {},
                                       const Strategy& strategy = {}, IndexMap index = {}) {
    enumeration_summary summary;
    if constexpr (detail::check_graph<Graph>() && detail::check_strategy<Strategy>()) {
        using vertex_type = detail::vertex_of<Graph>;
        const auto events = detail::events_of<triangulation_view<vertex_type>>(visitor, g);
        static_assert(!decltype(events)::has_node_expanded,
                      "boost_mintri: only the sequential enumeration has node_expanded");
        const boost::mpi::communicator world(ranks, boost::mpi::comm_duplicate);
        checkpoint unsaved;
        checkpoint& position = options.position != nullptr ? *options.position : unsaved;
        const std::uint64_t earlier = position.solutions();
        detail::run_control control;
        detail::on_all_ranks(world, [&] {
            detail::require_repeatable_filters<Strategy>(detail::check_of(g));
            control = detail::control_for(strategy);
        });
        const auto listing =
            detail::prepare_ranks(world, position, g, strategy, index, control, summary.stopped_by);
        if (summary.stopped_by == stop_reason::none) {
            std::optional<detail::mpi_run<mpi_options>> run;
            detail::on_all_ranks(world,
                                 [&] { run.emplace(world, listing.prepared, options, control); });
            const auto found = [&, t = detail::access::view(listing.graph, run->result())] {
                return events.solution_found(t);
            };
            if (world.rank() == 0) {
                summary.stopped_by = run->lead(position, found);
            } else {
                run->follow(found);
            }
            detail::agree_on_success(world, run->error());
        } else {
            detail::on_all_ranks(world, [&] {
                if (world.rank() == 0 && options.save) {
                    options.save(position);
                }
            });
        }

        std::array<std::uint64_t, 3> shared{position.solutions() - earlier,
                                            position.complete() ? 1U : 0U,
                                            static_cast<std::uint64_t>(summary.stopped_by)};
        boost::mpi::broadcast(world, shared.data(), static_cast<int>(shared.size()), 0);
        summary = {shared[0], shared[1] == 1,
                   shared[1] == 1 ? stop_reason::none : static_cast<stop_reason>(shared[2])};
    }
    return summary;
}

} // namespace boost_mintri

#endif
