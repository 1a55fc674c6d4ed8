// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_MINOR_JUDGE_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_MINOR_JUDGE_HPP

#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/twins.hpp>
#include <boost_mintri/detail/methods/annealer.hpp>
#include <boost_mintri/detail/starts/roots.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A graph with its twins merged, for the kernels. It takes and gives elimination orders of the
/// graph itself, which are what passes between a graph and its minors.
class merged_graph {
public:
    merged_graph(const dense_graph& g, run_control& control)
        : m_classes(twin_classes(g, control)), m_graph{g, m_classes.weights()} {
        if (m_classes.size() < g.size()) {
            m_graph.rows = induced(g, m_classes.vertices);
        }
    }

    const weighted_graph& graph() const { return m_graph; }

    /// Of a minimal triangulation within the fill of `order`.
    edge_list fill_within(const vertex_list& order, run_control& control) const {
        dense_graph h =
            filled_along(m_graph.rows, order_of_classes(m_classes, positions_in(order)), control);
        with_row_words<1, 2, 4, any_words>(h.size(), [&](auto words) {
            bit_matrix<words()> rows(h);
            flip_kernel<words()>(bit_matrix<words()>(m_graph.rows), control).del(rows);
            h = dense_graph(rows);
        });
        return sorted_fill(h, m_graph.rows);
    }

    /// From the classes to the vertices of the graph itself.
    clique_tree unmerged(clique_tree tree) const {
        return m_classes.twins.empty() ? std::move(tree) : expanded(tree, tree.nodes(), m_classes);
    }

private:
    merged_vertices m_classes;
    weighted_graph m_graph;
};

/// Looks for a triangulation that is narrower than `target`, by annealing from `fill` for so many
/// `flips`. It gives the best that it has met, and passes some others to `met(fill)`.
template <class Met>
edge_list anneal_below(int target, const weighted_graph& graph, edge_list fill, double flips,
                       double heat, random_engine& random, run_control& control, Met met) {
    std::vector<double> log_weights;
    for (const vertex weight : graph.weights) {
        log_weights.push_back(std::log(4.0) * weight);
    }
    const std::unique_ptr<annealer> walker =
        make_annealer(graph, objective::narrow, log_weights, control);
    scored_fills best(1);
    const score start = walker->start_at(fill);
    best.offer(start, std::move(fill));
    const auto [hottest, coldest] = temperatures(objective::narrow, heat, 1);
    constexpr int batches = 16;
    for (int i = 0; i < batches && best.least_cost().first >= target; ++i) {
        walker->anneal(1 + static_cast<std::uint64_t>(flips / batches),
                       hottest * std::pow(coldest / hottest, static_cast<double>(i) / batches),
                       random, best);
        control.spend(static_cast<std::size_t>(250 * flips / batches));
        if (i % 4 == 3) {
            met(walker->fill());
        }
    }
    return best.cheapest();
}

} // namespace boost_mintri::detail

#endif
