// SPDX-License-Identifier: BSL-1.0

// Takes a thousand different narrow decompositions of a network, scores each with a function of its
// own, and keeps the best. It reads the file that it is given, or else makes up a network.

#include <boost_mintri/io/read_graph.hpp>
#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <limits>
#include <optional>
#include <random>
#include <vector>

namespace mt = boost_mintri;

/// Each variable has two parents among those shortly before it.
mt::io::named_graph made_up_network() {
    mt::io::named_graph g(120);
    std::mt19937 random(1);
    for (std::size_t v = 20; v < num_vertices(g); ++v) {
        const std::size_t first = v - 1 - random() % 10;
        const std::size_t second = v - 11 - random() % 10;
        add_edge(v, first, g);
        add_edge(v, second, g);
        add_edge(first, second, g);
        g[v].cardinality = 2 + random() % 5;
    }
    return g;
}

/// The time to pass messages with a processor for each bag: that of the dearest path to the root.
/// It depends on the tree, so it is no sum over the bags.
template <class Triangulation>
double parallel_time(const Triangulation& t, const mt::io::named_graph& net) {
    std::vector<double> done(t.bags().size());
    for (std::size_t node = 0; node < done.size(); ++node) {
        double entries = 1;
        for (const std::size_t v : t.bags()[node]) {
            entries *= static_cast<double>(net[v].cardinality);
        }
        done[node] = (node == 0 ? 0 : done[t.tree().parent(node)]) + entries;
    }
    return done.empty() ? 0 : *std::max_element(done.begin(), done.end());
}

int main(int argc, char** argv) {
    const mt::io::named_graph net =
        argc > 1 ? mt::io::read_graph(argv[1]).graph : made_up_network();

    mt::best_options briefly;
    briefly.steps = 100'000;
    const auto narrowest = mt::best_minimal_triangulations(net, mt::width_cost{}, briefly)[0];
    const auto narrow = mt::with_max_width(net, narrowest.width());
    const auto from_there = mt::with_root_order(mt::automatic{}, narrowest.elimination_order());

    std::optional<mt::triangulation<std::size_t>> best;
    double least = std::numeric_limits<double>::infinity();
    std::size_t scored = 0;
    const auto score = [&](const auto& t) {
        if (const double time = parallel_time(t, net); time < least) {
            least = time;
            best = t.copy();
        }
        return ++scored < 1000;
    };
    mt::enumerate_minimal_triangulations(narrow, score, from_there);
    std::cout << "the best of " << scored << " takes " << least << ", and the first "
              << parallel_time(narrowest, net) << '\n';
    BOOST_TEST(best && best->width() <= narrowest.width());

    const auto spread = mt::diverse_minimal_triangulations(net, mt::fill_cost{}, 5, 0.1, briefly);
    BOOST_TEST(10 * spread.back().cost <= 11 * spread.front().cost);

    const auto forest = mt::gather_forest(net, mt::fill_cost{}, briefly);
    std::mt19937_64 random(1);
    std::cout << (forest.complete() ? "all " : "a pool of ") << forest.size() << ", one with fill "
              << forest.sample(random).fill_size() << '\n';
    BOOST_TEST(argc > 1 || (scored == 1000 && least < parallel_time(narrowest, net) &&
                            spread.size() == 5 && !forest.complete()));
    return boost::report_errors();
}
