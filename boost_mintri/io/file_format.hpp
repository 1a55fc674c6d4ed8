// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FILE_FORMAT_HPP
#define BOOST_MINTRI_IO_FILE_FORMAT_HPP

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

namespace boost_mintri::io {

enum class file_format {
    automatic,
    dimacs,
    edges,
    cliques,
    metis,
    uai,
    bif,
    hugin,
    cnf,
    wcnf,
    hyperbench,
    counted_cliques,
    matrix_market,
    graph6,
    graphml,
    dot,
    adjacency_list,
    multiline_adjacency_list,
    adjacency_matrix,
    hmetis,
    pace_hypergraph,
    konect,
    sparse6,
    sdpa,
    xmlbif,
    xdsl,
    gml,
    json,
    gexf,
    pajek,
    rutherford_boeing,
    wcsp,
    einsum,
    pose_graph
};

struct format_description {
    file_format format;
    std::string_view names;      ///< parted by blanks; the first is the usual one
    std::string_view extensions; ///< besides its names
    std::string_view files;      ///< for the help and the manual
};

/// All formats, in the order in which detection tries them. Each reader gives its own row.
inline constexpr std::array format_table{
#define BOOST_MINTRI_DETAIL_FORMAT(id, ...) format_description{file_format::id, __VA_ARGS__},
#include <boost_mintri/io/formats/readers.hpp>
#undef BOOST_MINTRI_DETAIL_FORMAT
};

namespace detail {

template <class Function>
constexpr void for_each_format_name(Function f) {
    f("auto", file_format::automatic);
    for (const format_description& entry : format_table) {
        for (std::string_view rest = entry.names; !rest.empty();) {
            const std::string_view name = rest.substr(0, rest.find(' '));
            f(name, entry.format);
            rest.remove_prefix(std::min(name.size() + 1, rest.size()));
        }
    }
}

inline constexpr std::size_t format_name_count = [] {
    std::size_t count = 0;
    for_each_format_name([&](std::string_view /*name*/, file_format /*format*/) { ++count; });
    return count;
}();

} // namespace detail

/// The names of the formats; the first of each is its usual one.
inline constexpr auto format_names = [] {
    std::array<std::pair<std::string_view, file_format>, detail::format_name_count> names{};
    std::size_t next = 0;
    detail::for_each_format_name([&](std::string_view name, file_format format) {
        names[next].first = name;
        names[next++].second = format;
    });
    return names;
}();

inline std::string_view format_name(file_format format) {
    return std::find_if(format_names.begin(), format_names.end(),
                        [&](auto entry) { return entry.second == format; })
        ->first;
}

} // namespace boost_mintri::io

#endif
