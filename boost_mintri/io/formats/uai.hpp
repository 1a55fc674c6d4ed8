// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_UAI_HPP
#define BOOST_MINTRI_IO_FORMATS_UAI_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <cstdint>
#include <string_view>

namespace boost_mintri::io::detail {

/// UAI: MARKOV or BAYES, the cardinalities, the scopes, and a table for each scope.
class uai_reader {
public:
    explicit uai_reader(line_reader& in) : m_in(in), m_graph(in) {}

    named_graph read() {
        if (const std::string_view kind = next_word(); !is_one_of(kind, {"markov", "bayes"})) {
            m_in.expected("MARKOV or BAYES", kind);
        }
        m_graph.set_numbered(number("the number of variables"), 0);
        for (vertex v = 0; v < m_graph.size(); ++v) {
            m_graph.set_cardinality(v, number("a cardinality"));
        }
        const std::uint64_t functions = number("the number of functions");
        vertex_list scope;
        for (std::uint64_t i = 0; i < functions; ++i) {
            scope.clear();
            for (auto left = number("the size of a scope"); left > 0; --left) {
                scope.push_back(numbered_vertex(m_in, number("a variable"), 0, m_graph.size()));
            }
            m_graph.add_clique(scope);
        }
        skip_tables(functions);
        return m_graph.finish();
    }

private:
    std::string_view next_word() {
        for (;;) {
            if (const std::string_view word = take_word(m_line); !word.empty() && word[0] != '#') {
                return word;
            }
            if (!m_in.next_content(m_line, "#%cC")) {
                return {};
            }
        }
    }

    std::uint64_t number(const char* what) { return m_in.natural(next_word(), what); }

    /// Counting their entries shows a wrong count in the scopes, which would shift all that
    /// follows.
    void skip_tables(std::uint64_t functions) {
        for (std::uint64_t i = 0; i < functions; ++i) {
            const std::string_view size = next_word();
            if (size.empty() && i == 0) {
                m_in.note("the file has no tables; it may be cut short");
                return;
            }
            if (size.empty()) {
                m_in.check_count(i, functions, "tables");
            }
            for (auto left = m_in.natural(size, "the size of a table"); left > 0; --left) {
                if (next_word().empty()) {
                    m_in.check_count(i, functions, "tables");
                }
            }
        }
        if (!next_word().empty()) {
            m_in.check_count(functions + 1, functions, "tables");
        }
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::string_view m_line;
};

} // namespace boost_mintri::io::detail

#endif
