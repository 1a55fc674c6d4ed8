// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(cnf, "cnf qdimacs", "xcnf", "DIMACS CNF and its dialects")
BOOST_MINTRI_DETAIL_FORMAT(wcnf, "wcnf", "", "weighted CNF")
#elif !defined(BOOST_MINTRI_IO_FORMATS_CNF_HPP)
#define BOOST_MINTRI_IO_FORMATS_CNF_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

struct clause_marks {
    bool ends_with_zero = false; // of the latest line
    bool has_negative = false;
    bool starts_negative = false;
    bool is_hard = false;
};

/// Adds those of one more line. False if it cannot be part of a formula.
inline bool add_marks(clause_marks& marks, std::string_view line) {
    marks.starts_negative = marks.starts_negative || starts_with(first_word(line), "-");
    marks.ends_with_zero = false;
    if (is_keyword(first_word(line), "h")) {
        marks.is_hard = true;
        take_word(line);
    }
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
        if (!to_natural(word.substr(word[0] == '-' ? 1 : 0))) {
            return false;
        }
        marks.has_negative = marks.has_negative || word[0] == '-';
        marks.ends_with_zero = word == "0";
    }
    return true;
}

/// The format of a formula without a header, if the input is one.
inline std::optional<file_format> bare_formula_format(line_reader& in, const opening& start) {
    const file_format suggested = start.suggested_format();
    const bool named = suggested == file_format::cnf || suggested == file_format::wcnf;
    clause_marks all;
    std::size_t lines = 0;
    std::size_t closed = 0;
    for (std::string_view line; in.next_content(line, "cC%#"); ++lines) {
        if (!add_marks(all, line) || (!named && lines > 64 && 4 * closed < lines)) {
            return std::nullopt;
        }
        closed += all.ends_with_zero ? 1U : 0U;
    }
    if (!named && (2 * closed < lines || !(all.has_negative || all.is_hard))) {
        return std::nullopt;
    }
    if (all.is_hard || (all.starts_negative && suggested != file_format::wcnf)) {
        return all.is_hard ? file_format::wcnf : file_format::cnf;
    }
    if (!named) {
        in.fail_at(start.line_number(0), "a clause's first number could be a literal or a "
                                         "weight; decide with --format cnf or --format wcnf");
    }
    return closed > 0 ? std::optional(suggested) : std::nullopt;
}

inline constexpr std::string_view unweighted_formula_kinds = "cnf xcnf pcnf gcnf knf";
inline constexpr std::string_view weighted_formula_kinds = "wcnf pwcnf";

/// The primal graph of DIMACS CNF or WCNF, with the lines that QDIMACS, model counters and XOR
/// solvers add. A header, if there is one, overrules `weighted`.
class cnf_reader {
public:
    cnf_reader(line_reader& in, bool weighted) : m_in(in), m_graph(in), m_weighted(weighted) {}

    compact_graph read() {
        const bool counts_models = weighs_literals();
        m_in.rewind();
        m_in.stop_keeping();
        bool more = m_in.next_content(m_line, "cC#%");
        if (more && is_keyword(first_word(m_line), "p")) {
            read_header();
            more = m_in.next_content(m_line, "cC#");
        }
        m_weighted = m_weighted && !counts_models;
        // SATLIB's files close with a lone %, and a stray 0 after it.
        for (; more && trimmed(m_line) != "%"; more = m_in.next_content(m_line, "cC#")) {
            read_line();
        }
        if (m_in_clause) {
            end_open_clause();
        }
        // Some headers leave the XOR clauses out.
        if (m_declared && *m_declared != m_clauses - m_xor_clauses) {
            m_in.check_count(m_clauses, *m_declared, "clauses");
        }
        return m_graph.finish();
    }

private:
    /// Model counters also write "p wcnf n m", but put weights on w lines, and none on clauses.
    bool weighs_literals() {
        if (!m_in.next_content(m_line, "cC#%") || !is_keyword(take_word(m_line), "p") ||
            !is_listed(lower_case(take_word(m_line)), weighted_formula_kinds) ||
            count_words(m_line) != 2) {
            return false;
        }
        for (bool starts_clause = true; m_in.next_content(m_line, "cC#%");) {
            const std::string_view word = first_word(m_line);
            if (is_keyword(word, "w") || (starts_clause && word[0] == '-')) {
                return true;
            }
            starts_clause = trimmed(m_line).substr(trimmed(m_line).find_last_of(" \t") + 1) == "0";
        }
        return false;
    }

