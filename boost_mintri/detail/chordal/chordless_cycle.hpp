// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CHORDLESS_CYCLE_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CHORDLESS_CYCLE_HPP

#include <boost_mintri/detail/chordal/perfect_order.hpp>
#include <boost_mintri/detail/graph/breadth_first.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The vertices after the last imperfect one, the centre, induce a chordal graph, which stops being
/// chordal when the centre joins. So among them some component of the centre's non-neighbours
/// touches two of its neighbours that are not adjacent, and a shortest path closes the cycle.
class chordless_cycle_search {
public:
    chordless_cycle_search(const sparse_graph& g, const vertex_list& order, vertex centre)
        : m_graph(g), m_position(positions_in(order)), m_centre(centre), m_near_centre(g.size()),
          m_component(g.size(), no_vertex) {
        for (const vertex v : g.neighbours(centre)) {
            m_near_centre[v] = true;
        }
    }

    vertex_list find() {
        for (vertex seed = 0; seed < m_graph.size(); ++seed) {
            if (!after_centre(seed) || m_near_centre[seed] || m_component[seed] != no_vertex) {
                continue;
            }
            const vertex_list border = explore(seed);
            // The order is perfect here: a set is a clique if its first vertex sees all the rest.
            const auto first =
                std::min_element(border.begin(), border.end(),
                                 [&](vertex u, vertex v) { return m_position[u] < m_position[v]; });
            for (const vertex v : border) {
                if (v != *first && !m_graph.adjacent(*first, v)) {
                    return close_cycle(*first, v, seed);
                }
            }
        }
        return {};
    }

private:
    bool after_centre(vertex v) const { return m_position[v] > m_position[m_centre]; }

    /// Labels the component of `seed` and its border, and returns the border.
    vertex_list explore(vertex seed) {
        const auto claim = [&](vertex v) {
            return after_centre(v) && std::exchange(m_component[v], seed) != seed;
        };
        return grown_from(m_graph, seed, claim, [&](vertex v) { return m_near_centre[v]; }).border;
    }

    vertex_list close_cycle(vertex from, vertex to, vertex component) const {
        const vertex_list parent = breadth_first_parents(m_graph, from, [&](vertex v) {
            return v == to || (m_component[v] == component && !m_near_centre[v]);
        });
        vertex_list cycle{m_centre, to};
        while (cycle.back() != from) {
            cycle.push_back(parent[cycle.back()]);
        }
        return cycle;
    }

    const sparse_graph& m_graph;
    vertex_list m_position;
    vertex m_centre;
    std::vector<bool> m_near_centre;
    vertex_list m_component;
};

/// A chordless cycle of four or more vertices, in cyclic order; empty if `g` is chordal.
/// `order` must come from maximum_cardinality_order.
inline vertex_list chordless_cycle(const sparse_graph& g, const vertex_list& order) {
    const vertex centre = last_imperfect_vertex(g, order);
    return centre == no_vertex ? vertex_list{} : chordless_cycle_search(g, order, centre).find();
}

} // namespace boost_mintri::detail

#endif
