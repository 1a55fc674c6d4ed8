// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/reading.hpp"
#include "support/trees.hpp"

#include <boost_mintri/io/read_td.hpp>
#include <boost_mintri/io/vertex_lists.hpp>
#include <boost_mintri/io/write_td.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <random>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(other_solutions)

using namespace test;

namespace {

using decomposition = mt::tree_decomposition<std::size_t>;

std::size_t cubed(const vertex_set& bag) {
    return bag.size() * bag.size() * bag.size();
}

/// What no merge can lower, if `combine` is heeded.
struct largest_bag {
    static std::size_t bag_cost(const vertex_set& bag) { return bag.size(); }
    static std::size_t combine(std::size_t a, std::size_t b) { return std::max(a, b); }
};

edge_set fill_of_bags(const graph& g, const decomposition& td) {
    std::set<std::pair<std::size_t, std::size_t>> fill;
    for (std::size_t node = 0; node < num_vertices(td); ++node) {
        for (const std::size_t v : td[node].bag) {
            for (const std::size_t u : td[node].bag) {
                if (u < v && !edge(u, v, g).second) {
                    fill.emplace(u, v);
                }
            }
        }
    }
    return {fill.begin(), fill.end()};
}

std::string td_error(const std::string& text, const std::vector<std::string>& names) {
    std::istringstream in(text);
    try {
        mt::io::read_td(in, graph(names.size()), names.data());
    } catch (const mt::io::read_error& error) {
        return error.what();
    }
    return "none";
}

} // namespace

BOOST_AUTO_TEST_CASE(every_order_gives_its_own_triangulation) {
    for_each_random_graph(30, 0, 6, [](const graph& g) {
        vertex_set order(num_vertices(g));
        std::iota(order.begin(), order.end(), 0);
        do {
            const auto t = mt::triangulation_from_order(g, order);
            const edge_set fill = sorted(fill_of_order(g, order));
            BOOST_REQUIRE(t.fill_edges() == fill && t.fill_size() == fill.size() &&
                          has_right_tree(g, t, fill));
            BOOST_REQUIRE(mt::is_minimal_triangulation(t) == is_minimal_fill(g, fill));
            BOOST_REQUIRE(sorted(fill_of_order(g, mt::elimination_order_of(t.tree()))).size() <=
                          fill.size());
        } while (std::next_permutation(order.begin(), order.end()));
    });
    const graph star = make_graph(6, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}});
    const auto t = mt::triangulation_from_order(star, {0, 1, 2, 3, 4, 5});
    BOOST_TEST((t.width() == 5 && t.fill_size() == 10U && !mt::is_minimal_triangulation(t)));
    BOOST_CHECK_EXCEPTION(mt::triangulation_from_order(star, {0, 1, 1}), std::invalid_argument,
                          mentions("repeats"));
}

BOOST_AUTO_TEST_CASE(any_decomposition_gives_an_order_and_a_triangulation_within_its_bags) {
    std::mt19937 random(1);
    for_each_random_graph(200, 1, 12, [&](const graph& g) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        decomposition td =
            mt::merge_bags(mt::triangulation_from_order(g, random_order(num_vertices(g), random)),
                           [](const vertex_set& bag) { return cubed(bag) + 20; });
        const std::size_t host = random() % num_vertices(td);
        add_edge(host, add_vertex({vertex_set(1, td[host].bag.back())}, td), td);
        const edge_set within = fill_of_bags(g, td);
        const edge_set fill = sorted(fill_of_order(g, mt::elimination_order_of(td)));
        BOOST_REQUIRE(std::includes(within.begin(), within.end(), fill.begin(), fill.end()));
        const auto t = mt::triangulation_from_decomposition(g, td);
        BOOST_REQUIRE(t.fill_edges() == within && has_right_tree(g, t, within));
        BOOST_REQUIRE(mt::is_minimal_triangulation(t) == is_minimal_fill(g, within));
    });
    BOOST_CHECK_EXCEPTION(mt::triangulation_from_decomposition(cycle(4), decomposition(1)),
                          std::invalid_argument, mentions("no bag holds vertex 0"));
}

BOOST_AUTO_TEST_CASE(merged_bags_are_a_decomposition_that_no_merge_improves) {
    for_each_random_graph(200, 0, 25, [](const graph& g) {
        BOOST_TEST_INFO_SCOPE(describe(g));
        const auto cost = [](const vertex_set& bag) { return cubed(bag) + 30; };
        const auto t = mt::minimal_triangulation(g);
        const decomposition td = mt::merge_bags(t, cost);
        BOOST_REQUIRE(mt::is_tree_decomposition(g, td));
        for (const auto e : boost::make_iterator_range(edges(td))) {
            const vertex_set& a = td[source(e, td)].bag;
            const vertex_set& b = td[target(e, td)].bag;
            vertex_set both;
            std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
            BOOST_REQUIRE(cost(both) >= cost(a) + cost(b));
            BOOST_REQUIRE(td[e].separator.size() == a.size() + b.size() - both.size());
        }
        BOOST_REQUIRE(num_vertices(mt::merge_bags(t, largest_bag{})) ==
                      std::max<std::size_t>(t.bags().size(), 1));
    });
}

