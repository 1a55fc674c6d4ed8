// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_IPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_IPP

#include <boost_mintri/detail/control/threads.hpp>
#include <boost_mintri/detail/optimiser/repair.hpp>
#include <boost_mintri/detail/optimiser/result_list.hpp>
#include <boost_mintri/detail/optimiser/saved_search.hpp>
#include <boost_mintri/detail/optimiser/schedule.hpp>
#include <boost_mintri/detail/optimiser/search.hpp>
#include <boost_mintri/detail/optimiser/staged_findings.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

class scheduled_search final : public search {
public:
    scheduled_search(search_task task, best_options options)
        : m_task(std::move(task)), m_options(std::move(options)),
          m_control({std::nullopt, m_options.cancelled}),
          m_display(*m_task.graph, *m_task.model, m_task.shown, m_task.check),
          m_known(m_task, m_options, m_control, m_display) {
        if (m_known.needs_atoms()) {
            prepare();
        }
        m_known.weigh_first();
    }

    stop_reason run(const best_options& options, improvement_listener improved) override {
        const call guard(*this, std::move(improved), &options);
        const bool has_budget = options.steps || options.time_limit || options.deadline;
        set_budget(has_budget ? options : m_options, clock::now());
        const stop_reason reason = work([&] { run_schedule(*m_schedule, m_end, false); });
        if (m_known.found() != nullptr && m_known.found()->has_news() && m_display.is_listening()) {
            m_display.tell(m_known.found()->show());
        }
        tell_bound();
        return reason;
    }

    best_outcome results(std::size_t k, const stop_conditions& conditions) override {
        const call guard(*this);
        m_wanted = std::max(m_wanted, k);
        if (k > 1 || !m_known.suffices_first_answer()) {
            prepare();
        }
        m_deadline = conditions.deadline;
        m_cancelled = conditions.cancelled;
        m_time.start(m_time.counts_steps());
        const double length = closing_time + opening_time();
        m_end = m_time.now() + length;
        // One vast flip can outlast that time many times over.
        m_control.set_conditions(
            {std::nullopt,
             [this, most = m_control.work() +
                           static_cast<std::int64_t>(search_clock::work_in(10 * length))] {
                 if (m_control.work() > most) {
                     stop_for(stop_reason::limit);
                 }
                 return m_cancelled && m_cancelled();
             }});
        best_outcome outcome = collect(k, clock::now(), stop_reason::none);
        m_control.set_conditions({});
        // A window may have held a cheaper one, which later results and a saved search must not
        // lack.
        if (outcome.entries.size() > 1 && m_task.model->splits() &&
            outcome.entries[0].cost < m_known.found()->show()) {
            m_known.found()->offer_order(
                positions_in(perfect_order_of(outcome.entries[0].result.tree)), false, m_control);
        }
        return outcome;
    }

    best_outcome answer(std::size_t k, improvement_listener improved,
                        clock::time_point start) override {
        const call guard(*this, std::move(improved), &m_options);
        m_wanted = k;
        m_may_skip = true;
        set_budget(m_options, start);
        const stop_reason reason = work([&] {
            if (k > 0) {
                run_schedule(*m_schedule, k > 1 ? start_of_closing() : m_end, false, true);
            }
        });
        best_outcome outcome =
            collect(k, start, reason == stop_reason::cancelled ? reason : m_shortage);
        tell_bound();
        return outcome;
    }

    vertex_sets minor_sets() override { return m_known.minor_sets(); }

    findings& found() override {
        const call guard(*this);
        prepare();
        return *m_known.found();
    }

    std::string save() override {
        const call guard(*this);
        prepare();
        m_schedule->hand_over();
        return search_writer().write(*m_known.found(), identity(), m_resumes + 1);
    }

