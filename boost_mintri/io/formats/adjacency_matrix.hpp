// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_ADJACENCY_MATRIX_HPP
#define BOOST_MINTRI_IO_FORMATS_ADJACENCY_MATRIX_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/matrix_layout.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The symmetrised non-zeros of a square table of numbers, with or without labels.
class adjacency_matrix_reader {
public:
    explicit adjacency_matrix_reader(line_reader& in)
        : m_in(in), m_rows(in), m_layout(matrix_layout_finder(m_rows).find(in.options().header)) {}

    compact_graph read() {
        if (!m_layout) {
            m_in.fail_at(0, "expected a square matrix of numbers, with the same labels for its "
                            "rows as for its columns if it has both");
        }
        matrix_layout& layout = *m_layout;
        if (const auto comment = m_rows.commented_header(); layout.names.empty() &&
                                                            comment.size() == layout.size &&
                                                            layout.size > 3 && !is_title(comment)) {
            layout.names = comment;
        }
        graph_builder graph(m_in);
        graph.set_numbered(layout.size, 1);
        for_each_non_zero(layout, [&](vertex row, vertex column, std::string_view /*entry*/) {
            graph.add_edge(row, column);
        });
        graph.set_directed(unmirrored_arc(graph.edges()).has_value());
        graph.prefer_labels(std::move(layout.names));
        if (!layout.is_certain && m_in.options().format == file_format::automatic) {
            m_in.note("the table is read as an adjacency matrix; use --format edges or --format "
                      "cliques if its numbers are vertices");
        }
        return graph.finish();
    }

    /// A short list of numbered edges or cliques may be square too, but has few zeros.
    bool recognises() {
        if (!m_layout || m_layout->is_certain) {
            return m_layout.has_value();
        }
        const std::size_t n = m_layout->size;
        edge_list places;
        bool is_binary = true;
        bool starts_with_fraction = false;
        std::array<bool, 2> has_unnatural{}; // in the first two columns, and in the others
        for_each_non_zero(*m_layout, [&](vertex row, vertex column, std::string_view entry) {
            places.emplace_back(row, column);
            has_unnatural[column < 2 ? 0 : 1] |= !to_natural(entry);
            const std::size_t last =
                entry.substr(0, entry.find_first_of("eE")).find_last_not_of("0.");
            is_binary = is_binary && (is_keyword(entry, "true") ||
                                      (entry[0] == '1' && last == 0 && entry.substr(0, 2) != "10"));
            starts_with_fraction =
                starts_with_fraction ||
                (column == 0 && (starts_with(entry, "0.") || holds(entry, "e-")));
        });
        const auto loops = static_cast<std::size_t>(std::count_if(
            places.begin(), places.end(), [](auto p) { return p.first == p.second; }));
        const std::size_t gaps = n * (n - 1) - (places.size() - loops);
        const bool is_symmetric = !unmirrored_arc(places);
        const bool are_weighted_edges =
            n == 3 && !m_layout->has_row_labels && !has_unnatural[0] && has_unnatural[1];
        return n > 2 && !are_weighted_edges &&
               (is_binary || loops == 0 || (is_symmetric && gaps > 0) || gaps >= 2 * n ||
                (starts_with_fraction && is_symmetric));
    }

private:
    static bool is_title(const std::vector<std::string>& words) {
        return std::any_of(words.begin(), words.end(), [](const std::string& word) {
            return is_title_word(word) || is_keyword(word, "matrix");
        });
    }

    template <class Function>
    void for_each_non_zero(const matrix_layout& layout, Function f) {
        m_rows.rewind();
        row_reader::row fields;
        for (std::size_t i = 0; i < layout.rows_above; ++i) {
            m_rows.next(fields);
        }
        const std::size_t first = layout.has_row_labels ? 1 : 0;
        for (vertex row = 0; m_rows.next(fields); ++row) {
            for (std::size_t i = first; i < fields.size(); ++i) {
                if (is_number(fields[i]) ? !is_zero(fields[i]) : is_keyword(fields[i], "true")) {
                    const std::size_t column =
                        layout.row_of_column.empty() ? i - first : layout.row_of_column[i - first];
                    f(row, static_cast<vertex>(column), fields[i]);
                }
            }
        }
    }

    line_reader& m_in;
    row_reader m_rows;
    std::optional<matrix_layout> m_layout;
};

template <>
struct format_reader<file_format::adjacency_matrix> : read_by<adjacency_matrix_reader> {
    static constexpr bool rewinds = true;

    static bool fits(line_reader& in, const opening& start) {
        const file_format suggested = start.suggested_format();
        const bool is_named_otherwise = suggested != file_format::automatic &&
                                        suggested != file_format::adjacency_matrix &&
                                        suggested != file_format::matrix_market;
        return !is_named_otherwise && !start.has_title() &&
               succeeds([&] { return adjacency_matrix_reader(in).recognises(); });
    }
};

} // namespace boost_mintri::io::detail

#endif
