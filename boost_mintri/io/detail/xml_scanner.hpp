// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_XML_SCANNER_HPP
#define BOOST_MINTRI_IO_DETAIL_XML_SCANNER_HPP

#include <boost_mintri/io/detail/character_references.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The start tags of an XML document, one at a time, with a check that each is closed. It keeps
/// only the names of the open elements. Boost's own parser builds the whole tree, and Expat would
/// have to be linked. It loads no DTD and expands no entity that one declares.
class xml_scanner {
public:
    explicit xml_scanner(line_reader& in) : m_in(in) {}

    /// Of the latest start tag: in lower case, and without a prefix.
    const std::string& name() const { return m_open.back(); }
    const std::string& parent() const { return m_open[m_open.size() - 2]; }
    std::size_t depth() const { return m_open.size(); }

    /// The next start tag within the open element at depth `within`. False once that is closed.
    bool next_tag(std::size_t within = 0) {
        if (std::exchange(m_is_empty, false)) {
            m_open.pop_back();
        }
        while (depth() >= within && pass("<", m_text)) {
            if (starts_with(m_rest, "!") || starts_with(m_rest, "?")) {
                pass_markup();
            } else if (read_tag()) {
                return true;
            }
        }
        if (depth() >= within && depth() > 0) {
            m_in.fail("the file ends inside the element " + shown(name()));
        }
        return false;
    }

    void expect_root(std::string_view wanted) {
        if (!next_tag() || name() != wanted) {
            m_in.expected("the element " + shown(wanted), depth() == 0 ? "" : name());
        }
    }

    void expect_end() {
        if (next_tag()) {
            m_in.expected("the end of the file", name());
        }
    }

    /// Calls `f()` at each child of the latest element, and so reads to its end.
    template <class Function>
    void for_each_child(Function f) {
        for (const std::size_t level = depth(); next_tag(level);) {
            if (depth() == level + 1) {
                f();
            }
        }
    }

    void skip_element() {
        for_each_child([] {});
    }

    /// Reads to the end of the latest element.
    std::string take_text() {
        m_text.emplace();
        skip_element();
        return without_references(trimmed(*std::exchange(m_text, std::nullopt)));
    }

    /// `key` is in lower case.
    std::optional<std::string> find_attribute(std::string_view key) const {
        for (std::string_view rest = m_attributes; holds(rest, '=');) {
            const std::string_view found = trimmed(rest.substr(0, rest.find('=')));
            rest = trimmed(rest.substr(rest.find('=') + 1));
            const std::size_t end =
                rest.empty() || !is_quote(rest[0]) ? npos : rest.find(rest[0], 1);
            if (end == npos) {
                m_in.expected("a quoted value", rest);
            }
            if (is_keyword(found, key)) {
                return without_references(rest.substr(1, end - 1));
            }
            rest.remove_prefix(end + 1);
        }
        return std::nullopt;
    }

    std::string attribute(std::string_view key) const {
        std::optional<std::string> value = find_attribute(key);
        if (!value) {
            m_in.fail("expected the attribute " + shown(key) + " in the element " + shown(name()));
        }
        return std::move(*value);
    }

private:
    static constexpr std::size_t npos = std::string_view::npos;

    static bool is_quote(char c) { return c == '"' || c == '\''; }

    /// Goes on after `mark`, and adds what lies before it to `kept`, if that has a value.
    bool pass(std::string_view mark, std::optional<std::string>& kept) {
        for (;;) {
            const std::size_t found = m_rest.find(mark);
            if (kept) {
                kept->append(m_rest.substr(0, found)).append(found == npos ? " " : "");
            }
            if (found != npos) {
                m_rest.remove_prefix(found + mark.size());
                return true;
            }
            if (!m_in.next(m_rest)) {
                m_rest = {};
                return false;
            }
        }
    }

    void pass_markup() {
        if (starts_with(m_rest, "!entity") || starts_with(m_rest, "!attlist")) {
            read_tag_text(); // its values may hold markup
            if (holds(m_tag, "<node") || holds(m_tag, "<edge")) {
                m_in.fail("an entity holds a part of the graph, and entities are not expanded");
            }
            return;
        }
        std::optional<std::string> data;
        std::string_view end = m_rest[0] == '?' ? "?>" : ">";
        if (starts_with(m_rest, "![cdata[")) {
            m_rest.remove_prefix(8);
            end = "]]>";
            data = m_text ? std::optional<std::string>("") : std::nullopt;
        } else if (starts_with(m_rest, "!--")) {
            end = "-->";
        } else if (starts_with(m_rest, "!doctype") && m_rest.find('[') < m_rest.find('>')) {
            end = "["; // its declarations and comments follow
        }
        if (!pass(end, data)) {
            m_in.expected(shown(end), "");
        }
        for (const char c : data.value_or("")) {
            m_text->append(1, c).append(c == '&' ? "amp;" : "");
        }
    }

    void read_tag_text() {
        m_tag.clear();
        for (char quote = 0;;) {
            std::size_t end = 0;
            for (; end < m_rest.size() && (quote != 0 || m_rest[end] != '>'); ++end) {
                if (quote == 0 ? is_quote(m_rest[end]) : m_rest[end] == quote) {
                    quote = quote == 0 ? m_rest[end] : '\0';
                }
            }
            m_tag += m_rest.substr(0, end);
            if (end < m_rest.size()) {
                m_rest.remove_prefix(end + 1);
                return;
            }
            m_tag += ' ';
            if (!m_in.next(m_rest)) {
                m_in.expected("'>'", "");
            }
        }
    }

    /// False for an end tag.
    bool read_tag() {
        read_tag_text();
        const std::string_view tag = m_tag;
        const bool closes = starts_with(tag, "/");
        const std::size_t start = closes ? 1 : 0;
        const std::size_t end = std::min(tag.find_first_of(" \t/", start), tag.size());
        std::string_view element = tag.substr(start, end - start);
        element.remove_prefix(element.find(':') + 1);
        if (closes) {
            if (m_open.empty() || !is_keyword(element, name())) {
                m_in.expected(m_open.empty() ? "a start tag"
                                             : "the end of the element " + shown(name()),
                              tag);
            }
            m_open.pop_back();
            return false;
        }
        m_open.push_back(lower_case(element));
        m_in.check_nesting(depth());
        m_attributes = tag.substr(end);
        m_is_empty = !tag.empty() && tag.back() == '/';
        return true;
    }

    line_reader& m_in;
    std::string_view m_rest;
    std::vector<std::string> m_open;
    std::string m_tag;
    std::string_view m_attributes; // in m_tag
    bool m_is_empty = false;
    std::optional<std::string> m_text; // while it is wanted
};

} // namespace boost_mintri::io::detail

#endif
