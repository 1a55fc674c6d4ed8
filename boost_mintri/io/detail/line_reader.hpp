// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LINE_READER_HPP
#define BOOST_MINTRI_IO_DETAIL_LINE_READER_HPP

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/words.hpp>
#include <boost_mintri/io/hyperedges.hpp>
#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

inline bool is_markdown_fence(std::string_view line) {
    return starts_with(trimmed(line), "```") || trimmed(line).substr(0, 4) == "~~~";
}

/// The lines of an input as UTF-8, however it was saved, and errors and notes that point at them.
/// It keeps all that it has read, so that it can be rewound, until `stop_keeping`.
class line_reader {
public:
    line_reader(std::istream& in, const read_options& options) : m_in(in), m_options(options) {}

    const read_options& options() const { return m_options; }
    std::size_t line_number() const { return m_line_number; }

    /// The view is valid until the next call.
    bool next(std::string_view& line) {
        std::size_t length = 0;
        unsigned seen = 0;
        // A CR at the end of a block may have its LF in the next.
        while (!scan_line(length, seen) || m_position + length + 1 == m_text.size()) {
            if (length > m_options.max_line_bytes || !read_block()) {
                break;
            }
        }
        if (length > m_options.max_line_bytes) {
            fail_at(m_line_number + 1, "the line is past the limit of " +
                                           std::to_string(m_options.max_line_bytes) +
                                           " bytes (--max-line-bytes)");
        }
        const std::string_view whole = std::string_view(m_text).substr(m_position, length);
        if (m_position == m_text.size() ||
            (m_fence != 0 && m_line_number >= m_fence && is_markdown_fence(whole))) {
            return false;
        }
        line = whole;
        m_position += length;
        const bool two_marks = m_text[m_position] == '\r' && m_text[m_position + 1] == '\n';
        m_position = std::min(m_position + (two_marks ? 2 : 1), m_text.size());
        ++m_line_number;
        if (seen >= 128) {
            line = with_plain_blanks(as_utf8(line));
        }
        return true;
    }

    /// The next line that has a word and does not start with one of `comment_marks`.
    bool next_content(std::string_view& line, std::string_view comment_marks) {
        while (next(line)) {
            if (const std::string_view word = first_word(line);
                !word.empty() && !holds(comment_marks, word[0])) {
                return true;
            }
        }
        line = {};
        return false;
    }

    /// Likewise, for the line that must follow `found` of the header's `declared` things.
    std::string_view next_counted(std::string_view comment_marks, std::uint64_t found,
                                  std::uint64_t declared, const char* things) {
        std::string_view line;
        if (!next_content(line, comment_marks)) {
            check_count(found, declared, things);
        }
        return line;
    }

    /// Goes back to the start.
    void rewind() {
        m_position = m_line_number = 0;
        for (std::string_view line; m_line_number < m_skipped && next(line);) {
        }
    }

    /// Rewinds, with the start just after that line from now on.
    void start_after(std::size_t line) {
        m_skipped = line;
        rewind();
    }

    /// The input is what lies between the Markdown fence on that line and the next one.
    void start_in_fence(std::size_t line) {
        m_fence = line;
        start_after(line);
    }

    /// For an input that has no columns. To be called first.
    void keep_no_break_spaces() { m_is_pasted = false; }

    void stop_keeping() { m_keeping = false; }

    /// `things` is also the end of the limit's flag.
    void check_limit(std::uint64_t count, std::uint64_t limit, const char* things) const {
        if (count > limit) {
            fail(std::to_string(count) + ' ' + things + " are past the limit of " +
                 std::to_string(limit) + " (--max-" + things + ')');
        }
    }

    void check_nesting(std::size_t depth) const {
        if (depth > m_options.max_nesting) {
            fail("the nesting is past the limit of " + std::to_string(m_options.max_nesting) +
                 " levels (--max-nesting)");
        }
    }

    /// A repeat is left out.
    void note(const std::string& text) {
        std::string whole = m_options.source + ": " + text;
        if (std::find(m_notes.begin(), m_notes.end(), whole) == m_notes.end()) {
            m_notes.push_back(std::move(whole));
        }
    }

    std::vector<std::string>& notes() { return m_notes; }

    /// Like the notes, they go with the graph.
    hyperedge_list& hyperedges() { return m_hyperedges; }

    [[noreturn]] void fail(const std::string& cause) const { fail_at(m_line_number, cause); }

    [[noreturn]] void fail_at(std::size_t line, const std::string& cause) const {
        throw read_error(m_options.source, line, cause);
    }

    [[noreturn]] void expected(const std::string& what, std::string_view found) const {
        expected_at(m_line_number, what, found);
    }

    [[noreturn]] void expected_at(std::size_t line, const std::string& what,
                                  std::string_view found) const {
        fail_at(line, "expected " + what + ", found " + shown(found));
    }

