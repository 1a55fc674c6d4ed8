// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_TOKENIZER_HPP
#define BOOST_MINTRI_IO_DETAIL_TOKENIZER_HPP

#include <boost_mintri/io/detail/line_reader.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// Words, strings and punctuation, for the formats in which line ends mean nothing.
class tokenizer {
public:
    /// `//` and `/*` start comments between tokens, and so do the `comment_marks`.
    tokenizer(line_reader& in, std::string_view punctuation, std::string_view comment_marks)
        : m_in(in), m_punctuation(punctuation), m_comment_marks(comment_marks) {
        advance();
    }

    bool at_end() const { return m_kind == kind::end; }
    bool at_name() const { return m_kind == kind::word || m_kind == kind::string; }
    bool at(char mark) const { return m_kind == kind::punctuation && m_text[0] == mark; }
    bool at(std::string_view keyword) const {
        return m_kind == kind::word && is_keyword(m_text, keyword);
    }
    const std::string& text() const { return m_text; }

    template <class Token>
    bool accept(Token token) {
        const bool found = at(token);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(char mark) {
        if (!accept(mark)) {
            expected(std::string{'\'', mark, '\''});
        }
    }

    std::string take_name(const char* what) {
        if (!at_name()) {
            expected(what);
        }
        std::string name = m_text;
        advance();
        return name;
    }

    [[noreturn]] void expected(const std::string& what) const {
        m_in.fail("expected " + what + ", found " +
                  (at_end() ? "the end of the file" : shown(m_text)));
    }

    /// From an opening bracket to just after its partner, storing nothing.
    void skip_group(char open, char close) {
        expect(open);
        for (std::size_t depth = 1; depth > 0; advance()) {
            if (at_end()) {
                expect(close);
            }
            depth += at(open) ? 1U : 0U;
            depth -= at(close) ? 1U : 0U;
            m_in.check_nesting(depth);
        }
    }

    void advance() {
        m_text.clear();
        if (!skip_gap()) {
            m_kind = kind::end;
        } else if (m_rest[0] == '"') {
            m_kind = kind::string;
            read_string();
        } else if (holds(m_punctuation, m_rest[0])) {
            m_kind = kind::punctuation;
            take(1);
        } else {
            m_kind = kind::word;
            std::size_t length = 1;
            while (length < m_rest.size() && !ends_word(m_rest.substr(length))) {
                ++length;
            }
            take(length);
        }
    }

    /// The input after the current token, to the end of its line.
    std::string_view& rest_of_line() { return m_rest; }

private:
    enum class kind { word, string, punctuation, end };
    static constexpr std::string_view no_break_space = "\xc2\xa0";

    bool at_line_comment(std::string_view text) const {
        return holds(m_comment_marks, text[0]) || text.substr(0, 2) == "//";
    }

    bool ends_word(std::string_view text) const {
        return is_blank(text[0]) || text[0] == '"' || holds(m_punctuation, text[0]) ||
               text.substr(0, 2) == "/*" || text.substr(0, 2) == no_break_space;
    }

    void take(std::size_t length) {
        m_text += m_rest.substr(0, length);
        m_rest.remove_prefix(length);
    }

    void continue_on_next_line(std::size_t start, const char* what) {
        if (!m_in.next(m_rest)) {
            m_in.fail_at(start,
                         std::string("expected an end to the ") + what + " that starts here");
        }
    }

    bool skip_gap() {
        for (;;) {
            if (m_rest.empty() || at_line_comment(m_rest)) {
                if (!m_in.next(m_rest)) {
                    m_rest = {};
                    return false;
                }
            } else if (is_blank(m_rest[0])) {
                m_rest.remove_prefix(1);
            } else if (m_rest.substr(0, 2) == no_break_space) {
                m_rest.remove_prefix(2);
            } else if (m_rest.substr(0, 2) == "/*") {
                m_rest.remove_prefix(2);
                for (const std::size_t start = m_in.line_number();
                     m_rest.find("*/") == std::string_view::npos;) {
                    continue_on_next_line(start, "comment");
                }
                m_rest.remove_prefix(m_rest.find("*/") + 2);
            } else {
                return true;
            }
        }
    }

    void read_string() {
        const std::size_t start = m_in.line_number();
        for (m_rest.remove_prefix(1); m_rest.empty() || m_rest[0] != '"';) {
            if (m_rest.empty() || m_rest == "\\") {
                m_text += m_rest.empty() ? "\n" : "";
                continue_on_next_line(start, "string");
                continue;
            }
            if (m_rest[0] == '\\' && holds("\"\\", m_rest[1])) {
                m_rest.remove_prefix(1);
            }
            take(1);
        }
        m_rest.remove_prefix(1);
    }

    line_reader& m_in;
    std::string_view m_punctuation;
    std::string_view m_comment_marks;
    std::string_view m_rest;
    kind m_kind = kind::end;
    std::string m_text;
};

} // namespace boost_mintri::io::detail

#endif
