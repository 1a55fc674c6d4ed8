// SPDX-License-Identifier: BSL-1.0

// A libFuzzer target for detection and every reader; see test/fuzz/run. The first byte of an input
// picks the format, an extension, other options, or the reader of a solution. Any input must give a
// simple graph with UTF-8 names, or a read_error.

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/read_graph.hpp>
#include <boost_mintri/io/read_td.hpp>
#include <boost_mintri/io/vertex_lists.hpp>
#include <boost_mintri/is_tree_decomposition.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

void read_solution(std::istream& in, bool is_td) {
    const std::vector<std::string> names{"a", "b c", "1"};
    const boost::adjacency_list<> g(names.size());
    if (is_td) {
        const auto td = boost_mintri::io::read_td(in, g, names.data());
        boost_mintri::is_tree_decomposition(g, td);
    } else {
        boost_mintri::io::read_vertex_list(in, names);
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    namespace io = boost_mintri::io;
    if (size == 0) {
        return 0;
    }
    io::read_options options;
    options.max_vertices = 1000;
    options.max_edges = 10000;
    const auto [name, format] =
        io::format_names[data[0] % 64U < io::format_names.size() ? data[0] % 64U : 0];
    if (data[0] / 64U == 1) {
        options.source = "input." + std::string(name);
    } else if (data[0] / 64U == 2) {
        options.format = format;
    } else if (data[0] / 64U == 3) {
        options.moralise = (data[0] & 4U) != 0;
        options.keep_hyperedges = (data[0] & 8U) != 0;
        options.header = (data[0] & 1U) != 0;
        options.columns = (data[0] & 2U) != 0 ? std::optional(std::pair("a", "3")) : std::nullopt;
    }
    std::istringstream in(std::string(data + 1, data + size));
    try {
        if (data[0] >= 254) {
            read_solution(in, data[0] == 254);
            return 0;
        }
        const io::graph_file file = io::read_graph(in, options);
        for (std::size_t v = 0; v < num_vertices(file.graph); ++v) {
            if (!io::detail::is_utf8(file.graph[v].name) || file.graph[v].cardinality == 0 ||
                edge(v, v, file.graph).second) {
                std::abort();
            }
        }
    } catch (const io::read_error& error) {
        if (!io::detail::is_utf8(error.what())) {
            std::abort();
        }
    }
    return 0;
}
