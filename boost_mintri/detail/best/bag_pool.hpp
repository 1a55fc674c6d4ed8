// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BEST_BAG_POOL_HPP
#define BOOST_MINTRI_DETAIL_BEST_BAG_POOL_HPP

#include <boost_mintri/detail/best/annealer.hpp>
#include <boost_mintri/detail/forest/bag_costs.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>
#include <boost_mintri/detail/forest/limited_build.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Calls `f(fill)`, sorted and in the atom's numbers, for the derivations of a forest, cheapest
/// first, while it returns true.
template <class Costs, class Function>
void for_each_ranked_fill(const shared_forest& forest, std::size_t size, const Costs& costs,
                          build_meter& meter, Function f) {
    plan alone;
    alone.atoms.push_back({all_vertices(size), {}});
    const std::vector<shared_forest> forests{forest};
    ranking<Costs> ranked(alone, forests, costs, meter.memory(), meter.stop());
    for (bool more = true; more;) {
        edge_list fill;
        ranked.append_fill(fill);
        edge_sorter().sort(fill, size);
        more = f(std::move(fill)) && ranked.advance();
    }
}

/// The annealer's score, over bags.
struct score_of_bags {
    using value = score;
    objective goal;
    const std::vector<double>& log_weights;

    score of_choice(const atom_forest& forest, atom_forest::index c,
                    const vertex_list& names) const {
        if (goal == objective::fill) {
            return {fill_of_bags::of_choice(forest, c, names), 0};
        }
        double total = 0;
        for (const vertex v : forest.bag(c)) {
            total += log_weights[v];
        }
        return {goal == objective::width ? forest.width(c) : 0, total};
    }

    score combine(const score& a, const score& b) const {
        if (goal == objective::fill) {
            return {a.first + b.first, 0};
        }
        return {std::max(a.first, b.first),
                std::max(a.second, b.second) +
                    std::log1p(std::exp(-std::abs(a.second - b.second)))};
    }
};

/// The bags of good triangulations of an atom. Wherever two of those share a separator, their parts
/// can be exchanged, and the forest of the pool holds all such recombinations.
template <class Graph>
class bag_pool : boost::noncopyable {
public:
    /// Each new bag takes a search of the whole atom.
    static constexpr std::size_t largest_atom = 2048;

    bag_pool(const Graph& graph, stop_check& stop)
        : m_graph(graph), m_meter(stop, m_memory), m_bags(graph.words(), m_memory),
          m_builder(m_graph, m_meter) {}

    std::size_t size() const { return m_bags.size(); }

    void add(const edge_list& fill) {
        const Graph h = m_graph.with_edges(fill);
        for_each_maximal_clique(h, dense_set(h.all_vertices()), [&](const dense_set& bag) {
            if (m_bags.insert(bag).second) {
                m_parts.clear();
                append_components(m_graph, dense_set(h.all_vertices() - bag), bag, m_parts,
                                  m_meter);
                m_builder.add(bag, m_parts);
            }
        });
    }

    edge_list recombine(const score_of_bags& costs) {
        edge_list best;
        for_each_ranked_fill(std::make_shared<atom_forest>(m_builder.finish({})), m_graph.size(),
                             costs, m_meter, [&](edge_list fill) {
                                 best = std::move(fill);
                                 return false;
                             });
        return best;
    }

private:
    const Graph& m_graph;
    memory_budget m_memory = memory_budget::unlimited(); // its user bounds size()
    build_meter m_meter;
    set_table<any_words> m_bags;
    forest_builder<any_words> m_builder;
    component_list<any_words> m_parts;
};

} // namespace boost_mintri::detail

#endif
