// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_METIS_HPP
#define BOOST_MINTRI_IO_FORMATS_METIS_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// METIS: "n m [fmt [ncon]]", then a line of neighbours for each vertex, which may be empty.
class metis_reader {
public:
    explicit metis_reader(line_reader& in) : m_in(in), m_graph(in) {}

    named_graph read() {
        read_rows();
        m_in.check_count(m_rows, m_size, "vertices");
        if (const auto lone = unmirrored_arc()) {
            m_in.fail_at(0, "vertex " + std::to_string(lone->first + 1) + " lists " +
                                std::to_string(lone->second + 1) +
                                ", which does not list it; a METIS file has every edge twice");
        }
        m_in.check_count(m_graph.edges().size() / 2, m_declared, "edges");
        m_graph.set_numbered(m_size, 1);
        return m_graph.finish();
    }

    /// Whether the input is a METIS file, even one that is cut short or miscounted. Its lines can
    /// all look like edges, so only the whole tells.
    bool recognises() {
        try {
            read_rows();
        } catch (const read_error&) {
            return false;
        }
        if (unmirrored_arc()) {
            return false;
        }
        const edge_list& arcs = m_graph.edges();
        if (m_rows == m_size && arcs.size() == 2 * m_declared) {
            return true;
        }
        const auto mirrored =
            std::count_if(arcs.begin(), arcs.end(), [](auto e) { return e.second < e.first; });
        return mirrored > 0 && (m_rows == m_size || arcs.size() < 2 * m_declared) &&
               (m_size == m_declared || m_has_other_than_pairs);
    }

private:
    void read_header() {
        std::string_view line;
        m_in.next_content(line, "%");
        const bool numeric = !holds(line, ',') && to_naturals(line, m_numbers);
        const std::size_t given = m_numbers.size();
        m_numbers.resize(4);
        const std::uint64_t flags = m_numbers[2];
        if (!numeric || given < 2 || given > 4 || flags > 111 || flags % 10 > 1 ||
            flags / 10 % 10 > 1) {
            m_in.expected("the METIS header 'VERTICES EDGES [FORMAT [WEIGHTS]]'", line);
        }
        m_size = m_numbers[0];
        m_declared = m_numbers[1];
        m_graph.check_vertices(std::max(m_size, m_numbers[3]));
        m_graph.check_edges(m_declared);
        m_leading = flags / 100 + flags / 10 % 10 * std::max<std::uint64_t>(m_numbers[3], 1);
        m_stride = 1 + flags % 10;
    }

    void read_rows() {
        read_header();
        for (std::string_view line; m_in.next(line);) {
            const std::string_view start = first_word(line);
            if (starts_with(start, "%") || (start.empty() && m_rows == m_size)) {
                continue;
            }
            if (!to_naturals(line, m_numbers) || m_numbers.size() < m_leading ||
                (m_numbers.size() - m_leading) % m_stride != 0) {
                m_in.expected("a vertex's neighbours", line);
            }
            if (++m_rows > m_size) {
                m_in.check_count(m_rows, m_size, "vertices");
            }
            m_has_other_than_pairs =
                m_has_other_than_pairs || (!start.empty() && m_numbers.size() != 2);
            for (std::size_t i = m_leading; i < m_numbers.size(); i += m_stride) {
                if (m_numbers[i] == m_rows) {
                    m_in.fail("vertex " + std::to_string(m_rows) + " lists itself");
                }
                m_graph.edges().emplace_back(m_rows - 1,
                                             numbered_vertex(m_in, m_numbers[i], 1, m_size));
            }
            m_graph.check_edges(m_graph.edges().size() / 2);
        }
    }

    /// Among the rows that were read.
    std::optional<std::pair<vertex, vertex>> unmirrored_arc() {
        edge_list& arcs = m_graph.edges();
        std::sort(arcs.begin(), arcs.end());
        const auto lone = std::find_if(arcs.begin(), arcs.end(), [&](auto e) {
            return e.second < m_rows &&
                   !std::binary_search(arcs.begin(), arcs.end(), std::pair(e.second, e.first));
        });
        return lone == arcs.end() ? std::nullopt : std::optional(*lone);
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::vector<std::uint64_t> m_numbers;
    std::uint64_t m_size = 0;
    std::uint64_t m_declared = 0;
    std::uint64_t m_leading = 0; // a vertex's size and weights
    std::uint64_t m_stride = 1;  // 2 if edges have weights
    std::uint64_t m_rows = 0;
    bool m_has_other_than_pairs = false;
};

} // namespace boost_mintri::io::detail

#endif
