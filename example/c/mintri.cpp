// SPDX-License-Identifier: BSL-1.0

#pragma GCC visibility push(default)
#include "mintri.h"
#pragma GCC visibility pop

#include <boost_mintri/sparse_order.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <iterator>
#include <new>
#include <stdexcept>

namespace {

/// Not a string, since it must also take the news that the memory has run out.
thread_local std::array<char, 256> last_error{};

int failed(int code, const char* cause) {
    std::snprintf(last_error.data(), last_error.size(), "%s", cause);
    return code;
}

void require(bool holds, const char* cause) {
    if (!holds) {
        throw std::invalid_argument(cause);
    }
}

boost_mintri::ordering_options translated(const mintri_options& given, std::int64_t size) {
    require(given.time_limit >= 0, "the time limit must be at least 0");
    require(given.steps >= 0, "the steps must be at least 0");
    require(given.threads >= 0 && given.threads <= 4096, "the threads must be from 0 to 4096");
    require(given.cost == MINTRI_COST_FILL || given.cost == MINTRI_COST_FLOPS,
            "the cost must be MINTRI_COST_FILL or MINTRI_COST_FLOPS");
    require(given.last_count == 0 || (given.last_count > 0 && given.last != nullptr),
            "last is null, or last_count is negative");
    require(std::all_of(std::begin(given.reserved), std::end(given.reserved),
                        [](std::int64_t value) { return value == 0; }),
            "the options were not set to zero first");

    boost_mintri::ordering_options options;
    if (given.time_limit > 0) {
        options.time_limit = std::chrono::duration<double>(given.time_limit);
    }
    if (given.steps > 0) {
        options.steps = static_cast<std::uint64_t>(given.steps);
    }
    options.seed = static_cast<std::uint64_t>(given.seed);
    options.threads = static_cast<unsigned>(std::max<std::int64_t>(given.threads, 1));
    options.by_flops = given.cost == MINTRI_COST_FLOPS;
    for (std::int64_t i = 0; i < given.last_count; ++i) {
        require(given.last[i] >= 0 && given.last[i] < size,
                "one of the last rows is not in the matrix");
        options.last.push_back(static_cast<std::size_t>(given.last[i]));
    }
    return options;
}

} // namespace

int mintri_order(int64_t n, const int64_t* starts, const int64_t* rows,
                 const mintri_options* options, int64_t* order) {
    try {
        require(n <= 0 || order != nullptr, "order is null");
        const auto found = boost_mintri::fill_reducing_order(
            n, starts, rows, translated(options != nullptr ? *options : mintri_options{}, n));
        std::copy(found.begin(), found.end(), order);
        last_error[0] = 0;
        return MINTRI_OK;
    } catch (const std::invalid_argument& error) {
        return failed(MINTRI_INVALID_ARGUMENT, error.what());
    } catch (const std::bad_alloc&) {
        return failed(MINTRI_OUT_OF_MEMORY, "out of memory");
    } catch (const boost_mintri::limit_exceeded& error) {
        return failed(MINTRI_TOO_LARGE, error.what());
    } catch (const std::length_error& error) {
        return failed(MINTRI_TOO_LARGE, error.what());
    } catch (const std::exception& error) {
        return failed(MINTRI_FAILURE, error.what());
    }
}

const char* mintri_last_error() {
    return last_error.data();
}
