// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LIST_HEADING_HPP
#define BOOST_MINTRI_IO_DETAIL_LIST_HEADING_HPP

#include <boost_mintri/io/detail/row_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The rows at the top of a list that are no data.
struct list_heading {
    std::size_t rows = 0;
    /// The columns of an edge's ends, if the heading shows that the rows are edges.
    std::optional<std::pair<std::size_t, std::size_t>> ends;
};

/// Any word may be a vertex, so a row is a heading only on evidence from the whole list: its words
/// never come again, and they are known column names or stand above nothing but numbers.
class heading_detector {
public:
    explicit heading_detector(row_reader& rows) : m_splits_at_blanks(rows.splits_at_blanks()) {
        row_reader::row fields;
        while (m_top.size() < longest && rows.next(fields)) {
            m_top.push_back(
                {{fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(
                                                       std::min<std::size_t>(fields.size(), 32))}});
        }
        for (rows.rewind(); rows.next(fields); ++m_rows) {
            observe(fields);
        }
        rows.rewind();
    }

    list_heading detect(std::optional<bool> has_header) const {
        if (has_header == false) {
            return {};
        }
        for (std::size_t i = 0; i < m_top.size(); ++i) {
            const auto ends = named_ends(m_top[i].fields);
            if (has_header ? m_top[i].fields.size() > 1 : ends && !m_top[i].recurs) {
                return {i + 1, ends ? ends : weighted_ends(m_top[i].fields)};
            }
            if (m_top[i].recurs && !is_title(m_top[i].fields)) {
                break;
            }
        }
        if (stands_above_numbers(m_first_numeric_row)) {
            return {m_first_numeric_row, weighted_ends(m_top[m_first_numeric_row - 1].fields)};
        }
        const std::size_t titles = static_cast<std::size_t>(
            std::find_if(m_top.begin(), m_top.end(),
                         [&](const auto& top) { return !is_title(top.fields); }) -
            m_top.begin());
        if (titles + 1 == m_first_weighted_row && titles + 1 < m_rows && titles < m_top.size() &&
            !m_top[titles].recurs && m_top[titles].fields.size() == 3) {
            return {titles + 1, std::pair<std::size_t, std::size_t>(0, 1)};
        }
        return {titles == m_rows ? 0 : titles, std::nullopt};
    }

    /// The first row, if it could be "n m" above m edges between at most n vertices.
    std::optional<std::pair<std::uint64_t, std::uint64_t>> counts() const {
        if (m_rows < 2 || m_first_numeric_row > 0 || m_top[0].fields.size() != 2) {
            return std::nullopt;
        }
        const std::pair numbers(*to_natural(m_top[0].fields[0]), *to_natural(m_top[0].fields[1]));
        return numbers.first >= m_largest && (numbers.second == m_rows - 1 ||
                                              (numbers.second > numbers.first && !m_top[0].recurs &&
                                               numbers.first <= m_largest + 1 && m_rows > 8))
                   ? std::optional(numbers)
                   : std::nullopt;
    }

    std::size_t rows() const { return m_rows; }
    std::uint64_t least_number() const { return m_least; }

private:
    using words = std::vector<std::string>;
    using columns = std::optional<std::pair<std::size_t, std::size_t>>;
    static constexpr std::size_t longest = 6;

    struct top_row {
        words fields;
        bool recurs = false; // one of its first two words is an end in another row
    };

    void observe(const row_reader::row& fields) {
        for (std::size_t end = 0; end < std::min<std::size_t>(fields.size(), 2); ++end) {
            const auto number = to_natural(fields[end]);
            if (!number) {
                m_first_numeric_row = m_rows + 1;
            } else if (m_rows > 0) {
                m_least = std::min(m_least, *number);
                m_largest = std::max(m_largest, *number);
            }
            for (std::size_t i = 0; i < m_top.size(); ++i) {
                const words& top = m_top[i].fields;
                const bool counted = i > 0 || m_first_numeric_row > 0 || fields[end] != top[0];
                m_top[i].recurs =
                    m_top[i].recurs ||
                    (i != m_rows && counted &&
                     (fields[end] == top[0] || (top.size() > 1 && fields[end] == top[1])));
            }
        }
        if (fields.size() != 3 || !is_number(fields[2])) {
            m_first_weighted_row = m_rows + 1;
        }
    }

    bool is_title(const words& fields) const {
        return !m_splits_at_blanks && fields.size() == 1 && holds(fields[0], ' ');
    }

    bool stands_above_numbers(std::size_t count) const {
        return count > 0 && count < m_top.size() &&
               std::all_of(
                   m_top.begin(), m_top.begin() + static_cast<std::ptrdiff_t>(count),
                   [](const top_row& top) {
                       const auto numbers = static_cast<std::size_t>(
                           std::count_if(top.fields.begin(), top.fields.end(), is_number));
                       const bool is_comment = top.fields[0] == "c" && top.fields.size() > 2;
                       return is_comment ||
                              (!top.recurs && (numbers == 0 || numbers + 1 < top.fields.size()));
                   });
    }

    /// In lower case, without punctuation and without an ending such as "_id".
    static std::string stem(const std::string& name) {
        std::string result;
        for (const char c : name) {
            result.append(is_letter(c) || is_digit(c) ? 1 : 0, to_lower(c));
        }
        for (const std::string_view ending : {"id", "name", "node", "vertex"}) {
            if (result.size() > ending.size() &&
                std::string_view(result).substr(result.size() - ending.size()) == ending) {
                result.resize(result.size() - ending.size());
            }
        }
        return result;
    }

    static columns named_ends(const words& fields) {
        words stems;
        std::transform(fields.begin(), fields.end(), std::back_inserter(stems), stem);
        const auto column = [&](std::string_view name) {
            return static_cast<std::size_t>(std::find(stems.begin(), stems.end(), name) -
                                            stems.begin());
        };
        for (const auto& [from, to] :
             {std::pair<std::string_view, std::string_view>("source", "target"),
              {"from", "to"},
              {"src", "dst"},
              {"src", "dest"},
              {"source", "destination"},
              {"node1", "node2"},
              {"vertex1", "vertex2"},
              {"parent", "child"},
              {"head", "tail"}}) {
            // A title may well say "from ... to ...".
            if (std::max(column(from), column(to)) < stems.size() &&
                (from != "from" || column(to) == column(from) + 1)) {
                return std::pair(column(from), column(to));
            }
        }
        return std::nullopt;
    }

    static columns weighted_ends(const words& fields) {
        const bool weighted =
            fields.size() > 2 && is_one_of(stem(fields[2]), {"weight", "w", "value", "cost",
                                                             "length", "distance", "capacity"});
        return weighted ? columns({0, 1}) : std::nullopt;
    }

    bool m_splits_at_blanks;
    std::vector<top_row> m_top;
    std::size_t m_rows = 0;
    std::size_t m_first_numeric_row = 0;  // from here on all ends are natural numbers
    std::size_t m_first_weighted_row = 0; // from here on all rows are two names and a number
    std::uint64_t m_least = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t m_largest = 0; // both below the first row
};

} // namespace boost_mintri::io::detail

#endif
