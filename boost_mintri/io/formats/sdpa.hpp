// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(sdpa, "sdpa", "dat-s", "sparse SDPA")
#elif !defined(BOOST_MINTRI_IO_FORMATS_SDPA_HPP)
#define BOOST_MINTRI_IO_FORMATS_SDPA_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// Sparse SDPA: the places at which any of the matrices has a non-zero. The rows of all blocks are
/// numbered through, from 1.
class sdpa_reader {
public:
    explicit sdpa_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        read_header();
        while (next_line()) {
            read_entry();
        }
        return m_graph.finish();
    }

    /// Requires the header and the first entry.
    bool recognises() {
        read_header();
        if (!next_line() || count_words(m_line) < 5) {
            return false;
        }
        read_entry();
        return true;
    }

private:
    bool next_line() {
        if (!m_in.next_content(m_line, "\"*#%")) {
            return false;
        }
        m_text = m_line;
        std::replace_if(
            m_text.begin(), m_text.end(), [](char c) { return holds("{}()", c); }, ' ');
        m_line = m_text;
        return true;
    }

    /// Text may follow it, as in "3 = mDIM".
    std::uint64_t count_on_next_line(const char* what) {
        next_line();
        m_line = m_line.substr(0, m_line.find('='));
        const std::uint64_t count = m_in.natural(take_word(m_line), what);
        if (is_number(first_word(m_line))) {
            m_in.end_of_line(m_line);
        }
        m_line = {};
        return count;
    }

    /// On as many lines as they take.
    template <class Function>
    void read_numbers(std::uint64_t declared, const char* things, Function take) {
        for (std::uint64_t found = 0; found < declared; ++found) {
            while (first_word(m_line).empty()) {
                if (!next_line()) {
                    m_in.check_count(found, declared, things);
                }
            }
            const std::string_view word = take_word(m_line);
            take(word.substr(0, word.find('=')));
        }
        if (is_number(first_word(m_line))) {
            m_in.check_count(declared + 1, declared, things);
        }
        m_line = {};
    }

    void read_header() {
        m_matrices = count_on_next_line("the number of variables");
        read_numbers(count_on_next_line("the number of blocks"), "block sizes",
                     [&](std::string_view word) {
                         // A diagonal block's is negative.
                         const std::uint64_t size = m_in.magnitude(word, "a block's size");
                         m_graph.check_vertices(size);
                         m_graph.set_numbered(m_graph.size() + size, 1);
                         m_block_starts.push_back(m_graph.size());
                     });
        read_numbers(m_matrices, "costs",
                     [&](std::string_view word) { m_in.require_number(word); });
    }

    void read_entry() {
        m_line = trimmed(m_line);
        m_line.remove_prefix(starts_with(m_line, "-") ? 1 : 0); // SCIP-SDP's mark of an indicator
        std::array<std::uint64_t, 4> place{};
        for (std::uint64_t& number : place) {
            number = m_in.natural(take_word(m_line), "the entry 'MATRIX BLOCK ROW COLUMN VALUE'");
        }
        const auto [matrix, block, row, column] = place;
        if (matrix > m_matrices || block == 0 || block >= m_block_starts.size()) {
            m_in.expected("a matrix and a block that the header has", m_text);
        }
        const vertex first = m_block_starts[block - 1];
        const vertex size = m_block_starts[block] - first;
        const vertex u = first + numbered_vertex(m_in, row, 1, size);
        const vertex v = first + numbered_vertex(m_in, column, 1, size);
        m_in.require_number(first_word(m_line));
        if (u != v && !is_zero(first_word(m_line))) {
            m_graph.add_edge(u, v, direction::none);
        }
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string m_text; // the line, without its brackets
    std::string_view m_line;
    std::uint64_t m_matrices = 0;
    vertex_list m_block_starts = {0};
};

template <>
struct format_reader<file_format::sdpa> : read_by<sdpa_reader> {
    static bool fits(line_reader& in, const opening& /*start*/) {
        return succeeds([&] { return sdpa_reader(in).recognises(); });
    }
};

} // namespace boost_mintri::io::detail

#endif
