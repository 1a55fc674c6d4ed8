// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_LEAST_FILL_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_LEAST_FILL_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/forest/bag_sizes.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/methods/greedy_tree.hpp>
#include <boost_mintri/detail/proofs/safe_fill.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Finds one triangulation of least fill. Safe separators cut the graph into pieces, and each piece
/// gets a forest of its own.
class least_fill_search : boost::noncopyable {
public:
    least_fill_search(const weighted_graph& graph, run_control& control)
        : m_graph(graph), m_filled(graph.rows), m_control(control) {}

    /// Sorted.
    edge_list run() && {
        for (std::vector<vertex_list> uncut{all_vertices(m_filled.size())}; !uncut.empty();) {
            vertex_list members = std::move(uncut.back());
            uncut.pop_back();
            weighted_graph piece{induced(m_filled, members), lift(members, m_graph.weights)};
            m_control.spend(2000 + 20 * members.size() * m_filled.words());
            if (piece.rows.is_clique(piece.rows.all_vertices())) {
                continue;
            }
            const bool has_changed = complete_separators(piece);
            const std::vector<vertex_list> atoms = atoms_of(piece);
            if (has_changed || atoms.size() > 1) {
                for (const vertex_list& atom : atoms) {
                    uncut.push_back(lift(atom, members));
                }
            } else {
                piece.rows = piece.rows.with_edges(fill_by_forest(piece));
            }
            for (const auto& [u, v] : sorted_fill(piece.rows, induced(m_filled, members))) {
                m_filled.add_edge(members[u], members[v]);
            }
        }
        return sorted_fill(m_filled, m_graph.rows);
    }

private:
    static dense_set separator_above(const clique_tree& tree, vertex node, const dense_graph& g) {
        dense_set separator(g.no_vertices());
        tree.for_each_shared(node, [&](vertex v) { separator.insert(v); });
        return separator;
    }

    /// Tries those next to a vertex, and those of a good triangulation.
    bool complete_separators(weighted_graph& piece) {
        dense_graph& g = piece.rows;
        safe_fill rule(piece, m_control);
        bool has_changed = false;
        const auto offer = [&](const dense_set& set) {
            if (rule.should_complete(set)) {
                g.saturate(set);
                has_changed = true;
            }
        };
        for (vertex v = 0; v < g.size(); ++v) {
            component_list<any_words> parts;
            append_components(g, dense_set(g.all_vertices() - g[v]), dense_set(g[v]), parts,
                              m_control);
            for (const component<any_words>& part : parts) {
                offer(part.border);
            }
        }
        const clique_tree tree = greedy_tree(piece, 1, m_random, m_control);
        for (vertex node = 1; node < tree.size(); ++node) {
            offer(separator_above(tree, node, g));
        }
        return has_changed;
    }

    /// Every minimal triangulation has all the separators that are cliques.
    std::vector<vertex_list> atoms_of(const weighted_graph& piece) {
        const clique_tree tree = greedy_tree(piece, 1, m_random, m_control);
        const vertex_sets parts = parts_of(tree, [&](vertex node) {
            return piece.rows.is_clique(separator_above(tree, node, piece.rows));
        });
        std::vector<vertex_list> atoms;
        for (vertex i = 0; i < parts.size(); ++i) {
            atoms.push_back(vertices_of(tree, parts[i]));
        }
        return atoms;
    }

    edge_list fill_by_forest(const weighted_graph& piece) {
        const merged_vertices classes = twin_classes(piece.rows, m_control);
        weighted_graph merged{induced(piece.rows, classes.vertices), vertex_list(classes.size())};
        for (vertex v = 0; v < classes.size(); ++v) {
            classes.for_each_member(v,
                                    [&](vertex twin) { merged.weights[v] += piece.weights[twin]; });
        }
        memory_budget& memory = m_control.memory();
        const std::size_t drawn = memory.used();
        edge_list fill;
        classes.append_edges(cheapest_fill(build_forest(merged, {}, std::nullopt, m_control),
                                           bag_sizes{pairs_in}, m_control),
                             fill);
        memory.give_back(memory.used() - drawn); // the forest has gone
        return fill;
    }

    const weighted_graph& m_graph;
    dense_graph m_filled;
    run_control& m_control;
    random_engine m_random;
};

} // namespace boost_mintri::detail

#endif
