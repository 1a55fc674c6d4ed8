// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_XML_SCANNER_HPP
#define BOOST_MINTRI_IO_DETAIL_XML_SCANNER_HPP

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The start tags of an XML document, one at a time, with a check that each is closed.
class xml_scanner {
public:
    explicit xml_scanner(line_reader& in) : m_in(in) {}

    bool next_tag() {
        if (std::exchange(m_is_empty, false)) {
            m_open.pop_back();
        }
        while (skip_past("<")) {
            if (starts_with(m_rest, "!") || starts_with(m_rest, "?")) {
                skip_markup();
            } else if (read_tag()) {
                return true;
            }
        }
        if (!m_open.empty()) {
            m_in.fail("the file ends inside the element " + shown(m_open.back()));
        }
        return false;
    }

    /// The names of the open elements, without prefixes. The latest tag's is the last.
    const std::vector<std::string>& path() const { return m_open; }

    std::string attribute(std::string_view name) const {
        for (std::string_view rest = m_attributes; holds(rest, '=');) {
            const std::string_view key = trimmed(rest.substr(0, rest.find('=')));
            rest = trimmed(rest.substr(rest.find('=') + 1));
            const std::size_t end =
                rest.empty() || !holds("\"'", rest[0]) ? npos : rest.find(rest[0], 1);
            if (end == npos) {
                m_in.expected("a quoted value", rest);
            }
            if (key == name) {
                return without_references(rest.substr(1, end - 1));
            }
            rest.remove_prefix(end + 1);
        }
        m_in.fail("expected the attribute '" + std::string(name) + "' in the element " +
                  shown(m_open.back()));
    }

private:
    static constexpr std::size_t npos = std::string_view::npos;

    bool skip_past(std::string_view mark) {
        while (m_rest.find(mark) == npos) {
            if (!m_in.next(m_rest)) {
                m_rest = {};
                return false;
            }
        }
        m_rest.remove_prefix(m_rest.find(mark) + mark.size());
        return true;
    }

    void skip_markup() {
        const char* end = starts_with(m_rest, "![cdata[") ? "]]>" : ">";
        end = starts_with(m_rest, "!--") ? "-->" : end;
        if (!skip_past(end)) {
            m_in.expected(shown(end), "");
        }
    }

    std::string take_tag_text() {
        std::string tag;
        for (char quote = 0; m_rest.empty() || quote != 0 || m_rest[0] != '>';) {
            if (m_rest.empty()) {
                tag += ' ';
                if (!m_in.next(m_rest)) {
                    m_in.expected("'>'", "");
                }
                continue;
            }
            if (quote == 0 ? holds("\"'", m_rest[0]) : m_rest[0] == quote) {
                quote = quote == 0 ? m_rest[0] : '\0';
            }
            tag += m_rest[0];
            m_rest.remove_prefix(1);
        }
        return tag;
    }

    /// False for an end tag.
    bool read_tag() {
        const std::string tag = take_tag_text();
        const bool closes = starts_with(tag, "/");
        const std::size_t start = closes ? 1 : 0;
        const std::size_t end = std::min(tag.find_first_of(" \t/", start), tag.size());
        std::string name = tag.substr(start, end - start);
        name.erase(0, name.find(':') + 1);
        std::transform(name.begin(), name.end(), name.begin(), to_lower);
        if (closes) {
            if (m_open.empty() || m_open.back() != name) {
                m_in.expected(m_open.empty() ? "a start tag"
                                             : "the end of the element " + shown(m_open.back()),
                              tag);
            }
            m_open.pop_back();
            return false;
        }
        m_open.push_back(std::move(name));
        m_in.check_nesting(m_open.size());
        m_attributes = tag.substr(end);
        m_is_empty = !tag.empty() && tag.back() == '/';
        return true;
    }

    std::uint32_t code_point_of(std::string_view reference) const {
        for (const auto& [name, c] : {std::pair<std::string_view, char32_t>("lt", '<'),
                                      {"gt", '>'},
                                      {"amp", '&'},
                                      {"quot", '"'},
                                      {"apos", '\''}}) {
            if (reference == name) {
                return c;
            }
        }
        const bool hexadecimal = starts_with(reference, "#x");
        const char* const end = reference.data() + reference.size();
        std::uint32_t value = 0;
        if (!starts_with(reference, "#") ||
            std::from_chars(reference.data() + (hexadecimal ? 2 : 1), end, value,
                            hexadecimal ? 16 : 10)
                    .ptr != end ||
            value == 0 || !boost::locale::utf::is_valid_codepoint(value)) {
            m_in.expected("a character reference after '&'", reference);
        }
        return value;
    }

    std::string without_references(std::string_view text) const {
        std::string result;
        for (std::size_t start = text.find('&'); start != npos; start = text.find('&')) {
            const std::size_t end = std::min(text.find(';', start), text.size() - 1);
            result += text.substr(0, start);
            append_utf8(result, code_point_of(text.substr(start + 1, end - start - 1)));
            text.remove_prefix(end + 1);
        }
        return result += text;
    }

    line_reader& m_in;
    std::string_view m_rest;
    std::vector<std::string> m_open;
    std::string m_attributes;
    bool m_is_empty = false;
};

} // namespace boost_mintri::io::detail

#endif
