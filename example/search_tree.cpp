// SPDX-License-Identifier: BSL-1.0

// Draws the tree that reverse search walks on a 6-cycle: pipe the output to `dot -Tsvg`.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/graphviz.hpp>

#include <cstddef>
#include <iostream>
#include <set>
#include <string>
#include <vector>

namespace mt = boost_mintri;

struct tree_recorder {
    boost::adjacency_list<> tree;
    std::vector<std::string> labels;
    std::vector<std::size_t> depths;
    std::vector<std::size_t> path; // from the root to the latest node

    template <class Triangulation, class Graph>
    void node_expanded(const Triangulation& t, std::size_t depth, const Graph& /*g*/) {
        depths.push_back(depth);
        path.resize(depth);
        path.push_back(add_vertex(tree));
        if (depth > 0) {
            add_edge(path[depth - 1], path[depth], tree);
        }
        labels.emplace_back();
        for (const auto& [u, v] : t.fill_edges()) {
            labels.back() += std::to_string(u) + '-' + std::to_string(v) + ' ';
        }
    }
};

int main() {
    boost::adjacency_list<> hexagon(6);
    for (unsigned v = 0; v < 6; ++v) {
        add_edge(v, (v + 1) % 6, hexagon);
    }
    tree_recorder recorder;
    mt::enumerate_minimal_triangulations(hexagon, recorder, mt::reverse_search{});
    write_graphviz(std::cout, recorder.tree, boost::make_label_writer(recorder.labels.data()));

    BOOST_TEST_EQ(std::set(recorder.labels.begin(), recorder.labels.end()).size(), 14U);
    BOOST_TEST_EQ(num_edges(recorder.tree), 13U);
    // The picture doc/search_tree.svg has this shape.
    const std::vector<std::size_t> pictured{0, 1, 1, 2, 3, 1, 2, 2, 3, 4, 3, 4, 5, 6};
    BOOST_TEST(recorder.depths == pictured);
    return boost::report_errors();
}
