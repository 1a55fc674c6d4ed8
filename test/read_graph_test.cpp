// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"

#include <boost_mintri/io/read_graph.hpp>

#include <sstream>

BOOST_AUTO_TEST_SUITE(read_graph)

using namespace test;

namespace {

mt::io::named_graph read(const std::string& text) {
    std::istringstream in(text);
    return mt::io::read_graph(in).graph;
}

} // namespace

BOOST_AUTO_TEST_CASE(comments_loops_and_repeats_are_dropped) {
    const auto g = read("c first\np tw 4 4\r\n1 2\nc between\n\n2 1\n3 3\n3\t2");
    BOOST_TEST(num_vertices(g) == 4U);
    BOOST_TEST(g[3].name == "4");
    BOOST_CHECK((edges_of(g) == edge_set{{0, 1}, {1, 2}}));
}

BOOST_AUTO_TEST_CASE(errors_give_the_line_and_the_cause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"p tw 3 x\n", "input:1: expected the number of edges, found 'x'"},
        {"p tw 3 1\n1 4\n", "input:2: expected a vertex from 1 to 3, found 4"},
        {"p tw 3 1\n1\n", "input:2: expected a vertex number, found nothing"},
        {"p tw 3 1\n1 -2\n", "input:2: expected a vertex number, found '-2'"},
        {"p tw 3 1\n1 2 3\n", "input:2: expected the end of the line"},
        {"p tw 3 2\n1 2\n", "input:2: the file ends after 1 of the header's 2 edges"},
        {"p tw 3 1\n1 2\n2 3\n", "input:3: more edges than the header's 1"},
        {"p tw 4000000000 1\n", "input:1: 4000000000 vertices are past the limit"}};
    for (const auto& [text, message] : cases) {
        BOOST_CHECK_EXCEPTION(read(text), mt::io::read_error, mentions(message));
    }
}

BOOST_AUTO_TEST_SUITE_END()
