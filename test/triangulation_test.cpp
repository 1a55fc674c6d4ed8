// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"

#include <boost/container_hash/hash.hpp>

#include <set>
#include <unordered_set>

BOOST_AUTO_TEST_SUITE(triangulation)

using namespace test;
using owned = mt::triangulation<std::size_t>;

BOOST_AUTO_TEST_CASE(width_and_fill_size_are_right) {
    for_each_random_graph(100, 1, 11, [](const graph& g) {
        for (const auto& t : mt::minimal_triangulations(g)) {
            const std::size_t size = t.fill_size();
            BOOST_REQUIRE_EQUAL(size, t.fill_edges().size());
            BOOST_REQUIRE(std::is_sorted(t.fill_edges().begin(), t.fill_edges().end()));
            BOOST_REQUIRE_EQUAL(t.width(), *width_if_chordal(to_matrix(g, t.fill_edges())));
        }
    });
}

BOOST_AUTO_TEST_CASE(copies_outlive_the_enumeration_and_the_graph) {
    std::vector<owned> copies;
    mt::enumerate_minimal_triangulations(grid(3, 3),
                                         [&](const auto& t) { copies.push_back(t.copy()); });
    std::vector<edge_set> fills;
    for (const owned& t : copies) {
        fills.push_back(t.fill_edges());
        BOOST_TEST(t.fill_size() == fills.back().size());
        BOOST_TEST(t.width() == 3);
    }
    BOOST_CHECK(sorted(fills) == minimal_fills(grid(3, 3)));
}

BOOST_AUTO_TEST_CASE(copies_compare_and_hash_by_value_across_searches) {
    std::set<owned> ordered;
    std::unordered_set<owned> hashed;
    std::unordered_set<std::size_t> hashes;
    const auto keep = [&](const auto& t) {
        ordered.insert(t.copy());
        hashed.insert(t.copy());
        hashes.insert(boost::hash<owned>{}(t.copy()));
    };
    mt::enumerate_minimal_triangulations(grid(3, 3), keep);
    mt::enumerate_minimal_triangulations(grid(3, 3), keep, undecomposed(mt::proximity_search{}));
    BOOST_TEST(ordered.size() == 132U);
    BOOST_TEST(hashed.size() == 132U);
    BOOST_TEST(hashes.size() == 132U);
}

BOOST_AUTO_TEST_SUITE_END()
