// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP

#include <boost_mintri/detail/chordal/dense_trees.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Makes a forest with one derivation for each of some distinct triangulations of an atom, in their
/// order, so that they can be ranked with those of other atoms.
class listed_forest : boost::noncopyable {
public:
    explicit listed_forest(const weighted_graph& graph) : m_graph(graph.rows), m_forest(graph) {}

    void add(const edge_list& fill) {
        const clique_tree tree = tree_of(m_graph.with_edges(fill));
        // Blocks go by size, as in every forest.
        vertex_list size(tree.size(), 1);
        for (vertex b = tree.size(); --b > 0;) {
            size[tree.links.parent(b)] += size[b];
        }
        vertex_list order = tree.nodes();
        std::sort(order.begin(), order.end(),
                  [&](vertex a, vertex b) { return size[a] < size[b]; });
        order.pop_back();
        std::vector<block_list> children(tree.size());
        vertex_list own;
        vertex_list separator;
        for (const vertex b : order) {
            own.clear();
            separator.clear();
            tree.for_each_member(
                b, [&](vertex v, bool is_shared) { (is_shared ? separator : own).push_back(v); });
            m_forest.add_choice(own, separator, children[b], m_account);
            children[tree.links.parent(b)].push_back(m_forest.end_block(m_account));
        }
        m_tops.emplace_back(tree.bags[0].list(), std::move(children[0]));
    }

    atom_forest finish() && {
        for (auto& [members, children] : m_tops) {
            m_forest.add_choice(members, vertex_list{}, children, m_account);
        }
        m_forest.end_block(m_account);
        return std::move(m_forest);
    }

private:
    using block_list = std::vector<atom_forest::index>;

    const dense_graph& m_graph;
    memory_budget m_memory = memory_budget::unlimited(); // its user bounds the number of fills
    memory_account m_account{m_memory};
    atom_forest m_forest;
    std::vector<std::pair<vertex_list, block_list>> m_tops;
};

/// It asks `go_on(i)` before the i-th of the fills.
template <class GoOn>
shared_forest forest_of_fills(const weighted_graph& graph, const std::vector<edge_list>& fills,
                              GoOn go_on) {
    listed_forest forest(graph);
    for (std::size_t i = 0; i < fills.size() && go_on(i); ++i) {
        forest.add(fills[i]);
    }
    return std::make_shared<atom_forest>(std::move(forest).finish());
}

} // namespace boost_mintri::detail

#endif
