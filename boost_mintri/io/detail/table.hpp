// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_TABLE_HPP
#define BOOST_MINTRI_IO_DETAIL_TABLE_HPP

#include <boost_mintri/io/detail/list_heading.hpp>

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The data of a table: its rows below any title, header or counts.
class table {
public:
    explicit table(line_reader& in) : m_in(in), m_rows(in), m_survey(in, m_rows) {
        const heading_detector detector(m_survey, m_rows.splits_at_blanks());
        const std::optional<bool> has_header = in.options().header;
        if (!find_named_columns()) {
            m_heading = detector.detect(has_header);
        }
        if (has_header != false) {
            find_counts(m_heading.header && is_number(m_heading.header->fields[0])
                            ? m_heading.rows - 1
                            : m_heading.rows);
        }
        if (has_header != false && !m_heading.header) {
            find_commented_header();
        }
        if (!has_header) {
            note_heading(detector);
        }
    }

    const row_reader& rows() const { return m_rows; }
    const std::optional<table_survey::top_row>& header() const { return m_heading.header; }
    std::size_t widest() const { return m_survey.from(m_heading.rows).widest; }

    /// The first and the count of the numbers that a row "vertices edges" makes vertices.
    std::pair<std::uint64_t, std::uint64_t> counted_vertices() const { return m_counted; }

    /// Calls `f(fields)` until that returns false.
    template <class Function>
    bool all_rows(Function f, bool is_last_time = false) {
        m_rows.rewind();
        if (is_last_time) {
            m_in.stop_keeping();
        }
        row_reader::row fields;
        for (std::size_t i = 0; m_rows.next(fields); ++i) {
            const bool repeats_header =
                header() && !is_number(header()->fields[0]) &&
                std::equal(fields.begin(), fields.end(), header()->fields.begin(),
                           header()->fields.end());
            if (i >= m_heading.rows && !repeats_header && !f(std::as_const(fields))) {
                return false;
            }
        }
        return true;
    }

    /// Where a row has that name, as written or else in any letter case.
    static std::optional<std::size_t> position_of(const std::string& name,
                                                  const std::vector<std::string>& fields) {
        auto found = std::find(fields.begin(), fields.end(), name);
        if (found == fields.end()) {
            found = std::find_if(fields.begin(), fields.end(), [&](const std::string& field) {
                return is_keyword(field, lower_case(name));
            });
        }
        return found == fields.end()
                   ? std::nullopt
                   : std::optional(static_cast<std::size_t>(found - fields.begin()));
    }

private:
    /// A name in the option `columns` shows which row is the header.
    bool find_named_columns() {
        const auto& columns = m_in.options().columns;
        if (!columns || (to_natural(columns->first) && to_natural(columns->second))) {
            return false;
        }
        const std::string& name = to_natural(columns->first) ? columns->second : columns->first;
        const auto& top = m_survey.top();
        for (std::size_t i = 0; i < top.size() && m_in.options().header != false; ++i) {
            if (top[i].fields.size() > 1 && position_of(name, top[i].fields)) {
                m_heading = {i + 1, top[i]};
                return true;
            }
        }
        return false;
    }

    void find_commented_header() {
        const std::vector<std::string> fields = m_rows.commented_header();
        const auto& columns = m_in.options().columns;
        const bool names_ends =
            columns ? position_of(columns->first, fields) && !to_natural(columns->first)
                    : named_ends(fields) || (fields.size() == 3 && is_weight_name(fields[2]));
        if (m_heading.rows == 0 && names_ends && fields.size() == widest()) {
            m_heading.header = {fields, 0, shown(boost::algorithm::join(fields, " "))};
        }
    }

    /// "n m" above m edges between at most n vertices, on one row or on two.
    void find_counts(std::size_t first) {
        const auto& top = m_survey.top();
        std::vector<std::string> words;
        std::size_t end = first;
        for (; end < top.size() && words.size() < 2; ++end) {
            words.insert(words.end(), top[end].fields.begin(), top[end].fields.end());
        }
        const table_survey::body& below = m_survey.from(end);
        if (words.size() != 2 || (m_heading.header && first == m_heading.rows) || below.rows == 0 ||
            !below.ends_are_natural) {
            return;
        }
        const std::uint64_t vertices = to_natural(words[0]).value_or(0);
        const std::uint64_t edges = to_natural(words[1]).value_or(0);
        const bool looks_cut_short = end == first + 1 && edges > vertices &&
                                     vertices <= below.largest + 1 && below.rows >= 8 &&
                                     (m_survey.columns_with(words[1], below) & 3U) == 0;
        if (vertices == below.rows && edges > vertices && edges >= below.largest &&
            !m_in.options().header) {
            m_in.note("the first row, " + top[first].quoted +
                      ", is read as an edge; use --format hmetis if it counts edges and vertices");
        }
        if (vertices == 0 || vertices < below.largest ||
            (edges != below.rows && !looks_cut_short) ||
            (end > first + 1 && below.single_names > 0)) {
            return;
        }
        if (!m_in.options().header && edges <= vertices && end == first + 1) {
            m_in.note("the first row, " + top[first].quoted +
                      ", is read as an edge; use --header yes if it counts vertices and edges");
            return;
        }
        m_in.check_count(below.rows, edges, "edges (use --header no if the first row is an edge)");
        m_heading = {end, std::nullopt};
        m_counted = {below.least == 0 ? 0 : 1, vertices};
    }

    void note_heading(const heading_detector& detector) {
        const auto& top = m_survey.top();
        if (m_heading.rows > 0) {
            const table_survey::top_row& last = top[m_heading.rows - 1];
            m_in.note("the data starts after line " + std::to_string(last.line) + ", " +
                      last.quoted + "; use --header no if that is no heading");
        }
        if (m_heading.header || top.size() < m_heading.rows + 2) {
            return;
        }
        const table_survey::top_row& first = top[m_heading.rows];
        const table_survey::body& below = m_survey.from(m_heading.rows + 1);
        const bool may_be_heading =
            is_number(first.fields[0]) ? (!m_rows.splits_at_blanks() && first.fields.size() > 1 &&
                                          counts_from(first.fields, 0)) ||
                                             (first.fields.size() == 1 && below.single_names == 0 &&
                                              detector.is_isolated(m_heading.rows))
                                       : detector.is_isolated(m_heading.rows);
        if (may_be_heading) {
            m_in.note("the first row, " + first.quoted +
                      ", is read as data; use --header yes if it is a heading");
        }
    }

    line_reader& m_in;
    row_reader m_rows;
    table_survey m_survey;
    list_heading m_heading;
    std::pair<std::uint64_t, std::uint64_t> m_counted;
};

} // namespace boost_mintri::io::detail

#endif
