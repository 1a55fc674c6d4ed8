// SPDX-License-Identifier: BSL-1.0

// Keeps the cheapest junction tree of a small Bayesian network.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace mt = boost_mintri;

struct variable {
    std::string name;
    unsigned states = 2;
};
using network = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, variable>;

struct cheapest_junction_tree {
    boost::multiprecision::cpp_int entries;
    std::optional<mt::tree_decomposition<std::size_t>> tree;

    template <class Triangulation>
    void solution_found(const Triangulation& t, const network& g) {
        const auto size = mt::table_size_cost(get(&variable::states, g))(t);
        if (!tree || size < entries) {
            entries = size;
            tree = mt::make_tree_decomposition(t);
        }
    }
};

int main() {
    network moral;
    // Each variable is joined to its parents, and they to each other.
    const auto add = [&](const variable& child, const std::vector<std::size_t>& parents) {
        const std::size_t v = add_vertex(child, moral);
        for (auto parent = parents.begin(); parent != parents.end(); ++parent) {
            add_edge(*parent, v, moral);
            std::for_each(parents.begin(), parent,
                          [&](auto other) { add_edge(other, *parent, moral); });
        }
        return v;
    };
    const auto season = add({"season", 4}, {});
    const auto rain = add({"rain", 3}, {season});
    const auto holiday = add({"holiday", 2}, {season});
    const auto road = add({"road", 5}, {rain});
    const auto traffic = add({"traffic", 6}, {holiday});
    add({"late", 2}, {road, traffic});

    cheapest_junction_tree visitor;
    BOOST_TEST_EQ(mt::enumerate_minimal_triangulations(moral, visitor).solutions, 5U);

    // {season, rain, holiday}, {rain, holiday, road}, {holiday, road, traffic}, {road, traffic,
    // late}
    BOOST_TEST_EQ(visitor.entries, 24 + 30 + 60 + 60);
    BOOST_TEST_EQ(num_vertices(*visitor.tree), 4U);
    BOOST_TEST(mt::is_tree_decomposition(moral, *visitor.tree));
    return boost::report_errors();
}
