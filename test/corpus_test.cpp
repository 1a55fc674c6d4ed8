// SPDX-License-Identifier: BSL-1.0

#include "support/corpus.hpp"
#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/reading.hpp"

#include <cstddef>
#include <cstdint>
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
    }
}

BOOST_AUTO_TEST_SUITE_END()
