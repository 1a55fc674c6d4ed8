// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_ATOM_HULL_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_ATOM_HULL_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Grows the atom of two non-adjacent vertices of a chordless cycle, without triangulating it.
/// A chordless path between two vertices of an atom stays in the atom, since it would have to leave
/// and return through one clique. When no such path is left, the set is the whole atom.
class atom_hull {
public:
    atom_hull(const sparse_graph& g, vertex_pair seed, run_control& control)
        : m_graph(g), m_inside(g.size()), m_anchors(g.size()), m_reached_from(g.size()),
          m_mark(g.size()), m_control(control) {
        add(seed.first);
        add(seed.second);
    }

    /// One round, in about linear time. Returns true when the hull is the atom.
    bool grow() {
        absorb_wedges();
        find_outside();
        const std::size_t before = m_members.size();
        for (const bordered_set& part : m_outside) {
            if (const vertex start = loose_border_vertex(part.border); start != no_vertex) {
                add_chordless_paths(start, part);
            }
        }
        return m_members.size() == before;
    }

    const vertex_list& members() const { return m_members; }
    /// The components of the graph without the hull.
    std::vector<bordered_set>& outside() { return m_outside; }

private:
    void add(vertex v) {
        m_inside[v] = true;
        m_members.push_back(v);
    }

    /// The shortest chordless paths: a vertex with two non-adjacent neighbours in the hull.
    void absorb_wedges() {
        for (; m_absorbed < m_members.size(); ++m_absorbed) {
            const vertex member = m_members[m_absorbed];
            for (const vertex v : m_graph.neighbours(member)) {
                if (m_inside[v]) {
                    continue;
                }
                vertex_list& anchors = m_anchors[v];
                m_control.spend(8 * (1 + anchors.size()));
                if (std::all_of(anchors.begin(), anchors.end(),
                                [&](vertex a) { return m_graph.adjacent(a, member); })) {
                    anchors.push_back(member);
                } else {
                    anchors = {};
                    add(v);
                }
            }
        }
    }

    void find_outside() {
        m_outside.clear();
        const std::size_t earlier_marks = m_marks_used;
        for (vertex seed = 0; seed < m_graph.size(); ++seed) {
            if (m_inside[seed] || m_mark[seed] > earlier_marks) {
                continue;
            }
            const auto claim = [&, mark = ++m_marks_used](vertex v) {
                return std::exchange(m_mark[v], mark) != mark;
            };
            m_outside.push_back(
                grown_from(m_graph, seed, claim, [&](vertex v) { return m_inside[v]; }));
            for (const vertex v : m_outside.back().interior) {
                m_control.spend(4 * std::size_t{m_graph.degree(v)} + 1);
            }
        }
    }

    /// A vertex that misses another of the border, or `no_vertex` if the border is a clique.
    vertex loose_border_vertex(const vertex_list& border) {
        const std::size_t offset = next_random(border.size() + 1);
        for (std::size_t i = 0; i < border.size(); ++i) {
            const vertex v = border[(i + offset) % border.size()];
            m_control.spend(8 * border.size());
            if (std::any_of(border.begin(), border.end(),
                            [&](vertex u) { return u != v && !m_graph.adjacent(u, v); })) {
                return v;
            }
        }
        return no_vertex;
    }

    /// A search in which each vertex claims all its unclaimed neighbours has chordless branches,
    /// in any order of visits. A wandering depth-first order makes them long, so rounds are few.
    void add_chordless_paths(vertex start, const bordered_set& part) {
        const std::size_t unclaimed = ++m_marks_used;
        vertex_list stack;
        for (const vertex v : part.interior) {
            m_reached_from[v] = start;
            if (m_graph.adjacent(start, v)) {
                stack.push_back(v);
            } else {
                m_mark[v] = unclaimed;
            }
        }
        for (const vertex v : part.border) {
            m_mark[v] = v == start || m_graph.adjacent(start, v) ? 0 : unclaimed;
        }
        vertex_list path_ends;
        while (!stack.empty()) {
            const vertex u = stack.back();
            stack.pop_back();
            const std::size_t older = stack.size();
            m_control.spend(4 * std::size_t{m_graph.degree(u)});
            for (const vertex v : m_graph.neighbours(u)) {
                if (m_mark[v] != unclaimed) {
                    continue;
                }
                m_mark[v] = 0;
                m_reached_from[v] = u;
                m_inside[v] ? path_ends.push_back(u) : stack.push_back(v);
            }
            if (stack.size() > older) {
                std::swap(stack.back(), stack[older + next_random(stack.size() - older)]);
            }
        }
        for (vertex v : path_ends) {
            for (; !m_inside[v]; v = m_reached_from[v]) {
                add(v);
            }
        }
    }

    std::size_t next_random(std::size_t bound) { return scramble(++m_draws) % bound; }

    const sparse_graph& m_graph;
    vertex_list m_members;
    std::size_t m_absorbed = 0;
    std::vector<bool> m_inside;
    std::vector<vertex_list> m_anchors; // an outside vertex's neighbours in the hull: a clique
    std::vector<bordered_set> m_outside;
    vertex_list m_reached_from;
    std::vector<std::size_t> m_mark;
    std::size_t m_marks_used = 0;
    word m_draws = 0;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
