// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_STAGED_FINDINGS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_STAGED_FINDINGS_HPP

#include <boost_mintri/detail/optimiser/findings.hpp>
#include <boost_mintri/detail/optimiser/first_answer.hpp>
#include <boost_mintri/detail/optimiser/part_bound.hpp>
#include <boost_mintri/detail/optimiser/search.hpp>
#include <boost_mintri/detail/optimiser/search_clock.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// What a search knows: a first answer for the whole graph, and later the findings on its atoms. On
/// a huge graph, a short search never gets to those.
class staged_findings : boost::noncopyable {
public:
    staged_findings(search_task& task, const best_options& options, run_control& control,
                    showcase& display)
        : m_task(task), m_options(options), m_control(control), m_display(display),
          m_first(std::make_unique<first_answer>(task.graph, control)),
          m_has_careless_start(!task.root_position.empty() &&
                               m_first->is_careless(task.root_position)),
          m_first_time(clock::now() - control.start()) {}

    /// Whether there is no answer to show without them.
    bool needs_atoms() const { return !m_first->planned() || m_task.check; }

    /// To be called once, when there is one.
    void weigh_first() {
        const clock::time_point start = clock::now();
        m_first_cost = show_best();
        const search_clock::seconds weighing = clock::now() - start;
        m_time_per_member = (m_first_time / 4 + weighing) /
                            static_cast<double>(1 + m_task.shown.bags().member_count());
        m_first_time += weighing;
    }

    search_clock::seconds first_time() const { return m_first_time; }
    search_clock::seconds time_per_member() const { return m_time_per_member; }

    /// None before `split`.
    findings* found() const { return m_found.get(); }

    bool passes() const { return !m_found || m_found->passes(); }

    any_cost show_best() {
        if (m_found) {
            return m_found->show();
        }
        m_display.show(m_first->planned());
        return m_display.evaluate();
    }

    int least_width() const {
        if (m_found) {
            return m_found->least_width();
        }
        return m_first->is_chordal() ? m_first->planned()->atoms().clique_width
                                     : std::max(m_part.width, 2);
    }

    vertex_sets minor_sets() const {
        if (m_found) {
            return m_found->minor_sets();
        }
        return m_first->is_chordal() ? singletons(largest_of(m_first->tree().bags))
               : m_part.width > 2    ? m_part.minor
                                     : singletons(all_vertices(m_task.graph->size()));
    }

    bool suffices_first_answer() {
        return !m_found && m_task.root_position.empty() && m_first->is_the_root();
    }

    std::size_t bytes_of_a_result() const {
        std::size_t bytes = 256;
        for (const rooted_atom& atom : m_found->dense_plan().atoms) {
            bytes += 24 * atom.root_fill.size() +
                     atom.size() * static_cast<std::size_t>(96 + 2 * atom.root_width);
        }
        return bytes + 8 * large_members();
    }

    std::size_t large_members() const {
        std::size_t count = 0;
        for (std::size_t i = m_found ? m_found->dense_count() : 0;
             m_found && i < m_found->atoms().size(); ++i) {
            count += m_found->atoms()[i].tree.bags.member_count();
        }
        return count;
    }

    /// Goes on to the atoms, unless it has.
    void split() {
        if (m_found) {
            return;
        }
        m_starts.clear();
        if (!m_task.root_position.empty()) {
            m_starts.push_back(m_task.root_position);
        }
        if (m_first->planned() && !m_first->is_the_root()) {
            m_starts.push_back(positions_in(perfect_order_of(m_first->tree())));
        }
        m_found = std::make_unique<findings>(m_task.graph, m_task.graph, m_first->atoms(),
                                             *m_task.model, m_display, m_control);
        m_found->raise_width(m_part.width, [&] { return m_part.minor; });
        m_first.reset();
    }

    /// Gives the findings the starts that they lack. Returns what has cost the user's, if anything.
    stop_reason offer_starts(std::optional<clock::time_point> deadline) {
        stop_reason loss = stop_reason::none;
        for (; !m_starts.empty(); m_starts.pop_back()) {
            const bool is_users = m_starts.size() == 1 && !m_task.root_position.empty();
            if (is_users && m_has_careless_start) {
                loss = offer_careless(m_starts.back(), deadline);
            } else {
                m_found->offer_order(m_starts.back(), is_users, m_control);
            }
        }
        return loss;
    }

