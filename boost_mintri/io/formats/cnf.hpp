// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_CNF_HPP
#define BOOST_MINTRI_IO_FORMATS_CNF_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

/// The primal graph of DIMACS CNF or WCNF. A header, if there is one, overrules `weighted`.
class cnf_reader {
public:
    cnf_reader(line_reader& in, bool weighted) : m_in(in), m_graph(in), m_weighted(weighted) {}

    named_graph read() {
        bool more = m_in.next_content(m_line, "cC#%");
        if (more && is_keyword(first_word(m_line), "p")) {
            read_header();
            more = m_in.next_content(m_line, "cC#");
        }
        // SATLIB's files close with a lone %, and a stray 0 after it.
        for (; more && trimmed(m_line) != "%"; more = m_in.next_content(m_line, "cC#")) {
            for (std::string_view word = take_word(m_line); !word.empty() && word[0] != '%';
                 word = take_word(m_line)) {
                read_word(word);
            }
        }
        if (m_in_clause) {
            m_in.fail("expected a 0 to end the last clause");
        }
        m_in.check_count(m_clauses, m_declared.value_or(m_clauses), "clauses");
        return m_graph.finish();
    }

private:
    void read_header() {
        take_word(m_line);
        const std::string_view kind = take_word(m_line);
        if (!is_one_of(kind, {"cnf", "wcnf"})) {
            m_in.expected("cnf or wcnf", kind);
        }
        m_weighted = is_keyword(kind, "wcnf");
        m_graph.set_numbered(m_in.natural(take_word(m_line), "the number of variables"), 1);
        m_declared = m_in.natural(take_word(m_line), "the number of clauses");
        if (m_weighted && is_number(first_word(m_line))) {
            take_word(m_line); // the weight of hard clauses
        }
        m_in.end_of_line(m_line);
    }

    void read_word(std::string_view word) {
        if (word == "0" && !m_in_clause && m_declared == m_clauses) {
            return;
        }
        if (!std::exchange(m_in_clause, true) && m_weighted) {
            if (!is_number(word) && !is_keyword(word, "h")) {
                m_in.expected("a clause's weight", word);
            }
            return;
        }
        const auto variable = to_natural(word.substr(holds("+-", word[0]) ? 1 : 0));
        if (!variable) {
            m_in.expected("a literal", word);
        }
        if (*variable == 0) {
            end_clause();
            return;
        }
        if (!m_declared && *variable > m_graph.size()) {
            m_graph.set_numbered(*variable, 1);
        }
        m_clause.push_back(numbered_vertex(m_in, *variable, 1, m_graph.size()));
    }

    void end_clause() {
        ++m_clauses;
        if (m_clauses > m_declared.value_or(m_clauses)) {
            m_in.check_count(m_clauses, *m_declared, "clauses");
        }
        m_graph.add_clique(m_clause);
        m_clause.clear();
        m_in_clause = false;
    }

    line_reader& m_in;
    graph_builder m_graph;
    bool m_weighted;
    std::string_view m_line;
    std::optional<std::uint64_t> m_declared;
    std::uint64_t m_clauses = 0;
    vertex_list m_clause;
    bool m_in_clause = false;
};

} // namespace boost_mintri::io::detail

#endif
