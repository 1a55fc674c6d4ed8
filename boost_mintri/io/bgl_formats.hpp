// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_BGL_FORMATS_HPP
#define BOOST_MINTRI_IO_BGL_FORMATS_HPP

#include <boost_mintri/io/formats/dot.hpp>
#include <boost_mintri/io/formats/graphml.hpp>
#include <boost_mintri/io/read_options.hpp>

namespace boost_mintri::io {

/// Options with which `read_graph` also reads GraphML and DOT. They are apart from the other
/// formats because a program that calls this must link the compiled part of Boost.Graph.
inline read_options with_bgl_formats(read_options options = {}) {
    options.bgl_reader = [](detail::line_reader& in, file_format format) {
        return format == file_format::dot ? detail::dot_reader(in).read()
                                          : detail::graphml_reader(in).read();
    };
    return options;
}

} // namespace boost_mintri::io

#endif
