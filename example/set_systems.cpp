// SPDX-License-Identifier: BSL-1.0

// Two other problems for the same searches: the maximal independent sets of a graph, and its
// maximal connected induced bipartite subgraphs.

#include <boost_mintri/search/check_set_system.hpp>
#include <boost_mintri/search/maximal_sets.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bron_kerbosch_all_cliques.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <random>
#include <set>
#include <vector>

namespace mt = boost_mintri;
using mt::element_set;
using adjacency = std::vector<element_set>;

/// Adds the least element that can be added, while there is one.
template <class Problem>
element_set completed(const Problem& problem, element_set set) {
    for (std::size_t v = 0; v < set.size();) {
        if (!set[v] && problem.can_add(set, v)) {
            set.set(v);
            v = 0;
        } else {
            ++v;
        }
    }
    return set;
}

struct independent_sets {
    adjacency adjacent;

    element_set first_solution() const { return completed(*this, element_set(adjacent.size())); }

    bool can_add(const element_set& set, std::size_t v) const {
        return !set.intersects(adjacent[v]);
    }

    std::vector<element_set> neighbours(const element_set& solution) const {
        std::vector<element_set> found;
        for (std::size_t v = 0; v < solution.size(); ++v) {
            if (!solution[v]) {
                found.push_back(completed(*this, (solution - adjacent[v]).set(v)));
            }
        }
        return found;
    }
};

/// Every prefix is connected, so it has one pair of sides, and a closer solution is found by making
/// room for the next vertex on one side or the other.
struct connected_bipartite_sets {
    adjacency adjacent;

    /// The vertices of `set` at even distance from `start`, and those at odd distance.
    std::array<element_set, 2> sides(const element_set& set, std::size_t start) const {
        std::array<element_set, 2> side{element_set(set.size()), element_set(set.size())};
        element_set layer = element_set(set.size()).set(start);
        for (std::size_t distance = 0; layer.any(); ++distance) {
            side[distance % 2] |= layer;
            element_set next(set.size());
            for (auto v = layer.find_first(); v != element_set::npos; v = layer.find_next(v)) {
                next |= adjacent[v];
            }
            layer = (next & set) - side[0] - side[1];
        }
        return side;
    }

    element_set first_solution() const { return completed(*this, element_set(adjacent.size())); }

    bool can_add(const element_set& set, std::size_t v) const {
        if (set.none()) {
            return true;
        }
        const auto [even, odd] = sides(set, set.find_first());
        return even.intersects(adjacent[v]) != odd.intersects(adjacent[v]);
    }

    std::vector<element_set> neighbours(const element_set& solution) const {
        std::vector<element_set> found;
        for (const element_set& side : sides(solution, solution.find_first())) {
            for (std::size_t v = 0; v < solution.size(); ++v) {
                if (!solution[v]) {
                    const auto [even, odd] = sides(solution - (side & adjacent[v]), v);
                    found.push_back(completed(*this, even | odd));
                }
            }
        }
        return found;
    }
};

struct clique_collector {
    std::set<element_set>& found;

    template <class Clique, class Graph>
    void clique(const Clique& members, const Graph& g) {
        element_set set(num_vertices(g));
        for (const std::size_t v : members) {
            set.set(v);
        }
        found.insert(set);
    }
};

int main() {
    constexpr std::size_t size = 11;
    std::mt19937 random(7);
    adjacency adjacent(size, element_set(size));
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> complement(size);
    for (std::size_t v = 0; v < size; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            adjacent[u][v] = adjacent[v][u] = random() % 5 < 2;
            if (!adjacent[u][v]) {
                add_edge(u, v, complement);
            }
        }
    }

    std::set<element_set> listed;
    const auto summary = mt::enumerate_maximal_sets(
        independent_sets{adjacent}, [&](const element_set& set) { listed.insert(set); });

    std::set<element_set> cliques;
    boost::bron_kerbosch_all_cliques(complement, clique_collector{cliques}, 1);
    BOOST_TEST(listed == cliques);
    BOOST_TEST_EQ(summary.solutions, cliques.size());

    const connected_bipartite_sets problem{adjacent};
    const mt::set_system_check check = mt::check_set_system(problem);
    BOOST_TEST_EQ(check.message, "");

    const auto agrees_with_brute_force = [&](auto strategy) {
        std::vector<element_set> found;
        mt::enumerate_maximal_sets(
            problem, [&](const element_set& set) { found.push_back(set); }, strategy);
        std::sort(found.begin(), found.end());
        return found == check.solutions;
    };
    BOOST_TEST(agrees_with_brute_force(mt::reverse_search{}));
    BOOST_TEST(agrees_with_brute_force(mt::proximity_search{}));
    return boost::report_errors();
}
