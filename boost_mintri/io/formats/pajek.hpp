// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(pajek, "pajek", "paj", "Pajek networks")
#elif !defined(BOOST_MINTRI_IO_FORMATS_PAJEK_HPP)
#define BOOST_MINTRI_IO_FORMATS_PAJEK_HPP

#include <boost_mintri/io/detail/character_references.hpp>
#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Pajek's networks: *Vertices with their labels, then *Arcs, *Edges, their lists, or a *Matrix.
class pajek_reader {
public:
    explicit pajek_reader(line_reader& in) : m_in(in), m_graph(in), m_choice(in) {}

    compact_graph read() {
        while (m_in.next_content(m_line, "%#")) {
            if (first_word(m_line)[0] == '*') {
                end_matrix();
                start_section();
            } else if (m_section == "*vertices") {
                read_label();
            } else if (is_one_of(m_section, {"*arcs", "*edges"})) {
                const vertex from = take_vertex();
                m_graph.add_edge(from, take_vertex(),
                                 starts_with(m_section, "*arcs") ? direction::forward
                                                                 : direction::none);
            } else if (is_one_of(m_section, {"*arcslist", "*edgeslist"})) {
                for (const vertex from = take_vertex(); !first_word(m_line).empty();) {
                    m_graph.add_edge(from, take_vertex(),
                                     starts_with(m_section, "*arcs") ? direction::forward
                                                                     : direction::none);
                }
            } else if (m_section == "*matrix") {
                read_entries();
            }
        }
        end_matrix();
        m_choice.check_found();
        name_vertices();
        return m_graph.finish();
    }

private:
    void start_section() {
        std::string section = lower_case(take_word(m_line));
        section.resize(std::min(section.find(':'), section.size())); // a relation's number
        const bool follows_other_data = std::exchange(
            m_in_other_data,
            is_listed(section, "*partition *vector *permutation *cluster *hierarchy"));
        if (m_in_other_data || section == "*network") {
            m_is_wanted = false;
        } else if (section == "*vertices" && !follows_other_data) {
            m_is_wanted = m_choice.start_graph();
            if (m_is_wanted) {
                read_sizes();
            }
        } else if (m_is_wanted &&
                   !is_listed(section, "*arcs *edges *arcslist *edgeslist *matrix *end")) {
            m_in.expected("a section such as *Arcs or *Edges", section);
        }
        m_section = m_is_wanted ? section : "";
    }

    void read_sizes() {
        m_graph.set_numbered(m_in.natural(take_word(m_line), "the number of vertices"), 1);
        m_first_side = static_cast<vertex>(
            std::min<std::uint64_t>(to_natural(take_word(m_line)).value_or(0), m_graph.size()));
    }

    /// A word, or what stands in quotes.
    std::string_view take_label() {
        m_line = trimmed(m_line);
        if (!starts_with(m_line, "\"")) {
            const std::string_view word = m_line.substr(0, m_line.find_first_of(" \t"));
            m_line.remove_prefix(word.size());
            return word;
        }
        const std::size_t close = m_line.find('"', 1);
        if (close == std::string_view::npos) {
            m_in.expected("a closing quote", m_line);
        }
        const std::string_view label = m_line.substr(1, close - 1);
        m_line.remove_prefix(close + 1);
        return label;
    }

    vertex take_vertex() {
        // A list may put a sign on it.
        return numbered_vertex(m_in, m_in.magnitude(take_word(m_line), "a vertex number"), 1,
                               m_graph.size());
    }

    void read_label() {
        const vertex v = take_vertex();
        m_labels.emplace_back(v, without_references(take_label()));
    }

    /// That of a two-mode network has a row for each of the first side, and a column for the
    /// others.
    std::uint64_t matrix_size() const {
        return std::uint64_t{m_first_side == 0 ? m_graph.size() : m_first_side} * columns();
    }
    vertex columns() const { return m_graph.size() - m_first_side; }

    void read_entries() {
        for (std::string_view word = take_word(m_line); !word.empty(); word = take_word(m_line)) {
            m_in.require_number(word);
            if (m_entries == matrix_size()) {
                m_in.check_count(m_entries + 1, m_entries, "entries");
            }
            if (!is_zero(word)) {
                m_graph.add_edge(static_cast<vertex>(m_entries / columns()),
                                 static_cast<vertex>(m_first_side + m_entries % columns()));
            }
            ++m_entries;
        }
    }

    void end_matrix() {
        if (m_section == "*matrix") {
            m_in.check_count(std::exchange(m_entries, 0), matrix_size(), "entries");
        }
    }

    void name_vertices() {
        if (m_labels.empty()) {
            return;
        }
        std::vector<std::string> names(m_graph.size());
        for (auto& [v, label] : m_labels) {
            names[v] = std::move(label);
        }
        for (vertex v = 0; v < m_graph.size(); ++v) {
            names[v] = names[v].empty() ? std::to_string(v + 1) : names[v];
        }
        m_graph.prefer_labels(std::move(names));
    }

    line_reader& m_in;
    graph_builder m_graph;
    graph_choice m_choice;
    std::string_view m_line;
    std::string m_section; // empty while it is skipped
    bool m_is_wanted = false;
    bool m_in_other_data = false; // which has a *Vertices line of its own
    vertex m_first_side = 0;
    std::uint64_t m_entries = 0;
    std::vector<std::pair<vertex, std::string>> m_labels;
};

template <>
struct format_reader<file_format::pajek> : read_by<pajek_reader> {
    static constexpr bool has_several_graphs = true;

    static bool has_signature(const opening& start) {
        return is_one_of(first_word(start.line(0)), {"*vertices", "*network"});
    }
};

} // namespace boost_mintri::io::detail

#endif
