// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_TD_HPP
#define BOOST_MINTRI_IO_READ_TD_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/graph/vertex_numbering.hpp>
#include <boost_mintri/io/detail/vertex_names.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>
#include <boost_mintri/tree_decomposition.hpp>

#include <boost/range/iterator_range.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_mintri::io {

namespace detail {

/// Each vertex is given as its position in `names`.
BOOST_MINTRI_DECL tree_decomposition<std::size_t>
read_td_positions(std::istream& in, const std::string& source,
                  const std::vector<std::string>& names, bool reads_comments);

template <class Vertex>
tree_decomposition<Vertex> with_vertices(const tree_decomposition<std::size_t>& by_position,
                                         const std::vector<Vertex>& vertices) {
    const auto described = [&](const std::vector<std::size_t>& positions) {
        std::vector<Vertex> found;
        found.reserve(positions.size());
        for (const std::size_t position : positions) {
            found.push_back(vertices[position]);
        }
        return found;
    };
    tree_decomposition<Vertex> td(num_vertices(by_position));
    for (std::size_t node = 0; node < num_vertices(td); ++node) {
        td[node].bag = described(by_position[node].bag);
    }
    for (const auto e : boost::make_iterator_range(edges(by_position))) {
        add_edge(source(e, by_position), target(e, by_position),
                 {described(by_position[e].separator)}, td);
    }
    return td;
}

} // namespace detail

/// Reads a PACE .td file of `g`, with `names` as for `write_td`. The file's vertices are found by
/// the comments that `write_td` makes; without those by their numbers if the names count from 0 or
/// 1, and else by their order. Node i is the file's bag i + 1. A string in the place of `names`
/// is the `source`.
///
/// Throws `read_error`, which calls the input `source`, if the file is malformed or has other
/// vertices than `g`. Whether it is a decomposition is for `is_tree_decomposition` to say.
template <class Graph, class NameMap = detail::default_names>
auto read_td(std::istream& in, const Graph& g, NameMap names = {},
             const std::string& source = "input") {
    if constexpr (std::is_convertible_v<NameMap, std::string>) {
        return io::read_td(in, g, detail::default_names{}, names);
    } else {
        const boost_mintri::detail::vertex_numbering<Graph> numbering(g);
        return detail::with_vertices(
            detail::read_td_positions(in, source, detail::names_of(numbering.descriptors(), names),
                                      !std::is_same_v<NameMap, detail::default_names>),
            numbering.descriptors());
    }
}

/// Without a graph, the file's vertex i + 1 becomes i.
BOOST_MINTRI_DECL tree_decomposition<std::size_t> read_td(std::istream& in);

} // namespace boost_mintri::io

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/io/read_td.ipp>
#endif

#endif
