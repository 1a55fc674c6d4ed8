// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_PARALLEL_HPP
#define BOOST_MINTRI_PARALLEL_HPP

#include <boost_mintri/checkpoint.hpp>
#include <boost_mintri/detail/cache_line.hpp>
#include <boost_mintri/detail/parallel/work_pool.hpp>
#include <boost_mintri/detail/threads.hpp>
#include <boost_mintri/detail/visitor_events.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <thread>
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

template <class Graph>
class parallel_run : boost::noncopyable {
public:
    using view = triangulation_view<vertex_of<Graph>>;

    parallel_run(const Graph& g, prepared_graph<vertex_of<Graph>> prepared, checkpoint& position,
                 const parallel_options& options, const stop_conditions& conditions)
        : m_graph(g), m_prepared(std::move(prepared)), m_limit(options.limit),
          m_threads(options.threads > 0 ? options.threads
                                        : std::max(std::thread::hardware_concurrency(), 1U)),
          m_pool(checkpoint_access::state(position), m_threads, conditions,
                 options.save ? std::function<void()>([&] { options.save(position); }) : nullptr,
                 options.save_period) {}

    template <class Visitor>
    stop_reason report_to(Visitor& visitor) {
        run_on_threads(
            m_threads,
            [&]([[maybe_unused]] unsigned thread) {
                if constexpr (is_visitor_factory<std::decay_t<Visitor>>) {
                    std::unique_lock lock(m_turn);
                    decltype(auto) own = visitor.make(thread);
                    lock.unlock();
                    m_pool.work(m_prepared, [&](const view& t) { return deliver(own, t); });
                } else {
                    m_pool.work(m_prepared,
                                [&](const view& t) { return deliver_in_turn(visitor, t); });
                }
            },
            [&] { m_pool.stop(stop_reason::error); });
        return m_pool.stopped_by();
    }

private:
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
    delivery deliver_in_turn(Visitor& visitor, const view& t) {
        const auto lock = m_threads > 1 ? std::unique_lock(m_turn) : std::unique_lock<std::mutex>();
        if (m_pool.stopped_by() != stop_reason::none) {
            return delivery::refused;
        }
        try {
            return deliver(visitor, t);
        } catch (...) {
            m_pool.stop(stop_reason::error);
            throw;
        }
    }

    const Graph& m_graph;
    prepared_graph<vertex_of<Graph>> m_prepared;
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
/// std::invalid_argument if the position is of another graph or strategy.
template <class Graph, class Visitor, class Strategy = automatic,
          class IndexMap = detail::default_index>
enumeration_summary enumerate_in_parallel(const Graph& g, Visitor&& visitor,
                                          const parallel_options& options,
                                          const Strategy& strategy = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_strategy<Strategy>()) {
        checkpoint unsaved;
        checkpoint& position = options.position != nullptr ? *options.position : unsaved;
        const std::uint64_t earlier = position.solutions();
        detail::prepared_graph<detail::vertex_of<Graph>> prepared;
        try {
            prepared = detail::prepare_run(detail::checkpoint_access::state(position), g, strategy,
                                           detail::vertex_numbering(g, index));
        } catch (const interrupted& interruption) {
            return {0, position.complete(),
                    position.complete() ? stop_reason::none : interruption.reason()};
        }
        const stop_reason reason =
            detail::parallel_run<Graph>(g, std::move(prepared), position, options, strategy)
                .report_to(visitor);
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
