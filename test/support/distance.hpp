// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_DISTANCE_HPP
#define BOOST_MINTRI_TEST_SUPPORT_DISTANCE_HPP

#include "graphs.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

namespace test {

/// Jaccard's, over all pairs: 0 if they are all the same, and 1 if no two share an edge.
inline double mean_distance(const std::vector<edge_set>& fills) {
    double sum = 0;
    for (std::size_t i = 0; i < fills.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            edge_set shared;
            std::set_intersection(fills[i].begin(), fills[i].end(), fills[j].begin(),
                                  fills[j].end(), std::back_inserter(shared));
            sum += 1 - static_cast<double>(shared.size()) /
                           static_cast<double>(fills[i].size() + fills[j].size() - shared.size());
        }
    }
    return 2 * sum / static_cast<double>(fills.size() * (fills.size() - 1));
}

} // namespace test

#endif
