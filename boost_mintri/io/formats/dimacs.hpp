// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_DIMACS_HPP
#define BOOST_MINTRI_IO_FORMATS_DIMACS_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

inline bool is_dimacs_kind(std::string_view word) {
    return is_one_of(word, {"tw", "edge", "edges", "col", "sp", "td", "cep", "ds"});
}

/// PACE and DIMACS graphs: "p [kind] n m", then m lines "[e] u v". Comments start with c.
class dimacs_reader {
public:
    explicit dimacs_reader(line_reader& in) : m_in(in), m_graph(in) {}

    named_graph read() {
        read_header();
        while (m_in.next_content(m_line, comment_marks)) {
            read_edge();
        }
        check_edge_count();
        m_graph.set_numbered(m_size, m_has_zero ? 0 : 1);
        if (m_has_zero) {
            m_in.note("the vertices are numbered from 0");
        } else {
            for (auto& [u, v] : m_graph.edges()) {
                --u;
                --v;
            }
        }
        return m_graph.finish();
    }

private:
    static constexpr std::string_view comment_marks = "cC#%";

    void read_header() {
        if (!m_in.next_content(m_line, comment_marks) || !is_keyword(first_word(m_line), "p")) {
            m_in.expected("a header such as 'p tw VERTICES EDGES'", m_line);
        }
        take_word(m_line);
        if (is_dimacs_kind(first_word(m_line))) {
            take_word(m_line);
        }
        m_size = m_in.natural(take_word(m_line), "the number of vertices");
        m_declared = m_in.natural(take_word(m_line), "the number of edges");
        m_in.end_of_line(m_line);
        m_graph.check_vertices(m_size);
        m_graph.check_edges(m_declared);
    }

    void read_edge() {
        const std::string_view start = first_word(m_line);
        if (is_keyword(start, "n")) {
            return; // a vertex's colour or weight
        }
        const bool tagged = is_one_of(start, {"e", "a"});
        if (tagged) {
            take_word(m_line);
        }
        const vertex u = endpoint();
        m_graph.add_edge(u, endpoint());
        if (tagged && is_number(first_word(m_line))) {
            take_word(m_line); // a weight
        }
        m_in.end_of_line(m_line);
        if (m_graph.edges().size() == m_declared + 1) {
            m_first_surplus_line = m_in.line_number();
        }
    }

    /// As it is written.
    vertex endpoint() {
        const std::uint64_t number = m_in.natural(take_word(m_line), "a vertex number");
        m_has_zero = m_has_zero || (number == 0 && !m_has_last);
        m_has_last = m_has_last || number == m_size;
        numbered_vertex(m_in, number, m_has_zero ? 0 : 1, m_size);
        return static_cast<vertex>(number);
    }

    /// A header may count once the edges that are listed in both directions.
    void check_edge_count() {
        const edge_list& listed = m_graph.edges();
        if (listed.size() <= m_declared) {
            m_in.check_count(listed.size(), m_declared, "edges");
            return;
        }
        edge_list distinct;
        for (const auto& [u, v] : listed) {
            distinct.emplace_back(std::minmax(u, v));
        }
        std::sort(distinct.begin(), distinct.end());
        distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
        const auto proper = std::count_if(distinct.begin(), distinct.end(),
                                          [](auto e) { return e.first != e.second; });
        if (static_cast<std::uint64_t>(proper) > m_declared) {
            m_in.fail_at(m_first_surplus_line,
                         "more edges than the header's " + std::to_string(m_declared));
        }
        m_in.check_count(std::min<std::uint64_t>(distinct.size(), m_declared), m_declared, "edges");
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string_view m_line;
    std::uint64_t m_size = 0;
    std::uint64_t m_declared = 0;
    std::size_t m_first_surplus_line = 0;
    bool m_has_zero = false;
    bool m_has_last = false;
};

} // namespace boost_mintri::io::detail

#endif
