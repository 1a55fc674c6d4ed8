// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LIST_HEADING_HPP
#define BOOST_MINTRI_IO_DETAIL_LIST_HEADING_HPP

#include <boost_mintri/io/detail/column_names.hpp>
#include <boost_mintri/io/detail/table_survey.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// The rows at the top of a table that are no data.
struct list_heading {
    std::size_t rows = 0;
    /// The last of them, if that names the columns.
    std::optional<table_survey::top_row> header;
};

/// Any word may be a vertex, so a row is a heading only on evidence from the whole table.
/// `title_evidence` and `header_evidence` grade the signs that a row shows, and `convinces` weighs
/// them. Only the usual names of an edge's ends, in `names_ends`, need no heading above them.
class heading_detector {
public:
    heading_detector(const table_survey& survey, bool splits_at_blanks)
        : m_survey(survey), m_top(survey.top()), m_splits_at_blanks(splits_at_blanks) {}

    list_heading detect(std::optional<bool> has_header) const {
        if (has_header == false) {
            return {};
        }
        for (std::size_t i = 0; i < m_top.size() && (i == 0 || !is_plainly_data(i - 1)); ++i) {
            if (names_ends(i)) {
                return {i + 1, m_top[i]};
            }
        }
        if (has_header) {
            for (std::size_t i = 0; i < m_top.size(); ++i) {
                if (m_top[i].fields.size() == 1 && is_number(m_top[i].fields[0])) {
                    return {i + 1, std::nullopt};
                }
                if (m_top[i].fields.size() > 1 && !is_sentence(i, m_survey.from(i + 1))) {
                    return {i + 1, m_top[i]};
                }
            }
        }
        for (std::size_t rows = m_top.size(); rows-- > 1;) {
            if (const auto found = heading_of(rows)) {
                return *found;
            }
        }
        return {};
    }

    /// Whether none of its first two words comes again, so that nothing shows it to be data.
    bool is_isolated(std::size_t row) const {
        const std::vector<std::string>& fields = m_top[row].fields;
        return !recurs(fields[0], m_survey.from(row + 1)) &&
               (fields.size() == 1 || !recurs(fields[1], m_survey.from(row + 1)));
    }

private:
    using body = table_survey::body;
    static constexpr std::uint32_t number_shape = 1;

    /// A hint is a look that data may have by chance.
    enum class evidence { none, hint, proof };

    static evidence graded(bool is_proof, bool is_hint = false) {
        if (is_proof) {
            return evidence::proof;
        }
        return is_hint ? evidence::hint : evidence::none;
    }

    /// A hint counts only above two rows or more, in which none of the row's words comes again.
    bool convinces(evidence found, std::size_t row, const body& below) const {
        const std::vector<std::string>& words = m_top[row].fields;
        const auto is_fresh = [&](const std::string& w) {
            return is_number(w) || !recurs(w, below);
        };
        return found == evidence::proof || (found == evidence::hint && below.rows > 1 &&
                                            std::all_of(words.begin(), words.end(), is_fresh));
    }

    bool is_title(std::size_t row, const body& below) const {
        return convinces(title_evidence(row, below), row, below);
    }

    bool is_header(std::size_t row, const body& below) const {
        return convinces(header_evidence(row, below), row, below);
    }

    /// A number in a later column may be a weight.
    bool recurs(std::string_view word, const body& below) const {
        return !word.empty() &&
               (m_survey.columns_with(word, below) & (is_number(word) ? 3U : ~0U)) != 0;
    }

    bool is_plainly_data(std::size_t row) const {
        const body& below = m_survey.from(row + 1);
        const std::vector<std::string>& fields = m_top[row].fields;
        const bool may_be_sentence = fields.size() > std::max<std::size_t>(below.widest, 1) &&
                                     !(recurs(fields[0], below) && recurs(fields[1], below));
        return !is_isolated(row) && !may_be_sentence && !is_title(row, below);
    }

    static bool is_weighted_edge(const std::vector<std::string>& fields) {
        return fields.size() > 2 && std::all_of(fields.begin() + 2, fields.end(), is_number);
    }

