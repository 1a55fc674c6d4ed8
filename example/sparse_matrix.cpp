// SPDX-License-Identifier: BSL-1.0

// Orders a sparse symmetric matrix so that its Cholesky factor has few non-zeros.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <iterator>
#include <numeric>
#include <set>
#include <vector>

namespace mt = boost_mintri;
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// The non-zeros below the diagonal of the Cholesky factor, if row i is the old row `order[i]`.
std::size_t factor_size(const graph_type& pattern, const std::vector<std::size_t>& order) {
    std::vector<std::size_t> position(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        position[order[i]] = i;
    }
    std::vector<std::set<std::size_t>> columns(order.size());
    for (const auto e : boost::make_iterator_range(edges(pattern))) {
        const std::size_t i = position[source(e, pattern)];
        const std::size_t j = position[target(e, pattern)];
        columns[std::min(i, j)].insert(std::max(i, j));
    }
    std::size_t non_zeros = 0;
    for (const std::set<std::size_t>& rows : columns) {
        non_zeros += rows.size();
        if (!rows.empty()) {
            columns[*rows.begin()].insert(std::next(rows.begin()), rows.end());
        }
    }
    return non_zeros;
}

void order_a_laplacian() {
    constexpr std::size_t side = 12;
    graph_type pattern(side * side);
    for (std::size_t row = 0; row < side * side; ++row) {
        if (row % side > 0) {
            add_edge(row, row - 1, pattern);
        }
        if (row >= side) {
            add_edge(row, row - side, pattern);
        }
    }

    mt::best_options options;
    options.steps = 5000; // or options.time_limit
    const auto best = mt::best_minimal_triangulations(pattern, mt::fill_cost{}, options)[0];
    const std::vector<std::size_t>& order = best.elimination_order();

    std::vector<std::size_t> unchanged(side * side);
    std::iota(unchanged.begin(), unchanged.end(), 0);
    const std::size_t before = factor_size(pattern, unchanged);
    const std::size_t after = factor_size(pattern, order);
    std::cout << "the factor shrinks from " << before << " to " << after << " non-zeros\n";
    BOOST_TEST_EQ(after, num_edges(pattern) + best.fill_size());
    BOOST_TEST_LT(after, before * 2 / 3);

    const auto work = [](const auto& bag) { return 100 + bag.size() * bag.size() * bag.size(); };
    const auto blocks = mt::merge_bags(best, work);
    BOOST_TEST_LT(num_vertices(blocks), best.bags().size());
    BOOST_TEST(mt::is_tree_decomposition(pattern, blocks));
}

/// In a semidefinite program, a block of size n costs n cubed.
void merge_overlapping_blocks() {
    const std::vector<std::vector<std::size_t>> blocks{{0, 1, 2, 3, 4, 5, 6, 7, 8},
                                                       {1, 2, 3, 4, 5, 6, 7, 8, 9}};
    const auto pattern = mt::with_forced_bags(boost::adjacency_list<>(10), blocks);

    const auto cubed = [](const auto& bag) { return bag.size() * bag.size() * bag.size(); };
    const auto merged = mt::merge_bags(mt::minimal_triangulation(pattern), cubed);
    BOOST_TEST(num_vertices(merged) == 1 && cubed(merged[0].bag) == 1000);
}

int main() {
    order_a_laplacian();
    merge_overlapping_blocks();
    return boost::report_errors();
}
