// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(rutherford_boeing, "rb harwell-boeing", "hb rsa rua psa pua",
                           "Rutherford-Boeing and Harwell-Boeing")
#elif !defined(BOOST_MINTRI_IO_FORMATS_RUTHERFORD_BOEING_HPP)
#define BOOST_MINTRI_IO_FORMATS_RUTHERFORD_BOEING_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// Such as RSA: the kind of the values, the symmetry, and assembled or elemental.
inline bool is_boeing_type_line(std::string_view line) {
    const std::string type = lower_case(take_word(line));
    return type.size() == 3 && holds("rcipq", type[0]) && holds("suhzr", type[1]) &&
           holds("ae", type[2]) && to_natural(take_word(line)) && to_natural(take_word(line));
}

/// Rutherford-Boeing and Harwell-Boeing: the symmetrised pattern of a square matrix, or a clique
/// for each element of an elemental one.
class rutherford_boeing_reader {
public:
    explicit rutherford_boeing_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        read_header();
        std::vector<std::uint64_t> starts;
        read_block(m_pointer_fields, m_columns + 1, "pointers", [&](std::uint64_t start) {
            if (starts.empty() ? start != 1 : start < starts.back()) {
                m_in.expected("pointers that rise from 1", std::to_string(start));
            }
            starts.push_back(start);
        });
        m_in.check_count(starts.back() - 1, m_entries, "entries in the pointers");
        vertex column = 0;
        std::uint64_t position = 1;
        vertex_list element;
        read_block(m_index_fields, m_entries, "indices", [&](std::uint64_t index) {
            while (starts[column + 1] <= position) {
                ++column;
            }
            const vertex row = numbered_vertex(m_in, index, 1, m_graph.size());
            m_is_elemental ? element.push_back(row) : m_graph.add_edge(row, column);
            if (++position == starts[column + 1] && m_is_elemental) {
                m_graph.add_clique(element);
                element.clear();
            }
        });
        return m_graph.finish();
    }

private:
    /// Fortran's (16I5), (1X,16I5) or (16(1X,I4)).
    struct fields {
        std::uint64_t margin = 0;
        std::uint64_t count = 0;
        std::uint64_t width = 0;
    };

    void read_header() {
        std::vector<std::uint64_t> line_counts;
        while (m_in.next_content(m_line, "") && !is_boeing_type_line(m_line)) {
            line_counts = naturals_in(m_line);
        }
        if (line_counts.empty() || !is_boeing_type_line(m_line)) {
            m_in.fail(
                "expected a line of counts, and below it a matrix's type such as RSA and its size");
        }
        const std::string type = lower_case(take_word(m_line));
        m_is_elemental = type[2] == 'e';
        if (holds("shz", type[1])) {
            m_graph.set_directed(false);
        }
        m_graph.set_numbered(m_in.natural(take_word(m_line), "the number of rows"), 1);
        m_columns = m_in.natural(take_word(m_line), "the number of columns");
        m_entries = m_in.natural(take_word(m_line), "the number of entries");
        m_graph.check_vertices(m_columns);
        if (!m_is_elemental && m_columns != m_graph.size()) {
            m_in.fail("expected a square matrix, found " + std::to_string(m_graph.size()) + " by " +
                      std::to_string(m_columns));
        }
        m_in.next_content(m_line, "");
        m_pointer_fields = take_fields();
        m_index_fields = take_fields();
        if (line_counts.size() == 5 && line_counts[4] > 0) {
            m_in.next(m_line); // on the right-hand sides
        }
    }

    fields take_fields() {
        const std::size_t open = m_line.find('(');
        const std::size_t close = m_line.find(')', open);
        const std::size_t letter = m_line.find_first_of("Ii", open);
        if (close == std::string_view::npos || letter > close) {
            m_in.expected("a Fortran format such as (16I5)", m_line);
        }
        std::string_view before = m_line.substr(open + 1, letter - open - 1);
        const std::string_view width = trimmed(m_line.substr(letter + 1, close - letter - 1));
        m_line.remove_prefix(close + 1);

        fields found{take_blanks(before), 1,
                     m_in.natural(width.substr(0, width.find('.')), "a Fortran format's width")};
        if (const std::size_t inner = before.find('('); inner != std::string_view::npos) {
            std::string_view each = before.substr(inner + 1);
            found.width += take_blanks(each);
            before = before.substr(0, inner);
        }
        if (!trimmed(before).empty()) {
            found.count = m_in.natural(trimmed(before), "a Fortran format's count");
        }
        return found;
    }

    /// Takes "2X," off the start of a format, and returns its number.
    std::uint64_t take_blanks(std::string_view& format) const {
        const std::size_t letter = format.find_first_of("Xx(");
        if (letter == std::string_view::npos || format[letter] == '(') {
            return 0;
        }
        const std::string_view count = trimmed(format.substr(0, letter));
        format.remove_prefix(std::min(format.find_first_not_of(", ", letter + 1), format.size()));
        return count.empty() ? 1 : m_in.natural(count, "a Fortran format's blanks");
    }

    /// Numbers that fill their fields touch each other, and some writers ignore the widths.
    template <class Function>
    void read_block(fields format, std::uint64_t declared, const char* things, Function take) {
        for (std::uint64_t found = 0; found < declared;) {
            m_line = m_in.next_counted("", found, declared, things);
            bool is_parted = true;
            for (std::string_view rest = m_line; is_parted && !first_word(rest).empty();) {
                is_parted = take_word(rest).size() <= format.width;
            }
            is_parted =
                is_parted || count_words(m_line) == std::min(format.count, declared - found);
            m_line.remove_prefix(is_parted ? 0
                                           : std::min<std::size_t>(format.margin, m_line.size()));
            for (; found < declared && !first_word(m_line).empty(); ++found) {
                const std::string_view field =
                    is_parted ? take_word(m_line) : m_line.substr(0, format.width);
                m_line.remove_prefix(is_parted ? 0 : field.size());
                take(m_in.natural(trimmed(field), "a whole number"));
            }
        }
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string_view m_line;
    bool m_is_elemental = false;
    std::uint64_t m_columns = 0;
    std::uint64_t m_entries = 0;
    fields m_pointer_fields;
    fields m_index_fields;
};

template <>
struct format_reader<file_format::rutherford_boeing> : read_by<rutherford_boeing_reader> {
    static bool has_signature(const opening& start) {
        // The title may be empty, or look like a comment.
        const std::size_t type = is_boeing_type_line(start.line(1)) ? 1 : 2;
        return is_boeing_type_line(start.line(type)) && starts_with(start.line(type + 1), "(");
    }
};

} // namespace boost_mintri::io::detail

#endif
