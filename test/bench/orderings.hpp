// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_BENCH_ORDERINGS_HPP
#define BOOST_MINTRI_TEST_BENCH_ORDERINGS_HPP

#include "setup.hpp"

#include <cstddef>

namespace bench {

/// Of a peer's elimination order as it is; all zero if the benchmark was built without that peer.
struct ordering {
    double seconds = 0;
    int width = 0;
    std::size_t fill = 0;
    double flops = 0;
};

/// `amd_order` and `METIS_NodeND`, with their defaults.
ordering amd_ordering(const test::graph& g);
ordering metis_ordering(const test::graph& g);

} // namespace bench

#endif