    void read_header() {
        take_word(m_line);
        const std::string kind = lower_case(take_word(m_line));
        m_weighted = is_listed(kind, weighted_formula_kinds);
        if (!m_weighted && !is_listed(kind, unweighted_formula_kinds)) {
            m_in.expected("cnf or wcnf", kind);
        }
        m_graph.set_numbered(m_in.natural(take_word(m_line), "the number of variables"), 1);
        m_declared = m_in.natural(take_word(m_line), "the number of clauses");
        if (kind != "cnf" && is_number(first_word(m_line))) {
            take_word(m_line); // the weight of hard clauses, or a count of groups
        }
        m_in.end_of_line(m_line);
    }

    void read_line() {
        const std::string_view start = first_word(m_line);
        if (!m_in_clause && is_one_of(start, {"a", "e", "r", "d", "w", "vp"})) {
            return; // quantifiers, dependencies, a literal's weight, or a projection
        }
        if (!m_in_clause && to_lower(start[0]) == 'x') {
            m_line.remove_prefix(m_line.find(start[0]) + 1);
            ++m_xor_clauses;
        } else if (!m_in_clause && (start[0] == '{' || is_keyword(start, "k"))) {
            if (is_keyword(take_word(m_line), "k")) { // else it was the clause's group
                m_in.natural(take_word(m_line), "a cardinality bound");
            }
        }
        for (std::string_view word = take_word(m_line); !word.empty() && word[0] != '%';
             word = take_word(m_line)) {
            read_word(word);
        }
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
        const std::uint64_t variable = m_in.magnitude(word, "a literal");
        if (variable == 0) {
            end_clause();
            return;
        }
        if (!m_declared && variable > m_graph.size()) {
            m_graph.set_numbered(variable, 1);
        }
        m_clause.push_back(numbered_vertex(m_in, variable, 1, m_graph.size()));
    }

    void end_clause() {
        ++m_clauses;
        if (m_declared && m_clauses > *m_declared && m_clauses - *m_declared > m_xor_clauses) {
            m_in.check_count(m_clauses, *m_declared, "clauses");
        }
        m_graph.add_clique(m_clause);
        m_clause.clear();
        m_in_clause = false;
    }

    /// DIMACS lets the last clause go without its 0, but only a header shows that it is the last.
    void end_open_clause() {
        if (!m_declared) {
            m_in.fail("expected a 0 to end the last clause");
        }
        end_clause();
        m_in.note("the last clause has no 0; the file may be cut short");
    }

    line_reader& m_in;
    graph_builder m_graph;
    bool m_weighted;
    std::string_view m_line;
    std::optional<std::uint64_t> m_declared;
    std::uint64_t m_clauses = 0;
    std::uint64_t m_xor_clauses = 0;
    vertex_list m_clause;
    bool m_in_clause = false;
};

template <file_format Format>
struct formula_reader : format_reader_base {
    static constexpr bool rewinds = true;
    static constexpr bool is_weighted = Format == file_format::wcnf;

    static bool has_signature(const opening& start) {
        return start.has_problem_line(is_weighted ? weighted_formula_kinds
                                                  : unweighted_formula_kinds);
    }

    static bool fits(line_reader& in, const opening& start) {
        return bare_formula_format(in, start) == Format;
    }

    static compact_graph read(line_reader& in) { return cnf_reader(in, is_weighted).read(); }
};

template <>
struct format_reader<file_format::cnf> : formula_reader<file_format::cnf> {};

template <>
struct format_reader<file_format::wcnf> : formula_reader<file_format::wcnf> {};

} // namespace boost_mintri::io::detail

#endif
