// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_ROW_READER_HPP
#define BOOST_MINTRI_IO_DETAIL_ROW_READER_HPP

#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// The rows of a delimited list, without comments, quotes, padding and NetworkX's trailing {...}.
/// Boost.Tokenizer knows neither doubled quotes nor runs of blanks.
class row_reader {
public:
    using row = std::vector<std::string_view>;

    explicit row_reader(line_reader& in) : m_in(in), m_skipped(in.line_number()) {
        const std::optional<char> declared = take_declaration();
        m_delimiter = in.options().delimiter ? *in.options().delimiter : declared.value_or(0);
        if (m_delimiter == 0) {
            m_delimiter = detect_delimiter();
        }
        rewind();
    }

    bool splits_at_blanks() const { return m_delimiter == ' '; }
    void rewind() { m_in.rewind(m_skipped); }

    /// The views are valid until the next call.
    bool next(row& fields) {
        for (std::string_view line; next_line(line);) {
            split(line, fields);
            if (!fields.empty()) {
                return true;
            }
        }
        return false;
    }

    /// Whether the latest row looks as if it had another delimiter than the rest.
    bool lacks_delimiter(const row& fields) const {
        return fields.size() == 1 && m_unquoted.empty() &&
               fields[0].find_first_of(" \t,;") != std::string_view::npos;
    }

private:
    /// Excel's "sep=;".
    std::optional<char> take_declaration() {
        std::string_view line;
        if (m_in.next(line) && line.size() == 5 && starts_with(line, "sep=")) {
            ++m_skipped;
            return line.back();
        }
        return std::nullopt;
    }

    bool next_line(std::string_view& line) {
        if (!m_in.next_content(line, "#%")) {
            return false;
        }
        const std::size_t brace = line.find('{');
        if (brace != std::string_view::npos && brace > 2 && trimmed(line).back() == '}' &&
            holds(" \t,;", line[brace - 1]) &&
            (line[brace + 1] == '}' || holds(line.substr(brace), ':'))) {
            line = line.substr(0, brace - 1);
        }
        return true;
    }

    /// The end of the unquoted field that starts `text`. A tuple such as (0, 1) is one name.
    static std::size_t field_end(std::string_view text, char delimiter) {
        std::size_t end = starts_with(trimmed(text), "(") ? text.substr(0, 256).find(')') : 0;
        end = end == std::string_view::npos ? 0 : end;
        while (end < text.size() &&
               (delimiter == ' ' ? !is_blank(text[end]) : text[end] != delimiter)) {
            ++end;
        }
        return end;
    }

    /// The line with whatever is quoted or in a tuple left out.
    static std::string outline(std::string_view line) {
        std::string result;
        char closing = 0;
        for (const char c : trimmed(line.substr(0, 4096))) {
            if (closing == 0) {
                result += c;
                closing = c == '(' ? ')' : '\0';
                closing = c == '"' ? c : closing;
            } else if (c == closing) {
                closing = 0;
            }
        }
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

    char detect_delimiter() {
        rewind();
        std::vector<std::string> lines;
        for (std::string_view line; lines.size() < 200 && next_line(line);) {
            lines.push_back(outline(line));
        }
        for (const char mark : {'\t', ';', ',', '|'}) {
            std::size_t with_mark = 0;
            std::size_t with_blank_only = 0;
            bool names_have_spaces = false;
            for (const std::string& line : lines) {
                const bool marked =
                    holds(line, mark) && !(mark == ',' && commas_are_in_numbers(line));
                with_mark += marked ? 1U : 0U;
                with_blank_only +=
                    !marked && line.find_first_of(" \t,;") != std::string::npos ? 1U : 0U;
                names_have_spaces =
                    names_have_spaces || (marked && holds(line, ' ') &&
                                          std::any_of(line.begin(), line.end(), is_letter));
            }
            if (with_mark > with_blank_only &&
                (mark != '\t' || names_have_spaces || with_blank_only == 0)) {
                return mark;
            }
        }
        return ' ';
    }

    void split(std::string_view line, row& fields) {
        fields.clear();
        m_unquoted.clear();
        m_unquoted.reserve(line.size() + 1); // so that views of it stay valid
        for (skip_padding(line); !line.empty(); skip_padding(line)) {
            if (line[0] == '#' && splits_at_blanks() && fields.size() > 1) {
                break;
            }
            if (line[0] == '"') {
                fields.push_back(take_quoted(line));
            } else {
                const std::string_view field = line.substr(0, field_end(line, m_delimiter));
                line.remove_prefix(field.size());
                if (const std::size_t comment = field.find(" # ");
                    comment != std::string_view::npos && !fields.empty()) {
                    fields.push_back(trimmed(field.substr(0, comment)));
                    break;
                }
                fields.push_back(trimmed(field));
            }
            line.remove_prefix(line.empty() ? 0 : 1);
        }
        while (!fields.empty() && fields.back().empty()) {
            fields.pop_back();
        }
    }

    void skip_padding(std::string_view& line) const {
        while (!line.empty() && is_blank(line[0]) &&
               (splits_at_blanks() || line[0] != m_delimiter)) {
            line.remove_prefix(1);
        }
    }

    std::string_view take_quoted(std::string_view& line) {
        const std::size_t start = m_unquoted.size();
        do {
            const std::size_t close = line.find('"', 1);
            if (close == std::string_view::npos) {
                m_in.expected("a closing quote on this line", line);
            }
            m_unquoted += line.substr(1, close); // with the quote, in case it is doubled
            line.remove_prefix(close + 1);
        } while (starts_with(line, "\""));
        const std::size_t gap = field_end(line, m_delimiter);
        if (!trimmed(line.substr(0, gap)).empty()) {
            m_in.expected("a delimiter after the closing quote", line);
        }
        line.remove_prefix(gap);
        return std::string_view(m_unquoted).substr(start, m_unquoted.size() - start - 1);
    }

    line_reader& m_in;
    std::size_t m_skipped;
    char m_delimiter = 0;
    std::string m_unquoted;
};

} // namespace boost_mintri::io::detail

#endif
