// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_FORMAT_DETECTOR_HPP
#define BOOST_MINTRI_IO_FORMATS_FORMAT_DETECTOR_HPP

#include <boost_mintri/io/formats/foreign_formats.hpp>
#include <boost_mintri/io/formats/readers.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

struct reader_entry {
    file_format format;
    bool has_several_graphs;
    bool rewinds;
    bool (*has_signature)(const opening&);
    bool (*fits)(line_reader&, const opening&);
    compact_graph (*read)(line_reader&);
};

template <file_format Format, class Reader = format_reader<Format>>
inline constexpr reader_entry entry_for{Format,          Reader::has_several_graphs,
                                        Reader::rewinds, Reader::has_signature,
                                        Reader::fits,    Reader::read};

template <std::size_t... Row>
constexpr auto entries_for(std::index_sequence<Row...> /*rows*/) {
    return std::array{entry_for<format_table[Row].format>...};
}

/// One for each row of `format_table`.
inline constexpr auto readers = entries_for(std::make_index_sequence<format_table.size()>());

/// Null for `automatic`.
inline const reader_entry* reader_of(file_format format) {
    for (const reader_entry& reader : readers) {
        if (reader.format == format) {
            return &reader;
        }
    }
    return nullptr;
}

/// Tells the format, and leaves the reader after any title. A signature counts first, then the
/// shape of the whole, then the extension. `automatic` stands for a list of names.
class format_detector {
public:
    explicit format_detector(line_reader& in)
        : m_in(in), m_wanted(in.options().format), m_start(in) {
        if (in.options().columns && m_wanted == file_format::automatic) {
            m_wanted = file_format::edges;
        }
    }

    file_format detect() {
        std::optional<file_format> found = by_signature();
        if (!found && m_wanted == file_format::automatic) {
            found = by_shape();
        }
        if (!found) {
            m_start.set_title(0);
            found = m_wanted == file_format::automatic ? by_extension() : m_wanted;
        }
        m_start.rewind();
        if (m_start.has_title()) {
            m_in.note("the title above line " + std::to_string(m_start.line_number(0)) +
                      " is skipped");
        }
        return *found;
    }

private:
    static constexpr std::size_t longest_title = 5;

    bool is_at_numbers() const { return !naturals_in(m_start.line(0)).empty(); }

    void refuse(const std::string& foreign_format) const {
        if (!foreign_format.empty()) {
            m_in.fail_at(m_start.line_number(0),
                         "this looks like " + foreign_format + ", which is not read as a graph");
        }
    }

    std::optional<file_format> by_signature() {
        for (std::size_t title = 0; title <= longest_title; ++title) {
            m_start.set_title(title);
            if (m_wanted == file_format::automatic) {
                refuse(foreign_format_by_content(m_start));
            }
            for (const reader_entry& reader : readers) {
                if ((m_wanted == file_format::automatic || m_wanted == reader.format) &&
                    reader.has_signature(m_start)) {
                    return reader.format;
                }
            }
            if (m_start.size() == 0 || is_at_numbers()) {
                break;
            }
        }
        return std::nullopt;
    }

    std::optional<file_format> by_shape() {
        m_start.set_title(0);
        if (m_start.size() == 0) {
            return std::nullopt;
        }
        for (std::size_t title = 0; title <= longest_title && m_start.size() > 0;
             m_start.set_title(++title)) {
            const bool is_data = is_at_numbers();
            for (const reader_entry& reader : readers) {
                m_start.rewind();
                if ((title == 0 || is_data || reader.format == m_start.suggested_format()) &&
                    reader.fits(m_in, m_start)) {
                    return reader.format;
                }
            }
            if (title == 0) {
                refuse(foreign_format_by_shape(m_start));
            }
            if (is_data || !may_be_title(m_start.line(0))) {
                break;
            }
        }
        return std::nullopt;
    }

    /// A table's header is left to the readers of tables.
    static bool may_be_title(std::string_view line) {
        const std::vector<std::string> words = words_in(line);
        return !words.empty() && !is_number(words[0]) && !named_ends(words);
    }

    /// Unless it is plainly an edge list, the format that the name suggests gives the best error.
    file_format by_extension() const {
        const file_format suggested = m_start.suggested_format();
        if (m_start.size() == 0) {
            const std::vector<std::string>& comments = m_start.comments_above(0);
            if (std::none_of(comments.begin(), comments.end(), [](const std::string& line) {
                    return is_keyword(first_word(line), "c");
                })) {
                m_in.fail_at(0, "expected a graph, found an empty file");
            }
            return suggested;
        }
        const bool may_be_pairs = suggested == file_format::metis ||
                                  suggested == file_format::adjacency_list ||
                                  suggested == file_format::multiline_adjacency_list;
        return m_start.has_only_pairs() && !may_be_pairs ? file_format::automatic : suggested;
    }

    line_reader& m_in;
    file_format m_wanted;
    opening m_start;
};

/// Narrows the input to a Markdown code block, if one starts below at most a few lines of text.
inline void enter_markdown_fence(line_reader& in) {
    std::size_t above = 0;
    for (std::string_view line; above <= 5 && in.next_content(line, "#"); ++above) {
        if (is_markdown_fence(line) && count_words(line) <= 2) {
            const std::size_t fence = in.line_number();
            if (in.next_content(line, "")) { // else it closes a block, or is a name
                in.note("only the code block that starts on line " + std::to_string(fence) +
                        " is read");
                in.start_in_fence(fence);
            }
            break;
        }
        if (line.find_first_of("{<") != std::string_view::npos) {
            break; // it may be in a string
        }
    }
    in.rewind();
}

} // namespace boost_mintri::io::detail

#endif
