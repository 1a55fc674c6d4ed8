// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_COMPONENTS_HPP
#define BOOST_MINTRI_DETAIL_FOREST_COMPONENTS_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/bits/set_table.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A component of the graph without some set, and its neighbours in that set.
template <unsigned Words>
struct component {
    bit_row<Words> vertices;
    bit_row<Words> border;
};

template <unsigned Words>
using component_list = std::vector<component<Words>>;

/// Potential maximal cliques with their components, as a thread hands them over.
template <unsigned Words>
class found_cliques {
public:
    void add(const bit_row<Words>& bag, const component_list<Words>& parts) {
        m_parts.insert(m_parts.end(), parts.begin(), parts.end());
        m_bags.emplace_back(bag, m_parts.size());
    }

    /// Calls `f(bag, components)` for each, and forgets them. Any `blocks` are where the components
    /// will be looked up.
    template <class Function>
    void hand_over(component_list<Words>& scratch, const set_table<Words>* blocks, Function f) {
        std::size_t first = 0;
        std::size_t fetched = 0;
        for (const auto& [bag, end] : m_bags) {
            if (blocks != nullptr && fetched < end) {
                for (; fetched < std::min(end + 64, m_parts.size()); ++fetched) {
                    blocks->prefetch(m_parts[fetched].vertices);
                }
            }
            scratch.assign(m_parts.data() + std::exchange(first, end), m_parts.data() + end);
            f(bag, scratch);
        }
        m_bags.clear();
        m_parts.clear();
    }

private:
    std::vector<std::pair<bit_row<Words>, std::size_t>> m_bags; // with the end of their parts
    component_list<Words> m_parts;
};

template <unsigned Words>
BOOST_FORCEINLINE void add_neighbours(const bit_matrix<Words>& g, const bit_row<Words>& set,
                                      bit_row<Words>& reached) {
    for (const vertex v : set) {
        reached |= g[v];
    }
}

/// What finding the components of a set is charged, however it is done.
template <unsigned Words>
std::size_t splitting_work(const bit_row<Words>& set) {
    return 40 + 3 * std::size_t{set.count()} * set.words();
}

/// Appends the components that `left` induces, by their least vertices, with their neighbours in
/// `removed`. The graph is a bit_matrix or a tabled_graph.
template <class Graph, unsigned Words>
void append_components(const Graph& g, bit_row<Words> left, const bit_row<Words>& removed,
                       component_list<Words>& parts, run_control& control) {
    control.spend(splitting_work(left));
    for (vertex seed = left.first(); seed != no_vertex; seed = left.first()) {
        bit_row<Words> reached(g[seed]);
        bit_row<Words> part(left);
        left.erase(seed);
        for (bit_row<Words> layer(reached & left); layer.any(); layer.assign(reached & left)) {
            left -= layer;
            add_neighbours(g, layer, reached);
        }
        part -= left;
        reached &= removed;
        component<Words>& added = parts.emplace_back();
        added.vertices = std::move(part);
        added.border = std::move(reached);
    }
}

/// Bouchitté and Todinca's test for a potential maximal clique: no component sees all of `bag`, and
/// every two of its vertices are adjacent or in the border of one component. Pairs outside `unsure`
/// are taken on trust.
template <unsigned Words, class Set>
bool is_potential_clique(const bit_matrix<Words>& g, const bit_row<Words>& bag, const Set& unsure,
                         const component_list<Words>& parts) {
    for (const component<Words>& part : parts) {
        if ((bag - part.border).none()) {
            return false;
        }
    }
    for (const vertex v : unsure) {
        bit_row<Words> missed(bag - g[v]);
        for (const component<Words>& part : parts) {
            if (part.border.contains(v)) {
                missed -= part.border;
            }
        }
        if (missed.any()) {
            return false;
        }
    }
    return true;
}

/// For all pairs. Those within the largest border need no test, which spares most of a large bag.
template <unsigned Words>
bool is_potential_clique(const bit_matrix<Words>& g, const bit_row<Words>& bag,
                         const component_list<Words>& parts) {
    const auto largest =
        std::max_element(parts.begin(), parts.end(), [](const auto& a, const auto& b) {
            return a.border.count() < b.border.count();
        });
    return parts.empty() ? g.is_clique(bag)
                         : is_potential_clique(g, bag, bag - largest->border, parts);
}

} // namespace boost_mintri::detail

#endif