    void load(std::string_view saved) override {
        const call guard(*this);
        prepare();
        search_reader reader(saved, *m_known.found(), identity());
        m_wanted = m_wanted == 1 ? std::max<std::size_t>(reader.result_count(), 1) : m_wanted;
        prepare();
        reader.add_to_findings(m_control);
        m_resumes = std::max(m_resumes, reader.resumes());
        m_repair.reset();
    }

private:
    static constexpr double closing_time = 0.2; // that `results` may spend on runners-up

    /// Lasts for one call from outside.
    class call : boost::noncopyable {
    public:
        explicit call(scheduled_search& self, improvement_listener improved = {},
                      const best_options* options = nullptr)
            : m_self(self) {
            if (self.m_is_busy) {
                throw std::logic_error(
                    "an optimiser cannot be used from within one of its own calls");
            }
            if (options != nullptr) {
                self.take_settings(*options);
            }
            self.m_cancelled = options == nullptr   ? nullptr
                               : options->cancelled ? options->cancelled
                                                    : self.m_options.cancelled;
            self.m_control.set_conditions({std::nullopt, self.m_cancelled});
            self.m_display.listen(std::move(improved), options == nullptr ? nullptr
                                                       : options->bound_raised
                                                           ? options->bound_raised
                                                           : self.m_options.bound_raised);
            self.m_is_busy = true;
        }

        ~call() {
            m_self.m_time.stop();
            m_self.m_is_busy = false;
        }

    private:
        scheduled_search& m_self;
    };

    void take_settings(const best_options& options) {
        const auto take = [&](auto member) {
            if (options.*member != best_options().*member) {
                m_options.*member = options.*member;
            }
        };
        take(&best_options::seed);
        take(&best_options::threads);
        take(&best_options::memory_limit);
        take(&best_options::use_forests);
        take(&best_options::separators);
        m_control.set_threads(thread_count(m_options.threads));
    }

    void set_budget(const best_options& budget, clock::time_point start) {
        m_steps = budget.steps;
        m_deadline = deadline_of(budget, start);
        if (m_deadline) {
            m_deadline = std::max(*m_deadline, start);
        }
        m_start = start;
        m_end = m_steps ? m_time.now() + search_clock::of_steps(*m_steps)
                        : std::numeric_limits<double>::infinity();
    }

    const search_identity& identity() {
        if (m_task.check.has_tests()) {
            throw std::invalid_argument("a search of with_bags_where cannot be saved or loaded, "
                                        "because one test cannot be told from another");
        }
        return m_identity
                   ? *m_identity
                   : m_identity.emplace(*m_task.graph, m_task.is_last, m_task.check, *m_task.model);
    }

    /// A small memory limit is for keeping forests out, and leaves room for a short list.
    std::size_t result_bytes() const {
        return std::max(m_options.memory_limit, std::size_t{8} << 20U);
    }

    void tell_bound() { m_display.tell_bound(m_known.least_width()); }

    /// Splits the graph into atoms, and gives those their starts. Each part of that is done once.
    void prepare() {
        m_known.split();
        m_known.found()->want(m_wanted, std::min(m_most_results, result_bytes() / 3 * 2 /
                                                                     m_known.bytes_of_a_result()));
        if (const stop_reason loss = m_known.offer_starts(m_deadline); loss != stop_reason::none) {
            m_loss = loss;
        }
        if (!m_schedule) {
            m_schedule = schedule_for(*m_known.found());
        }
    }

    std::unique_ptr<schedule> schedule_for(findings& found) {
        return std::make_unique<schedule>(
            workshop{found, m_options, m_control, m_time, m_task.is_for_bounds, m_resumes},
            m_task.methods);
    }

    /// Large atoms may have to open several windows, each of which takes as long as a few results.
    double opening_time() const {
        return search_clock::of_work(2000 * static_cast<double>(m_known.large_members()));
    }

