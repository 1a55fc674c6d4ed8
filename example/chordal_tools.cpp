// SPDX-License-Identifier: BSL-1.0

// Checks what the manual's pictures of K(2,3) show, and puts constraints on two small graphs.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace mt = boost_mintri;
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using edge_list = std::vector<std::pair<std::size_t, std::size_t>>;

void pictures() {
    const edge_list joins{{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}};
    const graph_type g(joins.begin(), joins.end(), 5);
    const auto verdict = mt::is_chordal(g);
    BOOST_TEST(!verdict && verdict.chordless_cycle.size() == 4);

    BOOST_TEST(mt::is_minimal_triangulation(g, edge_list{{0, 1}}));
    BOOST_TEST(mt::is_minimal_triangulation(g, edge_list{{2, 3}, {2, 4}, {3, 4}}));
    BOOST_TEST(!mt::is_minimal_triangulation(g, edge_list{{0, 1}, {2, 3}}));
    BOOST_TEST_EQ(mt::make_triangulation(g, edge_list{{0, 1}, {2, 3}}).width(), 3);
    BOOST_TEST_EQ(mt::count_minimal_triangulations(g), 2);

    const auto before = mt::make_triangulation(g, edge_list{{2, 3}, {2, 4}, {3, 4}});
    BOOST_TEST((mt::flip(before, 2, 3).fill_edges() == edge_list{{0, 1}, {2, 4}, {3, 4}}));
    BOOST_TEST((mt::successor(before, 2, 3).fill_edges() == edge_list{{0, 1}}));
}

void constraints() {
    enum : std::size_t { rain, sprinkler, wet };
    boost::adjacency_list<> lawn(3);
    add_edge(rain, wet, lawn);
    add_edge(sprinkler, wet, lawn);
    const auto junction_tree = mt::minimal_triangulation(mt::moralised(lawn));
    BOOST_TEST_EQ(junction_tree.bags().size(), 1U);

    graph_type path(5);
    for (std::size_t v = 0; v < 4; ++v) {
        add_edge(v, v + 1, path);
    }
    const auto for_schur_complement = mt::treewidth(mt::with_last_vertices(path, {1, 3}));
    const std::vector<std::size_t>& order = for_schur_complement.triangulation.elimination_order();
    BOOST_TEST_EQ(for_schur_complement.upper_bound, 2);
    BOOST_TEST(order[3] % 2 == 1 && order[4] % 2 == 1);

    const auto with_ends_together = mt::with_forced_bags(path, {{0, 4}});
    BOOST_TEST_EQ(with_ends_together.forced_edges().size(), 1U);
    BOOST_TEST_EQ(mt::count_minimal_triangulations(with_ends_together), 5);
}

int main() {
    pictures();
    constraints();
    return boost::report_errors();
}