    // The rest is for the time before `split`.

    void drop_beaten_start() {
        const built_in_cost* const built_in = m_task.model->built_in();
        if (built_in != nullptr && m_has_careless_start && !m_task.root_position.empty() &&
            m_first->beats_order(m_task.root_position, *built_in, number_in(m_first_cost))) {
            m_task.root_position.clear();
        }
    }

    /// The atoms take about as long as the first answer did, and so do the methods to get going.
    void bound_early_if_short_of_time(clock::time_point deadline,
                                      const std::function<bool()>& cancelled) {
        constexpr std::size_t part_size = 20'000;
        if (!m_task.is_for_bounds || m_first->is_chordal() ||
            m_task.graph->size() < 5 * part_size || m_display.wants_stop()) {
            return;
        }
        const search_clock::seconds left = deadline - clock::now() - m_first_time / 8;
        if (left.count() > 0.1 && left < 6 * m_first_time) {
            best_options budget;
            budget.time_limit = on_the_clock(left < 2 * m_first_time ? left : left / 4);
            budget.cancelled = cancelled;
            budget.threads = m_options.threads;
            budget.memory_limit = m_options.memory_limit;
            budget.use_forests = m_options.use_forests;
            const vertex centre = largest_of(m_first->tree().bags)[0];
            m_part = bound_by_part(*m_task.graph, ball_around(*m_task.graph, centre, part_size),
                                   m_task.width, m_task.methods, budget);
            m_display.tell_bound(least_width());
            m_control.poll();
        }
    }

    /// Setting up their ranking cannot be stopped, and takes long on a huge graph.
    bool lacks_time_for_runners_up(clock::time_point deadline) {
        return m_task.graph->size() > 50'000 && suffices_first_answer() && !m_first->is_chordal() &&
               search_clock::seconds(deadline - clock::now()) <
                   1.5 * m_first_time +
                       search_clock::seconds(1e-5 * static_cast<double>(m_first->atom_count()));
    }

    best_outcome only_first_answer(std::size_t k, stop_reason ending) {
        best_outcome outcome{{}, least_width(), 0, k > 1 ? ending : stop_reason::none};
        if (const built_in_cost* const built_in = m_task.model->built_in()) {
            outcome.cost_lower_bound = m_first->is_chordal()
                                           ? number_in(m_first_cost)
                                           : built_in->least(m_display.whole(), 2, 0);
        }
        if (k > 0) {
            m_display.show(m_first->planned());
            outcome.entries.push_back({m_task.shown.own(), m_first_cost, m_first->is_chordal()});
        }
        return outcome;
    }

private:
    /// It is dropped if making it minimal goes past the memory limit, or well past the deadline.
    stop_reason offer_careless(const vertex_list& position,
                               std::optional<clock::time_point> deadline) {
        const std::size_t size =
            m_task.graph->size() + m_task.graph->edge_count() + m_found->member_count();
        stop_reason shortage = stop_reason::limit;
        const bool is_taken = succeeds_within(
            run_control::unlimited, m_control, m_control.memory(), [&](run_control& attempt) {
                attempt.set_conditions({std::nullopt, [&] {
                                            if (deadline &&
                                                static_cast<std::size_t>(attempt.work()) >
                                                    100'000'000 + 200 * size &&
                                                clock::now() > *deadline) {
                                                shortage = stop_reason::deadline;
                                                give_up(stop_signal::kind::work);
                                            }
                                            return false;
                                        }});
                m_found->offer_order(position, true, attempt,
                                     std::max(m_options.memory_limit / 32, 4 * size));
            });
        return is_taken ? stop_reason::none : shortage;
    }

    search_task& m_task;
    const best_options& m_options;
    run_control& m_control;
    showcase& m_display;

    std::unique_ptr<first_answer> m_first; // until there are findings
    bool m_has_careless_start;
    search_clock::seconds m_first_time;
    search_clock::seconds m_time_per_member{};
    any_cost m_first_cost;
    part_bound m_part;
    std::vector<vertex_list> m_starts; // positions in orders that the findings have yet to get
    std::unique_ptr<findings> m_found;
};

} // namespace boost_mintri::detail

#endif
