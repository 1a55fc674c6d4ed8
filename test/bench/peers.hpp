// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_BENCH_PEERS_HPP
#define BOOST_MINTRI_TEST_BENCH_PEERS_HPP

#include "setup.hpp"

namespace bench {

/// Results a second of Carmeli, Kenig and Kimelfeld's program, which also writes them to a file.
double ckk_rate(const setup& s, const test::graph& g);

} // namespace bench

#endif