BOOST_AUTO_TEST_CASE(bags_are_merged_only_where_that_gains) {
    const auto bags_left = [](std::size_t shared, const auto& cost) {
        return num_vertices(
            mt::merge_bags(mt::make_triangulation(glued(complete(9), complete(9), shared)), cost));
    };
    BOOST_TEST(bags_left(8, cubed) == 1U);
    BOOST_TEST(bags_left(6, cubed) == 2U);
    BOOST_TEST(bags_left(8, mt::table_size_cost(boost::static_property_map<int>(1))) == 1U);
    BOOST_TEST(bags_left(8, mt::table_size_cost(boost::static_property_map<int>(3))) == 2U);
}

BOOST_AUTO_TEST_CASE(written_decompositions_are_read_back_by_their_names) {
    const graph g = cycle(4);
    const auto t = mt::minimal_triangulation(g);
    for (const std::vector<std::string>& names :
         {std::vector<std::string>{"3", "1", "4", "2"}, {"a b", "\"", "c\nd", "\\\u00e9"}}) {
        std::stringstream file;
        mt::io::write_td(file, g, t.tree(), names.data());
        const std::vector<std::string> reversed(names.rbegin(), names.rend());
        const decomposition td = mt::io::read_td(file, g, reversed.data());
        for (std::size_t node = 0; node < 2; ++node) {
            vertex_set bag = t.bags()[node];
            std::transform(bag.begin(), bag.end(), bag.begin(),
                           [](std::size_t v) { return 3 - v; });
            BOOST_TEST(sorted(td[node].bag) == sorted(bag));
        }
        BOOST_TEST(td[*edges(td).first].separator.size() == 2U);
    }
    std::istringstream bare("c x\ns td 2 2 3\nb 2 3 2\nb 1 1 2\n1 2\n");
    BOOST_TEST(mt::io::read_td(bare)[1].bag == (vertex_set{1, 2}));
}

BOOST_AUTO_TEST_CASE(a_string_after_the_graph_is_the_source) {
    std::istringstream empty;
    BOOST_CHECK_EXCEPTION(mt::io::read_td(empty, cycle(40), "x.td"), mt::io::read_error,
                          mentions("x.td: expected"));
    std::istringstream file("s td 1 2 2\nb 1 1 2\n");
    BOOST_TEST(mt::io::read_td(file, graph(2), std::string("x.td"))[0].bag == (vertex_set{0, 1}));
}

BOOST_AUTO_TEST_CASE(faults_of_a_td_file_are_named) {
    for (const auto& [text, message] :
         cases{{"b 1 1 2\n", "input:1: expected the line 's td"},
               {"s td 1 2 3\nb 1 1 2\n",
                "input:1: the decomposition is of another graph: it has 3 vertices"},
               {"s td 1 2 2\nc vertex 1 \"z\"\nb 1 1 2\n",
                "input:2: the decomposition is of another graph: this one has no vertex 'z'"},
               {"s td 1 1 2\nb 1 1 2\n", "input:1: the header says that the largest bag has 1"},
               {"s td 2 2 2\nb 1 1 2\n", "input: bag 2 is missing"},
               {"s td 2 2 2\nb 1 1 2\nb 1 1\n", "input: bag 1 is there twice"},
               {"s td 1 2 2\nb 1 1 3\n", "input:2: expected a vertex from 1 to 2, found '3'"},
               {"s td 1 2 2\nb 1 1 2\n1 2\n", "input:3: expected a bag from 1 to 1, found '2'"}}) {
        BOOST_TEST(td_error(text, {"a", "b"}).substr(0, message.size()) == message);
    }
}

BOOST_AUTO_TEST_CASE(any_names_survive_as_lines) {
    const std::vector<std::string> names{"a",   "\"a\"", " a",  "",         "# a",
                                         "a b", "a\nb",  "a,b", "a\u00a0b", "```"};
    std::stringstream lines;
    for (const std::string& name : names) {
        lines << mt::io::name_as_line(name) << '\n';
    }
    vertex_set all(names.size());
    std::iota(all.begin(), all.end(), 0);
    BOOST_TEST(mt::io::read_vertex_list(lines, names) == all);
    std::istringstream repeated("a\n\n# note\na\n");
    BOOST_CHECK_EXCEPTION(mt::io::read_vertex_list(repeated, names), mt::io::read_error,
                          mentions("input:4: the vertex 'a' is repeated from line 1"));
    std::istringstream unknown("z\n");
    BOOST_CHECK_EXCEPTION(mt::io::read_vertex_list(unknown, names), mt::io::read_error,
                          mentions("no vertex 'z'"));
}

BOOST_AUTO_TEST_SUITE_END()
