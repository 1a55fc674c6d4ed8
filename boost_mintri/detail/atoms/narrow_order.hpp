// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ATOMS_NARROW_ORDER_HPP
#define BOOST_MINTRI_DETAIL_ATOMS_NARROW_ORDER_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/shrinking_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Least-degree elimination that gives up when every vertex left has more than `max_degree`
/// neighbours. It takes O(m + n max_degree^2) look-ups, whatever the degrees of the other vertices.
/// The vertices that could not be eliminated are left in `g`.
inline vertex_list narrow_order(shrinking_graph& g, vertex max_degree, run_control& control) {
    // By degree, with stale entries.
    std::vector<vertex_list> buckets(std::size_t{std::min(max_degree, g.size())} + 1);
    std::size_t lowest = 0;
    const auto offer = [&](vertex v) {
        if (g.degree(v) < buckets.size()) {
            buckets[g.degree(v)].push_back(v);
            lowest = std::min<std::size_t>(lowest, g.degree(v));
        }
    };
    for (vertex v = g.size(); v-- > 0;) {
        offer(v);
    }
    vertex_list order;
    while (lowest < buckets.size()) {
        if (buckets[lowest].empty()) {
            ++lowest;
            continue;
        }
        const vertex pivot = buckets[lowest].back();
        buckets[lowest].pop_back();
        if (g.degree(pivot) == lowest) {
            control.spend(16 * (1 + lowest * lowest));
            order.push_back(pivot);
            const vertex_list around = g.remove(pivot);
            for (std::size_t i = 0; i < around.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    g.add_edge(around[i], around[j]);
                }
            }
            std::for_each(around.begin(), around.end(), offer);
        }
    }
    return order;
}

} // namespace boost_mintri::detail

#endif
