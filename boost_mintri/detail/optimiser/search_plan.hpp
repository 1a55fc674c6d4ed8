// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_PLAN_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SEARCH_PLAN_HPP

#include <boost_mintri/detail/improving/torso.hpp>
#include <boost_mintri/detail/results/planned_graph.hpp>
#include <boost_mintri/detail/starts/graph_start.hpp>

#include <boost/assert.hpp>
#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The atoms of a search. In the plan that results are made from, the large ones have their present
/// bags held fixed. To give more than one result, each can open a window, which is then one more of
/// the dense atoms.
class search_plan : boost::noncopyable {
public:
    search_plan(std::shared_ptr<const sparse_graph> g, sparse_plan atoms)
        : m_graph(std::move(g)), m_dense(std::make_shared<plan>(std::move(atoms.dense))),
          m_open(m_dense), m_large(std::move(atoms.large)), m_cutter(std::in_place, *m_graph) {}

    /// The dense atoms, and then the windows.
    const std::vector<rooted_atom>& atoms() const { return m_open->atoms; }
    std::size_t first_window() const { return m_dense->atoms.size(); }
    const std::vector<sparse_atom>& large() const { return m_large; }
    const vertex_sets& cliques() const { return m_dense->cliques; }
    int clique_width() const { return m_dense->clique_width; }

    /// It has the edges that the windows' torsos add.
    subgraph_cutter& cutter() { return *m_cutter; }

    /// Whether some triangulations are out of the plan's reach.
    bool is_partial() const {
        return m_open == m_dense ? !m_large.empty() : m_open->frozen_fill > 0;
    }

    /// It lives until the first call after a change.
    const shared_plan& planned() {
        if (m_is_stale) {
            m_planned = share_plan(m_graph, m_large.empty() ? m_dense : frozen(*m_dense, m_large));
            m_is_stale = false;
        }
        return m_planned;
    }

    clique_tree exchange_tree(std::size_t i, clique_tree tree) {
        BOOST_ASSERT(m_open == m_dense);
        m_is_stale = true;
        return std::exchange(m_large[i].tree, std::move(tree));
    }

    /// They take the place of any earlier ones.
    void open_windows(std::size_t size, run_control& control) {
        auto whole = std::make_shared<plan>(*m_dense);
        edge_list added;
        for (const sparse_atom& atom : m_large) {
            open_window(atom, size, *whole, added, control);
        }
        const auto filled = std::make_shared<const sparse_graph>(m_graph->with_edges(added));
        m_planned = std::make_shared<planned_graph>(filled, whole, m_graph);
        m_is_stale = false;
        m_open = std::move(whole);
        m_cutter.emplace(*filled);
    }

private:
    static void open_window(const sparse_atom& atom, std::size_t size, plan& whole,
                            edge_list& added, run_control& control) {
        const editable_tree tree(atom.tree, atom.size(), control);
        const window place = window_with_a_flip(tree, atom.graph, size);
        const vertex_list weights = atom.weights();
        if (weight_of(vertices_of(place.tree, place.tree.nodes()), weights) > max_atom_size) {
            freeze(atom, whole);
            return;
        }
        std::vector<bool> is_open(atom.tree.size());
        for (const vertex node : place.nodes) {
            is_open[node] = true;
        }
        freeze(atom, whole, is_open);
        subgraph_cutter cutter(atom.graph);
        const tree_costs costs{objective::fill, weights, std::vector<double>(atom.size()), {}};
        const torso part(place, costs, costs.goal, cutter, control);
        const merged_vertices classes = regrouped(atom, part.classes());
        const dense_graph& rows = part.graph().rows;
        whole.atoms.push_back(
            numbered_by(graph_of(part.tree(), classes.size()), rows, classes, control));
        whole.frozen_fill -= whole.atoms.back().edge_count(whole.atoms.back().root_fill);
        for (vertex v = 0; v < rows.size(); ++v) {
            for (const vertex u : below(v, rows[v])) {
                added.emplace_back(classes.vertices[u], classes.vertices[v]);
            }
        }
    }

    /// A fill edge can be flipped in a window that has all its bags. The edges are from the
    /// smallest separators, where a change costs least. No separator of an atom is a clique.
    static window window_with_a_flip(const editable_tree& tree, const sparse_graph& g,
                                     std::size_t size) {
        std::vector<std::pair<std::size_t, vertex>> ends;
        for (vertex n = 0; n < tree.capacity(); ++n) {
            tree.for_each_end(n, [&](vertex end) {
                if (end % 2 == 0) {
                    ends.emplace_back(tree.separator(end).size(), end);
                }
            });
        }
        constexpr std::size_t tries = 4;
        const std::size_t flips = 1 + size / 256;
        const std::size_t count = std::min(ends.size(), tries + flips);
        std::partial_sort(ends.begin(), ends.begin() + static_cast<std::ptrdiff_t>(count),
                          ends.end());
        edge_list edges;
        for (std::size_t i = 0; i < count; ++i) {
            edges.push_back(missing_edge(g, tree.separator(ends[i].second)));
        }
        window smallest;
        for (std::size_t i = 0; i < std::min(count, tries); ++i) {
            window place =
                grow_window(tree, tree.beyond(ends[i].second), size, [&](vertex_span separator) {
                    for (std::size_t j = i; j < std::min(i + flips, count); ++j) {
                        if (separator.contains(edges[j].first) &&
                            separator.contains(edges[j].second)) {
                            return std::numeric_limits<double>::infinity();
                        }
                    }
                    return -static_cast<double>(separator.size());
                });
            if (smallest.nodes.empty() ||
                place.tree.bags.member_count() < smallest.tree.bags.member_count()) {
                smallest = std::move(place);
            }
        }
        return smallest;
    }

    static vertex_pair missing_edge(const sparse_graph& g, vertex_span set) {
        for (const vertex v : set) {
            for (const vertex u : set) {
                if (u != v && !g.adjacent(u, v)) {
                    return {u, v};
                }
            }
        }
        BOOST_ASSERT(false);
        return {no_vertex, no_vertex};
    }

    std::shared_ptr<const sparse_graph> m_graph;
    std::shared_ptr<plan> m_dense;
    std::shared_ptr<plan> m_open; // with the windows, once there are any
    std::vector<sparse_atom> m_large;
    std::optional<subgraph_cutter> m_cutter;
    shared_plan m_planned;
    bool m_is_stale = true;
};

} // namespace boost_mintri::detail

#endif
