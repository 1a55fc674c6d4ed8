// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_PARALLEL_HPP
#define BOOST_MINTRI_PARALLEL_HPP

#include <boost_mintri/checkpoint.hpp>
#include <boost_mintri/detail/calls/resumed_listing.hpp>
#include <boost_mintri/detail/calls/visitor_events.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/control/threads.hpp>
#include <boost_mintri/detail/parallel/work_pool.hpp>

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_mintri {

struct parallel_options : resume_options {
    /// The calling thread is one of them. 0 is one for each core.
    unsigned threads = 1;
};

/// What `per_thread` returns.
template <class Factory>
struct visitor_factory {
    Factory make;
};

/// Gives each thread a visitor of its own, `factory(i)` for i from 0, by value or by reference.
template <class Factory>
visitor_factory<Factory> per_thread(Factory factory) {
    return {std::move(factory)};
}

namespace detail {

template <class T>
inline constexpr bool is_visitor_factory = false;

template <class Factory>
inline constexpr bool is_visitor_factory<visitor_factory<Factory>> = true;

/// Each thread gets an empty unit, after which it reads the stream.
template <class Graph, class Strategy, class IndexMap>
prepared_listing<vertex_of<Graph>> start_stream(checkpoint& position, const Graph& g,
                                                const Strategy& strategy, IndexMap index,
                                                unsigned threads, run_control& control) {
    auto listing = prepare_listing<false>(g, strategy, index, control);
    run_state& state = checkpoint_access::state(position);
    state.units.resize(thread_count(threads));
    state.atoms = std::make_shared<plan>();
    return listing;
}

template <class Graph>
class parallel_run : boost::noncopyable {
public:
    using view = triangulation_view<vertex_of<Graph>>;

    parallel_run(const Graph& g, prepared_listing<vertex_of<Graph>> listing, checkpoint& position,
                 const parallel_options& options, const run_control& control)
        : m_graph(g), m_listing(std::move(listing)), m_limit(options.limit),
          m_threads(thread_count(options.threads)),
          m_pool(checkpoint_access::state(position), m_threads, control,
                 options.save ? std::function<void()>([&] { options.save(position); }) : nullptr,
                 options.save_period) {}

    template <class Visitor>
    stop_reason report_to(Visitor& visitor) {
        run_on_threads(
            m_threads, [&](unsigned thread) { work(visitor, thread); },
            [&] { m_pool.stop(stop_reason::error); });
        return m_pool.stopped_by();
    }

private:
    template <class Visitor>
    void work(Visitor& visitor, [[maybe_unused]] unsigned thread) {
        work_pool::worker worker(m_pool, m_listing.prepared);
        const view t = access::view(m_listing.graph, worker.result());
        if constexpr (is_visitor_factory<std::decay_t<Visitor>>) {
            std::unique_lock lock(m_turn);
            decltype(auto) own = visitor.make(thread);
            lock.unlock();
            worker.work([&, is_alone = m_threads == 1] {
                return worker.may_deliver(is_alone) ? deliver(own, t) : delivery::refused;
            });
        } else {
            worker.work([&] { return deliver_in_turn(visitor, t, worker); });
        }
    }

    template <class Visitor>
    delivery deliver(Visitor& visitor, const view& t) {
        const auto events = events_of<view>(visitor, m_graph);
        static_assert(!decltype(events)::has_node_expanded,
                      "boost_mintri: only the sequential enumeration has node_expanded");
        const std::uint64_t ticket =
            m_limit ? m_tickets.fetch_add(1, std::memory_order_relaxed) : 0;
        if (m_limit && ticket >= *m_limit) {
            m_pool.stop(stop_reason::limit);
            return delivery::refused;
        }
        const bool go_on = events.solution_found(t);
        if (BOOST_LIKELY(go_on && m_limit != ticket + 1)) {
            return delivery::taken;
        }
        m_pool.stop(go_on ? stop_reason::limit : stop_reason::visitor);
        return delivery::taken_last;
    }

    /// No call follows one that has returned false or thrown.
    template <class Visitor>
    delivery deliver_in_turn(Visitor& visitor, const view& t, work_pool::worker& worker) {
        const auto lock = m_threads > 1 ? std::unique_lock(m_turn) : std::unique_lock<std::mutex>();
        try {
            return worker.may_deliver(true) ? deliver(visitor, t) : delivery::refused;
        } catch (...) {
            m_pool.stop(stop_reason::error);
            throw;
        }
    }

    const Graph& m_graph;
    prepared_listing<vertex_of<Graph>> m_listing;
    std::optional<std::uint64_t> m_limit;
    unsigned m_threads;
    work_pool m_pool;
    std::mutex m_turn;
    alignas(cache_line) std::atomic<std::uint64_t> m_tickets{0};
};

} // namespace detail

/// Reports the minimal triangulations of `g` from several threads, or from a saved position, or
/// both. `strategy` is `automatic`, `reverse_search` or `forest_options`; space stays as for one
/// thread, times their number. With one thread the order is that of
/// enumerate_minimal_triangulations.
///
/// `visitor` is called by one thread at a time, unless it is `per_thread(factory)`. A stop or an
/// exception in one thread ends them all. `options.save` runs while no visitor does. Throws
/// std::invalid_argument if the position is of another graph or strategy, or if filters rule out
/// having one.
template <class Graph, class Visitor, class Strategy = automatic,
          class IndexMap = detail::default_index>
enumeration_summary enumerate_in_parallel(const Graph& g, Visitor&& visitor,
                                          const parallel_options& options,
                                          const Strategy& strategy = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_strategy<Strategy>()) {
        if (options.position != nullptr || options.save) {
            detail::require_repeatable_filters<Strategy>(detail::check_of(g));
        }
        checkpoint unsaved;
        checkpoint& position = options.position != nullptr ? *options.position : unsaved;
        const std::uint64_t earlier = position.solutions();
        detail::run_control control = detail::control_for(strategy);
        detail::prepared_listing<detail::vertex_of<Graph>> listing;
        stop_reason reason = detail::until_stopped([&] {
            listing =
                detail::is_a<automatic, Strategy> && detail::filter_of(g)
                    ? detail::start_stream(position, g, strategy, index, options.threads, control)
                    : detail::resume(position, g, strategy, index, control);
        });
        if (reason == stop_reason::none) {
            reason = detail::parallel_run<Graph>(g, std::move(listing), position, options, control)
                         .report_to(detail::unwrap(visitor));
        }
        if (options.save) {
            options.save(position);
        }
        return {position.solutions() - earlier, position.complete(),
                position.complete() ? stop_reason::none : reason};
    } else {
        return {};
    }
}

} // namespace boost_mintri

#endif
