// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(wcsp, "wcsp", "", "weighted constraint problems")
#elif !defined(BOOST_MINTRI_IO_FORMATS_WCSP_HPP)
#define BOOST_MINTRI_IO_FORMATS_WCSP_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/word_reader.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

/// The parameters of toulbar2's global cost functions, a character for each part:
///   w     a word
///   m     a word, which makes the groups two words longer if it is wdec
///   v     a word for each variable
///   1..4  a count of groups, each of that many words
///   a, b  for each variable, a count of single words or of pairs
///   c     a count of counts of pairs
///   r     a count of a grammar's rules
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 21>
    global_cost_functions{
        {{"mst smstdp", ""},
         {">= > <= < = salldiff salldiffdp salldiffkp walldiff walldifferent wsame", "ww"},
         {"disj wvarsum", "www"},
         {"wsum", "wwww"},
         {"sdisj", "wwwwww"},
         {"alldiff", "12"},
         {"gcc", "32"},
         {"clique", "wa"},
         {"knapsack wdiverse whdiverse wtdiverse", "wv"},
         {"knapsackc", "wvc"},
         {"knapsackp", "wb"},
         {"knapsackv max smax smaxdp", "w3"},
         {"sgcc sgccdp sgcckp wgcc wsamegcc", "mw3"},
         {"ssame", "wwwv"},
         {"sregular sregulardp", "www113"},
         {"wregular", "w224"},
         {"sgrammar sgrammardp", "wwwwwr"},
         {"samong samongdp", "wwww1"},
         {"wamong", "ww1ww"},
         {"wvaramong", "ww1"},
         {"woverlap", "wwww"}}};

/// The primal graph of a weighted constraint problem: "name variables largest-domain functions
/// bound", the domains' sizes, and the functions, each with its scope and its table.
class wcsp_reader {
public:
    explicit wcsp_reader(line_reader& in) : m_in(in), m_words(in, "#"), m_graph(in) {}

    compact_graph read() {
        read_header();
        for (std::uint64_t i = 0; i < m_functions; ++i) {
            read_function(i);
        }
        if (!m_words.next().empty()) {
            m_in.check_count(m_functions + 1, m_functions, "cost functions");
        }
        return m_graph.finish();
    }

    /// Requires the domains' sizes to end a line, and the greatest to be the header's.
    bool recognises() {
        read_header();
        return m_graph.size() > 0 && m_largest_found == m_largest &&
               first_word(m_words.rest_of_line()).empty();
    }

private:
    void read_header() {
        m_words.next();
        m_graph.set_numbered(m_words.natural("the number of variables"), 0);
        m_largest = m_words.natural("the size of the largest domain");
        m_functions = m_words.natural("the number of cost functions");
        m_in.require_number(m_words.next(), "the upper bound");
        for (vertex v = 0; v < m_graph.size(); ++v) {
            const std::uint64_t size =
                m_in.magnitude(m_words.next(), "a domain's size"); // of an interval, negative
            m_graph.set_cardinality(v, size);
            m_largest_found = std::max(m_largest_found, size);
        }
    }

    void read_function(std::uint64_t index) {
        const std::string_view start = m_words.next();
        if (start.empty()) {
            m_in.check_count(index, m_functions, "cost functions");
        }
        const std::uint64_t arity =
            m_in.magnitude(start, "an arity"); // negative, it shares its table
        m_scope.clear();
        for (std::uint64_t i = 0; i < arity; ++i) {
            m_scope.push_back(
                numbered_vertex(m_in, m_words.natural("a variable"), 0, m_graph.size()));
        }
        m_graph.add_clique(m_scope);
        m_words.next(); // the default cost
        const std::string_view tuples = m_words.next();
        if (!tuples.empty() && !is_number(tuples)) {
            skip_global_parameters(lower_case(tuples), arity);
        } else if (!starts_with(tuples, "-")) { // else it takes a shared table
            for (auto left = m_in.natural(tuples, "the number of tuples"); left > 0; --left) {
                m_words.skip(arity + 1);
            }
        }
    }

    void skip_groups(std::uint64_t size) {
        for (auto left = m_words.natural("a count"); left > 0; --left) {
            m_words.skip(size);
        }
    }

    /// One of the parts a, b, c and r.
    void skip_nested_part(char part, std::uint64_t arity) {
        for (auto left = holds("ab", part) ? arity : m_words.natural("a count"); left > 0; --left) {
            if (part == 'r') {
                m_words.skip(2 + (m_words.natural("a rule's kind") % 4 + 1) / 2);
            } else {
                skip_groups(part == 'a' ? 1 : 2);
            }
        }
    }

    void skip_global_parameters(const std::string& keyword, std::uint64_t arity) {
        const auto* const known =
            std::find_if(global_cost_functions.begin(), global_cost_functions.end(),
                         [&](auto entry) { return is_listed(keyword, entry.first); });
        if (known == global_cost_functions.end()) {
            m_in.fail("the global cost function " + shown(keyword) +
                      " of this WCSP file is not read");
        }
        std::uint64_t extra = 0;
        for (const char part : known->second) {
            if (part == 'm') {
                extra = is_keyword(m_words.next(), "wdec") ? 2 : 0;
            } else if (part == 'w' || part == 'v') {
                m_words.skip(part == 'w' ? 1 : arity);
            } else if (is_digit(part)) {
                skip_groups(static_cast<std::uint64_t>(part - '0') + extra);
            } else {
                skip_nested_part(part, arity);
            }
        }
    }

    line_reader& m_in;
    word_reader m_words;
    graph_builder m_graph;
    vertex_list m_scope;
    std::uint64_t m_functions = 0;
    std::uint64_t m_largest = 0;
    std::uint64_t m_largest_found = 0;
};

template <>
struct format_reader<file_format::wcsp> : read_by<wcsp_reader> {
    static bool fits(line_reader& in, const opening& start) {
        return count_words(start.line(0)) == 5 && !holds(start.line(0), ',') &&
               (start.suggested_format() == file_format::wcsp ||
                (!is_number(first_word(start.line(0))) &&
                 succeeds([&] { return wcsp_reader(in).recognises(); })));
    }
};

} // namespace boost_mintri::io::detail

#endif
