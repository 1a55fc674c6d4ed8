// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(metis, "metis", "", "METIS graphs")
#elif !defined(BOOST_MINTRI_IO_FORMATS_METIS_HPP)
#define BOOST_MINTRI_IO_FORMATS_METIS_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/formats/counted_cliques.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// METIS: "n m [fmt [ncon]]", then a line of neighbours for each vertex, which may be empty.
class metis_reader {
public:
    /// A multigraph may have loops. The tenth DIMACS challenge marks one by the format 100, which
    /// to
    /// METIS means that each vertex has a size.
    explicit metis_reader(line_reader& in, bool is_multigraph = false)
        : m_in(in), m_graph(in), m_is_multigraph(is_multigraph) {}

    compact_graph read() {
        read_rows();
        if (m_rows < m_size && lacks_only_empty_rows()) {
            m_in.note("the empty lines of the last vertices are missing");
        } else {
            m_in.check_count(m_rows, m_size, "vertices");
        }
        if (const auto lone = unmirrored_arc(m_graph.edges(), m_rows)) {
            m_in.fail_at(0, "vertex " + std::to_string(lone->first + 1) + " lists " +
                                std::to_string(lone->second + 1) +
                                ", which does not list it; a METIS file has every edge twice");
        }
        if (!has_declared_edges()) {
            m_in.check_count(m_graph.edges().size() / 2, m_declared, "edges");
        }
        m_graph.set_numbered(m_size, 1);
        m_graph.set_directed(false);
        return m_graph.finish();
    }

    /// Whether the input is a METIS file, even one that is cut short or miscounted. Its lines can
    /// all look like edges, so only the whole tells.
    bool recognises(const opening& start) {
        read_rows();
        if (unmirrored_arc(m_graph.edges(), m_rows)) {
            return false;
        }
        const edge_list& arcs = m_graph.edges();
        if (const bool is_whole = m_rows == m_size && has_declared_edges();
            is_whole || m_is_multigraph) {
            return is_whole;
        }
        if (m_rows > 0 && lacks_only_empty_rows() &&
            (m_has_other_than_pairs || start.extension() == "graph" || has_repeated_line(start))) {
            return true;
        }
        const auto mirrored =
            std::count_if(arcs.begin(), arcs.end(), [](auto e) { return e.second < e.first; });
        return mirrored > 0 && !start.has_title() &&
               (m_rows == m_size || arcs.size() < 2 * m_declared) &&
               (m_size == m_declared || m_has_other_than_pairs);
    }

private:
    /// A loop may be listed once or twice.
    bool has_declared_edges() {
        const edge_list& arcs = m_graph.edges();
        const auto loops =
            std::count_if(arcs.begin(), arcs.end(), [](auto e) { return e.first == e.second; });
        return arcs.size() == 2 * m_declared ||
               arcs.size() + static_cast<std::size_t>(loops) == 2 * m_declared;
    }

    /// Editors strip them from the end of a file.
    bool lacks_only_empty_rows() {
        const edge_list& arcs = m_graph.edges();
        return m_leading == 0 && m_declared > 0 && arcs.size() == 2 * m_declared &&
               std::all_of(arcs.begin(), arcs.end(), [&](auto e) { return e.second < m_rows; });
    }

    /// Two vertices often have the same neighbours, but a list seldom has an edge twice.
    static bool has_repeated_line(const opening& start) {
        std::set<std::string_view> lines;
        return !start.all_lines([&](std::string_view line) { return lines.insert(line).second; });
    }

