// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP

#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>
#include <boost_mintri/io/named_graph.hpp>

#include <algorithm>
#include <cstdint>
#include <string>

namespace boost_mintri::io::detail {

using boost_mintri::detail::edge_list;
using boost_mintri::detail::no_vertex;
using boost_mintri::detail::sparse_graph;
using boost_mintri::detail::vertex;

inline void check_vertex_count(const line_reader& in, std::uint64_t count) {
    const auto limit = std::min<std::uint64_t>(in.options().max_vertices, no_vertex - 2);
    if (count > limit) {
        in.fail(std::to_string(count) + " vertices are past the limit of " + std::to_string(limit));
    }
}

inline void check_edge_count(const line_reader& in, std::uint64_t count) {
    if (count > in.options().max_edges) {
        in.fail(std::to_string(count) + " edges are past the limit of " +
                std::to_string(in.options().max_edges));
    }
}

/// Names the vertices by consecutive numbers.
inline named_graph to_named_graph(const sparse_graph& simple, std::uint64_t first_name) {
    named_graph g(simple.size());
    for (vertex v = 0; v < simple.size(); ++v) {
        g[v].name = std::to_string(first_name + v);
        for (const vertex u : simple.neighbours(v)) {
            if (u > v) {
                add_edge(v, u, g);
            }
        }
    }
    return g;
}

} // namespace boost_mintri::io::detail

#endif
