// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_DOT_HPP
#define BOOST_MINTRI_IO_FORMATS_DOT_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <boost/graph/graphviz.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// DOT, through BGL's reader. That one sorts vertices as strings, refuses `a -- {b}`, recurses
/// without a limit and knows no line numbers. So it gets a checked outline of the file, in which
/// names are numbers and attributes are gone.
class dot_reader {
public:
    explicit dot_reader(line_reader& in)
        : m_in(in), m_tokens(in, "{}[];,=:<>+-", "#"), m_graph(in) {}

    named_graph read() {
        graph_choice choice(m_in);
        while (!m_tokens.at_end()) {
            m_tokens.accept("strict");
            m_directed = m_tokens.accept("digraph");
            if (!m_directed && !m_tokens.accept("graph")) {
                m_tokens.expected("graph or digraph");
            }
            if (!m_tokens.at('{')) {
                take_id();
            }
            choice.start_graph() ? read_body() : m_tokens.skip_group('{', '}');
            m_tokens.accept(';');
        }
        choice.check_found();
        expand_outline();
        return m_graph.finish();
    }

private:
    struct scope {
        std::string name;
        std::uint64_t mentions = 0;   // a bound on its vertices
        std::uint64_t latest_end = 0; // likewise for the latest end of an edge in it
        bool awaits_end = false;
    };

    void read_body() {
        m_outline = "graph {";
        m_tokens.expect('{');
        for (m_scopes.emplace_back(); !m_scopes.empty();) {
            if (m_tokens.at("subgraph") || m_tokens.at('{')) {
                open_subgraph();
            } else if (m_tokens.at('-') && (starts_with(m_tokens.rest_of_line(), "-") ||
                                            starts_with(m_tokens.rest_of_line(), ">"))) {
                read_edge_operator();
            } else if (m_scopes.back().awaits_end) {
                add_node(take_id());
            } else if (m_tokens.accept('}')) {
                close_scope();
            } else {
                read_statement_start();
            }
        }
    }

    void read_statement_start() {
        m_scopes.back().latest_end = no_end;
        m_outline += m_outline.back() == ' ' ? ";" : "";
        if (m_tokens.at('[')) {
            skip_attributes();
        } else if (!m_tokens.accept(';') && !m_tokens.accept(',') && !m_tokens.accept("graph") &&
                   !m_tokens.accept("node") && !m_tokens.accept("edge")) {
            const std::string id = take_id();
            if (m_tokens.accept('=')) {
                take_id();
            } else {
                add_node(id);
            }
        }
    }

    void skip_attributes() {
        for (m_tokens.advance(); !m_tokens.at(']');) {
            if (m_tokens.at_end()) {
                m_tokens.expected("']'");
            }
            m_tokens.at('<') ? static_cast<void>(take_id()) : m_tokens.advance();
        }
        m_tokens.advance();
    }

    void read_edge_operator() {
        scope& current = m_scopes.back();
        if (m_tokens.rest_of_line()[0] != (m_directed ? '>' : '-')) {
            m_in.fail(m_directed ? "expected '->' in a digraph, found '--'"
                                 : "expected '--' in a graph, found '->'");
        }
        if (current.awaits_end || current.latest_end == no_end || m_outline.back() != ' ') {
            m_in.fail("expected a vertex on each side of an edge");
        }
        m_tokens.rest_of_line().remove_prefix(1);
        m_tokens.advance();
        current.awaits_end = true;
        m_outline += "--";
    }

    void open_subgraph() {
        std::string name;
        if (m_tokens.accept("subgraph") && !m_tokens.at('{')) {
            name = take_id();
        }
        const auto& [number, mentions] =
            m_subgraphs.try_emplace(name, m_subgraphs.size(), 0).first->second;
        m_outline += name.empty() ? "subgraph a" + std::to_string(m_outline.size())
                                  : "subgraph s" + std::to_string(number);
        m_outline += '{';
        m_scopes.push_back({name, name.empty() ? 0 : mentions});
        m_in.check_nesting(m_scopes.size());
        if (!m_tokens.accept('{')) {
            close_scope();
        }
    }

    void close_scope() {
        const scope closed = m_scopes.back();
        m_scopes.pop_back();
        m_outline += "} ";
        if (!m_scopes.empty()) {
            m_subgraphs[closed.name].second = closed.mentions;
            add_end(closed.mentions);
        }
    }

    void add_node(const std::string& name) {
        m_outline += 'n' + std::to_string(m_graph.named(name)) + ' ';
        while (m_tokens.accept(':')) {
            take_id(); // a port
        }
        add_end(1);
    }

    void add_end(std::uint64_t mentions) {
        scope& current = m_scopes.back();
        if (std::exchange(current.awaits_end, false)) {
            m_most_edges += current.latest_end * mentions;
            m_graph.check_edges(m_most_edges);
        }
        current.latest_end = mentions;
        current.mentions = std::min<std::uint64_t>(current.mentions + mentions, m_graph.size());
    }

    std::string take_id() {
        if (m_tokens.at('<')) {
            return take_html();
        }
        std::string id = m_tokens.accept('-') ? "-" : "";
        do {
            id += m_tokens.take_name("a name");
        } while (m_tokens.accept('+'));
        return id;
    }

    std::string take_html() {
        std::string html;
        std::string_view& rest = m_tokens.rest_of_line();
        for (std::size_t depth = 1; depth > 0; rest.remove_prefix(1)) {
            while (rest.empty()) {
                if (!m_in.next(rest)) {
                    m_in.expected("'>'", "");
                }
            }
            depth += rest[0] == '<' ? 1U : 0U;
            depth -= rest[0] == '>' ? 1U : 0U;
            html.append(depth > 0 ? 1 : 0, rest[0]);
        }
        m_tokens.advance();
        return html;
    }

    void expand_outline() {
        struct node {
            std::string id;
        };
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, node> parsed;
        boost::dynamic_properties properties(boost::ignore_other_properties);
        properties.property("node_id", get(&node::id, parsed));
        try {
            boost::read_graphviz(m_outline, parsed, properties);
        } catch (const boost::graph_exception& error) {
            m_in.fail(std::string("expected valid DOT: ") + error.what());
        }
        const auto number = [&](std::size_t v) {
            return static_cast<vertex>(*to_natural(std::string_view(parsed[v].id).substr(1)));
        };
        for (const auto e : boost::make_iterator_range(edges(parsed))) {
            m_graph.add_edge(number(source(e, parsed)), number(target(e, parsed)));
        }
    }

    static constexpr std::uint64_t no_end = std::numeric_limits<std::uint64_t>::max();

    line_reader& m_in;
    tokenizer m_tokens;
    graph_builder m_graph;
    bool m_directed = false;
    std::vector<scope> m_scopes;
    std::map<std::string, std::pair<std::size_t, std::uint64_t>> m_subgraphs; // number and mentions
    std::uint64_t m_most_edges = 0;
    std::string m_outline; // ends with a space just after an end of an edge
};

} // namespace boost_mintri::io::detail

#endif
