// SPDX-License-Identifier: BSL-1.0

#include "support/corpus.hpp"
#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/reading.hpp"
#include "support/trees.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <map>
#include <string>

BOOST_AUTO_TEST_SUITE(corpus, *boost::unit_test::precondition(test::has_corpus))

using namespace test;

namespace {

template <class Strategy>
void check_listing(const std::map<std::string, std::string>& row) {
    std::map<int, std::uint64_t> by_width;
    std::map<std::size_t, std::uint64_t> by_fill;
    const auto summary = mt::enumerate_minimal_triangulations(
        corpus_graph(row.at("graph")),
        [&](const auto& t) {
            ++by_width[t.width()];
            ++by_fill[t.fill_size()];
        },
        Strategy{});
    BOOST_TEST(std::to_string(summary.solutions) == row.at("triangulations"));
    BOOST_TEST(std::to_string(by_width.begin()->first) == row.at("treewidth"));
    BOOST_TEST(std::to_string(by_width.begin()->second) == row.at("with_that_width"));
    BOOST_TEST(std::to_string(by_fill.begin()->first) == row.at("min_fill"));
    BOOST_TEST(std::to_string(by_fill.begin()->second) == row.at("with_that_fill"));
}

#ifdef NDEBUG
constexpr double most_results_to_list = 2e5;
#else
constexpr double most_results_to_list = 5e3;
#endif

} // namespace

