// SPDX-License-Identifier: BSL-1.0

// Proves the treewidth of a long strip, and checks the witnesses of both bounds.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

#include <chrono>
#include <cstddef>
#include <iostream>
#include <map>
#include <vector>

namespace mt = boost_mintri;
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// `g` with each set contracted to a vertex. It checks that the sets are disjoint and connected.
graph_type contracted(const graph_type& g, const std::vector<std::vector<std::size_t>>& sets) {
    std::map<std::size_t, std::size_t> set_of;
    for (std::size_t i = 0; i < sets.size(); ++i) {
        for (const std::size_t v : sets[i]) {
            BOOST_TEST(set_of.emplace(v, i).second);
        }
    }
    graph_type between(sets.size());
    graph_type within(num_vertices(g));
    for (const auto& [u, i] : set_of) {
        for (const std::size_t v : boost::make_iterator_range(adjacent_vertices(u, g))) {
            const auto other = set_of.find(v);
            if (other != set_of.end() && other->second == i) {
                add_edge(u, v, within);
            } else if (other != set_of.end()) {
                add_edge(i, other->second, between);
            }
        }
    }
    std::vector<std::size_t> component(num_vertices(g));
    const std::size_t deleted = num_vertices(g) - set_of.size();
    BOOST_TEST_EQ(boost::connected_components(within, component.data()), sets.size() + deleted);
    return between;
}

int main() {
    graph_type strip(600);
    for (std::size_t v = 0; v < 600; ++v) {
        if (v % 6 > 0) {
            add_edge(v - 1, v, strip);
        }
        if (v >= 6) {
            add_edge(v - 6, v, strip);
        }
    }

    mt::best_options options;
    options.time_limit = std::chrono::minutes(5);
    const auto bounds = mt::treewidth(strip, options);
    BOOST_TEST(bounds.proven && bounds.lower_bound == 6 && bounds.upper_bound == 6);

    BOOST_TEST(mt::is_tree_decomposition(strip, bounds.triangulation.tree()));
    BOOST_TEST_EQ(bounds.triangulation.width(), 6);

    const graph_type minor = contracted(strip, bounds.minor);
    std::cout << "a minor of " << num_vertices(minor) << " vertices is as wide as the strip\n";
    mt::forest_options narrower;
    narrower.max_width = 5;
    BOOST_TEST_EQ(mt::count_minimal_triangulations(minor, narrower), 0);
    return boost::report_errors();
}
