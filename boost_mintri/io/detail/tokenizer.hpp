// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_TOKENIZER_HPP
#define BOOST_MINTRI_IO_DETAIL_TOKENIZER_HPP

#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// What a backslash means in a string.
enum class escapes {
    quote_and_backslash,
    dot, ///< two backslashes stay two
    gml, ///< nothing, though some writers put one before an inner quote
    json
};

struct token_rules {
    std::string_view punctuation;
    /// These, `//` and `/*` start comments between tokens.
    std::string_view comment_marks;
    /// The first characters of the comments that also end a word that starts with a letter.
    std::string_view attached_comments = {};
    escapes backslash = escapes::quote_and_backslash;
    /// Whether a comment mark inside a line needs a blank after it, because names start so too.
    bool names_start_with_marks = false;
    /// As in Graphviz: # ends any word, and a no-break space within a name is a letter.
    bool has_graphviz_words = false;
};

/// Words, strings and punctuation, for the formats in which line ends mean nothing.
class tokenizer {
public:
    tokenizer(line_reader& in, const token_rules& rules) : m_in(in), m_rules(rules) {
        for (const std::string_view marks :
             {rules.punctuation, rules.attached_comments, std::string_view(" \t\v\f\"/#\xc2")}) {
            for (const char c : marks) {
                m_may_end_word[static_cast<unsigned char>(c)] = true;
            }
        }
        advance();
    }

    bool at_end() const { return m_kind == kind::end; }
    bool at_word() const { return m_kind == kind::word; }
    bool at_name() const { return at_word() || m_kind == kind::string; }
    bool at(char mark) const { return m_kind == kind::punctuation && m_text[0] == mark; }
    bool at(std::string_view keyword) const { return at_word() && is_keyword(m_text, keyword); }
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

    /// From an opening bracket to just after its partner. `pass(depth)` must go past each token
    /// after the first; the depth is 0 at the last.
    template <class Function>
    void pass_group(char open, char close, Function pass) {
        expect(open);
        for (std::size_t depth = 1; depth > 0; pass(depth)) {
            if (at_end()) {
                expect(close);
            }
            depth += at(open) ? 1U : 0U;
            depth -= at(close) ? 1U : 0U;
        }
    }

    /// Likewise, storing nothing.
    void skip_group(char open, char close) {
        pass_group(open, close, [this](std::size_t depth) {
            m_in.check_nesting(depth);
            advance();
        });
    }

    void advance() {
        m_text.clear();
        if (!skip_gap()) {
            m_kind = kind::end;
        } else if (m_rest[0] == '"') {
            m_kind = kind::string;
            read_string();
        } else if (is_punctuation(m_rest[0])) {
            m_kind = kind::punctuation;
            take(1);
        } else {
            m_kind = kind::word;
            std::size_t length = 1;
            while (length < m_rest.size() && !ends_word(length)) {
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

    bool may_end_word(char c) const { return m_may_end_word[static_cast<unsigned char>(c)]; }
    bool is_punctuation(char c) const { return may_end_word(c) && holds(m_rules.punctuation, c); }

    bool at_line_comment(bool starts_line) const {
        if (!holds(m_rules.comment_marks, m_rest[0])) {
            return m_rest.substr(0, 2) == "//";
        }
        return starts_line || !m_rules.names_start_with_marks || m_rest.size() == 1 ||
               is_blank(m_rest[1]);
    }

    bool ends_word(std::size_t length) const {
        const char c = m_rest[length];
        if (!may_end_word(c)) {
            return false;
        }
        const std::string_view two = m_rest.substr(length, 2);
        if (m_rules.has_graphviz_words && (c == '#' || two == no_break_space)) {
            return c == '#' || !is_inner_space(length);
        }
        const bool starts_comment = c == '/' ? two == "//" && m_rest[length - 1] != ':' // no URL
                                             : is_letter(m_rest[0]);
        return is_blank(c) || c == '"' || is_punctuation(c) || two == "/*" ||
               two == no_break_space || (starts_comment && holds(m_rules.attached_comments, c));
    }

    /// A page may have put them in the place of the blanks around a name, too.
    bool is_inner_space(std::size_t at) const {
        const std::string_view after = m_rest.substr(at + no_break_space.size());
        return !after.empty() && !may_end_word(after[0]) &&
               !is_one_of(m_rest.substr(0, at), {"strict", "graph", "digraph", "subgraph"});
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
        for (bool starts_line = false;;) {
            if (!m_rest.empty() && is_blank(m_rest[0])) {
                m_rest.remove_prefix(1);
            } else if (m_rest.empty() || at_line_comment(starts_line)) {
                starts_line = true;
                if (!m_in.next(m_rest)) {
                    m_rest = {};
                    return false;
                }
            } else if (m_rest.substr(0, 2) == no_break_space) {
                m_rest.remove_prefix(2);
            } else if (m_rest.substr(0, 2) == "/*") {
                m_rest.remove_prefix(2);
                for (const std::size_t start = m_in.line_number(); !holds(m_rest, "*/");) {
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
            } else if (m_rest[0] == '\\') {
                read_escape();
            } else {
                const char* const end = std::find_if(m_rest.data(), m_rest.data() + m_rest.size(),
                                                     [](char c) { return c == '"' || c == '\\'; });
                take(static_cast<std::size_t>(end - m_rest.data()));
            }
        }
        m_rest.remove_prefix(1);
    }

    void read_escape() {
        const char next = m_rest[1];
        if (m_rules.backslash == escapes::json) {
            read_json_escape();
        } else if (m_rules.backslash == escapes::gml) {
            const std::string_view after = first_word(m_rest.substr(2, 256));
            m_rest.remove_prefix(next == '"' && !after.empty() && after != "]" ? 1 : 0);
            take(1);
        } else if (next == '\\' && m_rules.backslash == escapes::dot) {
            take(2);
        } else {
            m_rest.remove_prefix(next == '"' || next == '\\' ? 1 : 0);
            take(1);
        }
    }

    void read_json_escape() {
        if (const std::size_t i = std::string_view("\"\\/bfnrt").find(m_rest[1]);
            i != std::string_view::npos) {
            m_text += "\"\\/\b\f\n\r\t"[i];
            m_rest.remove_prefix(2);
            return;
        }
        const std::string_view escape = m_rest.substr(0, 12);
        std::uint32_t code_point = take_code_unit();
        if (code_point >> 10U == 0x36 && m_rest.substr(0, 2) == "\\u") {
            const std::uint32_t second = take_code_unit();
            code_point = second >> 10U == 0x37
                             ? 0x10000 + ((code_point & 0x3ffU) << 10U | (second & 0x3ffU))
                             : code_point;
        }
        if (!boost::locale::utf::is_valid_codepoint(code_point)) {
            m_in.expected("both halves of a surrogate pair", escape);
        }
        append_utf8(m_text, code_point);
    }

    std::uint32_t take_code_unit() {
        std::uint32_t unit = 0;
        if (m_rest.size() < 6 || m_rest[1] != 'u' ||
            std::from_chars(m_rest.data() + 2, m_rest.data() + 6, unit, 16).ptr !=
                m_rest.data() + 6) {
            m_in.expected("an escape of JSON", m_rest.substr(0, 6));
        }
        m_rest.remove_prefix(6);
        return unit;
    }

    line_reader& m_in;
    token_rules m_rules;
    std::array<bool, 256> m_may_end_word{};
    std::string_view m_rest;
    kind m_kind = kind::end;
    std::string m_text;
};

} // namespace boost_mintri::io::detail

#endif
