// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LITERAL_BIF_HPP
#define BOOST_MINTRI_IO_DETAIL_LITERAL_BIF_HPP

#include <boost_mintri/io/detail/network_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// BIF as pgmpy writes it. Names and states stand as they are, with any brackets, quotes or comment
/// marks, so only the lines tell the blocks apart.
class literal_bif_reader {
public:
    explicit literal_bif_reader(line_reader& in) : m_in(in), m_network(in) {}

    compact_graph read() {
        for (std::string_view line; m_in.next_content(line, "");) {
            line = trimmed(line);
            if (line.back() == '{') {
                read_block(trimmed(line.substr(0, line.size() - 1)));
            } else if (line.find_first_of("{}();") != std::string_view::npos) {
                m_in.expected("network, variable or probability", line);
            } else if (!std::exchange(m_has_skipped, true)) {
                m_in.note("text between the blocks, as on line " +
                          std::to_string(m_in.line_number()) + ", is skipped");
            }
        }
        for (const auto& [heading, line] : m_families) {
            m_network.add_family(names_in(heading), line);
        }
        return m_network.finish();
    }

private:
    void read_block(std::string_view heading) {
        const std::string_view keyword = heading.substr(0, heading.find_first_of(" \t("));
        const std::string rest(trimmed(heading.substr(keyword.size())));
        if (is_keyword(keyword, "variable") && !rest.empty()) {
            const auto states = pass_body();
            if (!states) {
                m_in.expected("'type discrete [ STATES ]' for " + shown(rest), "}");
            }
            m_network.add_node(rest, *states);
        } else if (is_keyword(keyword, "probability") && starts_with(rest, "(") &&
                   rest.back() == ')') {
            m_families.emplace_back(rest.substr(1, rest.size() - 2), m_in.line_number());
            pass_body();
        } else if (is_keyword(keyword, "network")) {
            pass_body();
        } else {
            m_in.expected("network, variable or probability", heading);
        }
    }

    /// Returns the number of states, if the block has one.
    std::optional<std::uint64_t> pass_body() {
        std::optional<std::uint64_t> states;
        std::string_view line;
        while (m_in.next_content(line, "") && trimmed(line) != "}" && trimmed(line).back() != '{') {
            if (is_keyword(first_word(line), "type") && holds(line, '[')) {
                line.remove_prefix(line.find('[') + 1);
                states =
                    m_in.natural(trimmed(line.substr(0, line.find(']'))), "the number of states");
            }
        }
        if (trimmed(line) != "}") {
            m_in.expected("'}'", line);
        }
        return states;
    }

    /// A name may hold a bar or a comma too, so each is the longest that is declared.
    std::vector<std::string> names_in(std::string_view heading) const {
        std::vector<std::string> names;
        while (!heading.empty()) {
            std::size_t length = std::min(heading.find_first_of("|,"), heading.size());
            for (std::size_t end = length;
                 end < std::min<std::size_t>(heading.size(), length + 256);) {
                end = std::min(heading.find_first_of("|,", end + 1), heading.size());
                length = m_network.has(std::string(trimmed(heading.substr(0, end)))) ? end : length;
            }
            names.emplace_back(trimmed(heading.substr(0, length)));
            heading.remove_prefix(std::min(length + 1, heading.size()));
        }
        return names;
    }

    line_reader& m_in;
    network_builder m_network;
    std::vector<std::pair<std::string, std::size_t>> m_families; // and their lines
    bool m_has_skipped = false;
};

} // namespace boost_mintri::io::detail

#endif
