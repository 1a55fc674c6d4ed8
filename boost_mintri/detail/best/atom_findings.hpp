// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_ATOM_FINDINGS_HPP
#define BOOST_MINTRI_DETAIL_BEST_ATOM_FINDINGS_HPP

#include <boost_mintri/detail/best/effort.hpp>
#include <boost_mintri/detail/best/listed_forest.hpp>
#include <boost_mintri/detail/best/width_bound.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/forest_cursor.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <limits>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What is known of one atom's k cheapest triangulations, whatever the cost.
struct atom_findings {
    shared_forest exact;          // holds k cheapest ones, or all
    std::vector<edge_list> fills; // otherwise these: distinct, each sorted, the preferred first
    std::size_t starts = 0; // the first fills are min-fill's and the user's, until the search ends
    int least_width = 0;    // a lower bound
    int unlisted_width = 0; // a lower bound for those that are not in `fills`

    void add(edge_list fill) {
        if (std::find(fills.begin(), fills.end(), fill) == fills.end()) {
            fills.push_back(std::move(fill));
        }
    }
};

/// The derivations of a forest, counted no further than `enough`.
inline std::size_t count_up_to(std::size_t enough, const shared_forest& forest,
                               const vertex_list& vertices) {
    forest_cursor odometer(forest, vertices);
    std::size_t count = 1;
    while (count < enough && odometer.advance() == search_event::solution_found) {
        ++count;
    }
    return count;
}

/// The findings on all the atoms of a graph.
template <class Dense>
class graph_findings : boost::noncopyable {
public:
    /// Starts from the roots of `atoms`, and from those within a user's order if there is one.
    graph_findings(const sparse_graph& g, const plan& atoms, const plan_options& start,
                   std::size_t wanted, stop_check& stop)
        : m_plan(atoms), m_wanted(wanted), m_cutter(g), m_atoms(atoms.atoms.size()) {
        for (std::size_t i = 0; i < size(); ++i) {
            edge_list fill = atoms.atoms[i].root_fill;
            edge_sorter().sort(fill, vertices(i).size());
            m_atoms[i].add(std::move(fill));
            const Dense graph = dense(i);
            if (!start.root_position.empty()) {
                m_atoms[i].add(
                    sorted_fill(root_of(graph, vertices(i), m_cutter, start, stop), graph));
            }
            m_atoms[i].starts = m_atoms[i].fills.size();
            m_atoms[i].unlisted_width = m_atoms[i].least_width =
                atoms.atoms[i].root_width == 2 ? 2 : minor_degree_bound(graph);
        }
    }

    std::size_t size() const { return m_atoms.size(); }
    std::size_t wanted() const { return m_wanted; }
    const plan& atoms() const { return m_plan; }
    atom_findings& operator[](std::size_t i) { return m_atoms[i]; }
    const vertex_list& vertices(std::size_t i) const { return m_plan.atoms[i].vertices; }
    Dense dense(std::size_t i) { return m_cutter.dense(vertices(i)); }

    sparse_graph sparse(std::size_t i) { return m_cutter.sparse(vertices(i)); }

    bool all_exact() const {
        return std::all_of(m_atoms.begin(), m_atoms.end(),
                           [](const atom_findings& atom) { return atom.exact != nullptr; });
    }

    /// The vertices of the atoms, and their longest fills.
    double result_size() const {
        std::size_t total = 1;
        for (std::size_t i = 0; i < size(); ++i) {
            std::size_t longest = 0;
            for (const edge_list& fill : m_atoms[i].fills) {
                longest = std::max(longest, fill.size());
            }
            total += vertices(i).size() + longest;
        }
        return static_cast<double>(total);
    }

    int least_width() const {
        int bound = m_plan.clique_width;
        for (const atom_findings& atom : m_atoms) {
            bound = std::max(bound, atom.least_width);
        }
        return bound;
    }

    /// No triangulation that the forests lack is narrower.
    int unlisted_width() const {
        int bound = std::numeric_limits<int>::max();
        for (const atom_findings& atom : m_atoms) {
            bound = atom.exact ? bound : std::min(bound, atom.unlisted_width);
        }
        return std::max(bound, least_width());
    }

    void try_whole_forest(std::size_t i, effort& budget, double share, double most_work = 1e18) {
        budget.attempt(
            share,
            [&](build_meter& meter) {
                m_atoms[i].exact = std::make_shared<atom_forest>(
                    build_forest(dense(i), m_atoms[i].fills[0], std::nullopt, meter));
            },
            most_work);
    }

    /// Makes sure that the atoms combine to as many as are wanted, if the graph has that many.
    void top_up() {
        std::size_t lacking = m_wanted; // a factor
        for (std::size_t i = 0; i < size() && lacking > 1; ++i) {
            lacking = 1 + (lacking - 1) / count(i, lacking);
        }
        for (std::size_t i = 0; i < size() && lacking > 1; ++i) {
            if (!m_atoms[i].exact) {
                const std::size_t before = m_atoms[i].fills.size();
                search_for(i, lacking > m_wanted / before ? m_wanted : lacking * before);
                lacking = m_atoms[i].exact ? lacking : 1;
            }
        }
    }

    std::vector<shared_forest> forests() {
        std::vector<shared_forest> result;
        for (std::size_t i = 0; i < size(); ++i) {
            result.push_back(m_atoms[i].exact ? m_atoms[i].exact : forest_of_fills(i));
        }
        return result;
    }

private:
    std::size_t count(std::size_t i, std::size_t enough) const {
        return m_atoms[i].exact ? count_up_to(enough, m_atoms[i].exact, vertices(i))
                                : m_atoms[i].fills.size();
    }

    shared_forest forest_of_fills(std::size_t i) {
        return std::make_shared<atom_forest>(listed_forest(sparse(i), dense(i), m_atoms[i].fills));
    }

    /// Adds flips of what is known, breadth first. If they run out, the atom is known exactly.
    void search_for(std::size_t i, std::size_t enough) {
        std::vector<edge_list>& fills = m_atoms[i].fills;
        std::set<edge_list> known(fills.begin(), fills.end());
        stop_check never;
        flip_kernel kernel(dense(i), never);
        edge_changes changes;
        std::size_t most_changes = 64; // a few flips undo much of a large atom, so those wait
        const auto is_quick = [&](atom_edge /*removed*/) { return changes.size() < most_changes; };
        for (std::size_t next = 0; next < fills.size(); ++next) {
            Dense h = kernel.graph().with_edges(fills[next]);
            std::deque<edge_list::value_type> untried(fills[next].begin(), fills[next].end());
            for (; !untried.empty(); untried.pop_back()) {
                const auto [u, v] = untried.back();
                if (!kernel.succ(h, atom_edge::between(u, v), changes, is_quick)) {
                    untried.emplace_front(u, v);
                    most_changes *= 2;
                } else if (const auto [fill, is_new] = known.insert(sorted_fill(h, kernel.graph()));
                           is_new) {
                    fills.push_back(*fill);
                }
                if (fills.size() >= enough) {
                    return;
                }
                toggle_edges(h, changes);
            }
        }
        m_atoms[i].exact = forest_of_fills(i);
    }

    const plan& m_plan;
    std::size_t m_wanted;
    subgraph_cutter m_cutter;
    std::vector<atom_findings> m_atoms;
};

} // namespace boost_mintri::detail

#endif