BOOST_AUTO_TEST_CASE(both_searches_give_the_known_answers) {
    for (const auto& row : corpus_table("graphs/expected.tsv")) {
        if (std::stod(row.at("triangulations")) <= most_results_to_list) {
            BOOST_TEST_CONTEXT(row.at("graph")) {
                check_listing<mt::reverse_search>(row);
                check_listing<mt::proximity_search>(row);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_first_result_is_as_narrow_as_min_fill) {
    const std::map<std::string, int> widths{{"grid10x10", 13}, {"munin1", 11},  {"andes", 16},
                                            {"pigs", 10},      {"diabetes", 4}, {"link", 15},
                                            {"segment", 19},   {"munin3", 7}};
    for (const auto& [name, width] : widths) {
        const graph g = corpus_graph(name);
        const auto first = mt::minimal_triangulations(g).begin()->copy();
        BOOST_TEST(first.width() <= width, name << " has width " << first.width());
        BOOST_TEST(is_minimal_fill(g, first.fill_edges()), name);
    }
}

BOOST_AUTO_TEST_CASE(real_files_are_read) {
    for (const auto& row : corpus_table("formats/expected.tsv")) {
        const auto file = read_file(corpus_path("formats/" + row.at("file")));
        BOOST_TEST(std::to_string(num_vertices(file.graph)) == row.at("vertices"), row.at("file"));
        BOOST_TEST(std::to_string(num_edges(file.graph)) == row.at("edges"), row.at("file"));
        if (row.at("triangulations") != "-") {
            BOOST_TEST(mt::count_minimal_triangulations(file.graph).str() ==
                       row.at("triangulations"));
        }
        if (row.at("least_table_size") != "-") {
            const mt::table_size_cost cost(
                get(&mt::io::vertex_attributes::cardinality, file.graph));
            mt::make_triangulation_forest(file.graph).for_each_ranked(cost, [&](const auto& t) {
                BOOST_TEST(cost(t).str() == row.at("least_table_size"));
                return false;
            });
        }
    }
}

namespace {

void check_read_or_refused(const std::string& folder) {
    for (const auto& row : corpus_table(folder + "expected.tsv")) {
        BOOST_TEST_INFO_SCOPE(row.at("file"));
        try {
            const auto file = read_file(corpus_path(folder + row.at("file")));
            BOOST_TEST(std::to_string(num_vertices(file.graph)) == row.at("vertices"));
            BOOST_TEST(std::to_string(num_edges(file.graph)) == row.at("edges"));
        } catch (const mt::io::read_error& error) {
            const std::string message = error.what();
            const std::string& word = row.at("or_refused_naming");
            BOOST_TEST((word != "-" && message.find(word, message.find(": ")) != std::string::npos),
                       message);
        }
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(awkward_files_are_read_or_refused_by_name) {
    check_read_or_refused("inputs/");
    check_read_or_refused("faults/");
}

BOOST_AUTO_TEST_CASE(hypertree_widths_are_the_published_ones) {
    mt::io::read_options reading;
    reading.keep_hyperedges = true;
    mt::best_options options;
    options.steps = 100'000;
    for (const auto& row : corpus_table("exact/hypergraphs/expected.tsv")) {
        if (row.at("hypertree_width") != "-") {
            BOOST_TEST_INFO_SCOPE(row.at("file"));
            const auto file =
                read_file(corpus_path("exact/hypergraphs/" + row.at("file")), reading);
            const auto best = mt::best_minimal_triangulations(
                file.graph, mt::hypertree_cost(file.hyperedges.sets), options);
            const int published = std::stoi(row.at("hypertree_width"));
            BOOST_TEST((best.proven ? best[0].cost == published : best[0].cost >= published));
            BOOST_TEST((best.proven || std::stod(row.at("triangulator_seconds")) > 3));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_forest_gives_every_known_figure) {
    for (const auto& row : corpus_table("graphs/expected.tsv")) {
        BOOST_TEST_INFO_SCOPE(row.at("graph"));
        const graph g = corpus_graph(row.at("graph"));
        const auto forest = mt::make_triangulation_forest(g);
        BOOST_TEST(forest.size().str() == row.at("triangulations"));

        mt::forest_options narrow;
        narrow.max_width = std::stoi(row.at("treewidth"));
        BOOST_TEST(mt::count_minimal_triangulations(g, narrow).str() == row.at("with_that_width"));
        --*narrow.max_width;
        BOOST_TEST(mt::count_minimal_triangulations(g, narrow) == 0);

        // On a cycle all have the same fill, and they are too many to list.
        constexpr std::uint64_t most = 100'000;
        std::uint64_t sparsest = 0;
        forest.for_each_ranked(mt::fill_cost{}, [&](const auto& t) {
            return std::to_string(t.fill_size()) == row.at("min_fill") && ++sparsest < most;
        });
        BOOST_TEST(sparsest == static_cast<std::uint64_t>(
                                   std::min<double>(std::stod(row.at("with_that_fill")), most)));

        const auto ignore = [](const vertex_set& /*set*/) {};
        BOOST_TEST(std::to_string(mt::enumerate_minimal_separators(g, ignore).solutions) ==
                   row.at("minimal_separators"));
        BOOST_TEST(std::to_string(mt::enumerate_potential_maximal_cliques(g, ignore).solutions) ==
                   row.at("potential_maximal_cliques"));
    }
}

BOOST_AUTO_TEST_CASE(known_treewidths_are_proven) {
    std::ifstream lines(corpus_path("graphs/treewidths.graph6"));
    mt::best_options options;
    options.steps = 10'000'000;
    int checked = 0;
    for (std::string text, width; lines >> text >> width; ++checked) {
        const auto file = read_text(text);
        const auto best = mt::best_minimal_triangulations(file.graph, mt::width_cost{}, 1, options);
        BOOST_REQUIRE_MESSAGE(best.proven && std::to_string(best[0].cost) == width, text);

        const graph g = make_graph(num_vertices(file.graph), edges_of(file.graph));
        const auto bounds = mt::treewidth(g, options);
        const auto minor = contracted(g, bounds.minor);
        BOOST_REQUIRE_MESSAGE(bounds.proven && bounds.lower_bound == best[0].cost && minor, text);
        BOOST_REQUIRE_MESSAGE(is_as_wide(*minor, bounds.lower_bound), text);
    }
    BOOST_TEST(checked > 0);
}

BOOST_AUTO_TEST_SUITE_END()
