// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_GRAPH_HPP
#define BOOST_MINTRI_IO_READ_GRAPH_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/io/graph_file.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <fstream> // for the programs that count on it
#include <istream>
#include <string>

namespace boost_mintri::io {

/// Reads a graph in any `file_format`, in time and memory that are linear in the file and the
/// graph. Throws `read_error`.
BOOST_MINTRI_DECL compact_graph_file read_compact_graph(std::istream& in,
                                                        const read_options& options = {});

/// Likewise, from a file. Errors name `path`.
BOOST_MINTRI_DECL compact_graph_file read_compact_graph(const std::string& path,
                                                        read_options options = {});

/// Like `read_compact_graph`, into an `adjacency_list`.
BOOST_MINTRI_DECL graph_file read_graph(std::istream& in, const read_options& options = {});

BOOST_MINTRI_DECL graph_file read_graph(const std::string& path, read_options options = {});

} // namespace boost_mintri::io

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/io/read_graph.ipp>
#endif

#endif
