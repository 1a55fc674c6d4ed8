// SPDX-License-Identifier: BSL-1.0

// A libFuzzer target for detection and every reader; see test/fuzz/run. The first byte of an input
// picks the format. Any input must give a simple graph with UTF-8 names, or a read_error.

#include <boost_mintri/io/bgl_formats.hpp>
#include <boost_mintri/io/read_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    namespace io = boost_mintri::io;
    if (size == 0) {
        return 0;
    }
    io::read_options options = io::with_bgl_formats();
    options.max_vertices = 1000;
    options.max_edges = 10000;
    options.format = io::format_names[data[0] < io::format_names.size() ? data[0] : 0].second;
    std::istringstream in(std::string(data + 1, data + size));
    try {
        const io::graph_file file = io::read_graph(in, options);
        for (std::size_t v = 0; v < num_vertices(file.graph); ++v) {
            if (!io::detail::is_utf8(file.graph[v].name) || file.graph[v].cardinality == 0 ||
                edge(v, v, file.graph).second) {
                std::abort();
            }
        }
    } catch (const io::read_error&) {
        return 0;
    }
    return 0;
}
