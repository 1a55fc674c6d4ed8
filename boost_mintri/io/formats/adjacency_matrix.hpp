// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(adjacency_matrix, "matrix", "", "adjacency matrices, bare or labelled")
#elif !defined(BOOST_MINTRI_IO_FORMATS_ADJACENCY_MATRIX_HPP)
#define BOOST_MINTRI_IO_FORMATS_ADJACENCY_MATRIX_HPP

#include <boost_mintri/io/detail/column_names.hpp>
#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/row_reader.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

inline bool is_matrix_entry(std::string_view field) {
    return is_number(field) || is_missing_number(field) || is_one_of(field, {"true", "false", "."});
}

/// Where the entries of a square matrix stand in a table.
struct matrix_layout {
    std::size_t size = 0;
    std::size_t rows_above = 0;
    bool has_row_labels = false;
    std::vector<std::string> names;         // empty if the matrix has no labels
    std::vector<std::size_t> row_of_column; // empty if they are in the same order
    bool is_certain = false;                // it has the same words above it as beside it
};

class matrix_layout_finder {
public:
    static constexpr std::size_t most_rows_above = 6;

    /// It gives up as soon as the table is too long or has other things than numbers.
    explicit matrix_layout_finder(row_reader& rows) : m_may_be_short(!rows.splits_at_blanks()) {
        std::size_t widest = 0;
        for (row_reader::row fields; rows.next(fields);) {
            const bool has_entries = std::all_of(fields.begin() + 1, fields.end(), is_matrix_entry);
            widest = std::max(widest, fields.size());
            if (m_rows.size() < most_rows_above) {
                m_top.emplace_back(fields.begin(), fields.end());
            } else if (!has_entries || m_rows.size() >= widest + most_rows_above) {
                m_rows.clear();
                return;
            }
            m_rows.push_back({std::string(fields[0]), fields.size(), has_entries});
        }
    }

    std::optional<matrix_layout> find(std::optional<bool> has_header) const {
        const std::size_t most = has_header == false ? 0 : most_rows_above;
        for (std::size_t above = has_header == true ? 1 : 0; above <= most && above < m_rows.size();
             ++above) {
            // The next may be the same matrix with its labels.
            const bool has_corner = m_rows[above].first.empty();
            if (auto layout = has_corner ? std::nullopt : below(above)) {
                return layout;
            }
            if (!may_be_heading(above)) {
                break;
            }
        }
        return std::nullopt;
    }

private:
    struct row_outline {
        std::string first;
        std::size_t width;
        bool has_entries; // after the first field
    };

    /// A row of numbers does if they all differ: they are then labels, or the size.
    bool may_be_heading(std::size_t row) const {
        if (row >= m_top.size()) {
            return false;
        }
        const std::vector<std::string>& fields = m_top[row];
        if (!m_rows[row].has_entries || !is_number(fields[0])) {
            return true;
        }
        const std::string size = std::to_string(m_rows.size() - row - 1);
        return counts_from(fields, 0) || counts_from(fields, 1) ||
               (fields.size() <= 2 && fields[0] == size && fields.back() == size) ||
               (fields.size() > 3 && are_distinct(fields) &&
                fields.size() + 1 == m_rows.size() - row);
    }

    static bool are_distinct(const std::vector<std::string>& names) {
        return std::set<std::string_view>(names.begin(), names.end()).size() == names.size();
    }

    template <class Predicate>
    bool all_rows(std::size_t first, Predicate holds_for) const {
        return std::all_of(
            m_rows.data() + first, m_rows.data() + m_rows.size(),
            [&](const row_outline& row) { return row.has_entries && holds_for(row); });
    }

    std::optional<matrix_layout> below(std::size_t above) const {
        const std::size_t n = m_rows.size() - above;
        std::vector<std::string> header =
            above == 0 ? std::vector<std::string>() : m_top[above - 1];
        const bool has_corner = header.size() == n + 1;
        const bool is_header = header.size() == n || has_corner;
        header.erase(header.begin(),
                     is_header ? header.end() - static_cast<std::ptrdiff_t>(n) : header.end());
        std::vector<std::string> labels;
        std::transform(m_rows.data() + above, m_rows.data() + m_rows.size(),
                       std::back_inserter(labels),
                       [](const row_outline& row) { return row.first; });
        // Short rows among names and numbers may be those of an adjacency list.
        const bool may_be_short =
            m_may_be_short && has_corner && !is_number(labels[0]) &&
            (m_top[above - 1][0].empty() || std::none_of(labels.begin(), labels.end(), is_number));
        if (are_distinct(labels) && all_rows(above, [&](const row_outline& row) {
                return row.width == n + 1 || (may_be_short && row.width <= n);
            })) {
            const auto order = is_header ? matching(header, labels) : std::vector<std::size_t>();
            if (!order) {
                return std::nullopt;
            }
            const bool is_certain =
                is_header && n > (is_number(labels[0]) ? 3 : 1) &&
                !all_rows(above, [](const row_outline& row) { return row.width == 1; });
            return matrix_layout{n, above, true, std::move(labels), *order, is_certain};
        }
        if (all_rows(above,
                     [&](const row_outline& row) {
                         return (row.width == n || (m_may_be_short && is_header && n > 3 &&
                                                    !is_number(header[0]) && row.width < n)) &&
                                is_matrix_entry(row.first);
                     }) &&
            !named_ends(header)) {
            header.resize(are_distinct(header) ? header.size() : 0);
            return matrix_layout{n, above, false, std::move(header), {}, false};
        }
        return std::nullopt;
    }

    /// Nothing if the columns are other things than the rows. R turns the label 1 into X1 or V1,
    /// and a blank into a point.
    static std::optional<std::vector<std::size_t>>
    matching(const std::vector<std::string>& header, const std::vector<std::string>& labels) {
        std::map<std::string_view, std::size_t> rows;
        for (const std::string& label : labels) {
            rows.emplace(label, rows.size());
        }
        std::vector<std::size_t> order;
        for (const std::string& name : header) {
            if (const auto row = rows.extract(name)) {
                order.push_back(row.mapped());
            }
        }
        if (order.size() == labels.size()) {
            return order;
        }
        const bool is_respelt = std::equal(
            header.begin(), header.end(), labels.begin(),
            [](const std::string& name, const std::string& label) {
                return is_one_of(stem(name), {stem(label), 'x' + stem(label), 'v' + stem(label)});
            });
        return is_respelt ? std::optional(std::vector<std::size_t>()) : std::nullopt;
    }

    bool m_may_be_short; // an empty cell at the end of a row is dropped
    std::vector<std::vector<std::string>> m_top;
    std::vector<row_outline> m_rows;
};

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
