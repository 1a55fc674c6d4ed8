// SPDX-License-Identifier: BSL-1.0

#include "reading.hpp"

#include <boost_mintri/io/bgl_formats.hpp>
#include <boost_mintri/io/read_graph.hpp>

#include <cstddef>
#include <sstream>
#include <string>

namespace test {

mt::io::graph_file read_text(const std::string& text, const mt::io::read_options& options) {
    std::istringstream in(text);
    return mt::io::read_graph(in, mt::io::with_bgl_formats(options));
}

mt::io::graph_file read_file(const std::string& path) {
    return mt::io::read_graph(path);
}

std::string outline_of(const mt::io::named_graph& g) {
    std::string text;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        text +=
            g[v].name + (g[v].cardinality == 2 ? "" : ':' + std::to_string(g[v].cardinality)) + ' ';
    }
    text += '|';
    for (const auto& [u, v] : edges_of(g)) {
        text += ' ' + g[u].name + '-' + g[v].name;
    }
    return text;
}

std::string outcome_of(const std::string& text, const mt::io::read_options& options) {
    try {
        return outline_of(read_text(text, options).graph);
    } catch (const mt::io::read_error& error) {
        return error.what();
    }
}

} // namespace test
