// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_RESULT_LIST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_RESULT_LIST_HPP

#include <boost_mintri/detail/optimiser/announcer.hpp>
#include <boost_mintri/detail/optimiser/graph_findings.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <list>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Makes the results once a search has ended. The first is made in any case. The others stop a
/// moment after a cancellation or the time limit, in which a short list is finished.
class result_list : boost::noncopyable {
public:
    result_list(const best_task& task, const effort& budget, announcer& listener)
        : m_task(task), m_listener(listener), m_cancelled(budget.control().conditions().cancelled),
          m_control({std::nullopt, [this] { return is_out_of_grace(); }}), m_limit(budget.limit()) {
        if (m_limit) {
            m_latest = later_by((*m_limit - budget.control().start()) / 25 + grace, *m_limit);
        }
    }

    /// A small memory limit is for keeping forests out, and leaves room for a short list.
    std::size_t allowance() const {
        return std::max(m_task.options.memory_limit, std::size_t{8} << 20U);
    }

    run_control& control() { return m_control; }

    /// The first reason why the list may be short.
    void note(stop_reason reason) {
        m_reason =
            m_reason == stop_reason::none || reason == stop_reason::cancelled ? reason : m_reason;
    }

    /// One stage of the work, with its own moment of grace.
    template <class Work>
    void stage(Work work) {
        m_end_of_grace.reset();
        until_stopped([&] {
            if (!succeeds(work)) {
                note(stop_reason::limit);
            }
        });
    }

    /// From the findings. `by_width`, those within the bound are proven.
    void rank(graph_findings& findings, bool by_width) {
        stage([&] {
            if (!findings.top_up(m_control, m_limit)) {
                note(stop_reason::deadline);
            }
        });
        m_end_of_grace.reset();
        forest_list forests = findings.forests(m_control);
        const int proven_width = by_width ? findings.unlisted_width() : -2;
        const bool exact = findings.all_exact();
        run_control unhurried;
        const planned_graph& planned = *findings.planned();
        ranked_source ranked(planned.atoms(), std::move(forests), m_task.ranking,
                             unhurried.memory(), unhurried);
        m_task.shown.show(planned, ranked);
        const auto take = [&] {
            m_task.shown.source_moved();
            add({m_task.shown.own(), m_task.evaluate(), exact || ranked.width() <= proven_width});
            m_listener.tell(m_entries.back().cost);
        };
        take();
        unhurried.memory().allow_more(exact ? allowance() : allowance() / 3);
        stage([&] {
            while (m_entries.size() < m_task.k && ranked.advance()) {
                const clique_tree& latest = m_entries.back().result.tree;
                m_control.spend(1000 + 16 * latest.bags.member_count());
                m_control.poll();
                unhurried.memory().take(bookkeeping_bytes + latest.bags.bytes() +
                                        latest.links.bytes());
                take();
            }
            note_whether_all(exact);
        });
        // A user's floating-point costs may round otherwise when they are summed in another order.
        const auto cheaper = [](const auto& a, const auto& b) { return a.cost < b.cost; };
        if (!std::is_sorted(m_entries.begin(), m_entries.end(), cheaper)) {
            // A list stays within its ends even if the costs have no consistent order.
            std::list<best_outcome::entry> sorted(std::make_move_iterator(m_entries.begin()),
                                                  std::make_move_iterator(m_entries.end()));
            sorted.sort(cheaper);
            std::move(sorted.begin(), sorted.end(), m_entries.begin());
        }
    }

    void add(best_outcome::entry entry) { m_entries.push_back(std::move(entry)); }

    /// A start that the search has not worked from.
    void add_if_cheapest(best_outcome::entry entry) {
        if (m_entries.empty() || (!m_entries[0].proven && entry.cost < m_entries[0].cost)) {
            m_entries.insert(m_entries.begin(), std::move(entry));
        }
        if (m_entries.size() > m_task.k) {
            m_entries.pop_back();
        }
    }

    /// Fewer than k are the answer only if the graph has no more.
    void note_whether_all(bool are_all) { m_are_all = are_all; }

    best_outcome outcome(int width_lower_bound) && {
        note(stop_reason::limit);
        const bool is_whole = m_entries.size() >= m_task.k || m_are_all;
        return {std::move(m_entries), width_lower_bound, is_whole ? stop_reason::none : m_reason};
    }

private:
    static constexpr std::size_t bookkeeping_bytes = 512;
    static constexpr std::chrono::milliseconds grace{20};

    /// So much is done whatever the clock says, so that a short list is whole on any machine. To
    /// show that a small graph has no more triangulations can take many flips.
    std::int64_t least_work() const {
        return m_task.k <= 100 && m_task.graph->size() <= 256 ? 1'000'000'000 : 20'000'000;
    }

    bool is_out_of_grace() {
        if (m_reason != stop_reason::cancelled && m_cancelled && m_cancelled()) {
            note(stop_reason::cancelled);
        }
        const clock::time_point now = clock::now();
        if (m_reason == stop_reason::cancelled) {
            m_end_of_grace = m_end_of_grace.value_or(now + grace);
            return now > *m_end_of_grace;
        }
        const bool is_late = now > m_latest && m_control.work() > least_work();
        note(is_late ? stop_reason::deadline : stop_reason::none);
        return is_late;
    }

    const best_task& m_task;
    announcer& m_listener;
    const std::function<bool()>& m_cancelled;
    run_control m_control;
    std::optional<clock::time_point> m_limit;
    clock::time_point m_latest = clock::time_point::max();
    std::optional<clock::time_point> m_end_of_grace;
    stop_reason m_reason = stop_reason::none;
    bool m_are_all = false;
    std::vector<best_outcome::entry> m_entries;
};

} // namespace boost_mintri::detail

#endif
