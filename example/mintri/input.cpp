// SPDX-License-Identifier: BSL-1.0

#include "input.hpp"

#include <boost_mintri/io/read_graph.hpp>

#include <iostream>

namespace mintri {

named_graph read_input(const request& r) {
    namespace io = boost_mintri::io;
    if (r.input != "-") {
        return io::read_graph(r.input).graph;
    }
    io::read_options options;
    options.source = "standard input";
    return io::read_graph(std::cin, options).graph;
}

} // namespace mintri
