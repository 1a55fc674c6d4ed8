// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_BENCH_MEASURE_HPP
#define BOOST_MINTRI_TEST_BENCH_MEASURE_HPP

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <iostream>
#include <limits>
#include <stdexcept>
#include <vector>

namespace bench {

using clock = std::chrono::steady_clock;

inline double seconds_since(clock::time_point start) {
    return std::chrono::duration<double>(clock::now() - start).count();
}

inline clock::time_point after(double seconds) {
    return clock::now() +
           std::chrono::duration_cast<clock::duration>(std::chrono::duration<double>(seconds));
}

inline double geometric_mean(const std::vector<double>& values) {
    double sum = 0;
    for (const double value : values) {
        sum += std::log(value);
    }
    return std::exp(sum / static_cast<double>(values.size()));
}

template <class Function>
double least_seconds(Function f, int repeats = 5) {
    double least = std::numeric_limits<double>::infinity();
    for (; repeats > 0; --repeats) {
        const auto start = clock::now();
        f();
        least = std::min(least, seconds_since(start));
    }
    return least;
}

struct timing {
    double seconds = 0;
};

template <class Result>
struct isolated_result : Result {
    double peak_megabytes = 0; // resident
};

/// Runs `f` in a process of its own, so that its peak memory is its own.
template <class Function>
auto isolated(Function f) {
    using result_type = decltype(f());
    static_assert(std::is_trivially_copyable_v<result_type>);
    std::array<int, 2> channel{};
    std::fflush(stdout);
    const pid_t child = pipe(channel.data()) == 0 ? fork() : -1;
    if (child == 0) {
        try {
            const result_type result = f();
            _exit(write(channel[1], &result, sizeof result) > 0 ? 0 : 1);
        } catch (const std::exception& error) {
            std::cerr << error.what() << '\n';
            _exit(1);
        }
    }
    close(channel[1]);
    result_type result{};
    const bool received = read(channel[0], &result, sizeof result) == sizeof result;
    close(channel[0]);
    rusage usage{};
    if (child < 0 || wait4(child, nullptr, 0, &usage) != child || !received) {
        throw std::runtime_error("a measurement failed");
    }
    return isolated_result<result_type>{result, static_cast<double>(usage.ru_maxrss) / 1024};
}

} // namespace bench

#endif
