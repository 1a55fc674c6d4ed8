// SPDX-License-Identifier: BSL-1.0

// An option that bears on a call's results is followed or refused.

#include "support/listing.hpp"

#include <boost/mpl/list.hpp>

#include <array>
#include <set>
#include <string>

BOOST_AUTO_TEST_SUITE(options)

using namespace test;

namespace {

const auto ignore = [](const auto& /*t*/) {};

mt::forest_options at_most(int width) {
    mt::forest_options options;
    options.max_width = width;
    return options;
}

struct label {
    std::string text;
};

template <class Vertices>
using labelled_graph = boost::adjacency_list<boost::listS, Vertices, boost::undirectedS, label>;

template <class Vertices>
labelled_graph<Vertices> labelled_square() {
    labelled_graph<Vertices> g;
    const std::array corners{add_vertex({"a"}, g), add_vertex({"b"}, g), add_vertex({"c"}, g),
                             add_vertex({"d"}, g)};
    for (std::size_t i = 0; i < 4; ++i) {
        add_edge(corners[i], corners[(i + 1) % 4], g);
    }
    return g;
}

struct chord_reader {
    std::set<std::set<std::string>> chords;

    template <class Triangulation, class Graph>
    void solution_found(const Triangulation& t, const Graph& g) {
        chords.insert({g[t.fill_edges()[0].first].text, g[t.fill_edges()[0].second].text});
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(a_forest_refuses_the_options_of_another) {
    const graph g = grid(4, 4);
    const auto whole = mt::make_triangulation_forest(g);
    BOOST_CHECK_EXCEPTION(whole.for_each(ignore, at_most(4)), std::invalid_argument,
                          mentions("max_width"));
    BOOST_CHECK_THROW(whole.for_each(0, 9, ignore, at_most(4)), std::invalid_argument);
    BOOST_CHECK_THROW(whole.for_each_ranked(mt::fill_cost{}, ignore, at_most(4)),
                      std::invalid_argument);
    BOOST_TEST(whole.for_each(ignore, at_most(15)).complete);
    BOOST_TEST(
        mt::make_triangulation_forest(g, at_most(4)).for_each(ignore, at_most(4)).solutions ==
        169'400U);

    const auto order = boost::make_iterator_range(vertices(g));
    const auto rooted = mt::with_root_order(mt::forest_options{}, order);
    BOOST_CHECK_EXCEPTION(whole.for_each(ignore, rooted), std::invalid_argument, mentions("root"));
    const auto from_order = mt::make_triangulation_forest(g, rooted);
    BOOST_CHECK(from_order.at(0) == mt::minimal_triangulation_within(g, order) &&
                from_order.at(0) != whole.at(0));
    BOOST_TEST(from_order.for_each(ignore, rooted).complete);
}

BOOST_AUTO_TEST_CASE(one_triangulation_is_the_first_of_its_strategy) {
    const graph g = grid(7, 7);
    const auto check = [&](const auto& strategy) {
        BOOST_CHECK(mt::minimal_triangulation(g, strategy) ==
                    *mt::minimal_triangulations(g, strategy).begin());
        BOOST_CHECK(mt::minimal_triangulation(g, strategy) != mt::minimal_triangulation(g));
    };
    const auto order = boost::make_iterator_range(vertices(g));
    mt::automatic papers;
    papers.root = mt::search_root::complete_graph;
    check(papers);
    check(mt::with_root_order(mt::reverse_search{}, order));
    check(at_most(7));
    BOOST_TEST(mt::minimal_triangulation(g, at_most(7)).width() == 7);
    BOOST_CHECK_EXCEPTION(mt::minimal_triangulation(g, at_most(4)), std::invalid_argument,
                          mentions("max_width"));
    BOOST_CHECK_THROW(mt::minimal_triangulation_within(g, order, at_most(6)),
                      std::invalid_argument);
    const auto other =
        mt::with_root_order(mt::automatic{}, mt::minimal_triangulation(g).elimination_order());
    BOOST_CHECK_THROW(mt::minimal_triangulation_within(g, order, other), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(other_listings_refuse_a_width) {
    const graph g = grid(3, 3);
    BOOST_CHECK_EXCEPTION(mt::enumerate_potential_maximal_cliques(g, ignore, at_most(3)),
                          std::invalid_argument, mentions("max_width"));
    BOOST_CHECK_THROW(mt::enumerate_minimal_separators(g, ignore, at_most(3)),
                      std::invalid_argument);
    BOOST_TEST(mt::enumerate_minimal_separators(g, ignore, mt::forest_options{}).solutions == 20U);
    BOOST_CHECK_THROW(mt::enumerate_clique_trees(mt::minimal_triangulation(g), ignore, at_most(2)),
                      std::invalid_argument);
}

using rootable_strategies =
    boost::mpl::list<mt::automatic, mt::reverse_search, mt::proximity_search, mt::forest_options>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_plain_strategy_keeps_its_root_order, Strategy,
                              rootable_strategies) {
    const graph g = cycle(6);
    const auto first_fill = [&](const Strategy& strategy) {
        return mt::minimal_triangulations(g, strategy).begin()->copy().fill_edges();
    };
    const edge_set fan_at_3{{0, 3}, {1, 3}, {3, 5}};
    const edge_set fan_at_1{{1, 3}, {1, 4}, {1, 5}};
    const edge_set usual = first_fill({});
    BOOST_REQUIRE(usual != fan_at_3 && usual != fan_at_1);

    const Strategy plain = mt::with_root_order(Strategy{}, std::vector<int>{2, 1, 0, 5, 4, 3});
    BOOST_CHECK(first_fill(plain) == fan_at_3);
    BOOST_CHECK(first_fill(mt::with_root_order(plain, std::optional<vertex_set>())) == fan_at_3);

    auto rooted = mt::with_root_order(plain, vertex_set{0, 5, 4, 3, 2, 1});
    BOOST_CHECK(first_fill(rooted) == fan_at_1);
    const auto copy = rooted;
    Strategy assigned;
    assigned = rooted;
    rooted.root_order = {2, 1, 0, 5, 4, 3};
    BOOST_CHECK(first_fill(rooted) == fan_at_3);
    BOOST_CHECK(first_fill(copy) == fan_at_1 && first_fill(assigned) == fan_at_1);
    rooted.has_root_order = false;
    BOOST_CHECK(first_fill(rooted) == usual);
    rooted = copy;
    BOOST_CHECK(first_fill(rooted) == fan_at_1);
}

BOOST_AUTO_TEST_CASE(plain_best_options_keep_their_root_order) {
    const graph g = grid(12, 12);
    mt::best_options options;
    options.use_forests = false;
    options.steps = 20'000;
    const auto best = [&] { return mt::best_minimal_triangulations(g, mt::fill_cost{}, options); };
    const auto searched = best();
    options.steps = 0;
    BOOST_REQUIRE(best()[0].cost > searched[0].cost);
    options = mt::with_root_order(options, searched[0].elimination_order());
    BOOST_TEST(best()[0].cost <= searched[0].cost);

    const mt::best_options cut_short = mt::with_root_order(options, vertex_set{1, 0, 2, 3});
    BOOST_CHECK_EXCEPTION(mt::treewidth(g, cut_short), std::invalid_argument, mentions("only 4"));
}

BOOST_AUTO_TEST_CASE(a_kept_root_order_is_checked_like_any_other) {
    const auto square = labelled_square<boost::listS>();
    const auto corners = boost::make_iterator_range(vertices(square));
    const mt::automatic of_pointers = mt::with_root_order(mt::automatic{}, corners);
    BOOST_CHECK(mt::minimal_triangulation(square, of_pointers) ==
                mt::minimal_triangulation_within(square, corners));
    BOOST_CHECK_EXCEPTION(mt::minimal_triangulation(cycle(4), of_pointers), std::invalid_argument,
                          mentions("vertex descriptors"));

    const mt::forest_options plain =
        mt::with_root_order(mt::forest_options{}, vertex_set{1, 0, 2, 3});
    BOOST_CHECK_EXCEPTION(mt::minimal_triangulation(square, plain), std::invalid_argument,
                          mentions("vertex descriptors"));
    BOOST_CHECK_EXCEPTION(mt::minimal_triangulation(cycle(5), plain), std::invalid_argument,
                          mentions("only 4"));
    BOOST_CHECK_EXCEPTION(mt::make_triangulation_forest(cycle(4)).for_each(ignore, plain),
                          std::invalid_argument, mentions("root"));
    BOOST_TEST(mt::make_triangulation_forest(cycle(4), plain).for_each(ignore, plain).complete);
}

BOOST_AUTO_TEST_CASE(options_are_aggregates) {
    const mt::reverse_search whole{{}, mt::search_root::complete_graph, false};
    const mt::forest_options narrow{{}, 3};
    BOOST_TEST((!whole.decompose && narrow.max_width == 3));
}

using vertex_lists = boost::mpl::list<boost::vecS, boost::listS, boost::setS>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_forest_keeps_a_temporary_graph, Vertices, vertex_lists) {
    const auto forest = mt::make_triangulation_forest(labelled_square<Vertices>());
    chord_reader reader;
    forest.for_each(reader);
    BOOST_CHECK((reader.chords == std::set<std::set<std::string>>{{"a", "c"}, {"b", "d"}}));
}

BOOST_AUTO_TEST_SUITE_END()
