// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_MATRIX_MARKET_HPP
#define BOOST_MINTRI_IO_FORMATS_MATRIX_MARKET_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

inline bool is_matrix_market_banner(std::string_view line) {
    line = trimmed(line);
    return starts_with(line, "%%matrixmarket") || starts_with(line, "%matrixmarket");
}

/// The symmetrised pattern of a square matrix: its stored entries, or a dense one's non-zeros.
class matrix_market_reader {
public:
    explicit matrix_market_reader(line_reader& in) : m_in(in), m_graph(in) {}

    named_graph read() {
        read_banner();
        const std::uint64_t rows = m_in.natural(take_word(m_line), "the number of rows");
        const std::uint64_t columns = m_in.natural(take_word(m_line), "the number of columns");
        if (rows != columns) {
            m_in.fail("expected a square matrix, found " + std::to_string(rows) + " by " +
                      std::to_string(columns));
        }
        m_graph.set_numbered(rows, 1);
        m_dense ? read_columns() : read_entries();
        return m_graph.finish();
    }

private:
    void read_banner() {
        while (m_in.next(m_line)) {
            if (is_matrix_market_banner(m_line)) {
                take_word(m_line);
                read_qualifiers();
            } else if (const std::string_view word = first_word(m_line);
                       !word.empty() && word[0] != '%') {
                return;
            }
        }
        m_line = {};
    }

    void read_qualifiers() {
        for (std::string_view word = take_word(m_line); !word.empty(); word = take_word(m_line)) {
            if (is_keyword(word, "vector")) {
                m_in.expected("a matrix", word);
            }
            m_dense = m_dense || is_keyword(word, "array");
            if (is_one_of(word, {"symmetric", "hermitian", "skew-symmetric"})) {
                m_first_row_below = is_keyword(word, "skew-symmetric") ? 1 : 0;
            }
        }
    }

    vertex index() {
        return numbered_vertex(m_in, m_in.natural(take_word(m_line), "an index"), 1,
                               m_graph.size());
    }

    void read_entries() {
        const std::uint64_t declared = m_in.natural(take_word(m_line), "the number of entries");
        m_in.end_of_line(m_line);
        m_graph.check_edges(declared);
        std::uint64_t found = 0;
        for (; found <= declared && m_in.next_content(m_line, "%"); ++found) {
            const vertex row = index();
            m_graph.add_edge(row, index());
        }
        m_in.check_count(found, declared, "entries");
    }

    void read_columns() {
        m_in.end_of_line(m_line);
        for (vertex column = 0; column < m_graph.size(); ++column) {
            for (vertex row = m_first_row_below ? column + *m_first_row_below : 0;
                 row < m_graph.size(); ++row) {
                if (!m_in.next_content(m_line, "%")) {
                    m_in.check_count(column, m_graph.size(), "columns");
                }
                if (!is_zero(m_line)) {
                    m_graph.add_edge(row, column);
                }
            }
        }
        if (m_in.next_content(m_line, "%")) {
            m_in.expected("the end of the matrix", m_line);
        }
    }

    bool is_zero(std::string_view entry) const {
        bool zero = true;
        for (std::string_view part = take_word(entry); !part.empty(); part = take_word(entry)) {
            if (!is_number(part)) {
                m_in.expected("a number", part);
            }
            zero = zero && part.find_first_of("123456789") >=
                               std::min(part.find_first_of("eE"), part.size());
        }
        return zero;
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string_view m_line;
    bool m_dense = false;
    std::optional<vertex> m_first_row_below; // the diagonal, if only a triangle is stored
};

} // namespace boost_mintri::io::detail

#endif
