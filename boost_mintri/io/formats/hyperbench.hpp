// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_HYPERBENCH_HPP
#define BOOST_MINTRI_IO_FORMATS_HYPERBENCH_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

namespace boost_mintri::io::detail {

/// HyperBench: "edge(a, b, c)," again and again, with a full stop after the last.
inline named_graph read_hyperbench(line_reader& in) {
    tokenizer tokens(in, "(),;", "%#");
    graph_builder graph(in);
    const auto accept_comma = [&] { return tokens.accept(',') || tokens.accept(';'); };
    bool closed = false;
    for (bool more = true; more;) {
        tokens.take_name("a hyperedge's name");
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
        graph.add_clique(members);
        tokens.expect(')');
        closed = tokens.accept(".");
        more = accept_comma() || !tokens.at_end();
    }
    if (!closed) {
        in.note("the closing full stop is missing; the file may be cut short");
    }
    return graph.finish();
}

} // namespace boost_mintri::io::detail

#endif
