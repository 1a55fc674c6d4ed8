// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_LISTED_FOREST_HPP

#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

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
    explicit listed_forest(const weighted_graph& graph)
        : m_graph(graph.rows), m_search(graph.rows), m_forest(graph), m_home(graph.rows.size()) {}

    void add(const edge_list& fill) {
        read_bags(m_graph.with_edges(fill));
        // Blocks go by size, as in every forest.
        for (std::size_t b = m_bags.size(); --b > 0;) {
            m_bags[m_bags[b].parent].size += m_bags[b].size;
        }
        vertex_list order = all_vertices(m_bags.size());
        std::sort(order.begin(), order.end(),
                  [&](vertex a, vertex b) { return m_bags[a].size < m_bags[b].size; });
        order.pop_back();
        for (const vertex b : order) {
            m_forest.add_choice(m_own[b], m_separators[b], m_bags[b].children, m_account);
            m_bags[m_bags[b].parent].children.push_back(m_forest.end_block(m_account));
        }
        m_tops.emplace_back(m_own[0].list(), std::move(m_bags[0].children));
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

    struct bag {
        vertex parent = 0;
        vertex size = 1; // of its subtree
        block_list children;
    };

    void read_bags(const dense_graph& h) {
        m_bags.clear();
        m_own.truncate(0);
        m_separators.truncate(0);
        m_search.for_each_clique(h, [&](const auto& clique, const dense_set& own) {
            bag next;
            for (const vertex v : clique - own) {
                next.parent = std::max(next.parent, m_home[v]);
                m_separators.add(v);
            }
            for (const vertex v : own) {
                m_home[v] = m_own.size();
                m_own.add(v);
            }
            m_separators.close();
            m_own.close();
            m_bags.push_back(std::move(next));
        });
    }

    const dense_graph& m_graph;
    cardinality_search<any_words> m_search;
    memory_budget m_memory = memory_budget::unlimited(); // its user bounds the number of fills
    memory_account m_account{m_memory};
    atom_forest m_forest;
    std::vector<std::pair<vertex_list, block_list>> m_tops;

    std::vector<bag> m_bags;
    vertex_sets m_own;
    vertex_sets m_separators;
    vertex_list m_home;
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
