// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(hmetis, "hmetis hgr", "", "hMETIS hypergraphs")
#elif !defined(BOOST_MINTRI_IO_FORMATS_HMETIS_HPP)
#define BOOST_MINTRI_IO_FORMATS_HMETIS_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// hMETIS: "hyperedges vertices [fmt]", a line for each hyperedge, and perhaps the vertices'
/// weights.
class hmetis_reader {
public:
    explicit hmetis_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        read_rows([this](vertex_list& members) { m_graph.add_clique(members); });
        return m_graph.finish();
    }

    /// Pairs, and rows that are all as long as the first, may as well be a table of edges. So may
    /// triples, below "n m".
    bool recognises() {
        read_rows([](const vertex_list& /*members*/) {});
        if (m_longest == 2 && m_header.size() == 2) {
            return m_header[0] > m_header[1] + 1; // then it is hardly a vertex
        }
        return m_longest > 2 && (m_shortest < m_longest ||
                                 (m_longest != m_header.size() && m_header[0] != m_header[1]));
    }

private:
    void read_header() {
        std::string_view line;
        m_in.next_content(line, "%#");
        m_header = naturals_in(line);
        if (line.find_first_of(",;") != std::string_view::npos || m_header.size() < 2 ||
            m_header.size() > 3 ||
            (m_header.size() == 3 && (m_header[2] > 11 || m_header[2] % 10 > 1))) {
            m_in.expected("the hMETIS header 'HYPEREDGES VERTICES [FORMAT]'", line);
        }
        m_graph.set_numbered(m_header[1], 1);
    }

    template <class Function>
    void read_rows(Function found_hyperedge) {
        read_header();
        const std::uint64_t flags = m_header.size() == 3 ? m_header[2] : 0;
        std::string_view line;
        vertex_list members;
        for (std::uint64_t found = 0; found < m_header[0]; ++found) {
            line = m_in.next_counted("%#", found, m_header[0], "hyperedges");
            if (flags % 10 == 1) {
                m_in.require_number(take_word(line), "a weight");
            }
            read_numbered_vertices(m_in, line, m_graph.size(), members);
            m_shortest = std::min<std::size_t>(m_shortest, members.size() + flags % 10);
            m_longest = std::max<std::size_t>(m_longest, members.size() + flags % 10);
            found_hyperedge(members);
        }
        for (vertex v = 0; flags >= 10 && v < m_graph.size(); ++v) {
            line = m_in.next_counted("%#", v, m_graph.size(), "vertex weights");
            m_in.require_number(take_word(line), "a weight");
            m_shortest = 1;
        }
        if (m_in.next_content(line, "%#")) {
            m_in.fail("more hyperedges than the header's " + std::to_string(m_header[0]));
        }
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::vector<std::uint64_t> m_header;
    std::size_t m_shortest = std::numeric_limits<std::size_t>::max();
    std::size_t m_longest = 0;
};

template <>
struct format_reader<file_format::hmetis> : read_by<hmetis_reader> {
    static bool fits(line_reader& in, const opening& start) {
        if (start.suggested_format() == file_format::hmetis) {
            return to_natural(first_word(start.line(0))).has_value();
        }
        const bool has_shape = start.suggested_format() != file_format::metis &&
                               succeeds([&] { return hmetis_reader(in).recognises(); });
        if (has_shape) {
            in.note("the first row is read as the counts of an hMETIS hypergraph; use --format "
                    "cliques if it is a clique");
        }
        return has_shape;
    }
};

} // namespace boost_mintri::io::detail

#endif
