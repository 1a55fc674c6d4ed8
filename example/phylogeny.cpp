// SPDX-License-Identifier: BSL-1.0

// Decides whether species fit an evolutionary tree in which no state of a character arises twice.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace mt = boost_mintri;

/// A species is a string with one digit, its state, for each character.
bool has_perfect_phylogeny(const std::vector<std::string>& species) {
    const std::size_t characters = species.at(0).size();
    std::vector<std::vector<std::size_t>> of_species;
    std::vector<std::vector<std::size_t>> of_character(characters);
    for (const std::string& states : species) {
        of_species.emplace_back();
        for (std::size_t c = 0; c < characters; ++c) {
            of_species.back().push_back(10 * c + static_cast<std::size_t>(states[c] - '0'));
            of_character[c].push_back(of_species.back().back());
        }
    }
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(10 * characters);
    return !mt::make_triangulation_forest(
                mt::with_apart(mt::with_forced_bags(g, of_species), of_character))
                .empty();
}

int main() {
    BOOST_TEST(has_perfect_phylogeny({"001", "010", "100", "222"}));
    BOOST_TEST(has_perfect_phylogeny({"012", "002", "110", "121"}));
    BOOST_TEST(!has_perfect_phylogeny({"00", "01", "10", "11"}));
    return boost::report_errors();
}