    double start_of_closing() const {
        const double left = m_steps ? m_end - m_time.now()
                                    : search_clock::seconds(*m_deadline - clock::now()).count();
        return m_time.now() + left -
               std::clamp(opening_time(), 0.1 * std::max(left, 0.0), 0.3 * std::max(left, 0.0));
    }

    /// If the system has no more memory, the methods give theirs back, and the findings stay.
    template <class Work>
    stop_reason within_memory(Work task) {
        try {
            return until_stopped(task);
        } catch (const std::bad_alloc&) {
            m_schedule.reset();
            m_repair.reset();
            return m_loss = stop_reason::limit;
        }
    }

    /// Tells the first answer, and goes on from there unless the time is too short even to begin.
    template <class Work>
    stop_reason work(Work from_atoms) {
        if (m_wanted > 0 && m_known.passes() && m_display.is_listening() &&
            !std::exchange(m_has_told_first, true)) {
            m_display.tell(m_known.show_best());
        }
        return within_memory([&] {
            if (m_known.found() == nullptr && m_deadline) {
                m_known.drop_beaten_start();
                m_known.bound_early_if_short_of_time(*m_deadline, m_cancelled);
            }
            stop_if_too_late_for_atoms();
            prepare();
            m_time.start(m_steps.has_value());
            run_repair();
            if (m_known.passes()) {
                from_atoms();
            }
            if (m_time.now() >= m_end && !m_known.found()->has_none()) {
                stop_for(stop_reason::limit);
            }
        });
    }

    void stop_if_too_late_for_atoms() {
        if (m_known.found() == nullptr && m_wanted == 1) {
            if (m_display.wants_stop()) {
                stop_for(stop_reason::visitor);
            }
            if (m_deadline && m_known.suffices_first_answer() && m_may_skip &&
                search_clock::seconds(*m_deadline - clock::now()) < m_known.first_time()) {
                stop_for(stop_reason::deadline);
            }
        }
        if (m_wanted > 1 && m_may_skip && m_deadline &&
            m_known.lacks_time_for_runners_up(*m_deadline)) {
            stop_for(m_shortage = stop_reason::deadline);
        }
        if (m_deadline && m_may_skip && m_wanted == 1 && m_known.suffices_first_answer()) {
            // The atoms of a graph that is not small may take long, and the first answer is as
            // good.
            m_control.set_deadline(later_by((*m_deadline - m_start) / 10, *m_deadline));
            m_known.split();
            m_control.set_deadline(std::nullopt);
        }
    }

    void run_repair() {
        if (m_known.passes() || m_known.found()->has_none()) {
            return;
        }
        m_control.set_deadline(m_deadline);
        if (!m_repair) {
            auto fresh = std::make_unique<repair>(m_task.graph, roots_of(*m_known.found()),
                                                  m_task.check, *m_task.width, m_task.methods,
                                                  m_options, m_control, m_time);
            for (const atom_state& atom : m_known.found()->atoms()) {
                fresh->found().offer(fresh->found().atoms()[atom.index], atom.tree);
            }
            fresh->note_resumes(m_resumes);
            m_repair = std::move(fresh);
        }
        const stop_reason reason = until_stopped([&] { m_repair->run_until(m_end); });
        m_repair->hand_over(*m_known.found());
        if (m_known.passes() || m_known.found()->has_none()) {
            m_repair.reset();
        }
        if (reason != stop_reason::none) {
            stop_for(reason);
        }
    }

    void run_schedule(schedule& turns, double end, bool is_closing, bool leaves_time = false) {
        m_control.set_deadline(m_deadline);
        turns.run_until(end, is_closing, [&] {
            tell_bound();
            if (leaves_time && m_deadline) {
                leave_time_for_results();
            }
        });
    }

