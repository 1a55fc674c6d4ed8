// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_BAG_POOL_HPP
#define BOOST_MINTRI_DETAIL_METHODS_BAG_POOL_HPP

#include <boost_mintri/detail/forest/bag_sizes.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>
#include <boost_mintri/detail/methods/annealer.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// The annealer's score, over bags.
struct score_of_bags {
    using value = score;
    objective goal;
    const std::vector<double>& log_weights;

    score of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
        if (goal == objective::sparse) {
            return {bag_sizes{pairs_in}.of_choice(i, forest, c), 0};
        }

        return {goal == objective::narrow ? forest.width(c) : 0,
                log_table_size(forest.bag(c), log_weights)};
    }

    score combine(const score& a, const score& b) const {
        if (goal == objective::sparse) {
            return {a.first + b.first, 0};
        }
        return {std::max(a.first, b.first),
                std::max(a.second, b.second) +
                    std::log1p(std::exp(-std::abs(a.second - b.second)))};
    }
};

/// The bags of good triangulations of an atom. Wherever two of those share a separator, their parts
/// can be exchanged, and the forest of the pool holds all such recombinations.
class bag_pool : boost::noncopyable {
public:
    bag_pool(const weighted_graph& graph, run_control& control)
        : m_graph(graph.rows), m_control(control, m_memory), m_bags(m_graph.words(), m_memory),
          m_builder(m_graph, graph.weights, m_control) {}

    std::size_t size() const { return m_bags.size(); }

    /// Those of its bags that pass.
    void add(const edge_list& fill, const bag_check& check = {}) {
        const dense_graph h = m_graph.with_edges(fill);
        cardinality_search(h).for_each_clique(
            h, [&](const dense_set& bag, const dense_set& /*own*/) {
                if (m_bags.insert(bag).second && (!check || check.passes(list_of(bag)))) {
                    m_parts.clear();
                    append_components(m_graph, dense_set(h.all_vertices() - bag), bag, m_parts,
                                      m_control);
                    m_builder.add(bag, m_parts);
                }
            });
    }

    atom_forest forest(const edge_list& first_fill = {}) { return m_builder.finish(first_fill); }

    edge_list recombine(const score_of_bags& costs) {
        return cheapest_fill(forest(), costs, m_control);
    }

private:
    const dense_graph& m_graph;
    memory_budget m_memory = memory_budget::unlimited(); // its user bounds size()
    run_control m_control;
    set_table<any_words> m_bags;
    forest_builder<any_words> m_builder;
    component_list<any_words> m_parts;
};

} // namespace boost_mintri::detail

#endif
