// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(graph6, "graph6 g6", "d6", "nauty's graph6 and digraph6")
BOOST_MINTRI_DETAIL_FORMAT(sparse6, "sparse6 s6", "", "nauty's sparse6")
#elif !defined(BOOST_MINTRI_IO_FORMATS_GRAPH6_HPP)
#define BOOST_MINTRI_IO_FORMATS_GRAPH6_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// One graph in one of nauty's formats: a mark, its size, and bits, six to a character.
struct nauty_word {
    char mark = 0; // none for graph6, & for digraph6, : for sparse6
    std::uint64_t size = 0;
    std::string_view bits;

    /// Nothing if a character is out of range.
    static std::optional<nauty_word> parse(std::string_view word) {
        const char mark = !word.empty() && holds("&:", word[0]) ? word[0] : '\0';
        word.remove_prefix(mark == 0 ? 0 : 1);
        const std::size_t marks = std::min<std::size_t>(word.find_first_not_of('~'), 2);
        const std::size_t digits = marks == 0 ? 1 : 3 * marks;
        if (word.size() < marks + digits ||
            std::any_of(word.begin(), word.end(), [](char c) { return c < '?' || c > '~'; })) {
            return std::nullopt;
        }
        nauty_word result{mark, 0, word.substr(marks + digits)};
        for (const char c : word.substr(marks, digits)) {
            result.size = result.size << 6U | static_cast<unsigned>(c - '?');
        }
        return result;
    }

    bool has_right_length() const {
        const std::uint64_t pairs = mark == '&' ? size * size : size * (size - 1) / 2;
        return mark == ':' || (size < no_vertex && bits.size() == (pairs + 5) / 6);
    }
    bool bit(std::uint64_t i) const {
        return (static_cast<unsigned>(bits[i / 6] - '?') >> (5 - i % 6) & 1U) != 0;
    }
};

/// The upper triangle by columns, or a digraph's whole matrix by rows.
inline void add_dense_edges(const nauty_word& word, graph_builder& graph) {
    std::uint64_t position = 0;
    for (vertex v = 0; v < graph.size(); ++v) {
        for (vertex u = 0; u < (word.mark == '&' ? graph.size() : v); ++u) {
            if (word.bit(position++)) {
                graph.add_edge(v, u);
            }
        }
    }
}

/// Pairs of a bit that steps the current vertex, and a vertex to jump to or to join it to.
inline void add_sparse_edges(const nauty_word& word, graph_builder& graph) {
    unsigned width = 0;
    while (std::uint64_t{1} << width < word.size) {
        ++width;
    }
    std::uint64_t current = 0;
    for (std::uint64_t position = 0; position + width < 6 * word.bits.size();) {
        current += word.bit(position++) ? 1U : 0U;
        std::uint64_t other = 0;
        for (unsigned i = 0; i < width; ++i) {
            other = other << 1U | (word.bit(position++) ? 1U : 0U);
        }
        if (other > current) {
            current = other;
        } else if (current < word.size) {
            graph.add_edge(static_cast<vertex>(other), static_cast<vertex>(current));
        }
    }
}

/// A graph on each line; whatever follows it on the line is ignored. Vertices are named from 0.
template <file_format Format>
struct nauty_reader : format_reader_base {
    static constexpr bool has_several_graphs = true;
    static constexpr bool is_sparse = Format == file_format::sparse6;

    static bool has_signature(const opening& start) {
        const std::string_view line = start.line(0);
        return starts_with(line, ">>") && holds(line, "6<<") &&
               starts_with(line, ">>sparse") == is_sparse;
    }

    static bool fits(line_reader& /*in*/, const opening& start) {
        const bool suggested = start.suggested_format() == Format;
        return starts_with(start.line(0), ":") == is_sparse &&
               start.all_lines([&](std::string_view line) {
                   const std::string_view text = take_word(line);
                   const auto word = nauty_word::parse(text);
                   return word && (word->has_right_length() || text.size() > 40) &&
                          (suggested || first_word(line).empty());
               });
    }

    static compact_graph read(line_reader& in) {
        graph_builder graph(in);
        graph_choice choice(in);
        for (std::string_view line; in.next_content(line, "#%");) {
            line = trimmed(line);
            line.remove_prefix(starts_with(line, ">>") && holds(line, "6<<") ? line.find("6<<") + 3
                                                                             : 0);
            if (line.empty() || !choice.start_graph()) {
                continue;
            }
            const auto word = nauty_word::parse(first_word(line));
            if (!word || line[0] == ';') {
                in.expected("a graph in graph6, digraph6 or sparse6 (not incremental)", line);
            }
            graph.set_numbered(word->size, 0);
            graph.set_directed(word->mark == '&');
            if (!word->has_right_length()) {
                in.fail("the line's length is wrong for a graph of " + std::to_string(word->size) +
                        " vertices");
            }
            (word->mark == ':' ? add_sparse_edges : add_dense_edges)(*word, graph);
        }
        choice.check_found();
        return graph.finish();
    }
};

template <>
struct format_reader<file_format::graph6> : nauty_reader<file_format::graph6> {};

template <>
struct format_reader<file_format::sparse6> : nauty_reader<file_format::sparse6> {};

} // namespace boost_mintri::io::detail

#endif
