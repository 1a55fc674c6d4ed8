// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(counted_cliques, "counted-cliques", "",
                           "n k, then k rows of a size and that many vertices")
#elif !defined(BOOST_MINTRI_IO_FORMATS_COUNTED_CLIQUES_HPP)
#define BOOST_MINTRI_IO_FORMATS_COUNTED_CLIQUES_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

/// Whether the lines are "n k" and rows that start with their own length, not all of one vertex.
inline bool are_counted_cliques(const opening& start) {
    std::vector<std::uint64_t> numbers = naturals_in(start.line(0));
    if (numbers.size() != 2) {
        return false;
    }
    const std::uint64_t size = numbers[0];
    bool has_edge = false;
    for (std::size_t i = 1; i < start.size(); ++i) {
        if (start.line(i).size() == opening::longest_line) {
            continue;
        }
        numbers = naturals_in(start.line(i));
        if (numbers.empty() || numbers[0] != numbers.size() - 1) {
            return has_edge && i + 1 == start.size() && i > 2; // cut short in its last row
        }
        if (!has_edge &&
            std::any_of(numbers.begin() + 1, numbers.end(), [&](auto v) { return v > size; })) {
            return false;
        }
        has_edge = has_edge || numbers[0] > 1;
    }
    return has_edge;
}

/// "n k", then k rows of a size and that many vertices from 0.
template <>
struct format_reader<file_format::counted_cliques> : format_reader_base {
    static bool fits(line_reader& /*in*/, const opening& start) {
        return start.suggested_format() != file_format::hmetis &&
               start.suggested_format() != file_format::metis && are_counted_cliques(start);
    }

    static compact_graph read(line_reader& in) {
        std::string_view line;
        in.next_content(line, "#%");
        graph_builder graph(in);
        graph.set_numbered(in.natural(take_word(line), "the number of vertices"), 0);
        const std::uint64_t declared = in.natural(take_word(line), "the number of cliques");
        in.end_of_line(line);
        std::uint64_t found = 0;
        for (vertex_list members; found <= declared && in.next_content(line, "#%"); ++found) {
            members.clear();
            for (auto left = in.natural(take_word(line), "a clique's size"); left > 0; --left) {
                members.push_back(numbered_vertex(
                    in, in.natural(take_word(line), "a vertex number"), 0, graph.size()));
            }
            in.end_of_line(line);
            graph.add_clique(members);
        }
        in.check_count(found, declared, "cliques");
        return graph.finish();
    }
};

} // namespace boost_mintri::io::detail

#endif
