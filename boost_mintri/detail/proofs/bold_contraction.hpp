// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_BOLD_CONTRACTION_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_BOLD_CONTRACTION_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/proofs/near_misses.hpp>
#include <boost_mintri/detail/random.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

namespace boost_mintri::detail {

/// Contracts a matching of up to `most` edges that seem to cost the graph no width: those with an
/// end of few neighbours, which lose few other edges, and which help no near miss.
inline contracting_graph bold_contraction(const dense_graph& g, const near_misses& known,
                                          int target, std::size_t most, random_engine& random,
                                          run_control& control) {
    std::vector<std::tuple<double, vertex, vertex>> edges;
    std::vector<double> blame(g.size());
    for (vertex v = 0; v < g.size(); ++v) {
        const double degree = g[v].count() - 1;
        control.spend(400 + static_cast<std::size_t>(degree) * (40 + 4 * g.words()));
        known.blame_edges(g, v, blame);
        double missing = 0;
        for (const vertex u : g[v]) {
            missing += (g[v] - g[u]).count() / 2.0;
        }
        for (const vertex u : g[v]) {
            const double gained = (g[v] - g[u]).count();
            const double lost = degree - 1 - gained;
            const double price = 0.3 * (missing - gained) / degree + 0.3 * degree + lost +
                                 3 * blame[u] + 0.05 * g[u].count() + 0.5 * random_fraction(random);
            blame[u] = 0;
            if (u != v) {
                edges.emplace_back(price, v, u);
            }
        }
    }
    std::sort(edges.begin(), edges.end());
    contracting_graph shrinking(g);
    near_misses::tally misses(known, target);
    std::vector<bool> is_matched(g.size());
    for (const auto& [price, v, host] : edges) {
        if (shrinking.steps().size() < most && !is_matched[v] && !is_matched[host] &&
            misses.try_merge(v, host)) {
            is_matched[v] = is_matched[host] = true;
            shrinking.contract(v, host);
        }
    }
    return shrinking;
}

} // namespace boost_mintri::detail

#endif
