// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_CALLABLE_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_BEST_CALLABLE_SEARCH_HPP

#include <boost_mintri/detail/best/atom_findings.hpp>
#include <boost_mintri/detail/best/flip_walk.hpp>
#include <boost_mintri/detail/best/shortlist.hpp>
#include <boost_mintri/detail/enumeration/enumerator.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A triangulation of the whole graph, as a fill for each atom in that atom's numbers.
class atom_fills final : public triangulation_source {
public:
    template <class Dense>
    explicit atom_fills(graph_findings<Dense>& findings)
        : m_plan(findings.atoms()), m_widths(findings.size()) {
        for (std::size_t i = 0; i < findings.size(); ++i) {
            m_fills.push_back(m_plan.atoms[i].root_fill);
            m_widths[i] = m_plan.atoms[i].root_width;
        }
    }

    const std::vector<edge_list>& fills() const { return m_fills; }

    void exchange(std::size_t i, edge_list& fill, int& width) {
        m_fills[i].swap(fill);
        std::swap(m_widths[i], width);
    }

    std::size_t fill_size() const override {
        return std::accumulate(
            m_fills.begin(), m_fills.end(), std::size_t{0},
            [](std::size_t total, const edge_list& fill) { return total + fill.size(); });
    }

    int width() const override {
        return m_widths.empty() ? m_plan.clique_width
                                : std::max(m_plan.clique_width,
                                           *std::max_element(m_widths.begin(), m_widths.end()));
    }

    void append_fill(edge_list& edges) const override {
        for (std::size_t i = 0; i < m_fills.size(); ++i) {
            m_plan.atoms[i].append_fill(m_fills[i], edges);
        }
    }

private:
    const plan& m_plan;
    std::vector<edge_list> m_fills;
    std::vector<int> m_widths;
};

/// Local search for a cost of which only its order is known, by Burke and Bykov's late acceptance:
/// a flip stands if it is no dearer than the present triangulation, or than that of some steps ago.
template <class Vertex>
class callable_search : boost::noncopyable {
public:
    using findings_type = graph_findings<dense_graph_in<Vertex>>;

    callable_search(const shared_graph<Vertex>& g, findings_type& findings, std::uint64_t seed,
                    effort& budget)
        : m_findings(findings), m_budget(budget), m_stop(budget.conditions()), m_random(seed),
          m_walks(findings.size()), m_current(findings), m_view(access::view(g, m_current)) {
        for (std::size_t i = 0; i < findings.size(); ++i) {
            if (!findings[i].exact) {
                m_moving.push_back(i);
                m_size_up_to.push_back(findings[i].fills[0].size() +
                                       (m_size_up_to.empty() ? 0 : m_size_up_to.back()));
            }
        }
    }

    const std::vector<edge_list>& fills() const { return m_current.fills(); }

    /// Calls `evaluate(t)` for min-fill's triangulation and for the user's. Goes on from the
    /// cheaper.
    template <class Evaluate>
    auto start(Evaluate evaluate) {
        const auto of_min_fill = evaluate(m_view);
        const auto go_to = [&](bool users) {
            for (const std::size_t i : m_moving) {
                if (m_findings[i].fills.size() > 1) {
                    walk(i).go_to(m_findings[i].fills[users ? 1 : 0]);
                    publish(i);
                }
            }
        };
        go_to(true);
        const auto of_users = evaluate(m_view);
        if (of_min_fill < of_users) {
            go_to(false);
        }
        return std::min(of_min_fill, of_users);
    }

    /// Until the budget is used up. A longer memory wanders further, so it doubles when the walk is
    /// stuck.
    template <class Value, class Evaluate>
    void run(Value cost, Evaluate evaluate) {
        const Value first_cost = cost;
        std::vector<Value> memory(8, cost);
        for (std::size_t step = 0, idle = 0; !m_moving.empty() && m_budget.used() < 1;
             ++step, ++idle) {
            m_stop.poll();
            m_budget.count(1);
            const std::size_t drawn = random_below(m_size_up_to.back(), m_random);
            const std::size_t i = m_moving[static_cast<std::size_t>(
                std::upper_bound(m_size_up_to.begin(), m_size_up_to.end(), drawn) -
                m_size_up_to.begin())];
            walk(i).flip(walk(i).random_fill_edge(m_random), [](atom_edge /*removed*/) {});
            auto [old_fill, old_width] = publish(i);
            Value next = evaluate(m_view);
            Value& remembered = memory[step % memory.size()];
            if (cost < next && !(next < remembered)) {
                walk(i).reject();
                m_current.exchange(i, old_fill, old_width);
            } else {
                walk(i).accept();
                idle = next < cost || cost < next ? 0 : idle;
                cost = std::move(next);
            }
            remembered = cost;
            if (idle > 4 * m_size_up_to.back() + memory.size()) {
                // The first flips of the new walk are free, or it could not leave a start that is a
                // trap.
                memory.assign(std::min<std::size_t>(2 * memory.size(), 1U << 14U),
                              std::max(first_cost, shake(evaluate, cost)));
                idle = 0;
            }
        }
    }

private:
    flip_walk<any_words>& walk(std::size_t i) {
        if (!m_walks[i]) {
            m_walks[i] = std::make_unique<flip_walk<any_words>>(m_findings.dense(i), m_stop);
            m_walks[i]->go_to(m_current.fills()[i]);
        }
        return *m_walks[i];
    }

    /// Shows the atom's walk in the view, and returns what was there.
    std::pair<edge_list, int> publish(std::size_t i) {
        std::pair<edge_list, int> part(walk(i).fill(), chordal_width(walk(i).current()));
        m_current.exchange(i, part.first, part.second);
        access::source_moved(m_view);
        return part;
    }

    template <class Evaluate, class Value>
    const Value& shake(Evaluate& evaluate, Value& cost) {
        const std::size_t i = m_moving[random_below(m_moving.size(), m_random)];
        for (int flips = 0; flips < 3; ++flips) {
            walk(i).flip(walk(i).random_fill_edge(m_random), [](atom_edge /*removed*/) {});
            walk(i).accept();
        }
        publish(i);
        return cost = evaluate(m_view);
    }

    findings_type& m_findings;
    effort& m_budget;
    stop_check m_stop;
    random_engine m_random;
    std::vector<std::size_t> m_moving;     // the atoms that are not known exactly
    std::vector<std::size_t> m_size_up_to; // the sum of their fills' sizes
    std::vector<std::unique_ptr<flip_walk<any_words>>> m_walks;
    atom_fills m_current;
    triangulation_view<Vertex> m_view;
};

} // namespace boost_mintri::detail

#endif