    bool names_ends(std::size_t row) const {
        const std::vector<std::string>& fields = m_top[row].fields;
        const auto ends = named_ends(fields);
        const body& below = m_survey.from(row + 1);
        if (!ends || (m_splits_at_blanks && below.rows > 0 &&
                      std::max(ends->first, ends->second) >= below.widest)) {
            return false;
        }
        if (row > 0 && is_weighted_edge(fields) &&
            (below.rows == 0 || fields.size() == m_top[row - 1].fields.size())) {
            return false;
        }
        // Among names such as node7, node1 is one too if it stands in any column.
        const bool is_like_data = has_name_like(fields[ends->first]);
        if (is_like_data && (below.rows == 0 || !is_isolated(row))) {
            return false;
        }
        const std::uint32_t columns =
            is_like_data ? ~0U : 3U | 1U << ends->first % 32 | 1U << ends->second % 32;
        return ((m_survey.columns_with(fields[ends->first], below) |
                 m_survey.columns_with(fields[ends->second], below)) &
                columns) == 0;
    }

    /// Titles, and perhaps a header below them.
    std::optional<list_heading> heading_of(std::size_t rows) const {
        const body& below = m_survey.from(rows);
        if (rows > below.rows && !below.ends_are_natural) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i + 1 < rows; ++i) {
            const std::vector<std::string>& fields = m_top[i].fields;
            const bool has_gap = std::find(fields.begin() + 1, fields.end(), "") != fields.end();
            if (!is_title(i, below) &&
                !((below.ends_are_natural || has_gap) && is_isolated(i) && is_header(i, below))) {
                return std::nullopt;
            }
        }
        if (is_title(rows - 1, below)) {
            return list_heading{rows, std::nullopt};
        }
        return is_header(rows - 1, below) ? std::optional(list_heading{rows, m_top[rows - 1]})
                                          : std::nullopt;
    }

    static std::uint32_t all_shapes(const body& below) {
        return std::accumulate(below.shapes.begin(), below.shapes.end(), 0U, std::bit_or<>());
    }

    static bool mixes_numbers_and_words(const body& below) {
        const std::uint32_t looks = below.shapes[0] | below.shapes[1];
        return (looks & number_shape) != 0 && looks != number_shape;
    }

    /// How many of the top rows, from `first` on, have such a name.
    template <class Predicate>
    std::ptrdiff_t rows_with(std::size_t first, Predicate holds_for) const {
        return std::count_if(m_top.data() + first, m_top.data() + m_top.size(),
                             [&](const table_survey::top_row& top) {
                                 return std::any_of(top.fields.begin(), top.fields.end(),
                                                    holds_for);
                             });
    }

    /// Whether the top rows from `first` on have an end that looks like `word`, and is usual in
    /// headings too. In a graph of "user", "item" and "table", such a word is no evidence.
    bool is_in_vocabulary(std::string_view word, std::size_t first) const {
        const auto is_alike = [&](const std::string& name) {
            return (is_column_word(name) || is_title_word(name)) &&
                   shape_of(name) == shape_of(word);
        };
        return std::any_of(m_top.data() + first, m_top.data() + m_top.size(),
                           [&](const table_survey::top_row& top) {
                               const std::vector<std::string>& names = top.fields;
                               const bool repeats_header =
                                   std::find(names.begin(), names.end(), word) != names.end();
                               return !repeats_header && (is_alike(names[0]) ||
                                                          (names.size() > 1 && is_alike(names[1])));
                           });
    }

    /// The row below a title may be a header, unless it is the last.
    bool is_title_word_here(std::string_view word, std::size_t row) const {
        return is_title_word(word) && !is_in_vocabulary(word, std::min(row + 2, m_top.size() - 1));
    }

    /// More words than any row below has, and most of them found nowhere else.
    bool is_sentence(std::size_t row, const body& below) const {
        const std::vector<std::string>& words = m_top[row].fields;
        if (!m_splits_at_blanks || below.widest < 2 || words.size() <= below.widest) {
            return false;
        }
        std::size_t fresh = 0;
        bool stands_out = false;
        for (const std::string& word : words) {
            if (!is_value(word) && !recurs(word, below)) {
                ++fresh;
                stands_out = stands_out || is_title_word(word) ||
                             (!is_digit(word.back()) && looks_unlike(word, all_shapes(below)));
            }
        }
        const bool has_title_word = std::any_of(words.begin(), words.end(), is_title_word);
        const std::size_t needed = is_isolated(row) || has_title_word ? 2 : 3;
        return stands_out && fresh >= needed && (below.rows > 1 || below.ends_are_natural);
    }

    /// The part of a title before its comma.
    static bool is_phrase(std::string_view field) {
        const std::vector<std::string> words = words_in(field);
        return words.size() > (std::any_of(words.begin(), words.end(), is_title_word) ? 1U : 4U);
    }

    evidence title_evidence(std::size_t row, const body& below) const {
        const std::vector<std::string>& words = m_top[row].fields;
        if (words.size() == 1) {
            return one_word_evidence(row, below);
        }
        if (words[0] == "c" && words.size() > 2 && below.ends_are_natural) {
            return evidence::proof; // a comment of DIMACS
        }
        if (words.size() == 3 && below.widest == 3 && is_weight_name(words[2]) &&
            !is_title_word(words[0])) {
            return evidence::none; // a header, even above an empty row
        }
        const bool is_set_apart = m_top[row].gap_below != row_reader::gap::none &&
                                  !is_number(words[0]) && !words[0].empty() &&
                                  looks_unlike(words[0], all_shapes(below)) &&
                                  (m_splits_at_blanks || words.size() != below.widest);
        const bool is_only_phrase = is_phrase(words[0]) && rows_with(row + 1, is_phrase) == 0;
        return graded(is_sentence(row, below),
                      is_set_apart || is_only_phrase ||
                          (m_splits_at_blanks && reads_as_title(row, below)));
    }

    /// As "Edges: all" and "Table 3" do.
    bool reads_as_title(std::size_t row, const body& below) const {
        const std::vector<std::string>& words = m_top[row].fields;
        const auto is_no_name = [&](const std::string& w) {
            return (is_value(w) && !mixes_numbers_and_words(below)) || is_title_word_here(w, row) ||
                   looks_unlike(w, all_shapes(below));
        };
        return (words[0].size() > 3 && words[0].back() == ':') || words.back().back() == ':' ||
               (std::any_of(words.begin(), words.end(), is_title_word) &&
                std::all_of(words.begin(), words.end(), is_no_name));
    }

    /// A row of one name is a vertex, so this takes more than a different look.
    evidence one_word_evidence(std::size_t row, const body& below) const {
        const table_survey::top_row& top = m_top[row];
        const std::string& word = top.fields[0];
        const bool is_quoted_name = m_splits_at_blanks && holds(word, ' ');
        if (recurs(word, below) || is_number(word) || is_quoted_name || below.widest < 2) {
            return evidence::none;
        }
        if (holds(word, ' ') || word.back() == ':' || below.ends_are_natural ||
            top.gap_below == row_reader::gap::rule) {
            return evidence::proof;
        }
        if (below.single_names > 0) {
            return evidence::none;
        }
        const bool is_marked =
            to_lower(word[0]) != word[0] || top.gap_below != row_reader::gap::none;
        return graded(is_title_word_here(word, row),
                      is_marked && word.size() > 1 && looks_unlike(word, all_shapes(below)));
    }

    /// R leaves the column of row names out of the header.
    static std::size_t row_name_columns(std::size_t header_size, const body& below) {
        return header_size + 1 == below.widest && below.shapes[0] == number_shape &&
                       below.shapes[header_size % 32] != number_shape
                   ? 1
                   : 0;
    }

    evidence header_evidence(std::size_t row, const body& below) const {
        const std::vector<std::string>& fields = m_top[row].fields;
        if (fields.size() < 2 || below.widest < 2) {
            return evidence::none;
        }
        if (m_top[row].gap_below == row_reader::gap::rule ||
            (fields[0].empty() && fields.size() > 2)) {
            return evidence::proof;
        }
        const std::size_t shift = row_name_columns(fields.size(), below);
        // Among names of many looks, one more means nothing.
        const std::uint32_t looks = below.shapes[shift] | below.shapes[shift + 1];
        bool all_look_different = std::bitset<32>(looks).count() <= 2 || is_number(fields[0]);
        for (std::size_t i = 0; i < 2; ++i) {
            if ((m_survey.columns_with(fields[i], below) >> shift & 3U) != 0) {
                return evidence::none;
            }
            all_look_different =
                all_look_different && (fields[i].empty() || looks_unlike(fields[i], looks));
        }
        if (is_number(fields[0]) || is_number(fields[1])) {
            return graded(counts_from(fields, 0) && all_look_different);
        }
        if (is_weighted_edge(fields)) {
            return evidence::none;
        }
        const bool is_above_numbers = has_word_above_numbers(fields, shift, below);
        const bool is_above_weights =
            fields.size() == 3 && below.widest == 3 && below.shapes[2] == number_shape;
        const bool looks_so = is_above_numbers ||
                              (all_look_different && !has_serial_number(fields)) ||
                              has_column_words(row);
        return graded(is_above_numbers && (below.ends_are_natural || is_above_weights),
                      looks_so && !may_be_clique(fields, below));
    }

    static bool has_word_above_numbers(const std::vector<std::string>& fields, std::size_t shift,
                                       const body& below) {
        // In a few rows of names and numbers, one end may be a number each time by chance.
        const bool ends_tell = below.ends_are_natural || below.rows > 3 ||
                               fields.size() > below.widest ||
                               (below.shapes[shift] | below.shapes[shift + 1]) == number_shape;
        const std::size_t filled = std::max<std::size_t>(below.narrowest, 2) - shift;
        for (std::size_t i = 0;
             i < std::min({fields.size(), filled, table_survey::most_columns - 1}); ++i) {
            if (below.shapes[i + shift] == number_shape && !is_value(fields[i]) &&
                (i >= 2 || ends_tell || is_index_name(fields[i]))) {
                return true;
            }
        }
        return false;
    }

    /// One of its numbers comes again as an end, or rows of names of any length are below it.
    bool may_be_clique(const std::vector<std::string>& fields, const body& below) const {
        const bool is_outgrown = fields.size() < below.widest && below.narrowest < below.widest &&
                                 fields.size() < below.shapes.size() &&
                                 below.shapes[fields.size()] > number_shape;
        return is_outgrown ||
               std::any_of(fields.begin(), fields.end(), [&](const std::string& name) {
                   return is_number(name) && recurs(name, below);
               });
    }

    /// As v7 and x3 have. The numbers of columns start with 0 or 1.
    static bool has_serial_number(const std::vector<std::string>& fields) {
        const auto ends_in_digit = [](std::string_view name) {
            return !name.empty() && is_digit(name.back());
        };
        return ends_in_digit(fields[0]) && ends_in_digit(fields[1]) &&
               (fields[0].back() > '1' || fields[1].back() != fields[0].back() + 1);
    }

    bool has_column_words(std::size_t row) const {
        const std::vector<std::string>& fields = m_top[row].fields;
        // The letters u and v are vertices where the others are not just the first of the alphabet.
        const auto is_late_letter = [&](std::string_view name) {
            return name.size() == 1 && shape_of(name) == shape_of(fields[0]) &&
                   to_lower(name[0]) > 'l';
        };
        const bool has_own_pattern =
            are_paired_names(fields[0], fields[1]) &&
            !(fields[0].size() == 1 ? rows_with(row + 1, is_late_letter) > 0
                                    : has_name_like(fields[0]));
        const auto count =
            std::count_if(fields.begin(), fields.end(), [&](const std::string& name) {
                return is_column_word(name) && !has_name_like(name) &&
                       !is_in_vocabulary(name, row + 1);
            });
        // Most lists with blanks have no header.
        return has_own_pattern || count > (m_splits_at_blanks ? 1 : 0);
    }

    /// As node7 is like node1.
    bool has_name_like(std::string_view name) const {
        const std::size_t letters = name.find_last_not_of("0123456789") + 1;
        const std::string_view start =
            name.substr(0, letters == name.size() ? letters - 1 : letters);
        const auto is_alike = [&](std::string_view other) { return other.rfind(start, 0) == 0; };
        return rows_with(0, is_alike) > 1;
    }

    const table_survey& m_survey;
    const std::vector<table_survey::top_row>& m_top;
    bool m_splits_at_blanks;
};

} // namespace boost_mintri::io::detail

#endif
