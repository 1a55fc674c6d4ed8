// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_ROW_READER_HPP
#define BOOST_MINTRI_IO_DETAIL_ROW_READER_HPP

#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Tells what parts the columns of a table, from some of its lines.
class delimiter_detector {
public:
    std::size_t lines() const { return m_lines; }

    void observe(std::string_view whole) {
        const bool continues = m_in_quotes;
        const std::string line = outline(whole);
        if (continues) {
            return;
        }
        ++m_lines;
        m_barred += starts_with(line, "|") && line.back() == '|' ? 1U : 0U;
        m_headed += starts_with_head(line) ? 1U : 0U;
        for (candidate& c : m_candidates) {
            const bool marked =
                holds(line, c.mark) && !(c.mark == ',' && commas_are_in_numbers(line));
            c.with_mark += marked ? 1U : 0U;
            c.with_others_only +=
                !marked && line.find_first_of(" \t,;") != std::string::npos ? 1U : 0U;
            c.names_have_spaces =
                c.names_have_spaces ||
                (marked && holds(line, ' ') && std::any_of(line.begin(), line.end(), is_letter));
        }
    }

    /// A blank stands for any run of blanks, and a colon for rows such as "a: b, c".
    char best() const {
        if (2 * m_barred > m_lines) {
            return '|';
        }
        if (m_headed > 1 && m_headed + 1 >= m_lines) {
            return ':';
        }
        for (const candidate& c : m_candidates) {
            if (c.with_mark > c.with_others_only &&
                (c.mark != '\t' || c.names_have_spaces || c.with_others_only == 0)) {
                return c.mark;
            }
        }
        return ' ';
    }

private:
    struct candidate {
        char mark;
        std::size_t with_mark = 0;
        std::size_t with_others_only = 0;
        bool names_have_spaces = false;
    };

    /// The line with whatever is quoted or in a tuple left out.
    std::string outline(std::string_view line) {
        std::string result;
        char closing = m_in_quotes ? '"' : '\0';
        bool starts_field = m_in_quotes;
        for (const char c : trimmed(line)) {
            if (closing == 0) {
                starts_field = !result.empty() && (holds(",;\t", result.back()) ||
                                                   (result.back() == '"' && starts_field));
                result += c;
                closing = c == '(' ? ')' : '\0';
                closing = c == '"' ? c : closing;
            } else if (c == closing) {
                closing = 0;
            }
        }
        m_in_quotes = closing == '"' && starts_field;
        return result.substr(0, result.find(" #"));
    }

    /// As in "a b 0,5" and "0,1 0,2".
    static bool commas_are_in_numbers(const std::string& line) {
        for (std::size_t i = line.find(','); i != std::string::npos; i = line.find(',', i + 1)) {
            if (i == 0 || !is_digit(line[i - 1]) || !is_digit(line[i + 1])) {
                return false;
            }
        }
        return holds(line, ' ');
    }

    /// Its only colon follows its first word, and is followed by a blank or nothing.
    static bool starts_with_head(std::string_view line) {
        const std::size_t colon = line.find(':');
        return colon != std::string_view::npos && colon == line.rfind(':') &&
               trimmed(line.substr(0, colon)).find_first_of(" \t,;") == std::string_view::npos &&
               colon > 0 && (colon + 1 == line.size() || is_blank(line[colon + 1]));
    }

    std::array<candidate, 4> m_candidates{{{'\t'}, {';'}, {','}, {'|'}}};
    std::size_t m_lines = 0;
    std::size_t m_barred = 0;
    std::size_t m_headed = 0;
    bool m_in_quotes = false;
};

/// The rows of a table, without comments, rules, quotes, padding and NetworkX's trailing {...}.
/// Boost.Tokenizer knows neither doubled quotes nor runs of blanks.
class row_reader {
public:
    using row = std::vector<std::string_view>;

    explicit row_reader(line_reader& in) : m_in(in) {
        m_delimiter = in.options().delimiter.value_or(rewind().value_or(0));
        if (m_delimiter == 0) {
            m_delimiter = detect_delimiter();
            m_has_heads = m_delimiter == ':';
        }
        rewind();
    }

