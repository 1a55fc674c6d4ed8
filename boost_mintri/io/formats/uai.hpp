// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(uai, "uai", "", "UAI Markov and Bayesian networks")
#elif !defined(BOOST_MINTRI_IO_FORMATS_UAI_HPP)
#define BOOST_MINTRI_IO_FORMATS_UAI_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/word_reader.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// UAI: MARKOV or BAYES, the cardinalities, the scopes, and a table for each scope.
class uai_reader {
public:
    explicit uai_reader(line_reader& in) : m_in(in), m_words(in, "#%cC"), m_graph(in) {}

    compact_graph read() {
        if (const std::string_view kind = m_words.next(); !is_one_of(kind, {"markov", "bayes"})) {
            m_in.expected("MARKOV or BAYES", kind);
        }
        m_graph.set_numbered(m_words.natural("the number of variables"), 0);
        std::vector<std::uint64_t> cardinalities;
        for (vertex v = 0; v < m_graph.size(); ++v) {
            m_graph.set_cardinality(v,
                                    cardinalities.emplace_back(m_words.natural("a cardinality")));
        }
        const std::uint64_t functions = m_words.natural("the number of functions");
        vertex_list scope;
        for (std::uint64_t i = 0; i < functions; ++i) {
            scope.clear();
            std::uint64_t& entries = m_table_sizes.emplace_back(1);
            for (auto left = m_words.natural("the size of a scope"); left > 0; --left) {
                scope.push_back(
                    numbered_vertex(m_in, m_words.natural("a variable"), 0, m_graph.size()));
                entries *= cardinalities[scope.back()];
            }
            m_graph.add_clique(scope);
        }
        skip_tables(functions);
        return m_graph.finish();
    }

private:
    /// Counting their entries shows a wrong count in the scopes, which would shift all that
    /// follows.
    void skip_tables(std::uint64_t functions) {
        bool fit_their_scopes = true;
        for (std::uint64_t i = 0; i < functions; ++i) {
            const std::string_view size = m_words.next();
            if (size.empty() && i == 0) {
                m_in.note("the file has no tables; it may be cut short");
                return;
            }
            if (size.empty()) {
                m_in.check_count(i, functions, "tables");
            }
            fit_their_scopes = fit_their_scopes && to_natural(size) == m_table_sizes[i];
            for (auto left = m_in.natural(size, "the size of a table"); left > 0; --left) {
                if (m_words.next().empty()) {
                    m_in.check_count(i, functions, "tables");
                }
            }
        }
        if (m_words.next().empty()) {
            return;
        }
        if (!fit_their_scopes || functions == 0) {
            m_in.check_count(functions + 1, functions, "tables");
        }
        m_in.note("what follows the last table, from line " + std::to_string(m_in.line_number()) +
                  " on, is skipped");
    }

    line_reader& m_in;
    word_reader m_words;
    graph_builder m_graph;
    std::vector<std::uint64_t> m_table_sizes; // that the scopes call for
};

template <>
struct format_reader<file_format::uai> : read_by<uai_reader> {
    static bool has_signature(const opening& start) {
        const std::string head = start.head();
        std::string_view rest = head;
        return is_one_of(take_word(rest), {"markov", "bayes"}) && to_natural(first_word(rest));
    }
};

} // namespace boost_mintri::io::detail

#endif
