// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_STAGE_SCOUT_HPP
#define BOOST_MINTRI_DETAIL_FOREST_STAGE_SCOUT_HPP

#include <boost_mintri/detail/bits/set_table.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/forest/components.hpp>
#include <boost_mintri/detail/forest/tabled_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Then a search is long enough that its outcome is worth remembering.
template <unsigned Words>
inline constexpr bool has_long_rows = Words > 2 || Words == any_words;

/// A graph that grows by one vertex at a time.
template <unsigned Words>
struct growth_stage {
    growth_stage(const bit_matrix<Words>& g, memory_budget& memory)
        : present(g.all_vertices()), through_newest(g.words(), memory), sides(g.words(), memory) {}

    vertex_list order; // every prefix is connected
    std::size_t number = 0;
    bit_row<Words> present;          // the vertices before the newest
    set_list<Words> through_newest;  // the separators that hold the newest vertex, without it
    set_list<Words> sides;           // for long rows, a full component of each
    std::size_t most_remembered = 0; // connected sets, by a scout

    /// At a few later stages, the components of the vertices still to come, with all their
    /// neighbours.
    std::vector<std::pair<std::size_t, component_list<Words>>> futures;
};

/// One thread's part in listing the potential maximal cliques that are born at a stage.
template <unsigned Words>
class alignas(cache_line) stage_scout {
public:
    using row = bit_row<Words>;

    stage_scout(const often_split<Words>& g, const growth_stage<Words>& now)
        : m_graph(g), m_now(now), m_tried(g.words(), m_memory), m_exits(g.words(), m_memory),
          m_connected(g.words(), m_memory), m_around(g.words(), m_memory) {}

    /// For the calls that follow.
    void report_to(found_cliques<Words>& found, run_control& control) {
        m_found = &found;
        m_control = &control;
    }

    void visit_first_vertex() {
        m_parts.clear();
        carry_to_end(m_now.present);
    }

    /// Returns whether it is a separator before the newest vertex comes.
    bool visit_separator(const row& separator) {
        const vertex newest = m_now.order[m_now.number];
        row bag(separator);
        bag.insert(newest);
        m_outer.clear();
        append_components(m_graph, row(m_now.present - separator), bag, m_outer, *m_control);
        if (is_potential_clique(m_graph, bag, m_outer)) {
            m_parts = m_outer;
            carry_to_end(bag);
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
            cross(separator, inside);
        }
        return full_count > 1;
    }

private:
    void cross(const row& separator, const row& inside) {
        const row outside(m_now.present - separator - inside);
        m_control->spend(std::size_t{m_now.through_newest.size()} * m_graph.words());
        m_tried.clear();
        m_exits.clear();
        for (const vertex v : separator) {
            m_exits.push_back(m_graph[v] & inside);
        }
        // Few pass the test, so it goes without a branch.
        m_crossing.resize(
            std::max<std::size_t>(m_crossing.size(), m_now.through_newest.size() + 1));
        std::size_t count = 0;
        for (std::uint32_t i = 0, size = m_now.through_newest.size(); i < size; ++i) {
            m_crossing[count] = i;
            count += (m_now.through_newest[i] & outside).none() ? 1U : 0U;
        }
        for (std::size_t i = 0; has_long_rows<Words> && i < count; ++i) {
            const row left(inside - m_now.through_newest[m_crossing[i]]);
            m_connected.prefetch(row(left & m_now.sides[m_crossing[i]]), &m_around);
            m_connected.prefetch(row(left - m_now.sides[m_crossing[i]]), &m_around);
        }
        for (std::size_t i = 0; i < count; ++i) {
            const row added(m_now.through_newest[m_crossing[i]] & inside);
            if (added.none() || !m_tried.insert(added).second) {
                continue;
            }
            const row left(inside - added);
            if (strands_a_vertex(added)) {
                m_control->spend(splitting_work(left));
                continue;
            }
            const row bag(separator | added);
            m_parts.clear();
            if constexpr (has_long_rows<Words>) {
                m_control->spend(splitting_work(left));
                recall_components(row(left & m_now.sides[m_crossing[i]]), bag);
                recall_components(row(left - m_now.sides[m_crossing[i]]), bag);
            } else {
                append_components(m_graph, left, bag, m_parts, *m_control);
            }
            if (is_potential_clique(m_graph, bag, added, m_parts)) {
                for (const component<Words>& part : m_outer) {
                    m_parts.push_back(part);
                }
                carry_to_end(bag);
            }
        }
    }

