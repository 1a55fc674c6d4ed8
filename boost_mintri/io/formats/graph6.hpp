// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_GRAPH6_HPP
#define BOOST_MINTRI_IO_FORMATS_GRAPH6_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

inline constexpr std::string_view graph6_header = ">>graph6<<";

/// One graph in graph6: its size, and the upper triangle by columns, six bits to a character.
struct graph6_word {
    std::uint64_t size = 0;
    std::string_view bits;

    /// Nothing if a character is out of range.
    static std::optional<graph6_word> parse(std::string_view word) {
        const std::size_t marks = std::min<std::size_t>(word.find_first_not_of('~'), 2);
        const std::size_t digits = marks == 0 ? 1 : 3 * marks;
        if (word.size() < marks + digits ||
            std::any_of(word.begin(), word.end(), [](char c) { return c < '?' || c > '~'; })) {
            return std::nullopt;
        }
        graph6_word result{0, word.substr(marks + digits)};
        for (const char c : word.substr(marks, digits)) {
            result.size = result.size << 6U | static_cast<unsigned>(c - '?');
        }
        return result;
    }

    bool has_right_length() const {
        return size < no_vertex && bits.size() == (size * (size - 1) / 2 + 5) / 6;
    }
    bool bit(std::uint64_t i) const {
        return (static_cast<unsigned>(bits[i / 6] - '?') >> (5 - i % 6) & 1U) != 0;
    }
};

/// A graph on each line; whatever follows it on the line is ignored. Vertices are named from 0.
inline named_graph read_graph6(line_reader& in) {
    graph_builder graph(in);
    graph_choice choice(in);
    for (std::string_view line; in.next_content(line, "#%");) {
        line = trimmed(line);
        line.remove_prefix(starts_with(line, graph6_header) ? graph6_header.size() : 0);
        if (line.empty() || !choice.start_graph()) {
            continue;
        }
        const auto word = graph6_word::parse(first_word(line));
        if (!word) {
            in.expected("a graph in graph6 (not sparse6 or digraph6)", line);
        }
        graph.set_numbered(word->size, 0);
        if (!word->has_right_length()) {
            in.fail("the line's length is wrong for a graph of " + std::to_string(word->size) +
                    " vertices");
        }
        std::uint64_t position = 0;
        for (vertex v = 0; v < graph.size(); ++v) {
            for (vertex u = 0; u < v; ++u) {
                if (word->bit(position++)) {
                    graph.add_edge(u, v);
                }
            }
        }
    }
    choice.check_found();
    return graph.finish();
}

} // namespace boost_mintri::io::detail

#endif
