// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_OPTIONS_HPP
#define BOOST_MINTRI_IO_READ_OPTIONS_HPP

#include <cstdint>
#include <string>

namespace boost_mintri::io {

struct read_options {
    /// What errors call the input.
    std::string source = "input";

    std::uint64_t max_vertices = 20'000'000;
    std::uint64_t max_edges = 100'000'000;
};

} // namespace boost_mintri::io

#endif
