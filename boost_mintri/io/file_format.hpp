// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FILE_FORMAT_HPP
#define BOOST_MINTRI_IO_FILE_FORMAT_HPP

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace boost_mintri::io {

enum class file_format {
    automatic,
    dimacs,  ///< PACE .gr, DIMACS .col and .bliss
    edges,   ///< two names on a row; further columns are ignored
    cliques, ///< any number of names on a row
    metis,
    uai,
    bif,
    hugin,
    cnf,
    wcnf,
    hyperbench,
    counted_cliques, ///< "n k", then k rows of a size and that many vertices from 0
    matrix_market,
    graph6,
    graphml,
    dot
};

/// The names of the formats; the first of each is its usual one.
inline constexpr std::array<std::pair<std::string_view, file_format>, 22> format_names{
    {{"auto", file_format::automatic},
     {"dimacs", file_format::dimacs},
     {"pace", file_format::dimacs},
     {"gr", file_format::dimacs},
     {"col", file_format::dimacs},
     {"bliss", file_format::dimacs},
     {"edges", file_format::edges},
     {"cliques", file_format::cliques},
     {"metis", file_format::metis},
     {"uai", file_format::uai},
     {"bif", file_format::bif},
     {"hugin", file_format::hugin},
     {"net", file_format::hugin},
     {"cnf", file_format::cnf},
     {"wcnf", file_format::wcnf},
     {"hyperbench", file_format::hyperbench},
     {"counted-cliques", file_format::counted_cliques},
     {"mtx", file_format::matrix_market},
     {"graph6", file_format::graph6},
     {"g6", file_format::graph6},
     {"graphml", file_format::graphml},
     {"dot", file_format::dot}}};

inline std::string_view format_name(file_format format) {
    return std::find_if(format_names.begin(), format_names.end(),
                        [&](auto entry) { return entry.second == format; })
        ->first;
}

} // namespace boost_mintri::io

#endif
