// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_GRAPH_START_HPP
#define BOOST_MINTRI_DETAIL_STARTS_GRAPH_START_HPP

#include <boost_mintri/detail/atoms/decompose.hpp>
#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/results/owned_result.hpp>
#include <boost_mintri/detail/starts/min_fill.hpp>
#include <boost_mintri/detail/starts/roots.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The way from a graph to its atoms and their first triangulations. All but a small graph is first
/// triangulated as a whole, by approximate degrees, which also shows its atoms. These then start
/// from min-fill if that is quick on all of them, and otherwise from their parts of the whole.
class graph_start : boost::noncopyable {
public:
    graph_start(const sparse_graph& g, bool decompose, run_control& control)
        : m_graph(g), m_decomposes(decompose), m_control(control) {
        if (!decompose) {
            return;
        }
        m_classes = twin_classes(g);
        if (!m_classes.twins.empty()) {
            m_merged = subgraph_cutter(g).sparse(m_classes.vertices);
            m_weights = m_classes.weights();
        }
        if (g.size() > largest_small_graph) {
            greedy_options options;
            options.rule.is_by_fill =
                true; // the mean fill is mostly better, but at times far worse
            m_tree = minimal_within(
                merged(), approximate_order(merged(), m_weights, options, control), control);
        }
    }

    bool has_whole() const { return m_tree.size() > 0; }

    owned_result whole() const {
        const vertex_list nodes = m_tree.nodes();
        owned_result result{m_weights.empty() ? m_tree : expanded(m_tree, nodes, m_classes),
                            0,
                            edge_count(m_tree, nodes, m_weights) - m_graph.edge_count(),
                            {}};
        result.width = width_of(result.tree);
        return result;
    }

    /// Whether `whole()` is what the default options start from.
    bool is_whole_the_root() {
        split();
        return m_min_fill_work > min_fill_allowance;
    }

    /// The plan without its atoms, and those with the twins of the whole graph merged.
    const plan& cliques() {
        split();
        return m_cliques;
    }

    const std::vector<merged_vertices>& searched() {
        split();
        return m_searched;
    }

    /// The atoms go by size. Those with more than `largest_dense` classes are kept sparse.
    sparse_plan rooted(const plan_options& options, std::size_t largest_dense) {
        sparse_plan result{cliques(), {}};
        std::vector<vertex_pair> by_size;
        for (vertex i = 0; i < m_searched.size(); ++i) {
            by_size.emplace_back(m_searched[i].size(), i);
        }
        std::sort(by_size.begin(), by_size.end());
        subgraph_cutter cutter(m_graph);
        result.dense.atoms.reserve(m_searched.size());
        for (const auto& [size, i] : by_size) {
            sparse_atom atom = cut_out(
                size > largest_dense ? breadth_first(m_searched[i]) : m_searched[i], cutter);
            if (options.root_position.empty() && options.root == search_root::complete_graph) {
                const dense_graph root = papers_root(atom, cutter, m_control);
                result.dense.atoms.push_back(
                    numbered_by(root, cutter.dense(atom.vertices), atom, m_control));
                continue;
            }
            atom.tree = root_of(atom, i, options, cutter);
            if (atom.size() > largest_dense || atom.total_weight() > max_atom_size) {
                result.large.push_back(std::move(atom));
            } else {
                result.dense.atoms.push_back(numbered_by(graph_of(atom.tree, atom.size()),
                                                         cutter.dense(atom.vertices), atom,
                                                         m_control));
            }
        }
        return result;
    }

private:
    static constexpr vertex largest_small_graph = 256;
    static constexpr double min_fill_allowance = 6e7;

    const sparse_graph& merged() const { return m_weights.empty() ? m_graph : m_merged; }

    void split() {
        if (m_is_split) {
            return;
        }
        // An earlier attempt may have been stopped.
        m_cliques = {};
        m_searched.clear();
        m_nodes = {};
        m_min_fill_work = 0;
        if (!m_decomposes) {
            m_searched.push_back({all_vertices(m_graph.size()), {}});
        } else if (has_whole()) {
            split_tree();
        } else {
            for (atom& found : atom_decomposition(merged(), m_control).atoms()) {
                found.is_clique ? add_clique(m_classes, found.vertices, m_cliques)
                                : add_searched(std::move(found.vertices));
            }
        }
        m_is_split = true;
    }

