// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_ALL_CLIQUES_HPP
#define BOOST_MINTRI_DETAIL_FOREST_ALL_CLIQUES_HPP

#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/forest/separators.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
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
        : m_graph(g), m_control(control), m_account(control.memory()), m_present(g.all_vertices()),
          m_through_newest(g.words(), control.memory()), m_tried(g.words(), control.memory()) {
        cardinality_search(g).run(g, [&](vertex v, unsigned /*earlier*/) { m_order.push_back(v); });
    }

    /// Calls `report(bag, components)`. For each separator, `reserved_bytes` must be there to
    /// spare.
    template <class Report>
    void run(std::size_t reserved_bytes, Report report) {
        std::array<set_table<Words>, 2> stages{
            {{m_graph.words(), m_control.memory()}, {m_graph.words(), m_control.memory()}}};
        set_table<Words>* current = stages.data();
        set_table<Words>* earlier = current + 1;
        list_separators(m_graph, *current, m_control, [&](const row& /*separator*/) {
            const std::int64_t count = current->size();
            m_control.foresee(count * (count / 16 + 1500));
            m_account.take(reserved_bytes);
        });
        m_account.give_back_all();
        for (m_stage = m_graph.size() - 1; m_stage > 0; --m_stage) {
            earlier->clear();
            visit_stage(*current, *earlier, report);
            std::swap(current, earlier);
        }
        m_parts.clear();
        carry_to_end(m_present, report);
    }

private:
    template <class Report>
    void visit_stage(const set_table<Words>& separators, set_table<Words>& earlier,
                     Report& report) {
        const vertex newest = m_order[m_stage];
        m_present.erase(newest);
        m_through_newest.clear();
        for (std::uint32_t i = 0; i < separators.size(); ++i) {
            if (separators[i].contains(newest)) {
                const row rest(separators[i] & m_present);
                m_through_newest.push_back(rest);
                earlier.insert(rest);
            }
        }
        for (std::uint32_t i = 0; i < separators.size(); ++i) {
            if (const row separator(separators[i]);
                !separator.contains(newest) && visit_separator(separator, report)) {
                earlier.insert(separator);
            }
        }
    }

    /// Returns whether it is a separator before the newest vertex comes.
    template <class Report>
    bool visit_separator(const row& separator, Report& report) {
        const vertex newest = m_order[m_stage];
        row bag(separator);
        bag.insert(newest);
        m_outer.clear();
        append_components(m_graph, row(m_present - separator), bag, m_outer, m_control);
        if (is_potential_clique(m_graph, bag, bag, m_outer)) {
            m_parts = m_outer;
            carry_to_end(bag, report);
        }
        std::size_t full_count = 0;
        for (std::size_t i = 0; i < m_outer.size(); ++i) {
            if ((separator - m_outer[i].border).none()) {
                std::swap(m_outer[i], m_outer[full_count++]);
            }
        }
        if (full_count == 1) {
            const row inside(m_outer[0].vertices);
            m_outer.erase(m_outer.begin());
            merge_around(newest, separator, m_outer);
            cross(separator, inside, report);
        }
        return full_count > 1;
    }

    template <class Report>
    void cross(const row& separator, const row& inside, Report& report) {
        const row outside(m_present - separator - inside);
        m_control.spend(std::size_t{m_through_newest.size()} * m_graph.words());
        m_tried.clear();
        // Few pass the test, so it goes without a branch.
        m_crossing.resize(std::max<std::size_t>(m_crossing.size(), m_through_newest.size() + 1));
        std::size_t count = 0;
        for (std::uint32_t i = 0, size = m_through_newest.size(); i < size; ++i) {
            m_crossing[count] = i;
            count += (m_through_newest[i] & outside).none() ? 1U : 0U;
        }
        for (std::size_t i = 0; i < count; ++i) {
            const row added(m_through_newest[m_crossing[i]] & inside);
            if (added.none() || !m_tried.insert(added).second) {
                continue;
            }
            const row bag(separator | added);
            m_parts.clear();
            append_components(m_graph, row(inside - added), bag, m_parts, m_control);
            if (is_potential_clique(m_graph, bag, added, m_parts)) {
                for (const component<Words>& part : m_outer) {
                    m_parts.push_back(part);
                }
                carry_to_end(bag, report);
            }
        }
    }

    /// Makes one component of `v` and those that it touches.
    void merge_around(vertex v, const row& bag, component_list<Words>& parts) const {
        component<Words> merged{row(m_graph.no_vertices()), row(m_graph[v] & bag)};
        std::size_t kept = 0;
        for (const component<Words>& part : parts) {
            if ((part.vertices & m_graph[v]).any()) {
                merged.vertices |= part.vertices;
                merged.border |= part.border & bag;
            } else {
                parts[kept++] = part;
            }
        }
        merged.vertices.insert(v);
        parts.resize(kept);
        parts.push_back(std::move(merged));
    }

    /// A later vertex joins the clique exactly when its component would otherwise see all of it.
    template <class Report>
    void carry_to_end(row bag, Report& report) {
        m_control.spend(200 + 4 * (m_graph.size() - m_stage) * m_parts.size() * m_graph.words());
        for (std::size_t stage = m_stage + 1; stage < m_order.size(); ++stage) {
            const vertex v = m_order[stage];
            row unseen(bag - m_graph[v]);
            for (const component<Words>& part : m_parts) {
                if ((part.vertices & m_graph[v]).any()) {
                    unseen -= part.border;
                }
            }
            if (unseen.any()) {
                merge_around(v, bag, m_parts);
                continue;
            }
            bag.insert(v);
            for (component<Words>& part : m_parts) {
                if ((part.vertices & m_graph[v]).any()) {
                    part.border.insert(v);
                }
            }
        }
        report(bag, m_parts);
    }

    const bit_matrix<Words>& m_graph;
    run_control& m_control;
    memory_account m_account;
    vertex_list m_order; // every prefix is connected
    std::size_t m_stage = 0;
    row m_present;                    // the vertices before the newest
    set_list<Words> m_through_newest; // the separators that hold the newest vertex, without it
    std::vector<std::uint32_t> m_crossing;
    set_table<Words> m_tried;
    component_list<Words> m_outer;
    component_list<Words> m_parts;
};

} // namespace boost_mintri::detail

#endif
