// SPDX-License-Identifier: BSL-1.0

// A listing on two threads that is stopped, saved as text, and finished later.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/grid_graph.hpp>

#include <array>
#include <cstddef>
#include <string>

namespace mt = boost_mintri;

int main() {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{4, 4}});

    std::array<std::size_t, 2> sparsest{}; // a counter for each thread, so no lock is needed
    const auto visitors = mt::per_thread([&](unsigned thread) {
        return
            [&count = sparsest[thread]](const auto& t) { count += t.fill_size() == 18 ? 1U : 0U; };
    });

    std::string saved;
    mt::parallel_options options;
    options.threads = 2;
    options.limit = 100'000;
    options.save = [&](mt::checkpoint& now) { saved = now.to_string(); };
    mt::enumerate_in_parallel(g, visitors, options);

    mt::checkpoint position = mt::checkpoint::from_string(saved);
    options.position = &position;
    const auto rest = mt::enumerate_in_parallel(g, visitors, options);

    BOOST_TEST(rest.complete && rest.solutions == 79'444);
    BOOST_TEST_EQ(sparsest[0] + sparsest[1], 544U);
    return boost::report_errors();
}
