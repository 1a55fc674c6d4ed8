// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_RESULT_LIST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_RESULT_LIST_HPP

#include <boost_mintri/detail/optimiser/best_outcome.hpp>
#include <boost_mintri/detail/optimiser/open_windows.hpp>
#include <boost_mintri/detail/optimiser/search_clock.hpp>
#include <boost_mintri/detail/optimiser/top_up.hpp>
#include <boost_mintri/detail/optimiser/tree_flips.hpp>
#include <boost_mintri/detail/optimiser/whole_listing.hpp>
#include <new>
#include <set>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <list>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Makes `k` results of the findings. The first is made in any case. The others stop a moment after
/// a cancellation or the time limit, in which a short list is finished.
class result_list : boost::noncopyable {
public:
    /// `start` is that of the call, and `ending` is why its search has ended.
    result_list(findings& found, std::size_t k, std::size_t bytes, stop_conditions conditions,
                clock::time_point start, stop_reason ending)
        : m_found(found), m_display(found.display()), m_k(k), m_bytes(bytes),
          m_conditions(std::move(conditions)),
          m_control({std::nullopt, [this] { return is_out_of_grace(); }}), m_reason(ending) {
        if (m_conditions.deadline) {
            m_latest =
                later_by((*m_conditions.deadline - start) / 25 + grace, *m_conditions.deadline);
        }
    }

    /// `close(findings)` looks for runners-up, and returns why it has stopped.
    best_outcome make(const std::function<stop_reason(findings&)>& close) && {
        if (m_k > 1) {
            stage([&] { open_windows(); });
            if (m_reason != stop_reason::cancelled && close(subject()) == stop_reason::cancelled) {
                note(stop_reason::cancelled);
            }
        }
        m_found.model().splits() ? take_ranked() : take_judged();
        if (m_outcome.entries.size() < std::min(m_k, m_found.room()) && !m_are_all &&
            m_has_vast_flips) {
            stage([&] { take_tree_flips(); });
            sort_entries();
        }
        note(stop_reason::limit);
        m_outcome.width_lower_bound = m_found.least_width();
        m_outcome.cut_short_by =
            m_outcome.entries.size() >= m_k || m_are_all ? stop_reason::none : m_reason;
        return std::move(m_outcome);
    }

private:
    static constexpr std::size_t bookkeeping_bytes = 512;
    static constexpr std::chrono::milliseconds grace{20};

    findings& subject() { return m_windows ? *m_windows : m_found; }

    /// The first reason why the list may be short.
    void note(stop_reason reason) {
        m_reason =
            m_reason == stop_reason::none || reason == stop_reason::cancelled ? reason : m_reason;
    }

    /// One stage of the work, with its own moment of grace.
    template <class Work>
    void stage(Work work) {
        m_end_of_grace.reset();
        try {
            until_stopped([&] {
                if (!succeeds(work)) {
                    note(stop_reason::limit);
                }
            });
        } catch (const std::bad_alloc&) {
            note(stop_reason::limit);
        }
    }

    /// Until they hold enough. A larger one begins afresh, and each fill takes passes over a
    /// matrix.
    void open_windows() {
        search_clock::seconds opening{};
        for (std::size_t size = 128; subject().is_partial() && size <= max_atom_size; size *= 4) {
            const auto side =
                static_cast<double>(std::min<std::size_t>(size, m_found.graph().size()));
            const auto fills = static_cast<double>(std::min<std::size_t>(m_found.room(), 64));
            const auto needed =
                4 * opening + search_clock::seconds(search_clock::of_work(fills * side * side / 2));
            if (m_conditions.deadline && needed.count() > 0.05 &&
                needed > *m_conditions.deadline - clock::now()) {
                note(stop_reason::deadline);
                return;
            }
            const clock::time_point start = clock::now();
            m_windows = with_windows(m_found, size, m_bytes, m_control);
            m_has_vast_flips = m_windows->dense_count() < m_found.atoms().size();
            opening = clock::now() - start;
            const bool may_grow = m_windows->is_partial() &&
                                  m_windows->dense_count() > m_found.dense_count() &&
                                  4 * size <= max_atom_size;
            if (has_enough(may_grow ? m_found.dense_count() : m_windows->dense_count()) ||
                !may_grow) {
                return;
            }
        }
    }

