// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_FORMAT_READER_HPP
#define BOOST_MINTRI_IO_DETAIL_FORMAT_READER_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/opening.hpp>

namespace boost_mintri::io::detail {

/// Each format's header specialises this, with `static compact_graph read(line_reader&)` and with
/// those members of the base that it has a better answer for.
template <file_format Format>
struct format_reader;

struct format_reader_base {
    /// Whether `read` heeds the option `graph`.
    static constexpr bool has_several_graphs = false;

    /// Whether `read` goes back in the input, and so calls `stop_keeping` itself.
    static constexpr bool rewinds = false;

    /// Whether the first lines leave no doubt.
    static bool has_signature(const opening& /*start*/) { return false; }

    /// For a format without a signature: whether the input has its shape. It must give up early on
    /// most other files.
    static bool fits(line_reader& /*in*/, const opening& /*start*/) { return false; }
};

/// The base for a format whose `Reader` is made from the input, and has `read()`.
template <class Reader>
struct read_by : format_reader_base {
    static compact_graph read(line_reader& in) { return Reader(in).read(); }
};

} // namespace boost_mintri::io::detail

#endif
