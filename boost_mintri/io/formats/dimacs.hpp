// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(dimacs, "dimacs pace gr col bliss", "clq dgf", "PACE and DIMACS graphs")
#elif !defined(BOOST_MINTRI_IO_FORMATS_DIMACS_HPP)
#define BOOST_MINTRI_IO_FORMATS_DIMACS_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>

namespace boost_mintri::io::detail {

inline constexpr std::string_view dimacs_kinds =
    "tw edge edges col clq sp td tdp tww cep ds vc ocr max min asn mat";

/// PACE and DIMACS graphs: "p [kind] n m", then m lines "[e] u v". Comments start with c.
class dimacs_reader {
public:
    explicit dimacs_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        read_header();
        m_is_named = has_free_names();
        m_in.rewind();
        m_in.stop_keeping();
        read_header();
        while (m_in.next_content(m_line, comment_marks)) {
            read_line();
        }
        check_edge_count();
        if (m_may_be_hyperedges && m_declared > 0 && m_kind == "edge") {
            m_in.note("the third number of each edge is read as a weight, not as a vertex");
        }
        if (m_is_named) {
            m_in.check_count(m_graph.size(), m_size, "vertices");
        } else {
            m_numbers.renumber(m_in, m_graph, m_size, "vertices");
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
        m_kind = lower_case(first_word(m_line));
        if (is_listed(m_kind, dimacs_kinds)) {
            take_word(m_line);
        }
        m_size = m_in.natural(take_word(m_line), "the number of vertices");
        m_graph.check_vertices(m_size);
        if (m_kind == "ocr") {
            const std::uint64_t others =
                m_in.natural(take_word(m_line), "the size of the second side");
            m_graph.check_vertices(others);
            m_graph.check_vertices(m_size += others);
        }
        m_declared = m_in.natural(take_word(m_line), "the number of edges");
        m_in.end_of_line(m_kind == "ocr" ? "" : m_line);
        m_graph.check_edges(m_declared);
    }

    /// As in TreewidthLIB's files, whose n and e lines may have any names, n of them in all.
    bool has_free_names() {
        std::unordered_set<std::string> names;
        std::uint64_t largest = 0; // past any size if a name is no number
        // Nearly every other file shows at once that it is not of this kind.
        const bool is_dgf = extension_of(m_in.options().source) == "dgf";
        while (m_in.next_content(m_line, comment_marks) && names.size() <= m_size) {
            const std::string_view tag = take_word(m_line);
            const bool is_edge = is_keyword(tag, "e");
            if (!is_keyword(tag, "n") && !(is_edge && is_dgf)) {
                break;
            }
            for (int ends = is_edge ? 2 : 1; ends > 0; --ends) {
                const std::string& name = *names.emplace(take_word(m_line)).first;
                largest = std::max(largest, to_natural(name).value_or(m_size + 1));
            }
        }
        return names.size() == m_size && m_size > 0 && largest >= m_size + 1 - names.count("0");
    }

    void read_line() {
        const std::string_view start = first_word(m_line);
        if (is_one_of(start, {"n", "d", "v", "x", "f"})) { // a weight, coordinates, a parameter
            if (m_is_named && is_keyword(take_word(m_line), "n")) {
                m_graph.named(take_word(m_line));
            }
            return;
        }
        if (m_kind == "ocr" && count_words(m_line) == 1) {
            return; // a given order
        }
        const bool tagged = is_one_of(start, {"e", "a"});
        if (tagged) {
            take_word(m_line);
        }
        const vertex u = endpoint();
        m_graph.add_edge(u, endpoint(),
                         is_keyword(start, "a") ? direction::forward : direction::none);
        m_may_be_hyperedges =
            m_may_be_hyperedges && to_natural(first_word(m_line)).value_or(0) - 1 < m_size;
        for (int left = m_kind == "min" ? 3 : 1; tagged && left > 0; --left) {
            if (is_number(first_word(m_line))) {
                take_word(m_line); // a weight, or a flow's bounds and cost
            }
        }
        m_in.end_of_line(m_line);
        if (m_graph.edges().size() == m_declared + 1) {
            m_first_surplus_line = m_in.line_number();
        }
    }

    /// A number stays as it is written.
    vertex endpoint() {
        if (m_is_named && !first_word(m_line).empty()) {
            return m_graph.named(take_word(m_line));
        }
        return m_numbers.checked(m_in, m_in.natural(take_word(m_line), "a vertex number"), m_size);
    }

    /// A header may count once the edges that are listed in both directions, or the other way
    /// round.
    void check_edge_count() {
        const edge_list& listed = m_graph.edges();
        if (listed.size() == m_declared) {
            return;
        }
        edge_list distinct;
        for (const auto& [u, v] : listed) {
            distinct.emplace_back(std::minmax(u, v));
        }
        boost_mintri::detail::sort_and_drop_repeats(distinct);
        if (2 * listed.size() == m_declared && distinct.size() == listed.size() &&
            is_listed(m_kind, "edge edges col")) {
            m_in.note("the header counts each edge twice, or the file is cut off in its middle");
            return;
        }
        m_in.check_count(std::min<std::uint64_t>(listed.size(), m_declared), m_declared, "edges");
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
    std::string m_kind;
    std::uint64_t m_size = 0;
    std::uint64_t m_declared = 0;
    std::size_t m_first_surplus_line = 0;
    bool m_is_named = false;
    bool m_may_be_hyperedges = true;
    zero_or_one_based m_numbers;
};

template <>
struct format_reader<file_format::dimacs> : read_by<dimacs_reader> {
    static constexpr bool rewinds = true;

    static bool has_signature(const opening& start) {
        if (start.has_problem_line(dimacs_kinds)) {
            return true;
        }
        // No kind, or an unknown one, which the reader then names.
        std::string_view rest = start.line(0);
        if (!is_keyword(take_word(rest), "p")) {
            return false;
        }
        const bool has_kind = !to_natural(first_word(rest));
        if (has_kind) {
            take_word(rest);
        }
        const std::string_view below = first_word(start.line(1));
        return naturals_in(rest).size() == 2 && (has_kind || !start.has_title()) &&
               (to_natural(below) || is_one_of(below, {"e", "n", ""}));
    }
};

} // namespace boost_mintri::io::detail

#endif