    void read_header() {
        std::string_view line;
        m_in.next_content(line, "%");
        m_numbers = naturals_in(line);
        const std::size_t given = m_numbers.size();
        m_numbers.resize(4);
        const std::uint64_t flags = m_numbers[2];
        if (holds(line, ',') || given < 2 || given > 4 || flags > 111 || flags % 10 > 1 ||
            flags / 10 % 10 > 1) {
            m_in.expected("the METIS header 'VERTICES EDGES [FORMAT [WEIGHTS]]'", line);
        }
        m_size = m_numbers[0];
        m_declared = m_numbers[1];
        m_graph.check_vertices(std::max(m_size, m_numbers[3]));
        m_graph.check_edges(m_declared);
        m_leading = (m_is_multigraph && flags == 100 ? 0 : flags / 100) +
                    flags / 10 % 10 * std::max<std::uint64_t>(m_numbers[3], 1);
        m_stride = 1 + flags % 10;
    }

    void read_rows() {
        read_header();
        for (std::string_view line; m_in.next(line);) {
            const std::string_view start = first_word(line);
            if (starts_with(start, "%") || (start.empty() && m_rows == m_size)) {
                continue;
            }
            if (!read_numbers(line) || m_numbers.size() < m_leading ||
                (m_numbers.size() - m_leading) % m_stride != 0) {
                m_in.expected("a vertex's neighbours", line);
            }
            if (++m_rows > m_size) {
                m_in.check_count(m_rows, m_size, "vertices");
            }
            m_has_other_than_pairs =
                m_has_other_than_pairs || (!start.empty() && m_numbers.size() != 2);
            for (std::size_t i = m_leading; i < m_numbers.size(); i += m_stride) {
                if (m_numbers[i] == m_rows && !m_is_multigraph) {
                    m_in.fail("vertex " + std::to_string(m_rows) + " lists itself");
                }
                m_graph.edges().emplace_back(m_rows - 1,
                                             numbered_vertex(m_in, m_numbers[i], 1, m_size));
            }
            m_graph.check_edges(m_graph.edges().size() / 2);
        }
    }

    /// A weight may be any number, and counts as 0.
    bool read_numbers(std::string_view line) {
        m_numbers.clear();
        for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
            const bool is_weight =
                m_numbers.size() < m_leading || (m_numbers.size() - m_leading) % m_stride == 1;
            const auto number = to_natural(word);
            if (!number && !(is_weight && is_number(word))) {
                return false;
            }
            m_numbers.push_back(number.value_or(0));
        }
        return true;
    }

    line_reader& m_in;
    graph_builder m_graph;
    bool m_is_multigraph;
    std::vector<std::uint64_t> m_numbers;
    std::uint64_t m_size = 0;
    std::uint64_t m_declared = 0;
    std::uint64_t m_leading = 0; // a vertex's size and weights
    std::uint64_t m_stride = 1;  // 2 if edges have weights
    std::uint64_t m_rows = 0;
    bool m_has_other_than_pairs = false;
};

template <>
struct format_reader<file_format::metis> : format_reader_base {
    static constexpr bool rewinds = true;

    /// Also with loops, so that those get an error and the rows are not taken for hyperedges.
    static bool fits(line_reader& in, const opening& start) {
        const bool is_named_otherwise =
            start.suggested_format() == file_format::hmetis ||
            (is_listed(start.extension(), "hg sp") && are_counted_cliques(start));
        return !is_named_otherwise &&
               (succeeds([&] { return metis_reader(in).recognises(start); }) ||
                (!start.has_only_pairs() &&
                 succeeds([&] { return metis_reader(start.rewound(), true).recognises(start); })));
    }

    static compact_graph read(line_reader& in) {
        std::string_view line;
        in.next_content(line, "%");
        const std::vector<std::uint64_t> header = naturals_in(line);
        in.rewind();
        const auto reads_as = [&](bool is_multigraph) {
            const bool is_read = succeeds([&] {
                metis_reader(in, is_multigraph).read();
                return true;
            });
            in.rewind();
            return is_read;
        };
        const bool is_multigraph =
            header.size() == 3 && header[2] == 100 && !reads_as(false) && reads_as(true);
        in.stop_keeping();
        return metis_reader(in, is_multigraph).read();
    }
};

} // namespace boost_mintri::io::detail

#endif
