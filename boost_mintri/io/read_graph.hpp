// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_GRAPH_HPP
#define BOOST_MINTRI_IO_READ_GRAPH_HPP

#include <boost_mintri/io/formats/pace.hpp>
#include <boost_mintri/io/named_graph.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <cerrno>
#include <fstream>
#include <istream>
#include <string>
#include <system_error>

namespace boost_mintri::io {

struct graph_file {
    named_graph graph;
};

/// Reads a PACE .gr graph, in linear time. Throws `read_error`.
inline graph_file read_graph(std::istream& in, const read_options& options = {}) {
    detail::line_reader lines(in, options);
    return {detail::pace_reader(lines).read()};
}

/// Likewise, from a file. Errors name `path`.
inline graph_file read_graph(const std::string& path, read_options options = {}) {
    std::ifstream in(path, std::ios::binary);
    if (in.peek() == std::ifstream::traits_type::eof() && (!in.is_open() || in.bad())) {
        throw read_error(path, 0, std::generic_category().message(errno));
    }
    options.source = path;
    return read_graph(in, options);
}

} // namespace boost_mintri::io

#endif
