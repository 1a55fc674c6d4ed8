// SPDX-License-Identifier: BSL-1.0

#include "corpus.hpp"
#include "reading.hpp"

#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace test {
namespace {

std::string corpus_folder() {
    const char* const folder = std::getenv("MINTRI_CORPUS");
    return folder == nullptr ? "" : folder;
}

} // namespace

boost::test_tools::assertion_result has_corpus(boost::unit_test::test_unit_id /*unit*/) {
    boost::test_tools::assertion_result result(!corpus_folder().empty());
    result.message() << "MINTRI_CORPUS is not set";
    return result;
}

std::string corpus_path(const std::string& relative) {
    return corpus_folder() + "/" + relative;
}

graph corpus_graph(const std::string& name) {
    const auto file = read_file(corpus_path("graphs/" + name + ".gr"));
    return make_graph(num_vertices(file.graph), edges_of(file.graph));
}

std::vector<std::map<std::string, std::string>> corpus_table(const std::string& relative) {
    std::ifstream in(corpus_path(relative));
    std::string header;
    std::getline(in, header);
    std::vector<std::map<std::string, std::string>> rows;
    for (std::string line; std::getline(in, line);) {
        std::istringstream names(header);
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string name; std::getline(names, name, '\t');) {
            std::getline(cells, rows.back()[name], '\t');
        }
    }
    BOOST_REQUIRE_MESSAGE(!rows.empty(), "no rows in " << corpus_path(relative));
    return rows;
}

} // namespace test
