// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_SAFE_CONTRACTION_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_SAFE_CONTRACTION_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/proofs/contraction.hpp>
#include <boost_mintri/detail/proofs/shortest_path.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Contractions that cannot change whether a graph is narrower than `target`. Each takes a side
/// that is known to fit, with its border as a clique, into bags of `target` vertices, and contracts
/// it so that the border becomes one. What is left is a minor, so it is no wider than the graph.
/// And any of its decompositions has the border in a bag, on which the side's can hang.
class safe_contraction {
public:
    /// `tree` is of a minimal triangulation of `g`, and supplies the larger sides.
    safe_contraction(const dense_graph& g, const clique_tree& tree, int target,
                     run_control& control)
        : m_minor(g), m_largest_bag(static_cast<unsigned>(target)), m_control(control) {
        contract_subtrees(tree);
        contract_vertices();
    }

    const contracting_graph& result() const { return m_minor; }

    /// The vertices that have gone, in an order in which their bags fit.
    const vertex_list& eliminated() const { return m_eliminated; }

private:
    /// Bodlaender and Koster's safe separators. The largest sides are tried first.
    void contract_subtrees(const clique_tree& tree) {
        const dense_graph& g = m_minor.rows();
        std::vector<dense_set> sides(tree.size(), dense_set(g.no_vertices()));
        std::vector<dense_set> borders = sides;
        std::vector<bool> fits(tree.size(), true);
        for (vertex node = tree.size(); node-- > 1;) {
            tree.for_each_member(node, [&](vertex v, bool is_shared) {
                (is_shared ? borders : sides)[node].insert(v);
            });
            const vertex parent = tree.links.parent(node);
            sides[parent] |= sides[node];
            fits[node] = fits[node] && tree.bags[node].size() <= m_largest_bag;
            fits[parent] = fits[parent] && fits[node];
        }
        dense_set gone(g.no_vertices());
        for (vertex node = 1; node < tree.size(); ++node) {
            if (fits[node] && (sides[node] & gone).none() &&
                contract_side(sides[node], borders[node])) {
                gone |= sides[node];
            }
        }
        for (const vertex v : perfect_order_of(tree)) {
            if (gone.contains(v)) {
                m_eliminated.push_back(v);
            }
        }
    }

    /// A vertex of a border, with what it has taken in from the side.
    struct border_vertex {
        vertex self;
        dense_set taken;
        dense_set reach; // the closed neighbourhood of that

        bool touches(const border_vertex& other) const { return (reach & other.taken).any(); }
    };

    /// The one that is apart from the most others; none if they are a clique.
    border_vertex* most_apart(std::vector<border_vertex>& ends) {
        m_control.spend(4 * ends.size() * ends.size() * m_minor.rows().words());
        border_vertex* chosen = nullptr;
        std::ptrdiff_t most = 0;
        for (border_vertex& end : ends) {
            const auto apart = std::count_if(
                ends.begin(), ends.end(), [&](const auto& other) { return !end.touches(other); });
            if (apart > most) {
                most = apart;
                chosen = &end;
            }
        }
        return chosen;
    }

    /// Joins the pairs of the border one after another, by shortest paths through the side.
    bool contract_side(const dense_set& side, const dense_set& border) {
        const dense_graph& g = m_minor.rows();
        std::vector<border_vertex> ends;
        std::size_t missing = 0;
        for (const vertex v : border) {
            ends.push_back({v, dense_set(g.no_vertices()), dense_set(g[v])});
            ends.back().taken.insert(v);
            missing += (border - g[v]).count();
        }
        m_control.spend(100 + 20 * ends.size() * g.words());
        if (missing > 8 * ends.size() + 2 * std::size_t{side.count()}) {
            return false;
        }
        edge_list steps;
        dense_set free = side;
        while (border_vertex* const from = most_apart(ends)) {
            for (const border_vertex& to : ends) {
                if (from->touches(to)) {
                    continue;
                }
                const vertex_list path = shortest_path(g, from->reach, to.reach, free, m_control);
                if (path.empty()) {
                    return false;
                }
                for (const vertex v : path) {
                    steps.emplace_back(v, from->self);
                    free.erase(v);
                    from->taken.insert(v);
                    from->reach |= g[v];
                }
            }
        }
        for (const auto& [v, host] : steps) {
            m_minor.contract(v, host);
        }
        for (const vertex v : free) {
            m_minor.contract(v, no_vertex);
        }
        return true;
    }

    /// The simplicial and almost simplicial vertices, which include the islet, twig, series and
    /// triangle rules.
    void contract_vertices() {
        const dense_graph& g = m_minor.rows();
        dense_set untried = m_minor.left();
        for (vertex v = untried.first(); v != no_vertex; v = untried.first()) {
            untried.erase(v);
            m_control.spend(20 + g.words());
            if (g[v].count() <= m_largest_bag && contract_vertex(v)) {
                m_eliminated.push_back(v);
                for (const vertex u : g[v]) {
                    untried |= g[u];
                }
            }
        }
    }

    bool contract_vertex(vertex v) {
        const dense_graph& g = m_minor.rows();
        for (const vertex u : g[v]) {
            m_control.spend(4 + g.words());
            if (const vertex w = (g[v] - g[u]).first(); w != no_vertex) {
                for (const vertex host : {u, w}) {
                    dense_set others(g[v]);
                    others.erase(host);
                    if (g.is_clique(others)) {
                        m_minor.contract(v, host);
                        return true;
                    }
                }
                return false;
            }
        }
        m_minor.contract(v, no_vertex);
        return true;
    }

    contracting_graph m_minor;
    unsigned m_largest_bag;
    run_control& m_control;
    vertex_list m_eliminated;
};

} // namespace boost_mintri::detail

#endif
