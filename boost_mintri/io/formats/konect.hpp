// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(konect, "konect", "", "KONECT networks")
#elif !defined(BOOST_MINTRI_IO_FORMATS_KONECT_HPP)
#define BOOST_MINTRI_IO_FORMATS_KONECT_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// "% sym|asym|bip weights"
inline bool is_konect_banner(std::string_view line) {
    line = trimmed(line);
    if (!starts_with(line, "%")) {
        return false;
    }
    line.remove_prefix(1);
    return is_one_of(take_word(line), {"sym", "asym", "bip"}) && count_words(line) <= 2;
}

/// KONECT: the banner, perhaps "% edges rows columns", then "u v [weight [time]]". Each side of a
/// bipartite network is numbered from 1, so its names start with L or R.
class konect_reader {
public:
    explicit konect_reader(line_reader& in) : m_in(in), m_graph(in) {}

    compact_graph read() {
        for (std::string_view line; m_in.next(line);) {
            line = trimmed(line);
            if (starts_with(line, "%") || starts_with(line, "#")) {
                read_comment(line);
            } else if (!first_word(line).empty()) {
                const vertex u = end(0, take_word(line));
                m_graph.add_edge(u, end(1, take_word(line)));
            }
        }
        if (m_counts.size() == 3) {
            apply_counts();
        }
        return m_graph.finish();
    }

private:
    void read_comment(std::string_view line) {
        if (is_konect_banner(line)) {
            m_is_bipartite = is_keyword(first_word(line.substr(1)), "bip");
            m_graph.set_directed(is_keyword(first_word(line.substr(1)), "asym"));
            m_banner_line = m_in.line_number();
            if (holds(line, "dynamic")) {
                m_in.note("an edge that the network removes again is kept");
            }
        } else if (m_in.line_number() == m_banner_line + 1) {
            m_counts = naturals_in(line.substr(1));
        }
    }

    vertex end(std::size_t side, std::string_view word) {
        if (word.empty()) {
            m_in.expected("a vertex", word);
        }
        m_is_in_range = m_is_in_range && m_counts.size() == 3 &&
                        to_natural(word).value_or(0) - 1 < m_counts[1 + side];
        return m_is_bipartite ? m_graph.named("LR"[side] + std::string(word)) : m_graph.named(word);
    }

    void apply_counts() {
        if (m_graph.edges().size() < m_counts[0]) {
            m_in.note("there are " + std::to_string(m_graph.edges().size()) + " of the header's " +
                      std::to_string(m_counts[0]) + " edges; the file may be cut short");
        }
        for (std::size_t side = 0; side < 2 && m_is_in_range; ++side) {
            m_graph.check_vertices(m_counts[1 + side]);
            for (std::uint64_t v = 1; v <= m_counts[1 + side]; ++v) {
                end(side, std::to_string(v));
            }
        }
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::vector<std::uint64_t> m_counts;
    std::size_t m_banner_line = 0;
    bool m_is_bipartite = false;
    bool m_is_in_range = true;
};

template <>
struct format_reader<file_format::konect> : read_by<konect_reader> {
    static bool has_signature(const opening& start) {
        const std::vector<std::string>& comments = start.comments_above(0);
        return !comments.empty() && is_konect_banner(comments[0]) &&
               to_natural(first_word(start.line(0)));
    }
};

} // namespace boost_mintri::io::detail

#endif
