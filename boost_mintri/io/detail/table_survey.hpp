// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_TABLE_SURVEY_HPP
#define BOOST_MINTRI_IO_DETAIL_TABLE_SURVEY_HPP

#include <boost_mintri/io/detail/row_reader.hpp>
#include <boost_mintri/io/detail/similar_names.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace boost_mintri::io::detail {

/// A weight, a date or a time, or a gap where one should be.
inline bool is_value(std::string_view field) {
    return is_number(field) || is_missing_number(field) ||
           (field.size() >= 8 && is_digit(field[0]) &&
            field.find_first_of("-/:") != std::string_view::npos &&
            field.find_first_not_of("0123456789-/:.+TZ ") == std::string_view::npos);
}

/// A bit that is the same for names that look alike: by their first character, by whether they have
/// a digit, and by whether they are a single letter. An accented Latin initial looks both like a
/// plain letter and like those of other scripts, and so gives two bits.
inline std::uint32_t shape_of(std::string_view name) {
    if (is_number(name)) {
        return 1;
    }
    const bool has_digit = std::any_of(name.begin(), name.end(), is_digit);
    const std::uint32_t rest = 1U << ((has_digit ? 2U : 0U) + (name.size() == 1 ? 1U : 0U));
    const auto as_letter = [&](bool is_lower) { return rest << (is_lower ? 12U : 16U); };
    if (is_ascii(name[0])) {
        return is_letter(name[0]) ? as_letter(to_lower(name[0]) == name[0]) : rest << 4U;
    }
    const char* next = name.data();
    const char32_t c = boost::locale::utf::utf_traits<char>::decode(next, next + name.size());
    return rest << 8U | (c >= 0xc0 && c < 0x250 ? as_letter(in_lower_case(c) == c) : 0);
}

/// Whether `name` looks like none of those shapes. In capitals a digit makes no difference, so EGFR
/// is like TP53.
inline bool looks_unlike(std::string_view name, std::uint32_t shapes) {
    const bool is_in_capitals =
        name.size() > 1 && to_lower(name[0]) != name[0] && to_lower(name[1]) != name[1];
    return ((is_in_capitals ? shape_of("AB") | shape_of("AB1") : shape_of(name)) & shapes) == 0;
}

/// The first rows of a table, and what the rows below each of them are like.
class table_survey {
public:
    static constexpr std::size_t most_columns = 32;

    struct top_row {
        std::vector<std::string> fields;
        std::size_t line = 0;
        std::string quoted; // for a message
        row_reader::gap gap_below = row_reader::gap::none;
    };

    struct body {
        std::size_t rows = 0;
        std::size_t single_names = 0;
        std::size_t narrowest = std::numeric_limits<std::size_t>::max();
        std::size_t widest = 0;
        std::array<std::uint32_t, most_columns> shapes{};
        std::vector<std::uint32_t> columns_with_word; // as bits, for each word of the top rows
        bool ends_are_natural = true;
        std::uint64_t least = std::numeric_limits<std::uint64_t>::max(); // of those ends
        std::uint64_t largest = 0;
    };

    table_survey(const line_reader& in, row_reader& rows) {
        row_reader::row fields;
        while (m_top.size() < 7 && rows.next(fields)) {
            if (!m_top.empty()) {
                m_top.back().gap_below = rows.gap_above();
            }
            m_top.push_back(
                {{fields.begin(), fields.end()}, in.line_number(), shown(trimmed(rows.text()))});
        }
        for (const top_row& top : m_top) {
            for (std::size_t i = 0; i < std::min(top.fields.size(), most_columns); ++i) {
                m_words.try_emplace(top.fields[i], m_words.size());
            }
        }
        body rest;
        rest.columns_with_word.resize(m_words.size());
        while (rows.next(fields)) {
            observe(rest, fields, m_top.size());
        }
        m_bodies.resize(m_top.size() + 1, rest);
        for (std::size_t i = m_top.size(); i-- > 0;) {
            observe(rest, {m_top[i].fields.begin(), m_top[i].fields.end()}, i);
            m_bodies[i] = rest;
        }
        rows.rewind();
    }

    table_survey(const table_survey&) = delete;
    table_survey& operator=(const table_survey&) = delete;

    const std::vector<top_row>& top() const { return m_top; }

    /// The rows from that one on.
    const body& from(std::size_t row) const { return m_bodies[row]; }

    /// As bits, for a word among the first `most_columns` of a top row.
    std::uint32_t columns_with(std::string_view word, const body& rows) const {
        const auto found = m_words.find(word);
        return found == m_words.end() ? 0 : rows.columns_with_word[found->second];
    }

private:
    /// A repeat of one of the `earlier` top rows tells nothing: joined files repeat their header.
    void observe(body& rows, const row_reader::row& fields, std::size_t earlier) const {
        ++rows.rows;
        if (!is_number(fields[0]) &&
            std::any_of(m_top.data(), m_top.data() + earlier, [&](const top_row& top) {
                return std::equal(fields.begin(), fields.end(), top.fields.begin(),
                                  top.fields.end());
            })) {
            return;
        }
        rows.single_names += fields.size() == 1 ? 1U : 0U;
        rows.narrowest = std::min(rows.narrowest, fields.size());
        rows.widest = std::max(rows.widest, fields.size());
        for (std::size_t i = 0; i < std::min(fields.size(), most_columns); ++i) {
            if (const auto found = m_words.find(fields[i]); found != m_words.end()) {
                rows.columns_with_word[found->second] |= 1U << i;
            }
            const bool is_gap =
                i < 2 ? fields[i].empty() : is_value(fields[i]) && !is_number(fields[i]);
            rows.shapes[i] |= is_gap ? 0 : shape_of(fields[i]);
            if (i < 2 && rows.ends_are_natural) {
                const auto number = to_natural(fields[i]);
                rows.ends_are_natural = number.has_value();
                rows.least = std::min(rows.least, number.value_or(0));
                rows.largest = std::max(rows.largest, number.value_or(0));
            }
        }
    }

    std::vector<top_row> m_top;
    std::unordered_map<std::string_view, std::size_t> m_words; // of m_top, numbered
    std::vector<body> m_bodies;
};

} // namespace boost_mintri::io::detail

#endif
