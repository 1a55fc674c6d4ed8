// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_GRAPH_IPP
#define BOOST_MINTRI_IO_READ_GRAPH_IPP

#include <boost_mintri/io/formats/format_detector.hpp>
#include <boost_mintri/io/read_graph.hpp>

#include <cerrno>
#include <cstddef>
#include <fstream>
#include <istream>
#include <string>
#include <system_error>
#include <utility>

namespace boost_mintri::io {

namespace detail {

inline compact_graph read_as(line_reader& in, file_format& format) {
    const read_options& options = in.options();
    const reader_entry* const reader = reader_of(format);
    if (options.graph.value_or(1) != 1 && (reader == nullptr || !reader->has_several_graphs)) {
        in.fail_at(0, missing_graph_message(options.graph.value_or(1), 1));
    }
    if (options.columns && format != file_format::edges) {
        in.fail_at(0, "--columns is for a table of edges, not for the format " +
                          std::string(format_name(format)));
    }
    if (reader == nullptr) {
        return name_list_reader(in).read(format);
    }
    if (!reader->rewinds) {
        in.stop_keeping();
    }
    return reader->read(in);
}

inline named_graph as_named_graph(compact_graph compact) {
    named_graph g(num_vertices(compact));
    for (std::size_t v = 0; v < num_vertices(compact); ++v) {
        g[v] = std::move(compact[v]);
        g.out_edge_list(v).reserve(out_degree(v, compact));
    }
    for (vertex u = 0; u < num_vertices(compact); ++u) {
        for (const vertex v : lists_of(compact).neighbours(u)) {
            if (u < v) {
                boost::add_edge(u, v, g);
            }
        }
    }
    return g;
}

inline graph_file as_graph_file(compact_graph_file file) {
    // An adjacency_list cannot be moved, so it is built in place.
    return {as_named_graph(std::move(file.graph)), file.format, std::move(file.notes),
            std::move(file.hyperedges)};
}

} // namespace detail

compact_graph_file read_compact_graph(std::istream& in, const read_options& options) {
    detail::line_reader lines(in, options);
    detail::enter_markdown_fence(lines);
    file_format format = detail::format_detector(lines).detect();
    return {detail::read_as(lines, format), format, std::move(lines.notes()),
            std::move(lines.hyperedges())};
}

compact_graph_file read_compact_graph(const std::string& path, read_options options) {
    std::ifstream in(path, std::ios::binary);
    if (in.peek() == std::ifstream::traits_type::eof() && (!in.is_open() || in.bad())) {
        throw read_error(path, 0, std::generic_category().message(errno));
    }
    options.source = path;
    return read_compact_graph(in, options);
}

graph_file read_graph(std::istream& in, const read_options& options) {
    return detail::as_graph_file(read_compact_graph(in, options));
}

graph_file read_graph(const std::string& path, read_options options) {
    return detail::as_graph_file(read_compact_graph(path, std::move(options)));
}

} // namespace boost_mintri::io

#endif
