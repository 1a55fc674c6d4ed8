// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(matrix_market, "mtx", "", "Matrix Market")
#elif !defined(BOOST_MINTRI_IO_FORMATS_MATRIX_MARKET_HPP)
#define BOOST_MINTRI_IO_FORMATS_MATRIX_MARKET_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

inline bool is_matrix_market_banner(std::string_view line) {
    line = trimmed(line);
    return starts_with(line, "%%matrixmarket") || starts_with(line, "%matrixmarket");
}

/// The symmetrised pattern of a square matrix: its stored entries, or a dense one's non-zeros.
class matrix_market_reader {
public:
    explicit matrix_market_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        read_banner();
        const std::string_view first_line = m_line;
        const bool size_is_in_comment = !m_dense && is_size(m_last_comment) && !is_size(m_line) &&
                                        (count_words(m_line) == 2 || m_has_values);
        if (size_is_in_comment) {
            m_in.note("the size line is taken from the comment above the entries");
            m_line = m_last_comment;
        }
        const std::uint64_t rows = m_in.natural(take_word(m_line), "the number of rows");
        const std::uint64_t columns = m_in.natural(take_word(m_line), "the number of columns");
        if (!m_dense && first_word(m_line).empty()) {
            m_in.expected("the size line 'ROWS COLUMNS ENTRIES'", first_line);
        }
        if (rows != columns) {
            m_in.fail("expected a square matrix, found " + std::to_string(rows) + " by " +
                      std::to_string(columns));
        }
        m_graph.set_numbered(rows, 1);
        if (m_first_row_below) {
            m_graph.set_directed(false);
        }
        m_dense ? read_columns() : read_entries(size_is_in_comment ? first_line : "");
        return m_graph.finish();
    }

private:
    void read_banner() {
        while (m_in.next(m_line)) {
            if (is_matrix_market_banner(m_line)) {
                take_word(m_line);
                read_qualifiers();
            } else if (const std::string_view word = first_word(m_line);
                       !word.empty() && !holds("%#", word[0])) {
                return;
            } else if (!word.empty()) {
                m_last_comment =
                    m_line.substr(std::min(m_line.find_first_not_of("%# \t"), m_line.size()));
            }
        }
        m_line = {};
    }

    void read_qualifiers() {
        for (std::string_view word = take_word(m_line); !word.empty(); word = take_word(m_line)) {
            if (is_keyword(word, "vector")) {
                m_in.expected("a matrix", word);
            }
            m_has_values = m_has_values && !is_keyword(word, "pattern");
            m_dense = m_dense || is_keyword(word, "array");
            if (is_one_of(word, {"symmetric", "hermitian", "skew-symmetric"})) {
                m_first_row_below = is_keyword(word, "skew-symmetric") ? 1 : 0;
            }
        }
    }

    static bool is_size(std::string_view line) {
        const std::vector<std::uint64_t> numbers = naturals_in(line);
        return numbers.size() == 3 && numbers[0] == numbers[1];
    }

    /// As it is written.
    vertex index() {
        return m_numbers.checked(m_in, m_in.natural(take_word(m_line), "an index"), m_graph.size());
    }

    /// `pending` is the first entry, if that has been read already.
    void read_entries(std::string_view pending) {
        const std::uint64_t declared = m_in.natural(take_word(m_line), "the number of entries");
        m_in.end_of_line(m_line);
        m_graph.check_edges(declared);
        std::uint64_t found = 0;
        for (m_line = pending;
             found <= declared && (!m_line.empty() || m_in.next_content(m_line, "%")); ++found) {
            const vertex row = index();
            m_graph.add_edge(row, index());
            m_line = {};
        }
        m_in.check_count(found, declared, "entries");
        m_numbers.renumber(m_in, m_graph, m_graph.size(), "rows and columns");
    }

    void read_columns() {
        m_in.end_of_line(m_line);
        for (vertex column = 0; column < m_graph.size(); ++column) {
            for (vertex row = m_first_row_below ? column + *m_first_row_below : 0;
                 row < m_graph.size(); ++row) {
                if (!is_zero_entry(m_in.next_counted("%", column, m_graph.size(), "columns"))) {
                    m_graph.add_edge(row, column);
                }
            }
        }
        if (m_in.next_content(m_line, "%")) {
            m_in.expected("the end of the matrix", m_line);
        }
    }

    bool is_zero_entry(std::string_view entry) const {
        bool zero = true;
        for (std::string_view part = take_word(entry); !part.empty(); part = take_word(entry)) {
            if (!is_number(part) && !is_missing_number(part)) {
                m_in.expected("a number", part);
            }
            zero = zero && is_number(part) && is_zero(part);
        }
        return zero;
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string_view m_line;
    std::string m_last_comment;
    bool m_dense = false;
    bool m_has_values = true;
    zero_or_one_based m_numbers;
    std::optional<vertex> m_first_row_below; // the diagonal, if only a triangle is stored
};

template <>
struct format_reader<file_format::matrix_market> : read_by<matrix_market_reader> {
    static bool has_signature(const opening& start) {
        const std::vector<std::string>& comments = start.comments_above(0);
        return std::any_of(comments.begin(), comments.end(), is_matrix_market_banner);
    }
};

} // namespace boost_mintri::io::detail

#endif