    bool has_enough(std::size_t first_window) {
        const std::size_t wanted = std::min(m_k, m_found.room());
        if (!m_found.model().splits()) {
            return judge_until(wanted);
        }
        result_stock stock(subject(), m_k, m_bytes / 3 * 2);
        const bool is_enough = stock.top_up(wanted, first_window, m_control);
        std::move(stock).hand_over();
        return is_enough;
    }

    bool judge_until(std::size_t count) {
        if (m_display.judged().size() < count && m_display.exact_count() < count) {
            whole_listing listing(subject(), m_control);
            for (listing.show(); m_display.judged().size() < count && !listing.is_complete();
                 listing.step()) {
                m_control.poll();
                m_control.spend(16 * (m_found.graph().size() + m_found.member_count()));
            }
        }
        return m_display.judged().size() >= count;
    }

    void take_judged() {
        m_found.combined_cost();
        stage([&] { judge_until(std::min(m_k, m_found.room())); });
        m_are_all = m_found.atoms().empty() || m_display.exact_count() == runners_up::all;
        for (const auto& [cost, kept] : m_display.judged()) {
            if (m_outcome.entries.size() < m_k) {
                m_outcome.entries.push_back(
                    {kept.get(), cost,
                     m_are_all || m_outcome.entries.size() < m_display.exact_count()});
            }
        }
    }

    void take_ranked() {
        const any_cost cheapest = m_found.show();
        const built_in_cost* const built_in = m_found.built_in();
        if (built_in != nullptr) {
            m_outcome.cost_lower_bound = m_found.bound(number_in(cheapest));
        }
        if (m_k == 1) {
            take(cheapest, std::all_of(m_found.atoms().begin(), m_found.atoms().end(),
                                       [](const atom_state& atom) { return atom.is_solved; }));
        } else if (m_k > 1) {
            rank();
        }
    }

    /// The one that is shown.
    void take(const any_cost& cost, bool is_exact, const built_in_cost::number& unlisted = 0) {
        const built_in_cost* const built_in = m_found.built_in();
        const bool is_proven =
            built_in == nullptr
                ? is_exact
                : (is_exact && !built_in->has_guessed()) ||
                      number_in(cost) <= std::max(m_outcome.cost_lower_bound, unlisted);
        m_outcome.entries.push_back({m_display.shown().own(), cost, is_proven});
        m_display.tell(cost);
    }

    void rank() {
        result_stock stock(subject(), m_k, m_bytes / 3 * 2);
        stage([&] { stock.top_up(m_k, subject().dense_count(), m_control); });
        m_end_of_grace.reset();
        forest_list forests = stock.forests(m_control);
        m_has_vast_flips = m_has_vast_flips || stock.has_skipped_flips();
        const bool is_exact = stock.is_exact();
        const built_in_cost::number unlisted = m_windows ? 0 : stock.unlisted();

        run_control unhurried;
        const planned_graph& planned = *subject().planned();
        // What the bound allows cannot be told apart in the results.
        ranked_source ranked(
            planned.atoms(), std::move(forests),
            ranking_by(m_found.model(), m_found.is_by_greatest()
                                            ? std::max(m_found.bound(), m_found.of_cliques())
                                            : 0),
            unhurried.memory(), unhurried);
        m_display.shown().show(planned, ranked);
        take(m_display.evaluate(), is_exact, unlisted);
        unhurried.memory().allow_more(is_exact ? m_bytes : m_bytes / 3);
        stage([&] {
            while (m_outcome.entries.size() < m_k && ranked.advance()) {
                const clique_tree& latest = m_outcome.entries.back().result.tree;
                m_control.spend(1000 + 16 * latest.bags.member_count());
                m_control.poll();
                unhurried.memory().take(bookkeeping_bytes + latest.bags.bytes() +
                                        latest.links.bytes());
                m_display.shown().source_moved();
                take(m_display.evaluate(), is_exact, unlisted);
            }
            m_are_all = is_exact;
        });
        sort_entries();
        if (m_found.built_in() != nullptr && m_outcome.entries[0].proven) {
            m_outcome.cost_lower_bound = number_in(m_outcome.entries[0].cost);
        }
    }