    /// Each result takes about as long to make as a few clique trees of its size do. The search
    /// keeps a third of the time in any case.
    void leave_time_for_results() {
        const auto members =
            static_cast<double>(m_task.graph->size() + m_known.found()->member_count());
        const auto results = static_cast<double>(m_known.found()->room());
        const search_clock::seconds once = members * m_known.time_per_member();
        const search_clock::seconds each = m_known.found()->is_partial() ? once / 4 : once;
        const search_clock::seconds granted =
            std::min(results * each + (results > 1 ? 3 : 1) * once,
                     search_clock::seconds(*m_deadline - m_start) * 2 / 3);
        m_control.set_deadline(*m_deadline - on_the_clock(granted));
        // Runners-up that there is no time to make results of are not worth finding.
        if (const double most = std::max(2 * granted / each, 256.0); most < results) {
            m_most_results = static_cast<std::size_t>(most);
            m_known.found()->want(m_wanted, m_most_results);
            m_shortage = stop_reason::deadline;
        }
    }

    best_outcome collect(std::size_t k, clock::time_point start, stop_reason ending) {
        best_outcome outcome;
        try {
            outcome = list_of(k, start, ending);
        } catch (const std::bad_alloc&) {
            m_schedule.reset();
            m_loss = stop_reason::limit;
            outcome = list_of(std::min<std::size_t>(k, 1), start, ending);
        }
        if (outcome.cut_short_by == stop_reason::none && (m_loss != stop_reason::none) &&
            (outcome.entries.size() < k || (k > 0 && !outcome.entries.back().proven))) {
            outcome.cut_short_by = m_loss;
        }
        return outcome;
    }

    best_outcome list_of(std::size_t k, clock::time_point start, stop_reason ending) {
        m_control.set_deadline(std::nullopt);
        if (m_known.found() == nullptr) {
            return m_known.only_first_answer(k, ending);
        }
        if (!m_known.passes()) {
            const stop_reason budget =
                m_time.counts_steps() ? stop_reason::limit : stop_reason::deadline;
            return {{},
                    m_known.least_width(),
                    0,
                    m_known.found()->has_none() || k == 0 ? stop_reason::none
                    : ending == stop_reason::none         ? budget
                                                          : ending};
        }
        return result_list(*m_known.found(), k, result_bytes(), {m_deadline, m_cancelled}, start,
                           ending)
            .make([&](findings& subject) {
                std::unique_ptr<schedule> of_windows;
                schedule* turns = &subject == m_known.found() ? m_schedule.get() : nullptr;
                const stop_reason reason = until_stopped([&] {
                    if (&subject != m_known.found()) {
                        turns = (of_windows = schedule_for(subject)).get();
                    }
                    if (turns != nullptr) {
                        run_schedule(*turns, m_end, true, true);
                    }
                });
                m_control.set_deadline(std::nullopt);
                if (turns != nullptr) {
                    turns->hand_over();
                }
                return reason;
            });
    }

    search_task m_task;
    best_options m_options;
    run_control m_control;
    search_clock m_time;
    showcase m_display;
    staged_findings m_known;
    std::optional<search_identity> m_identity;
    std::uint64_t m_resumes = 0;
    std::size_t m_wanted = 1;

    bool m_has_told_first = false;
    stop_reason m_loss = stop_reason::none; // what has cost it its start or its methods
    std::unique_ptr<schedule> m_schedule;
    std::unique_ptr<repair> m_repair; // until the findings pass the filters

    // Of the present call.
    bool m_is_busy = false;
    bool m_may_skip = false; // no later run would make use of the atoms
    std::function<bool()> m_cancelled;
    clock::time_point m_start;
    std::optional<clock::time_point> m_deadline;
    std::optional<std::uint64_t> m_steps;
    double m_end = 0; // on the search's clock
    std::size_t m_most_results = std::numeric_limits<std::size_t>::max();
    stop_reason m_shortage = stop_reason::none;
};

std::unique_ptr<search> make_search(search_task task, const best_options& options) {
    return std::make_unique<scheduled_search>(std::move(task), options);
}

} // namespace boost_mintri::detail

#endif