    /// Whether a vertex of the separator would touch no component inside, and yet not all that is
    /// added. Most sets fail so.
    bool strands_a_vertex(const row& added) const {
        unsigned stranded = 0;
        for (std::uint32_t i = 0; i < m_exits.size(); ++i) {
            stranded |=
                unsigned{(m_exits[i] - added).none()} & unsigned{(added - m_exits[i]).any()};
        }
        return stranded != 0;
    }

    /// What lies on one side of each of two separators is often connected, and often comes again.
    void recall_components(const row& left, const row& bag) {
        if (const std::optional<std::uint32_t> known = m_connected.find(left)) {
            m_parts.push_back({left, row(m_around[*known] & bag)});
            return;
        }
        const std::size_t first = m_parts.size();
        run_control uncounted;
        append_components(m_graph, left, row(m_graph.all_vertices()), m_parts, uncounted);
        if (m_parts.size() == first + 1 && m_connected.size() < m_now.most_remembered) {
            m_connected.insert(left);
            m_around.push_back(m_parts.back().border);
        }
        for (std::size_t i = first; i < m_parts.size(); ++i) {
            m_parts[i].border &= bag;
        }
    }

    /// Makes one component of `added`, which has these neighbours, and those that it touches.
    template <class Set>
    static void merge(row added, const Set& neighbours, const row& bag,
                      component_list<Words>& parts) {
        component<Words> merged{std::move(added), row(neighbours & bag)};
        std::size_t kept = 0;
        for (const component<Words>& part : parts) {
            if ((part.vertices & neighbours).any()) {
                merged.vertices |= part.vertices;
                merged.border |= part.border & bag;
            } else {
                parts[kept++] = part;
            }
        }
        parts.resize(kept);
        parts.push_back(std::move(merged));
    }

    void merge_around(vertex v, const row& bag, component_list<Words>& parts) const {
        row alone(m_graph.no_vertices());
        alone.insert(v);
        merge(std::move(alone), m_graph[v], bag, parts);
    }

    /// Components only grow. So if none sees all of the bag in the end, no later vertex joins it.
    bool reaches_end_at_once(const row& bag, const component_list<Words>& future) {
        m_final = m_parts;
        for (const component<Words>& later : future) {
            merge(later.vertices, later.border, bag, m_final);
            if ((bag - m_final.back().border).none()) {
                return false;
            }
        }
        m_found->add(bag, m_final);
        return true;
    }

    /// A later vertex joins the clique exactly when its component would otherwise see all of it.
    void carry_to_end(row bag) {
        m_control->spend(200 +
                         4 * (m_graph.size() - m_now.number) * m_parts.size() * m_graph.words());
        auto future = m_now.futures.begin();
        for (std::size_t stage = m_now.number + 1; stage < m_now.order.size(); ++stage) {
            if (future != m_now.futures.end() && future->first == stage &&
                reaches_end_at_once(bag, future++->second)) {
                return;
            }
            const vertex v = m_now.order[stage];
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
        m_found->add(bag, m_parts);
    }

    const often_split<Words>& m_graph;
    const growth_stage<Words>& m_now;
    found_cliques<Words>* m_found = nullptr;
    run_control* m_control = nullptr;
    memory_budget m_memory = memory_budget::unlimited(); // it holds less than the stage
    std::vector<std::uint32_t> m_crossing;
    set_table<Words> m_tried;
    set_list<Words> m_exits; // for each vertex of the separator, its neighbours inside
    set_table<Words> m_connected;
    set_list<Words> m_around; // their closed neighbourhoods
    component_list<Words> m_outer;
    component_list<Words> m_parts;
    component_list<Words> m_final;
};

} // namespace boost_mintri::detail

#endif
