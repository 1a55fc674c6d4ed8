// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_READING_HPP
#define BOOST_MINTRI_TEST_SUPPORT_READING_HPP

#include "listing.hpp"

#include <boost_mintri/io/graph_file.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <string>
#include <utility>
#include <vector>

namespace test {

mt::io::graph_file read_text(const std::string& text, const mt::io::read_options& options = {});
mt::io::compact_graph_file read_compact_text(const std::string& text);
mt::io::graph_file read_file(const std::string& path, const mt::io::read_options& options = {});

/// The names, with any cardinality but 2, and the edges: "a b:3 c | a-b".
std::string outline_of(const mt::io::named_graph& g);

// The outlines of a path of three vertices.
inline constexpr const char* letters = "a b c | a-b b-c";
inline constexpr const char* numbers = "1 2 3 | 1-2 2-3";
inline constexpr const char* from_zero = "0 1 2 | 0-1 1-2";

/// Like `outline_of`, or else the error.
std::string outcome_of(const std::string& text, const mt::io::read_options& options = {});

/// Pairs of a file's text and what is expected of it.
using cases = std::vector<std::pair<std::string, std::string>>;

/// Each gives that outline, in every encoding, with any line ends, and in a Markdown fence.
void check_readings(const cases& files, const mt::io::read_options& options = {});

/// Each gives an error that starts so.
void check_refusals(const cases& files, const mt::io::read_options& options = {});

/// Each is read with a note that has these words.
void check_notes(const cases& files);

} // namespace test

#endif
