// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(adjacency_list, "adjlist", "", "a vertex and its neighbours on each row")
BOOST_MINTRI_DETAIL_FORMAT(edges, "edges", "", "an edge on each row")
BOOST_MINTRI_DETAIL_FORMAT(cliques, "cliques", "", "a clique on each row")
#elif !defined(BOOST_MINTRI_IO_FORMATS_NAME_LIST_HPP)
#define BOOST_MINTRI_IO_FORMATS_NAME_LIST_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/table_meaning.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Edge lists, clique lists and adjacency lists. A row of one name is a vertex.
class name_list_reader {
public:
    explicit name_list_reader(line_reader& in) : m_in(in), m_data(in), m_graph(in) {}

    /// Decides `format` if it is automatic.
    compact_graph read(file_format& format) {
        m_meaning = table_interpreter(m_in, m_data).interpret(format);
        format = m_meaning.format;
        if (m_meaning.is_directed) {
            m_graph.set_directed(true);
        }
        const auto [first, count] = m_data.counted_vertices();
        m_graph.check_vertices(count);
        for (std::uint64_t v = 0; v < count; ++v) {
            m_graph.named(std::to_string(first + v));
        }
        m_data.all_rows(
            [&](const row_reader::row& fields) {
                add_row(fields);
                return true;
            },
            true);
        compact_graph g = m_graph.finish();
        for (const auto& [v, line] : m_undelimited) {
            if (out_degree(v, g) == 0) {
                m_in.expected_at(
                    line, "the delimiter of the other rows (see --delimiter), or a quoted name",
                    g[v].name);
            }
        }
        note_oddities(g);
        return g;
    }

private:
    void add_row(const row_reader::row& fields) {
        if (m_data.rows().lacks_delimiter(fields) &&
            m_meaning.format != file_format::adjacency_list &&
            m_graph.find(fields[0]) == no_vertex) {
            m_undelimited.emplace_back(named(fields[0]), m_in.line_number());
        }
        if (m_meaning.format != file_format::edges) {
            add_set(fields);
            return;
        }
        const auto [from, to] = m_meaning.ends;
        if (fields.size() == std::min(from, to) + 1) {
            named(fields.back());
            return;
        }
        const auto end_in = [&](std::size_t column) {
            if (column >= fields.size() || fields[column].empty()) {
                m_in.fail("expected a vertex in column " + std::to_string(column + 1) +
                          " of the row " + shown(m_data.rows().text()));
            }
            return named(fields[column]);
        };
        const vertex u = end_in(from);
        m_graph.add_edge(u, end_in(to), direction_named(m_data.rows().arrow(), "-> --> <- =>"));
    }

    void add_set(const row_reader::row& fields) {
        const bool is_clique = m_meaning.format == file_format::cliques;
        if (is_clique) {
            m_graph.check_clique(fields.size());
        }
        m_members.clear();
        for (std::size_t i = m_meaning.first_column; i < fields.size(); ++i) {
            if (!fields[i].empty()) {
                m_members.push_back(named(fields[i]));
            }
        }
        if (is_clique) {
            m_graph.add_clique(m_members);
            return;
        }
        for (std::size_t i = 1; i < m_members.size(); ++i) {
            m_graph.add_edge(m_members[0], m_members[i]);
        }
    }

    /// A stray quote would otherwise make one name of many rows.
    vertex named(std::string_view name) {
        if (holds(name, '\n')) {
            m_in.expected("a closing quote on the line where a name starts", name);
        }
        m_has_name_like_comment = m_has_name_like_comment || name[0] == '#' || name[0] == '%';
        return m_graph.named(name);
    }

    void note_oddities(const compact_graph& g) {
        if (num_edges(g) == 0) {
            m_in.note("no row has two names, so the graph has no edges");
        } else if (num_edges(g) > 3 && num_vertices(g) == 2 * num_edges(g) &&
                   m_data.counted_vertices().second == 0 &&
                   std::all_of(vertices(g).first, vertices(g).second,
                               [&](std::size_t v) { return out_degree(v, g) == 1; })) {
            m_in.note("no two edges share a name, so the columns may hold something else");
        }
        if (m_has_name_like_comment && m_data.rows().skipped_unspaced_comment()) {
            m_in.note(
                "rows that start with # or % are skipped as comments; quote a name that starts so");
        }
    }

    line_reader& m_in;
    table m_data;
    graph_builder m_graph;
    table_meaning m_meaning;
    vertex_list m_members;
    /// Rows like "New York", with their lines. Each is one name only if another row has it too.
    std::vector<std::pair<vertex, std::size_t>> m_undelimited;
    bool m_has_name_like_comment = false;
};

/// Only their whole tells them apart, so `name_list_reader` does that, once no other format fits.
template <file_format Format>
struct list_reader : format_reader_base {
    static constexpr bool rewinds = true;

    static compact_graph read(line_reader& in) {
        file_format format = Format;
        return name_list_reader(in).read(format);
    }
};

template <>
struct format_reader<file_format::edges> : list_reader<file_format::edges> {};

template <>
struct format_reader<file_format::cliques> : list_reader<file_format::cliques> {};

template <>
struct format_reader<file_format::adjacency_list> : list_reader<file_format::adjacency_list> {
    /// NetworkX writes its command line, the time and the graph's name above one.
    static bool fits(line_reader& /*in*/, const opening& start) {
        const std::vector<std::string>& comments = start.comments_above(0);
        return !start.has_title() && comments.size() == 3 && starts_with(comments[1], "# gmt ");
    }
};

} // namespace boost_mintri::io::detail

#endif
