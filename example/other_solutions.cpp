// SPDX-License-Identifier: BSL-1.0

// Judges and improves an order and a .td file from another tool. Reads a graph and writes a .td.

#include <boost_mintri/io/read_graph.hpp>
#include <boost_mintri/io/read_td.hpp>
#include <boost_mintri/io/write_td.hpp>
#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <sstream>

namespace mt = boost_mintri;

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> star(6);
    for (std::size_t leaf = 1; leaf < 6; ++leaf) {
        add_edge(0, leaf, star);
    }

    const auto hub_first = mt::triangulation_from_order(star, {0, 1, 2, 3, 4, 5});
    BOOST_TEST(hub_first.width() == 5 && hub_first.fill_size() == 10);
    BOOST_TEST(!mt::is_minimal_triangulation(hub_first));

    std::istringstream file("s td 2 4 6\nb 1 1 2 3 4\nb 2 1 5 6\n1 2\n");
    const auto td = mt::io::read_td(file, star);
    BOOST_TEST(mt::is_tree_decomposition(star, td));
    const auto from_td = mt::with_root_order(mt::best_options{}, mt::elimination_order_of(td));
    BOOST_TEST_EQ(mt::best_minimal_triangulations(star, mt::width_cost{}, from_td)[0].cost, 1);

    std::istringstream table("source,target\nada,bo\nbo,cy\ncy,di\ndi,ada\n");
    const mt::io::graph_file read = mt::io::read_graph(table);
    BOOST_TEST(read.format == mt::io::file_format::edges && read.graph[0].name == "ada");

    std::ostringstream out;
    mt::io::write_td(out, read.graph, mt::minimal_triangulation(read.graph).tree(),
                     get(&mt::io::vertex_attributes::name, read.graph));
    BOOST_TEST_EQ(out.str().find("s td 2 3 4\nc vertex 1 \"ada\"\n"), 0U);
    return boost::report_errors();
}
