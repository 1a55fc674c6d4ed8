// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_OPENING_HPP
#define BOOST_MINTRI_IO_DETAIL_OPENING_HPP

#include <boost_mintri/io/detail/line_reader.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// In lower case, and without that of a compression.
inline std::string extension_of(std::string path) {
    for (;;) {
        const std::size_t dot = path.rfind('.');
        std::string extension = dot == std::string::npos ? "" : lower_case(path.substr(dot + 1));
        if (!is_listed(extension, "gz bz2 xz")) {
            return extension;
        }
        path.resize(dot);
    }
}

/// `automatic` if it is no format's.
inline file_format format_with_extension(std::string_view extension) {
    for (const format_description& entry : format_table) {
        if (is_listed(extension, entry.names) || is_listed(extension, entry.extensions)) {
            return entry.format;
        }
    }
    return file_format::automatic;
}

/// The first lines of an input, by which its format is told. It can step over a title.
class opening {
public:
    struct sampled_line {
        std::string text; // trimmed, and cut off after `longest_line`
        std::size_t number = 0;
        std::vector<std::string> comments; // the first and the last few above it
    };

    static constexpr std::size_t longest_line = 1U << 16U;

    explicit opening(line_reader& in)
        : m_in(in), m_start(in.line_number()), m_lines(1),
          m_extension(extension_of(in.options().source)) {
        const std::size_t problem_line = line_below_comments();
        bool in_comment = false;
        for (std::string_view text; m_lines.size() <= 64 && in.next(text);) {
            text = trimmed(text);
            if (in_comment || starts_with(text, "/*")) {
                const std::size_t end = text.find("*/");
                in_comment = end == std::string_view::npos;
                text = trimmed(text.substr(in_comment ? text.size() : end + 2));
            }
            add(text.substr(0, longest_line), in.line_number() < problem_line);
        }
    }

    /// How many lines there are from the current one on, without comments and blank ones.
    std::size_t size() const { return m_lines.size() - 1 - m_first; }

    /// Empty past the last.
    std::string_view line(std::size_t i) const { return at(i).text; }
    std::size_t line_number(std::size_t i) const { return at(i).number; }
    const std::vector<std::string>& comments_above(std::size_t i) const { return at(i).comments; }

    template <class Predicate>
    bool all_lines(Predicate holds_for) const {
        return std::all_of(
            m_lines.begin() + static_cast<std::ptrdiff_t>(m_first), m_lines.end() - 1,
            [&](const sampled_line& l) { return holds_for(std::string_view(l.text)); });
    }

    bool has_only_pairs() const {
        return all_lines([](std::string_view text) { return count_words(text) == 2; });
    }

    /// The starts of the first lines, each with a line break after it.
    std::string head() const {
        std::string text;
        for (std::size_t i = 0; i < std::min<std::size_t>(size(), 3); ++i) {
            text.append(line(i).substr(0, 1024)) += '\n';
        }
        return text;
    }

    bool has_title() const { return m_first > 0; }

    /// Takes that many lines for a title, and rewinds the input to just after them.
    void set_title(std::size_t lines) {
        m_first = lines;
        rewind();
    }

    void rewind() const { m_in.start_after(m_first == 0 ? m_start : m_lines[m_first - 1].number); }

    /// For a test that needs more than the first lines.
    line_reader& rewound() const {
        rewind();
        return m_in;
    }

    const std::string& extension() const { return m_extension; }

    file_format suggested_format() const { return m_suggested; }

    /// The name of the root element; empty unless this is XML. Names in a list may be <bracketed>.
    std::string xml_root() const {
        const std::string_view first = line(0);
        const bool is_xml =
            starts_with(first, "<?xml") || starts_with(first, "<!") ||
            starts_with(first, "<graphml") ||
            (starts_with(first, "<") && !all_lines([](std::string_view text) {
                 return !holds(text, "</") && !holds(text, "=\"") && !holds(text, "='");
             }));
        if (!is_xml) {
            return {};
        }
        rewind();
        xml_scanner tags(m_in);
        return tags.next_tag() ? tags.name() : std::string();
    }

    /// The word before a brace, as in `digraph name {`. Empty if the input does not start so.
    std::string block_keyword() const {
        const std::string text = head();
        const std::size_t brace = text.find('{');
        if (brace == std::string::npos || brace > line(0).size() + 1 ||
            (size() > 1 && all_lines(has_networkx_attributes))) {
            return {};
        }
        return lower_case(first_word(text.substr(0, std::min(brace, text.find('"')))));
    }

    /// Whether the first line is `p KIND` and then no word, for one of the kinds in the list.
    bool has_problem_line(std::string_view kinds) const {
        std::string_view rest = line(0);
        const bool starts_so =
            is_keyword(take_word(rest), "p") && is_listed(lower_case(take_word(rest)), kinds);
        // "p col" alone may be an edge, and "p col x" a clique.
        return starts_so && !first_word(rest).empty() && !is_letter(first_word(rest)[0]);
    }

private:
    const sampled_line& at(std::size_t i) const { return m_lines[m_first + std::min(i, size())]; }

    static bool has_networkx_attributes(std::string_view text) {
        const std::size_t brace = std::min(text.find(" {}"), text.find(" {'"));
        return brace != std::string_view::npos && text.find(' ') < brace;
    }

    /// Of a header such as "p cnf 3 2", above which any line that starts with c is a comment; else
    /// 0.
    std::size_t line_below_comments() const {
        std::string_view text;
        m_in.next_content(text, "cC#%");
        const bool is_header = is_keyword(take_word(text), "p") && !take_word(text).empty() &&
                               to_natural(take_word(text)) && to_natural(take_word(text));
        const std::size_t number = is_header ? m_in.line_number() : 0;
        rewind();
        return number;
    }

    void add(std::string_view text, bool is_comment) {
        const std::string_view word = first_word(text);
        if (word.empty()) {
            return;
        }
        sampled_line& next = m_lines.back();
        if (is_comment || holds("#%", word[0]) || starts_with(word, "//") ||
            is_keyword(word, "c")) {
            if (next.comments.size() == 16) {
                next.comments.erase(next.comments.begin() + 8);
            }
            next.comments.emplace_back(text.substr(0, 256));
            return;
        }
        next.text = text;
        next.number = m_in.line_number();
        m_lines.emplace_back();
    }

    line_reader& m_in;
    std::size_t m_start;
    std::vector<sampled_line> m_lines; // the last has only comments
    std::size_t m_first = 0;
    std::string m_extension;
    file_format m_suggested = format_with_extension(m_extension);
};

} // namespace boost_mintri::io::detail

#endif
