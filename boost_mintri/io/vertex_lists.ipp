// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_VERTEX_LISTS_IPP
#define BOOST_MINTRI_IO_VERTEX_LISTS_IPP

#include <boost_mintri/io/detail/name_index.hpp>
#include <boost_mintri/io/vertex_lists.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io {

std::string name_as_line(std::string_view name) {
    std::string quoted = json_quoted(name);
    const bool is_plain = !name.empty() && detail::trimmed(name) == name && name[0] != '"' &&
                          !detail::holds(quoted, "\\u00") &&
                          !detail::starts_with(name, "\xef\xbb\xbf");
    return is_plain ? std::string(name) : std::move(quoted);
}

std::vector<std::size_t> read_vertex_list(std::istream& in, const std::vector<std::string>& names,
                                          const std::string& source) {
    read_options options;
    options.source = source;
    detail::line_reader lines(in, options);
    lines.stop_keeping();
    lines.keep_no_break_spaces();
    const detail::name_index index(names);
    std::vector<std::size_t> positions;
    std::vector<std::size_t> line_of(names.size());
    const auto add = [&](std::string_view name, std::string_view line) {
        const auto position = index.find(name);
        if (!position) {
            lines.fail("the graph has no vertex " + detail::shown(name) +
                       (name == line ? "" : ", nor " + detail::shown(line)));
        }
        if (const std::size_t earlier = std::exchange(line_of[*position], lines.line_number())) {
            lines.fail("the vertex " + detail::shown(name) + " is repeated from line " +
                       std::to_string(earlier));
        }
        positions.push_back(*position);
    };
    for (std::string_view line; lines.next(line);) {
        line = detail::trimmed(line);
        const auto unquoted = detail::json_unquoted(line);
        if (unquoted && (index.find(*unquoted) || !index.find(line))) {
            add(*unquoted, *unquoted);
        } else if (!line.empty() && index.find(line)) {
            add(line, line);
        } else if (!detail::starts_with(line, "#")) {
            for (std::string_view rest = line; !detail::first_word(rest).empty();) {
                add(detail::take_word(rest), line);
            }
        }
    }
    return positions;
}

} // namespace boost_mintri::io

#endif