    /// It may start with one of `signs`.
    std::uint64_t natural(std::string_view word, const char* what,
                          std::string_view signs = {}) const {
        const auto value = to_natural(word.substr(!word.empty() && holds(signs, word[0]) ? 1 : 0));
        if (!value) {
            expected(what, word);
        }
        return *value;
    }

    std::uint64_t magnitude(std::string_view word, const char* what) const {
        return natural(word, what, "+-");
    }

    void require_number(std::string_view word, const char* what = "a number") const {
        if (!is_number(word)) {
            expected(what, word);
        }
    }

    void end_of_line(std::string_view rest) const {
        if (const std::string_view word = take_word(rest); !word.empty()) {
            expected("the end of the line", word);
        }
    }

    /// Compares what the file had with what its header promised.
    void check_count(std::uint64_t found, std::uint64_t declared, const std::string& things) const {
        if (found < declared) {
            fail("the file ends after " + std::to_string(found) + " of the header's " +
                 std::to_string(declared) + ' ' + things);
        }
        if (found > declared) {
            fail("more " + things + " than the header's " + std::to_string(declared));
        }
    }

private:
    static constexpr std::size_t block_size = 1U << 13U;

    /// Extends `length` to the end of the line, if that has been read.
    bool scan_line(std::size_t& length, unsigned& seen) const {
        for (; m_position + length < m_text.size(); ++length) {
            const auto byte = static_cast<unsigned char>(m_text[m_position + length]);
            if (byte < ' ' && !is_blank(static_cast<char>(byte))) {
                fail_at(m_line_number + 1,
                        binary_data_message() +
                            (m_binary_kind.empty()
                                 ? " (the byte 0x" + hex_byte(static_cast<char>(byte)) + ')'
                                 : ""));
            }
            if (byte == '\n' || byte == '\r') {
                return true;
            }
            seen |= byte;
        }
        return false;
    }

    std::string binary_data_message() const {
        return "expected text, found binary data" +
               (m_binary_kind.empty() ? "" : ", which looks like " + std::string(m_binary_kind));
    }

    bool read_block() {
        if (m_finished) {
            return false;
        }
        if (!m_keeping) {
            m_text.erase(0, std::exchange(m_position, 0));
        }
        m_in.read(m_block.data(), block_size);
        const auto size = static_cast<std::size_t>(m_in.gcount());
        m_finished = size == 0;
        if (m_bytes == 0) {
            m_binary_kind = binary_kind({m_block.data(), size});
        }
        m_bytes += size;
        if (m_in.bad()) {
            fail_at(0, "the input could not be read");
        }
        if (m_bytes > m_options.max_bytes) {
            fail_at(0, "the input is past the limit of " + std::to_string(m_options.max_bytes) +
                           " bytes (--max-bytes)");
        }
        if (!m_decoder.append(m_text, {m_block.data(), size})) {
            fail_at(0, binary_data_message() + (m_binary_kind.empty() ? " or broken UTF-16" : ""));
        }
        if (!m_is_pasted) {
            m_is_pasted =
                holds(m_text, "\xc2\xa0") && m_text.find_first_of(" \t,;|") == std::string::npos;
        }
        if (size > 0 && size < block_size && !m_text.empty() && m_text.back() == '\x1a') {
            m_text.pop_back(); // the end-of-file mark of DOS
        }
        return !m_finished;
    }

    std::string_view as_utf8(std::string_view line) {
        if (line.substr(0, 3) == "\xef\xbb\xbf") {
            line.remove_prefix(3);
        }
        if (is_utf8(line)) {
            return line;
        }
        if (!std::exchange(m_has_converted, true)) {
            note("line " + std::to_string(m_line_number) +
                 " is not UTF-8; such lines are read as Windows-1252");
        }
        return m_converted = from_windows_1252(line);
    }

    std::string_view with_plain_blanks(std::string_view line) {
        if (!m_is_pasted.value_or(false)) {
            return line;
        }
        return m_converted = boost::algorithm::replace_all_copy(std::string(line), "\xc2\xa0", " ");
    }

    std::istream& m_in;
    const read_options& m_options;
    std::string m_block = std::string(block_size, '\0');
    block_decoder m_decoder;
    std::uint64_t m_bytes = 0;
    bool m_finished = false;
    bool m_keeping = true;
    std::string m_text;
    std::size_t m_position = 0;
    std::size_t m_line_number = 0;
    std::size_t m_skipped = 0;
    std::size_t m_fence = 0;
    std::string_view m_binary_kind;
    std::string m_converted;
    std::optional<bool> m_is_pasted; // from a web page: no-break spaces are its only blanks
    bool m_has_converted = false;    // from Windows-1252
    std::vector<std::string> m_notes;
    hyperedge_list m_hyperedges;
};

/// Whether `attempt()` returns true, and throws no read_error.
template <class Attempt>
bool succeeds(Attempt attempt) {
    try {
        return attempt();
    } catch (const read_error&) {
        return false;
    }
}

} // namespace boost_mintri::io::detail

#endif
