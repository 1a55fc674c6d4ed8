// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_BENCH_RUN_PROGRAM_HPP
#define BOOST_MINTRI_TEST_BENCH_RUN_PROGRAM_HPP

#include <string>
#include <vector>

namespace bench {

struct program_run {
    std::string output; // with standard error
    double seconds;
};

struct input_file {
    std::string name = "input";
    std::string contents;
};

/// In a scratch folder that holds `input`, which is also its standard input. After `stop_after`
/// seconds, if that is not 0, it gets SIGTERM.
program_run run_program(std::vector<std::string> words, const input_file& input = {},
                        double stop_after = 0);

std::string contents_of(const std::string& path);

} // namespace bench

#endif
