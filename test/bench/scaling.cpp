// SPDX-License-Identifier: BSL-1.0

#include "measure.hpp"
#include "setup.hpp"

#include <boost_mintri/mintri.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <string>

namespace bench {
namespace {

/// The memory includes the BGL graph; the time does not include building it.
template <class Make>
void report_first_results(const std::string& what, std::uint64_t count, Make make) {
    const auto figures = isolated([&] {
        const test::graph g = make();
        const auto start = clock::now();
        std::uint64_t seen = 0;
        boost_mintri::enumerate_minimal_triangulations(
            g, [&](const auto& /*t*/) { return ++seen < count; }, boost_mintri::reverse_search{});
        return timing{seconds_since(start)};
    });
    std::printf("| %s | %s | %.3f | %.1f |\n", what.c_str(), std::to_string(count).c_str(),
                figures.seconds, figures.peak_megabytes);
}

} // namespace

void measure_scaling(const setup& /*s*/) {
    std::puts("\nReverse search\n\n| graph | results | seconds | peak MB |\n|---|--:|--:|--:|");
    for (const std::uint64_t count : {100'000U, 1'000'000U}) {
        report_first_results("6x6 grid", count, [] { return test::grid(6, 6); });
    }
    for (const std::size_t size : {20'000U, 200'000U}) {
        report_first_results("ladder of " + std::to_string(size) + " vertices", 1,
                             [&] { return test::grid(size / 2, 2); });
    }
    report_first_results("100x100 grid", 1, [] { return test::grid(100, 100); });
}

} // namespace bench