    bool splits_at_blanks() const { return m_delimiter == ' ' || m_has_heads; }

    /// Whether the rows are like "a: b, c".
    bool has_heads() const { return m_has_heads; }

    /// Returns the delimiter of Excel's first line "sep=;".
    std::optional<char> rewind() {
        m_in.rewind();
        if (std::string_view line;
            m_in.next(line) && line.size() == 5 && starts_with(line, "sep=")) {
            return line.back();
        }
        m_in.rewind();
        return std::nullopt;
    }

    /// The views are valid until the next call.
    bool next(row& fields) {
        m_gap = gap::none;
        while (next_line()) {
            const std::size_t start = m_in.line_number();
            while (!split(m_line, fields)) {
                join_lines(start);
            }
            if (!fields.empty()) {
                return true;
            }
        }
        return false;
    }

    /// The latest row as it is written.
    std::string_view text() const { return m_line; }

    /// What stood between its two names, such as "->". They are in the order of an arc.
    std::string_view arrow() const { return m_arrow; }

    enum class gap { none, empty_row, rule };

    /// What stood above the latest row.
    gap gap_above() const { return m_gap; }

    /// For a field of the latest row.
    bool is_quoted(std::string_view field) const {
        return std::less_equal<>()(m_unquoted.data(), field.data()) &&
               std::less<>()(field.data(), m_unquoted.data() + m_unquoted.size());
    }

    /// Whether the latest row looks as if it had another delimiter than the rest.
    bool lacks_delimiter(const row& fields) const {
        return fields.size() == 1 && m_unquoted.empty() &&
               fields[0].find_first_of(" \t,;") != std::string_view::npos;
    }

    /// The fields of the comment just above the first row, where NumPy and SNAP put a header.
    /// Rewinds.
    std::vector<std::string> commented_header() {
        std::string comment;
        rewind();
        for (std::string_view line; m_in.next(line) && is_comment(line);) {
            comment = trimmed(line).substr(1);
        }
        rewind();
        row fields;
        if (!succeeds([&] { return split(comment, fields); })) {
            return {};
        }
        return {fields.begin(), fields.end()};
    }

    /// Whether a line like "#a,b" was skipped, which may have been a row.
    bool skipped_unspaced_comment() const { return m_skipped_unspaced_comment; }

private:
    static constexpr std::size_t npos = std::string_view::npos;

    static bool is_comment(std::string_view line) {
        const std::string_view word = first_word(line);
        return !word.empty() && (word[0] == '#' || word[0] == '%' || word == "//");
    }

    /// As under a title, or under the header of a Markdown table.
    static bool is_rule(std::string_view line) {
        return line.find_first_not_of("-=+|: \t") == npos &&
               (holds(line, "---") || holds(line, "===") || holds(line, "-|"));
    }

    bool next_line() {
        while (m_in.next(m_line)) {
            const std::string_view word = first_word(m_line);
            if (word.empty()) {
                m_gap = std::max(m_gap, gap::empty_row);
            } else if (is_comment(word)) {
                m_skipped_unspaced_comment = m_skipped_unspaced_comment || word.size() > 1;
            } else if (is_rule(m_line)) {
                m_gap = gap::rule;
            } else {
                drop_attributes();
                return true;
            }
        }
        return false;
    }

    void drop_attributes() {
        const std::size_t brace = m_line.find('{');
        if (brace == npos || brace <= 2 || !holds(" \t,;", m_line[brace - 1])) {
            return;
        }
        const std::string_view attributes = trimmed(m_line.substr(brace));
        if (attributes.back() == '}' && (attributes == "{}" || holds(attributes, ':'))) {
            m_line = m_line.substr(0, brace - 1);
        } else if (starts_with(attributes, "{'") && holds(attributes, "':") &&
                   !holds(attributes, '}')) {
            m_in.expected("a closing brace on this line", attributes);
        }
    }