    void split_tree() {
        const vertex_sets parts = atoms_in(m_tree, merged(), m_control);
        for (vertex i = 0; i < parts.size(); ++i) {
            if (parts[i].size() == 1) {
                add_clique(m_classes, m_tree.bags[parts[i][0]], m_cliques);
                continue;
            }
            add_searched(vertices_of(m_tree, parts[i]));
            m_nodes.push_back(parts[i]);
            m_min_fill_work += min_fill_work(parts[i], m_searched.back());
        }
    }

    /// Min-fill looks at every vertex for each pivot, and at a row and a bag for each edge.
    double min_fill_work(vertex_span nodes, const merged_vertices& atom) const {
        if (atom.size() > max_dense_atom || atom.total_weight() > max_atom_size) {
            return 2 * min_fill_allowance;
        }
        std::size_t largest = 0;
        for (const vertex node : nodes) {
            largest = std::max(largest, m_tree.bags[node].size());
        }
        const auto edges = static_cast<double>(edge_count(m_tree, nodes, {}));
        const double size = atom.size();
        return 3000 + size * size +
               edges * (16 + size / word_bits + static_cast<double>(largest) / 2);
    }

    void add_searched(vertex_list classes) {
        m_searched.push_back(regrouped(m_classes, {std::move(classes), {}}));
    }

    /// In this order neighbours lie close in memory, which makes all work on a large atom faster.
    merged_vertices breadth_first(const merged_vertices& classes) {
        m_control.spend(32 * std::size_t{classes.size()});
        m_waiting.resize(m_graph.size(), no_vertex);
        for (vertex v = 0; v < classes.size(); ++v) {
            m_waiting[classes.vertices[v]] = v;
        }
        merged_vertices order{{std::exchange(m_waiting[classes.vertices[0]], no_vertex)}, {}};
        for (vertex i = 0; i < order.size(); ++i) {
            for (const vertex u : m_graph.neighbours(classes.vertices[order.vertices[i]])) {
                if (m_waiting[u] != no_vertex) {
                    order.vertices.push_back(std::exchange(m_waiting[u], no_vertex));
                }
            }
        }
        BOOST_ASSERT(order.size() == classes.size());
        return regrouped(classes, order);
    }

    sparse_atom cut_out(const merged_vertices& classes, subgraph_cutter& cutter) const {
        sparse_atom atom{classes, cutter.sparse(classes.vertices), {}};
        m_control.spend(32 * (atom.size() + atom.graph.edge_count()));
        // Vertices may differ only outside the atom. The many atoms of four have no twins.
        if (m_decomposes && classes.size() > 4) {
            if (const merged_vertices inner = twin_classes(atom.graph); !inner.twins.empty()) {
                static_cast<merged_vertices&>(atom) = regrouped(classes, inner);
                atom.graph = cutter.sparse(atom.vertices);
            }
        }
        return atom;
    }

    /// The `cutter` has cut out this atom last.
    clique_tree root_of(const sparse_atom& atom, vertex i, const plan_options& options,
                        subgraph_cutter& cutter) {
        if (!options.root_position.empty()) {
            return minimal_within(atom.graph, order_of_classes(atom, options.root_position),
                                  m_control);
        }
        if (!is_whole_the_root()) {
            return minimal_within(atom.graph,
                                  min_fill_elimination(cutter.weighted(atom), m_control).order(),
                                  m_control);
        }
        return subtree(m_tree, m_nodes[i], [&](vertex v, vertex_sets& bags) {
            if (cutter.is_among(m_classes.vertices[v], atom.vertices)) {
                bags.add(cutter.position(m_classes.vertices[v]));
            }
        });
    }

    const sparse_graph& m_graph;
    bool m_decomposes;
    merged_vertices m_classes;
    sparse_graph m_merged; // only where there are twins, like the weights
    vertex_list m_weights;
    clique_tree m_tree; // in classes

    bool m_is_split = false;
    plan m_cliques;
    std::vector<merged_vertices> m_searched;
    vertex_sets m_nodes; // of each of those
    double m_min_fill_work = 0;
    vertex_list m_waiting; // by vertex: its class in the atom that is being searched through
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
