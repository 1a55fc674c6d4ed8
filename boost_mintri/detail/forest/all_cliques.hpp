// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_ALL_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_FOREST_ALL_CLIQUES_HPP

#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/control/shared_loop.hpp>
#include <boost_mintri/detail/forest/separators.hpp>
#include <boost_mintri/detail/forest/stage_scout.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Lists the potential maximal cliques of a connected graph, each once, without storing them.
///
/// After Bouchitté and Todinca, let the graph grow by one vertex a at a time. A clique of the
/// smaller graph lives on, with or without a, and the others are born from a minimal separator S
/// without a:
///   - S and a; or
///   - S and the part of another separator T in the full component C of S that lacks a. Then S is
///     no separator before a comes, and T may be chosen to hold a and otherwise to lie in S
///     and C.
/// The stages are visited from the last to the first, since the separators of each give those of
/// the one before. A newborn clique is carried to the whole graph by merging its components.
template <unsigned Words>
class potential_clique_lister {
public:
    using row = bit_row<Words>;

    potential_clique_lister(const bit_matrix<Words>& g, run_control& control)
        : m_graph(g), m_control(control), m_account(control.memory()),
          m_now(g, control.memory()), m_stages{{{g.words(), control.memory()},
                                                {g.words(), control.memory()}}} {
        cardinality_search(g).run(
            g, [&](vertex v, unsigned /*earlier*/) { m_now.order.push_back(v); });
    }

    /// Comes first, and returns their number. For each, `reserved_bytes` must be there to spare.
    std::size_t find_separators(std::size_t reserved_bytes) {
        memory_account account(m_control.memory());
        list_separators(m_graph, m_stages[0], m_control, [&](const row& /*separator*/) {
            const std::int64_t count = m_stages[0].size();
            m_control.foresee(count * (count / 16 + 1500));
            account.take(reserved_bytes);
        });
        m_now.most_remembered = has_long_rows<Words> ? 2 * std::size_t{m_stages[0].size()} : 0;
        return m_stages[0].size();
    }

    /// Calls `report(bag, components)` on this thread, in an order that no threads change.
    /// Any `blocks` are where it looks the components up.
    template <class Report>
    void run(Report report, const set_table<Words>* blocks = nullptr) {
        const std::function<void()> report_last_batch = [&] {
            for (share& each : m_finished) {
                each.cliques.hand_over(m_parts, blocks, report);
            }
        };
        set_table<Words>* current = m_stages.data();
        set_table<Words>* earlier = current + 1;
        for (m_now.number = m_graph.size() - 1; m_now.number > 0; --m_now.number) {
            earlier->clear();
            visit_stage(*current, *earlier, report_last_batch);
            std::swap(current, earlier);
        }
        report_last_batch();
        m_finished.resize(1);
        m_now.futures.clear();
        stage_scout<Words> scout(m_graph, m_now);
        scout.report_to(m_finished[0].cliques, m_control);
        scout.visit_first_vertex();
        report_last_batch();
    }

private:
    static constexpr std::uint32_t share_size = 32; // in separators

    struct alignas(cache_line) share {
        found_cliques<Words> cliques;
        vertex_list older; // those that are separators before the newest vertex comes
    };

    void foresee_components() {
        constexpr std::size_t least_saving = 32; // in stages
        run_control uncounted;
        row later(m_graph.all_vertices() - m_now.present);
        m_now.futures.clear();
        std::size_t stage = m_now.number;
        for (std::size_t ahead = 1; m_now.number + ahead + least_saving < m_graph.size();
             ahead *= 4) {
            for (; stage < m_now.number + ahead; ++stage) {
                later.erase(m_now.order[stage]);
            }
            append_components(m_graph, later, row(m_graph.all_vertices()),
                              m_now.futures.emplace_back(stage, 0).second, uncounted);
        }
    }

    void find_sides() {
        run_control uncounted;
        m_now.sides.clear();
        for (std::uint32_t i = 0; i < m_now.through_newest.size(); ++i) {
            m_control.poll();
            const row separator(m_now.through_newest[i]);
            m_parts.clear();
            append_components(m_graph, row(m_now.present - separator), separator, m_parts,
                              uncounted);
            m_now.sides.push_back(
                std::find_if(m_parts.begin(), m_parts.end(), [&](const component<Words>& part) {
                    return same_set(part.border, separator);
                })->vertices);
        }
    }

    void visit_stage(const set_table<Words>& separators, set_table<Words>& earlier,
                     const std::function<void()>& report_last_batch) {
        const vertex newest = m_now.order[m_now.number];
        m_now.present.erase(newest);
        foresee_components();
        m_now.through_newest.clear();
        for (std::uint32_t i = 0; i < separators.size(); ++i) {
            if (separators[i].contains(newest)) {
                const row rest(separators[i] & m_now.present);
                m_now.through_newest.push_back(rest);
                earlier.insert(rest);
            }
        }
        if constexpr (has_long_rows<Words>) {
            find_sides();
        }
        const unsigned threads = separators.size() < 1000 ? 1 : m_control.threads();
        while (m_scouts.size() < threads) {
            m_account.take(m_now.most_remembered * 3 * sizeof(word) * m_graph.words());
            m_scouts.emplace_back(m_graph, m_now);
        }
        const std::uint32_t batch = threads == 1 ? share_size : 32 * share_size * threads;
        for (std::uint32_t first = 0; first < separators.size(); first += batch) {
            const std::uint32_t end = std::min(first + batch, separators.size());
            m_running.resize((end - first + share_size - 1) / share_size);
            const auto visit_share = [&](std::size_t i, unsigned thread, run_control& control) {
                m_scouts[thread].report_to(m_running[i].cliques, control);
                const auto start = static_cast<std::uint32_t>(first + i * share_size);
                for (std::uint32_t k = start; k < std::min(start + share_size, end); ++k) {
                    if (!separators[k].contains(newest) &&
                        m_scouts[thread].visit_separator(row(separators[k]))) {
                        m_running[i].older.push_back(k);
                    }
                }
            };
            share_loop(m_running.size(), threads, m_control, std::ref(visit_share),
                       report_last_batch);
            for (share& each : m_running) {
                for (const vertex k : each.older) {
                    earlier.insert(row(separators[k]));
                }
                each.older.clear();
            }
            m_running.swap(m_finished);
        }
    }

    often_split<Words> m_graph;
    run_control& m_control;
    memory_account m_account;
    growth_stage<Words> m_now;
    std::array<set_table<Words>, 2> m_stages; // the separators of this one, and of the one before
    std::deque<stage_scout<Words>> m_scouts;  // by thread
    std::vector<share> m_running;
    std::vector<share> m_finished;
    component_list<Words> m_parts;
};

} // namespace boost_mintri::detail

#endif
