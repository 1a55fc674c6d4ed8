// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_VERTEX_LISTS_HPP
#define BOOST_MINTRI_IO_VERTEX_LISTS_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/io/json_quoted.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io {

/// A name as a line of `read_vertex_list`: itself, or in JSON's quotes where that could be misread.
BOOST_MINTRI_DECL std::string name_as_line(std::string_view name);

/// Reads one name a line, and gives their positions in `names`. A line that is no name may be one
/// in JSON's quotes, a comment after #, or several names parted by blanks or commas. Throws
/// `read_error` at an unknown or a repeated name.
BOOST_MINTRI_DECL std::vector<std::size_t> read_vertex_list(std::istream& in,
                                                            const std::vector<std::string>& names,
                                                            const std::string& source = "input");

} // namespace boost_mintri::io

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/io/vertex_lists.ipp>
#endif

#endif
