// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_READING_HPP
#define BOOST_MINTRI_TEST_SUPPORT_READING_HPP

#include "listing.hpp"

#include <boost_mintri/io/graph_file.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <string>

namespace test {

/// With all the formats.
mt::io::graph_file read_text(const std::string& text, const mt::io::read_options& options = {});
mt::io::graph_file read_file(const std::string& path);

/// The names, with any cardinality but 2, and the edges: "a b:3 c | a-b".
std::string outline_of(const mt::io::named_graph& g);

/// Like `outline_of`, or else the error.
std::string outcome_of(const std::string& text, const mt::io::read_options& options = {});

} // namespace test

#endif
