// SPDX-License-Identifier: BSL-1.0

// Finds the junction tree with the smallest tables for a Bayesian network.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

namespace mt = boost_mintri;

struct variable {
    std::string name;
    unsigned states = 2;
};
using network = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, variable>;

int main() {
    network net;
    const auto add = [&](const variable& child, const std::vector<std::size_t>& parents) {
        const std::size_t v = add_vertex(child, net);
        for (const std::size_t parent : parents) {
            add_edge(parent, v, net);
        }
        return v;
    };
    const auto season = add({"season", 4}, {});
    const auto rain = add({"rain", 3}, {season});
    const auto holiday = add({"holiday", 2}, {season});
    const auto road = add({"road", 5}, {rain});
    const auto traffic = add({"traffic", 6}, {holiday});
    add({"late", 2}, {road, traffic});

    const mt::table_size_cost entries(get(&variable::states, net));
    const auto best = mt::best_minimal_triangulations(mt::moralised(net), entries)[0];
    BOOST_TEST(best.proven && best.cost == 24 + 30 + 60 + 60);

    const auto tree = mt::make_tree_decomposition(best);
    for (const auto link : boost::make_iterator_range(edges(tree))) {
        std::cout << "bags " << source(link, tree) << " and " << target(link, tree) << " share";
        for (const std::size_t v : tree[link].separator) {
            std::cout << ' ' << net[v].name;
        }
        std::cout << '\n';
    }
    BOOST_TEST(mt::is_tree_decomposition(net, tree) && num_vertices(tree) == 4);
    BOOST_TEST_EQ(mt::count_minimal_triangulations(mt::moralised(net)), 5);

    // Each variable's table of probabilities needs a bag that holds it and its parents.
    for (const std::size_t v : boost::make_iterator_range(vertices(net))) {
        const auto parents = inv_adjacent_vertices(v, net);
        std::vector<std::size_t> family(parents.first, parents.second);
        family.push_back(v);
        std::sort(family.begin(), family.end());
        const auto home = std::find_if(best.bags().begin(), best.bags().end(), [&](auto& bag) {
            return std::includes(bag.begin(), bag.end(), family.begin(), family.end());
        });
        BOOST_TEST(home != best.bags().end());
    }
    return boost::report_errors();
}
