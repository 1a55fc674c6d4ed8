// SPDX-License-Identifier: BSL-1.0

// A maximum-weight independent set, by dynamic programming over a nice tree decomposition.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <set>
#include <vector>

namespace mt = boost_mintri;
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// For each independent subset of a bag, the most that the forgotten vertices can add to it.
using table = std::map<std::set<std::size_t>, int>;

int heaviest_independent_set(const graph_type& g, const std::vector<int>& weight) {
    const auto nice = mt::make_nice_tree_decomposition(mt::minimal_triangulation(g));
    std::vector<table> tables(num_vertices(nice));
    for (std::size_t node = 0; node < tables.size(); ++node) { // children come first
        const std::size_t v = nice[node].vertex;
        const auto child = adjacent_vertices(node, nice).first;
        table& best = tables[node];
        switch (nice[node].kind) {
        case mt::nice_kind::leaf:
            best[{}] = 0;
            break;
        case mt::nice_kind::introduce:
            best = tables[*child];
            for (auto [set, value] : tables[*child]) {
                if (std::none_of(set.begin(), set.end(),
                                 [&](auto u) { return edge(u, v, g).second; })) {
                    auto larger = set;
                    larger.insert(v);
                    best[larger] = value;
                }
            }
            break;
        case mt::nice_kind::forget:
            for (auto [set, value] : tables[*child]) {
                auto smaller = set;
                value += smaller.erase(v) != 0 ? weight[v] : 0;
                best[smaller] = std::max(best[smaller], value);
            }
            break;
        case mt::nice_kind::join:
            for (const auto& [set, value] : tables[*child]) {
                best[set] = value + tables[*std::next(child)].at(set);
            }
            break;
        }
    }
    return tables.back().at({});
}

int main() {
    // A hexagon with a spike at every other corner.
    graph_type g(9);
    for (std::size_t v = 0; v < 6; ++v) {
        add_edge(v, (v + 1) % 6, g);
    }
    for (std::size_t spike = 0; spike < 3; ++spike) {
        add_edge(2 * spike, 6 + spike, g);
    }
    BOOST_TEST_EQ(heaviest_independent_set(g, {1, 1, 1, 1, 1, 1, 1, 1, 1}), 6);
    BOOST_TEST_EQ(heaviest_independent_set(g, {9, 2, 1, 4, 1, 2, 3, 3, 3}), 9 + 4 + 3 + 3);
    return boost::report_errors();
}
