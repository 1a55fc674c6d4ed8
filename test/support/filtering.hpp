// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_FILTERING_HPP
#define BOOST_MINTRI_TEST_SUPPORT_FILTERING_HPP

#include "listing.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <random>
#include <vector>

namespace test {

/// The three filters, and what they mean by their definitions.
struct filter_rules {
    std::optional<int> max_width;
    std::vector<vertex_set> apart;
    std::size_t modulus; // unless it is 0, the sum of a bag must be no multiple of it

    /// A subset of a bag that passes may fail, and twins are told apart.
    bool keeps(const vertex_set& bag) const {
        return modulus == 0 ||
               std::accumulate(bag.begin(), bag.end(), std::size_t{1}) % modulus != 0;
    }

    template <class Triangulation>
    bool pass(const Triangulation& t) const {
        for (const vertex_set& bag : t.bags()) {
            const auto is_held = [&](std::size_t v) {
                return std::binary_search(bag.begin(), bag.end(), v);
            };
            const auto is_broken = [&](const vertex_set& set) {
                return std::count_if(set.begin(), set.end(), is_held) > 1;
            };
            if (!keeps(bag) || std::any_of(apart.begin(), apart.end(), is_broken)) {
                return false;
            }
        }
        return t.width() <= max_width.value_or(t.width());
    }

    template <class Graph>
    auto on(const Graph& g) const {
        auto filtered = mt::with_apart(g, apart);
        if (max_width) {
            filtered = mt::with_max_width(filtered, *max_width);
        }
        if (modulus != 0) {
            filtered = mt::with_bags_where(filtered,
                                           [*this](const vertex_set& bag) { return keeps(bag); });
        }
        return filtered;
    }
};

/// The bits of `kinds` choose the filters.
inline filter_rules random_rules(const graph& g, unsigned kinds, std::mt19937& random) {
    filter_rules rules{std::nullopt, {}, (kinds & 4U) != 0 ? 9 + random() % 20 : 0};
    if ((kinds & 1U) != 0) {
        rules.max_width = mt::minimal_triangulation(g).width() - (random() % 8 == 0 ? 1 : 0);
    }
    const edge_set fill = mt::minimal_triangulation(g).fill_edges();
    for (std::size_t left = (kinds & 2U) != 0 && !fill.empty() ? 1 + random() % 2 : 0; left > 0;
         --left) {
        const auto [u, v] = fill[random() % fill.size()];
        const std::size_t other = random() % num_vertices(g);
        rules.apart.push_back(random() % 3 != 0 || other == u || other == v
                                  ? vertex_set{v, u}
                                  : vertex_set{u, other, v});
    }
    return rules;
}

/// Those of the plain listing, sorted.
template <class Graph>
std::vector<edge_set> passing_fills(const Graph& g, const filter_rules& rules) {
    std::vector<edge_set> fills;
    mt::enumerate_minimal_triangulations(g, [&](const auto& t) {
        if (rules.pass(t)) {
            fills.push_back(t.fill_edges());
        }
    });
    return sorted(fills);
}

} // namespace test

#endif
