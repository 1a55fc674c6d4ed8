// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"

#include <set>

BOOST_AUTO_TEST_SUITE(enumerate)

using namespace test;

namespace {

void check_against_oracle(const graph& g) {
    const std::vector<edge_set> expected = minimal_fills(g);
    BOOST_REQUIRE_MESSAGE(listed_fills(g) == expected &&
                              listed_fills(g, mt::reverse_search{}) == expected &&
                              listed_fills(g, mt::proximity_search{}) == expected &&
                              listed_fills(g, undecomposed(mt::reverse_search{})) == expected &&
                              listed_fills(g, undecomposed(mt::proximity_search{})) == expected,
                          describe(g));
}

/// The first results are distinct and minimal, and their width and size are as they say.
template <class Strategy>
void check_first_results(const graph& g, const Strategy& strategy, std::size_t count) {
    std::set<edge_set> seen;
    mt::enumerate_minimal_triangulations(
        g,
        [&](const auto& t) {
            const std::size_t size = t.fill_size();
            BOOST_REQUIRE_EQUAL(size, t.fill_edges().size());
            BOOST_REQUIRE(is_minimal_fill(g, t.fill_edges()));
            BOOST_REQUIRE_EQUAL(t.width(), *width_if_chordal(to_matrix(g, t.fill_edges())));
            BOOST_REQUIRE(seen.insert(t.fill_edges()).second);
            return seen.size() < count;
        },
        strategy);
    BOOST_REQUIRE(!seen.empty());
}

} // namespace

BOOST_AUTO_TEST_CASE(every_graph_of_up_to_six_vertices) {
    for_each_small_graph(6, check_against_oracle);
}

BOOST_AUTO_TEST_CASE(random_graphs_of_up_to_ten_vertices) {
    for_each_random_graph(500, 7, 10, check_against_oracle);
}

BOOST_AUTO_TEST_CASE(searches_agree_beyond_the_oracle) {
    for_each_random_graph(30, 11, 15, [](const graph& g) {
        BOOST_REQUIRE_MESSAGE(listed_fills(g, mt::reverse_search{}) ==
                                  listed_fills(g, mt::proximity_search{}),
                              describe(g));
    });
}

BOOST_AUTO_TEST_CASE(cycles_have_catalan_numbers) {
    std::uint64_t catalan = 1;
    for (std::size_t k = 1; k <= 9; ++k) {
        catalan = catalan * (4 * k - 2) / (k + 1);
        BOOST_TEST(listed_count(cycle(k + 2), mt::reverse_search{}) == catalan);
        BOOST_TEST(listed_count(cycle(k + 2), mt::proximity_search{}) == catalan);
    }
}

BOOST_AUTO_TEST_CASE(chordal_graphs_have_one_empty_fill) {
    const std::vector<std::pair<graph, int>> cases{
        {graph(0), -1}, {graph(1), 0}, {graph(5), 0}, {grid(1, 9), 1}, {complete(70), 69}};
    for (const auto& [g, width] : cases) {
        BOOST_CHECK(listed_fills(g) == std::vector<edge_set>(1));
        BOOST_TEST(mt::minimal_triangulations(g).begin()->width() == width);
        BOOST_TEST(
            mt::minimal_triangulations(g, undecomposed(mt::reverse_search{})).begin()->width() ==
            width);
    }
}

BOOST_AUTO_TEST_CASE(atoms_and_components_multiply) {
    const graph g = glued(glued(glued(cycle(5), cycle(6), 2), cycle(4), 1), grid(3, 3));
    BOOST_TEST(listed_count(g) == 5U * 14 * 2 * 132);
    BOOST_TEST(listed_count(g, mt::proximity_search{}) == 5U * 14 * 2 * 132);
    check_first_results(g, mt::reverse_search{}, 500);
}

BOOST_AUTO_TEST_CASE(atoms_around_every_word_boundary) {
    for (const std::size_t boundary : {64U, 128U, 192U, 256U, 320U, 1024U}) {
        for (const std::size_t size : {boundary - 1, boundary, boundary + 1}) {
            BOOST_TEST_CONTEXT(size << " vertices") {
                // Paths between two hubs: join the hubs, or else all the middle vertices.
                const graph hubs =
                    graph_where(size, [](auto u, auto v) { return u < 2 && v >= 2; });
                check_first_results(cycle(size), mt::reverse_search{}, size < 400 ? 20 : 2);
                check_first_results(cycle(size), mt::proximity_search{}, size < 400 ? 20 : 2);
                if (size < 130) {
                    BOOST_TEST(listed_count(hubs, mt::reverse_search{}) == 2U);
                    BOOST_TEST(listed_count(blown_up(cycle(5), size), mt::reverse_search{}) == 5U);
                    BOOST_TEST(listed_count(blown_up(cycle(5), size), mt::proximity_search{}) ==
                               5U);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(complete_listings_in_rows_of_any_length) {
    for (const std::size_t size : {64U, 65U, 128U, 129U, 256U, 257U, 1025U}) {
        const graph g = glued(grid(3, 3), grid(1, size - 8), 1);
        const std::vector<edge_set> expected = minimal_fills(grid(3, 3));
        BOOST_CHECK(listed_fills(g, undecomposed(mt::reverse_search{})) == expected);
        BOOST_CHECK(listed_fills(g, undecomposed(mt::proximity_search{})) == expected);
    }
}

BOOST_AUTO_TEST_CASE(results_on_larger_graphs_are_minimal) {
    for_each_random_graph(12, 30, 90, [](const graph& g) {
        check_first_results(g, mt::reverse_search{}, 10);
        check_first_results(g, mt::proximity_search{}, 10);
    });
    check_first_results(grid(17, 17), mt::reverse_search{}, 30);
}

BOOST_AUTO_TEST_CASE(a_long_ladder_needs_no_large_matrix) {
    const auto results = mt::minimal_triangulations(grid(mt::max_atom_size, 2));
    BOOST_TEST(results.begin()->width() == 2);
    BOOST_TEST(std::next(results.begin(), 100)->fill_size() == mt::max_atom_size - 1);
}

BOOST_AUTO_TEST_CASE(an_atom_of_ten_thousand_vertices_works) {
    const auto results = mt::minimal_triangulations(cycle(10'000));
    const auto first = results.begin()->copy();
    const auto second = std::next(results.begin())->copy();
    BOOST_TEST(second.fill_size() == 9'997U);
    BOOST_TEST(second.width() == 2);
    BOOST_CHECK(first != second);
}

BOOST_AUTO_TEST_CASE(an_atom_past_the_limit_is_refused) {
    BOOST_CHECK_EXCEPTION(listed_count(cycle(mt::max_atom_size + 1)), mt::limit_exceeded,
                          mentions("an atom of 32769 vertices"));
}

BOOST_AUTO_TEST_SUITE_END()