    /// A spreadsheet's cell may hold line breaks.
    void join_lines(std::size_t start) {
        constexpr std::size_t most_lines = 1000;
        std::string joined(m_line);
        do {
            if (splits_at_blanks() || m_in.line_number() - start == most_lines ||
                !m_in.next(m_line)) {
                m_in.fail_at(start, "expected a closing quote in the row " + shown(joined));
            }
            joined.append("\n").append(m_line);
        } while (!holds(m_line, '"'));
        m_line = m_joined = std::move(joined);
    }

    char detect_delimiter() {
        delimiter_detector detector;
        while (detector.lines() < 200 && next_line()) {
            detector.observe(m_line);
        }
        return detector.best();
    }

    bool is_delimiter(char c) const {
        if (m_has_heads) {
            return is_blank(c) || c == ',' || c == ':';
        }
        return m_delimiter == ' ' ? is_blank(c) : c == m_delimiter;
    }

    /// The end of the unquoted field that starts `text`. A tuple such as (0, 1) is one name.
    std::size_t field_end(std::string_view text) const {
        std::size_t end = starts_with(text, "(") ? text.substr(0, 256).find(')') : 0;
        end = end == npos ? 0 : end;
        while (end < text.size() && !is_delimiter(text[end])) {
            ++end;
        }
        return end;
    }

    /// False if the line ends inside quotes.
    bool split(std::string_view line, row& fields) {
        fields.clear();
        m_arrow = {};
        m_unquoted.clear();
        m_unquoted.reserve(line.size() + 1); // so that views of it stay valid
        if (m_delimiter == '|' && starts_with(trimmed(line), "|") && trimmed(line).back() == '|') {
            line = trimmed(line).substr(1);
        }
        for (skip_padding(line); !line.empty(); skip_padding(line)) {
            if (line[0] == '#' && splits_at_blanks() && fields.size() > 1) {
                break;
            }
            if (line[0] != '"') {
                take_plain(line, fields);
            } else if (!take_quoted(line, fields)) {
                return false;
            }
            line.remove_prefix(line.empty() ? 0 : 1);
        }
        while (!fields.empty() && fields.back().empty()) {
            fields.pop_back();
        }
        if (fields.size() == 3 && splits_at_blanks() && is_arrow(fields[1]) &&
            !is_quoted(fields[1])) {
            m_arrow = fields[1];
            fields.erase(fields.begin() + 1);
            if (m_arrow == "<-") {
                std::swap(fields[0], fields[1]);
            }
        }
        return true;
    }

    static bool is_arrow(std::string_view word) {
        return holds("-<=", word.empty() ? ' ' : word[0]) &&
               is_listed(word, "- -- -> --> <- <-> <--> =>");
    }

    void skip_padding(std::string_view& line) const {
        while (!line.empty() &&
               (splits_at_blanks() ? is_delimiter(line[0])
                                   : is_blank(line[0]) && line[0] != m_delimiter)) {
            line.remove_prefix(1);
        }
    }

    void take_plain(std::string_view& line, row& fields) const {
        const std::string_view field = line.substr(0, field_end(line));
        const std::size_t comment = fields.empty() ? npos : field.find(" # ");
        line.remove_prefix(comment == npos ? field.size() : line.size());
        fields.push_back(trimmed(field.substr(0, comment)));
    }

    bool take_quoted(std::string_view& line, row& fields) {
        const std::size_t start = m_unquoted.size();
        do {
            const std::size_t close = line.find('"', 1);
            if (close == npos) {
                return false;
            }
            m_unquoted += line.substr(1, close); // with the quote, in case it is doubled
            line.remove_prefix(close + 1);
        } while (starts_with(line, "\""));
        const std::size_t end = field_end(line);
        if (!trimmed(line.substr(0, end)).empty()) {
            m_in.expected("a delimiter after the closing quote", line);
        }
        line.remove_prefix(end);
        fields.push_back(std::string_view(m_unquoted).substr(start, m_unquoted.size() - start - 1));
        return true;
    }

    line_reader& m_in;
    char m_delimiter = 0;
    bool m_has_heads = false;
    std::string_view m_line;
    std::string_view m_arrow;
    std::string m_joined;
    std::string m_unquoted;
    gap m_gap = gap::none;
    bool m_skipped_unspaced_comment = false;
};

} // namespace boost_mintri::io::detail

#endif
