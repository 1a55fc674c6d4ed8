// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(hyperbench, "hyperbench", "", "HyperBench hypergraphs")
#elif !defined(BOOST_MINTRI_IO_FORMATS_HYPERBENCH_HPP)
#define BOOST_MINTRI_IO_FORMATS_HYPERBENCH_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// HyperBench: "edge(a, b, c)," again and again, with a full stop after the last.
template <>
struct format_reader<file_format::hyperbench> : format_reader_base {
    static bool has_signature(const opening& start) {
        const std::string_view line = start.line(0);
        const std::size_t open = line.find('(');
        if (open == std::string_view::npos || open == 0 ||
            trimmed(line.substr(0, open)).find_first_of(" \t,;\"") != std::string_view::npos) {
            return false;
        }
        const std::size_t close = line.find(')');
        if (close == std::string_view::npos) {
            return !start.has_title();
        }
        const std::string_view content = trimmed(line.substr(0, line.find('%', close)));
        return holds(",.", content.back()) ||
               (line.size() == opening::longest_line && holds(line, "),")) ||
               (!start.has_title() && (close + 1 == content.size() || start.size() == 1));
    }

    static compact_graph read(line_reader& in) {
        tokenizer tokens(in, {"(),;", "%#"});
        graph_builder graph(in);
        const auto accept_comma = [&] { return tokens.accept(',') || tokens.accept(';'); };
        bool closed = false;
        for (bool more = true; more;) {
            const std::string name = tokens.take_name("a hyperedge's name");
            tokens.expect('(');
            vertex_list members;
            if (!tokens.at(')')) {
                do {
                    members.push_back(graph.named(tokens.take_name("a vertex")));
                    if (members.size() % 4096 == 0) {
                        graph.check_clique(members.size());
                    }
                } while (accept_comma());
            }
            graph.add_clique(members, name);
            tokens.expect(')');
            closed = tokens.accept(".");
            more = accept_comma() || !tokens.at_end();
        }
        if (!closed) {
            in.note("the closing full stop is missing; the file may be cut short");
        }
        return graph.finish();
    }
};

} // namespace boost_mintri::io::detail

#endif
