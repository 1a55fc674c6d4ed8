// SPDX-License-Identifier: BSL-1.0

// Reads the parts of a triangulation, and the clique tree of every result.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace mt = boost_mintri;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> hexagon(6);
    for (unsigned v = 0; v < 6; ++v) {
        add_edge(v, (v + 1) % 6, hexagon);
    }

    const auto one = mt::minimal_triangulation(hexagon);
    BOOST_TEST(one.fill_size() == 3 && one.width() == 2);
    BOOST_TEST(one.bags().size() == 4 && one.separators().size() == 3);

    const auto td = mt::make_tree_decomposition(one);
    BOOST_TEST(mt::is_tree_decomposition(hexagon, td));
    for (const auto link : boost::make_iterator_range(edges(td))) {
        BOOST_TEST_EQ(td[link].separator.size(), 2U);
    }

    std::size_t least_height = 6;
    std::vector<std::size_t> depth;
    mt::enumerate_minimal_triangulations(hexagon, [&](const auto& t) {
        const auto tree = t.tree();
        depth.assign(num_vertices(tree), 0);
        for (std::size_t node = 1; node < num_vertices(tree); ++node) {
            depth[node] = depth[tree.parent(node)] + 1; // parents come first
        }
        least_height = std::min(least_height, *std::max_element(depth.begin(), depth.end()));
        BOOST_TEST_EQ(tree[0].bag.size(), 3U);
        BOOST_TEST(mt::is_tree_decomposition(hexagon, tree));
    });
    BOOST_TEST_LE(least_height, 2U);
    return boost::report_errors();
}
