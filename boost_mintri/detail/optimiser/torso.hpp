// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TORSO_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TORSO_HPP

#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/optimiser/guide.hpp>
#include <boost_mintri/detail/optimiser/window.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>

namespace boost_mintri::detail {

/// The graph on a window's vertices, with each border made a clique. By Parra and Scheffler's
/// theorem, any of its minimal triangulations can take the window's place, and the whole stays
/// minimal. Its twins are merged: a window among large bags has many.
class torso : boost::noncopyable {
public:
    torso(const window& part, const guide& whole_costs, objective goal, subgraph_cutter& cutter,
          run_control& control)
        : m_classes{vertices_of(part.tree, part.tree.nodes()), {}} {
        m_graph.rows = rows_of(part, cutter, control);
        if (const merged_vertices inner = twin_classes(m_graph.rows, control);
            !inner.twins.empty()) {
            m_classes = regrouped(m_classes, inner);
            m_graph.rows = rows_of(part, cutter, control);
        }
        m_costs = whole_costs.of_classes(m_classes, goal);
        m_graph.weights = m_costs.weights;
        m_tree = subtree(part.tree, part.tree.nodes(), [&](vertex v, vertex_sets& bags) {
            if (cutter.is_among(v, m_classes.vertices)) {
                bags.add(cutter.position(v));
            }
        });
        control.spend(4000 + 16 * part.tree.bags.member_count());
    }

    const merged_vertices& classes() const { return m_classes; }
    const weighted_graph& graph() const { return m_graph; }
    const guide& costs() const { return m_costs; }

    /// The window's, node for node.
    const clique_tree& tree() const { return m_tree; }

    edge_list fill() const { return sorted_fill(m_tree, m_graph.rows); }

    /// Then it has no other triangulation.
    bool is_chordal() const {
        std::size_t ends = 0;
        for (vertex v = 0; v < m_classes.size(); ++v) {
            ends += m_graph.rows[v].count() - 1;
        }
        return ends == 2 * edge_count(m_tree, m_tree.nodes(), {});
    }

private:
    dense_graph rows_of(const window& part, subgraph_cutter& cutter, run_control& control) const {
        dense_graph rows = cutter.dense(m_classes.vertices);
        control.spend(rows.size() * (40 + std::size_t{rows.words()}));
        dense_set border(rows.no_vertices());
        for (vertex i = 0; i < part.borders.size(); ++i) {
            border.clear();
            for (const vertex v : part.borders[i]) {
                if (cutter.is_among(v, m_classes.vertices)) {
                    border.insert(cutter.position(v));
                }
            }
            rows.saturate(border);
            control.spend(64 + part.borders[i].size() * (4 + rows.words() / 2));
        }
        return rows;
    }

    merged_vertices m_classes; // of the whole graph's vertices
    weighted_graph m_graph{dense_graph(0), {}};
    guide m_costs;
    clique_tree m_tree;
};

} // namespace boost_mintri::detail

#endif
