// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(multiline_adjacency_list, "multiline-adjlist", "multiline_adjlist",
                           "NetworkX's multiline adjacency lists")
#elif !defined(BOOST_MINTRI_IO_FORMATS_MULTILINE_ADJACENCY_LIST_HPP)
#define BOOST_MINTRI_IO_FORMATS_MULTILINE_ADJACENCY_LIST_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace boost_mintri::io::detail {

/// A line "vertex degree", and then a line "neighbour {attributes}" for each of that many.
template <>
struct format_reader<file_format::multiline_adjacency_list> : format_reader_base {
    static bool fits(line_reader& /*in*/, const opening& start) {
        std::uint64_t left = 0;
        std::uint64_t neighbours = 0;
        const bool alternates = start.all_lines([&](std::string_view line) {
            if (left > 0) {
                --left;
                ++neighbours;
                return line.back() == '}' && holds(line, '{');
            }
            const auto degree = to_natural(line.substr(line.find_last_of(" \t,;") + 1));
            left = degree.value_or(0);
            return degree.has_value();
        });
        return alternates && (neighbours > 0 ||
                              start.suggested_format() == file_format::multiline_adjacency_list);
    }

    static compact_graph read(line_reader& in) {
        graph_builder graph(in);
        const auto name_in = [&](std::string_view text) {
            text = trimmed(text);
            text = trimmed(text.substr(0, text.find_last_not_of(",;") + 1));
            if (text.empty()) {
                in.expected("a vertex", text);
            }
            return graph.named(text);
        };
        for (std::string_view line; in.next_content(line, "#");) {
            line = trimmed(line);
            const std::size_t last_word = line.find_last_of(" \t,;") + 1;
            const std::uint64_t degree = in.natural(line.substr(last_word), "a vertex's degree");
            const vertex v = name_in(line.substr(0, last_word));
            for (std::uint64_t i = 0; i < degree; ++i) {
                line = in.next_counted("#", i, degree, "neighbours");
                graph.add_edge(v, name_in(line.substr(0, line.find('{'))));
            }
        }
        return graph.finish();
    }
};

} // namespace boost_mintri::io::detail

#endif