    /// Breadth first from the results so far. Flips lead to every minimal triangulation.
    void take_tree_flips() {
        std::set<distinct_result> known;
        for (const best_outcome::entry& each : m_outcome.entries) {
            known.emplace(each.result);
        }
        memory_budget memory = ranking_budget(m_bytes);
        const std::int64_t start = m_control.work();
        const auto size =
            static_cast<std::int64_t>(m_found.graph().size() + m_found.member_count());
        const auto enter = [&](const owned_result& next) {
            if (m_display.check().passes(next.tree.bags) && known.emplace(next).second) {
                memory.take(2 *
                            (bookkeeping_bytes + next.tree.bags.bytes() + next.tree.links.bytes()));
                m_display.show(std::make_shared<planned_graph>(m_found.bare_graph(), next));
                take(m_display.evaluate(), false);
            }
            return m_outcome.entries.size() < m_k &&
                   (m_conditions.deadline ||
                    m_control.work() - start <
                        100'000'000 + 2000 * size * static_cast<std::int64_t>(known.size()));
        };
        for (std::size_t next = 0; next < m_outcome.entries.size();) {
            const clique_tree tree = m_outcome.entries[next++].result.tree; // the entries grow
            if (!all_tree_flips(m_found.graph(), tree, m_control, enter)) {
                return;
            }
        }
        m_are_all = !m_display.check();
    }

    /// A user's floating-point costs may round otherwise when they are summed in another order.
    void sort_entries() {
        std::vector<best_outcome::entry>& entries = m_outcome.entries;
        const auto cheaper = [](const auto& a, const auto& b) { return a.cost < b.cost; };
        if (!std::is_sorted(entries.begin(), entries.end(), cheaper)) {
            // A list stays within its ends even if the costs have no consistent order.
            std::list<best_outcome::entry> sorted(std::make_move_iterator(entries.begin()),
                                                  std::make_move_iterator(entries.end()));
            sorted.sort(cheaper);
            std::move(sorted.begin(), sorted.end(), entries.begin());
        }
    }

    /// So much is done whatever the clock says, so that a short list is whole on any machine. To
    /// show that a small graph has no more triangulations can take many flips.
    std::int64_t least_work() const {
        return m_k <= 100 && m_found.graph().size() <= 256 ? 1'000'000'000 : 20'000'000;
    }

    bool is_out_of_grace() {
        if (m_reason != stop_reason::cancelled && m_conditions.cancelled &&
            m_conditions.cancelled()) {
            note(stop_reason::cancelled);
        }
        const clock::time_point now = clock::now();
        if (m_reason == stop_reason::cancelled) {
            m_end_of_grace = m_end_of_grace.value_or(now + grace);
            return now > *m_end_of_grace;
        }
        // Results that pass a filter may be so rare that the search for them would never end.
        if (m_display.check() &&
            m_control.work() >
                1'000'000'000 + 100'000 * static_cast<std::int64_t>(m_found.room())) {
            note(stop_reason::limit);
            return true;
        }
        const bool is_late = now > m_latest && m_control.work() > least_work();
        note(is_late ? stop_reason::deadline : stop_reason::none);
        return is_late;
    }

    findings& m_found;
    showcase& m_display;
    std::unique_ptr<findings> m_windows; // where there are large atoms
    std::size_t m_k;
    std::size_t m_bytes;
    stop_conditions m_conditions;
    run_control m_control;
    clock::time_point m_latest = clock::time_point::max();
    std::optional<clock::time_point> m_end_of_grace;
    stop_reason m_reason;
    bool m_has_vast_flips = false; // which no window or list of fill can hold
    bool m_are_all = false;        // fewer than k are the answer only if the graph has no more
    best_outcome m_outcome;
};

} // namespace boost_mintri::detail

#endif
