// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_TD_HPP
#define BOOST_MINTRI_IO_READ_TD_HPP

#include <boost_mintri/detail/graph/vertex_numbering.hpp>
#include <boost_mintri/io/detail/td_reader.hpp>
#include <boost_mintri/io/detail/vertex_names.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_mintri::io {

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
        read_options options;
        options.source = source;
        detail::line_reader lines(in, options);
        const detail::td_reader file(lines);
        const boost_mintri::detail::vertex_numbering<Graph> numbering(g);
        const std::vector<std::size_t> positions =
            file.positions_among(detail::names_of(numbering.descriptors(), names),
                                 !std::is_same_v<NameMap, detail::default_names>);
        return file.decomposition<boost_mintri::detail::vertex_of<Graph>>(
            [&](std::size_t number) { return numbering.descriptors()[positions[number]]; });
    }
}

/// Without a graph, the file's vertex i + 1 becomes i.
inline tree_decomposition<std::size_t> read_td(std::istream& in) {
    const read_options options;
    detail::line_reader lines(in, options);
    return detail::td_reader(lines).decomposition<std::size_t>(
        [](std::size_t number) { return number; });
}

} // namespace boost_mintri::io

#endif
