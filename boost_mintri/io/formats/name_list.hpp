// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_NAME_LIST_HPP
#define BOOST_MINTRI_IO_FORMATS_NAME_LIST_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/list_heading.hpp>
#include <boost_mintri/io/detail/row_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

/// Edge lists and clique lists. A row of one name is a vertex.
class name_list_reader {
public:
    explicit name_list_reader(line_reader& in) : m_in(in), m_rows(in), m_graph(in) {}

    /// Decides `format` if it is automatic.
    named_graph read(file_format& format) {
        find_heading();
        if (format == file_format::automatic) {
            format = m_heading.ends ? file_format::edges : meaning_of_columns();
        }
        go_to_data();
        m_in.stop_keeping();
        while (m_rows.next(m_fields)) {
            if (m_rows.lacks_delimiter(m_fields)) {
                m_in.expected("the delimiter of the other rows (see --delimiter), or a quoted name",
                              m_fields[0]);
            }
            format == file_format::edges&& m_fields.size() > 1 ? add_edge() : add_clique();
        }
        if (m_graph.edges().empty()) {
            m_in.note("no row has two names, so the graph has no edges");
        }
        return m_graph.finish();
    }

private:
    void go_to_data() {
        m_rows.rewind();
        for (std::size_t i = 0; i < m_heading.rows; ++i) {
            m_rows.next(m_fields);
        }
    }

    void find_heading() {
        const heading_detector detector(m_rows);
        const std::optional<bool> has_header = m_in.options().header;
        m_heading = detector.detect(has_header);
        if (const auto counts = detector.counts(); counts && has_header != false) {
            if (!has_header && counts->second <= counts->first) {
                m_in.note("the first row is read as an edge; use --header yes if it counts "
                          "vertices and edges");
                return;
            }
            m_in.check_count(detector.rows() - 1, counts->second,
                             "edges (use --header no if the first row is an edge)");
            m_heading.rows = 1;
            m_graph.check_vertices(counts->first);
            for (std::uint64_t v = 0; v < counts->first; ++v) {
                m_graph.named(std::to_string(v + (detector.least_number() == 0 ? 0 : 1)));
            }
        }
        if (m_heading.rows > 0 && !has_header) {
            go_to_data();
            m_in.note("the data starts after line " + std::to_string(m_in.line_number()) +
                      "; use --header no if that is no heading");
        }
    }

    struct column_profile {
        std::size_t first_wide_line = 0;
        std::size_t narrowest = std::numeric_limits<std::size_t>::max();
        std::size_t widest = 0;
        bool extras_are_numbers = true;
        bool extras_are_natural = true;
        bool has_numeric_end = false;
    };

    column_profile profile_columns() {
        column_profile p;
        for (go_to_data(); m_rows.next(m_fields);) {
            p.has_numeric_end = p.has_numeric_end || is_number(m_fields[0]) ||
                                (m_fields.size() > 1 && is_number(m_fields[1]));
            if (m_fields.size() > 2) {
                p.first_wide_line = p.widest == 0 ? m_in.line_number() : p.first_wide_line;
                p.narrowest = std::min(p.narrowest, m_fields.size());
                p.widest = std::max(p.widest, m_fields.size());
            }
            for (std::size_t i = 2; i < m_fields.size(); ++i) {
                p.extras_are_numbers = p.extras_are_numbers && is_number(m_fields[i]);
                p.extras_are_natural = p.extras_are_natural && to_natural(m_fields[i]);
            }
        }
        return p;
    }

    file_format meaning_of_columns() {
        const column_profile p = profile_columns();
        if (p.widest == 0) {
            return file_format::edges;
        }
        if (!p.extras_are_numbers ||
            (p.extras_are_natural && p.narrowest < p.widest && !m_rows.splits_at_blanks())) {
            m_in.note("each row is read as a clique; use --format edges if the third column is a "
                      "weight or a label");
            return file_format::cliques;
        }
        if (p.widest == 3 && (!p.extras_are_natural || !p.has_numeric_end)) {
            m_in.note(
                "the third column is read as a weight; use --format cliques if it is a vertex");
            return file_format::edges;
        }
        m_in.fail_at(
            p.first_wide_line,
            "the third column could be a weight or a vertex; decide with --format edges or "
            "--format cliques (or metis, cnf or mtx)");
    }

    void add_edge() {
        const auto [from, to] = m_heading.ends.value_or(std::pair<std::size_t, std::size_t>(0, 1));
        const auto end_in = [&](std::size_t column) {
            if (column >= m_fields.size() || m_fields[column].empty()) {
                m_in.expected("a vertex in column " + std::to_string(column + 1), "");
            }
            return m_graph.named(m_fields[column]);
        };
        const vertex u = end_in(from);
        m_graph.add_edge(u, end_in(to));
    }

    void add_clique() {
        m_graph.check_clique(m_fields.size());
        m_members.clear();
        for (const std::string_view name : m_fields) {
            if (!name.empty()) {
                m_members.push_back(m_graph.named(name));
            }
        }
        m_graph.add_clique(m_members);
    }

    line_reader& m_in;
    row_reader m_rows;
    graph_builder m_graph;
    list_heading m_heading;
    row_reader::row m_fields;
    vertex_list m_members;
};

} // namespace boost_mintri::io::detail

#endif
