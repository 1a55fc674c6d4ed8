// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_JUDGED_MINOR_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_JUDGED_MINOR_HPP

#include <boost_mintri/detail/proofs/minor_judge.hpp>
#include <boost_mintri/detail/proofs/near_misses.hpp>
#include <boost_mintri/detail/proofs/width_test.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// One link in a chain of ever smaller minors, with what its triangulations have shown so far.
struct judged_minor {
    judged_minor(dense_minor minor, near_misses misses, run_control& control)
        : from_parent(std::move(minor.from_parent)), graph(std::move(minor.graph)),
          merged(graph, control), known(std::move(misses)) {}

    contraction from_parent;
    vertex_list eliminated; // the parent's vertices that went safely, if that is how it came
    dense_graph graph;
    merged_graph merged;
    near_misses known;

    // The latest of the narrowest triangulations. The fill is of the merged graph.
    int width = std::numeric_limits<int>::max();
    clique_tree tree;
    edge_list fill;

    std::unique_ptr<width_test> test; // once it has begun
    std::size_t batch = 1;            // the edges to contract next
    int returns = 0;                  // from minors of it that were too narrow
    bool is_reduced = false;          // no safe contraction is left
    bool is_critical = false;         // no edge can be contracted
    bool is_too_large = false;        // for the exact test
    bool is_annealed = false;

    bool is_safe() const { return !eliminated.empty(); }

    /// Roughly, and without the test.
    std::size_t bytes() const {
        return (3 * std::size_t{graph.size()} + 1000) * (graph.words() + 4) * sizeof(word) +
               tree.bags.bytes() + fill.size() * sizeof(fill[0]);
    }

    /// Takes in a minimal triangulation of the merged graph, and gives its width.
    int offer(const edge_list& found, int target, run_control& control) {
        clique_tree bags = tree_of(merged.graph().rows.with_edges(found));
        if (test) {
            test->suggest(bags.bags);
        }
        bags = merged.unmerged(std::move(bags));
        control.spend(2000 + 30 * bags.bags.member_count());
        const int found_width = width_of(bags);
        known.add(bags, target);
        if (found_width <= width) {
            width = found_width;
            tree = std::move(bags);
            fill = found;
        }
        return found_width;
    }

    void begin_test(int target, memory_budget& memory, run_control& control) {
        if (!test && !is_too_large) {
            test = std::make_unique<width_test>(merged.graph(), target, memory, control);
            test->suggest(tree_of(merged.graph().rows.with_edges(fill)).bags);
        }
    }

    /// The parent's vertices, each set where `tree` eliminates the vertex that it became. After a
    /// safe contraction that is as narrow as the tree, or else within the target.
    vertex_list lifted_order() const {
        vertex_list order = eliminated;
        std::vector<bool> has_gone(from_parent.image.size());
        for (const vertex v : order) {
            has_gone[v] = true;
        }
        for (vertex v = 0; v < has_gone.size(); ++v) {
            if (!has_gone[v] && from_parent.image[v] == no_vertex) {
                order.push_back(v);
            }
        }
        const vertex_sets sets = from_parent.sets();
        for (const vertex set : perfect_order_of(tree)) {
            std::copy_if(sets[set].begin(), sets[set].end(), std::back_inserter(order),
                         [&](vertex v) { return !has_gone[v]; });
        }
        return order;
    }
};

} // namespace boost_mintri::detail

#endif
