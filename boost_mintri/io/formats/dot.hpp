// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(dot, "dot", "gv", "Graphviz's DOT")
#elif !defined(BOOST_MINTRI_IO_FORMATS_DOT_HPP)
#define BOOST_MINTRI_IO_FORMATS_DOT_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Which nodes each subgraph of a DOT file has. A subgraph may be opened again under the same
/// parent. Nodes are logged once however deep they lie, and gathered only for an end of an edge.
class dot_subgraphs {
public:
    /// Of the graph itself, which is never closed.
    static constexpr std::size_t root = 0;

    /// One without a name is always new. Old files name one of any parent, without a body.
    void open(const std::optional<std::string>& name, bool has_body) {
        std::size_t number = m_all.size();
        if (name) {
            std::map<std::size_t, std::size_t>& by_parent = m_by_name[*name];
            number = has_body || by_parent.empty()
                         ? by_parent.try_emplace(m_open.back().first, number).first->second
                         : by_parent.rbegin()->second;
        }
        m_all.resize(std::max(m_all.size(), number + 1));
        m_open.emplace_back(number, m_log.size());
    }

    /// Returns its number.
    std::size_t close() {
        const auto [number, start] = m_open.back();
        m_open.pop_back();
        m_all[number].ungathered.emplace_back(start, m_log.size());
        return number;
    }

    void mention(vertex v) {
        if (m_open.size() > 1) {
            m_log.push_back(v);
        }
    }

    const vertex_list& members(std::size_t number) {
        auto& [gathered, ungathered] = m_all[number];
        const std::size_t before = gathered.size();
        for (const auto& [start, end] : std::exchange(ungathered, {})) {
            gathered.insert(gathered.end(), m_log.data() + start, m_log.data() + end);
        }
        if (gathered.size() > before) {
            boost_mintri::detail::sort_and_drop_repeats(gathered);
        }
        return gathered;
    }

private:
    struct subgraph {
        vertex_list gathered;
        std::vector<std::pair<std::size_t, std::size_t>> ungathered; // parts of the log
    };

    vertex_list m_log;
    std::vector<subgraph> m_all = std::vector<subgraph>(1);
    std::vector<std::pair<std::size_t, std::size_t>> m_open = {{root, 0}}; // and where in the log
    std::map<std::string, std::map<std::size_t, std::size_t>> m_by_name;
};

/// Graphviz's DOT, in one pass, without its attributes. Graphviz's own parser would have to be
/// linked, and BGL's keeps the whole file and gives subgraphs the wrong members.
class dot_reader {
public:
    explicit dot_reader(line_reader& in)
        : m_in(in), m_tokens(in, {"{}[];,=:<>+-", "#", "/", escapes::dot, false, true}),
          m_graph(in) {}

    compact_graph read() {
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
            choice.start_graph() ? read_body() : skip_group('{', '}');
            m_tokens.accept(';');
        }
        choice.check_found();
        return m_graph.finish();
    }

private:
    /// One side of an edge: a subgraph, or the statement's nodes from `first` up to `last`.
    struct side {
        std::size_t subgraph;
        std::size_t first;
        std::size_t last;
    };

    /// Its edges are made when it ends, because a later side may add to an earlier subgraph.
    struct statement {
        vertex_list nodes;
        std::vector<side> sides;
        bool awaits_side = false;
    };

    void read_body() {
        m_tokens.expect('{');
        m_graph.set_directed(m_directed);
        for (m_statements.emplace_back(); !m_statements.empty();) {
            statement& current = m_statements.back();
            if (at_edge_operator()) {
                read_edge_operator(current);
                continue;
            }
            if (!current.awaits_side) {
                end_statement(current);
            }
            if (m_tokens.at("subgraph") || m_tokens.at('{')) {
                open_subgraph();
            } else if (current.awaits_side) {
                read_nodes(current, take_id());
            } else if (m_tokens.accept('}')) {
                close_subgraph();
            } else {
                read_statement_start(current);
            }
        }
    }

    void read_statement_start(statement& current) {
        if (m_tokens.at('[')) {
            skip_group('[', ']');
        } else if (m_tokens.accept("graph") || m_tokens.accept("node") || m_tokens.accept("edge")) {
            if (!m_tokens.at('[')) {
                m_tokens.expected("'[' after a keyword; a node of that name needs quotes");
            }
        } else if (!m_tokens.accept(';') && !m_tokens.accept(',')) {
            const std::string id = take_id();
            m_tokens.accept('=') ? static_cast<void>(take_id()) : read_nodes(current, id);
        }
    }

    /// An HTML label may hold any bracket.
    void skip_group(char open, char close) {
        m_tokens.pass_group(open, close, [this](std::size_t /*depth*/) {
            m_tokens.at('<') ? static_cast<void>(take_html()) : m_tokens.advance();
        });
    }

    bool at_edge_operator() {
        const std::string_view rest = m_tokens.rest_of_line();
        return m_tokens.at('-') && !rest.empty() && (rest[0] == '-' || rest[0] == '>');
    }

    void read_edge_operator(statement& current) {
        if (m_tokens.rest_of_line()[0] != (m_directed ? '>' : '-')) {
            m_in.fail(m_directed ? "expected '->' in a digraph, found '--'"
                                 : "expected '--' in a graph, found '->'");
        }
        if (current.awaits_side || current.sides.empty()) {
            m_in.fail("expected a vertex on each side of an edge");
        }
        m_tokens.rest_of_line().remove_prefix(1);
        m_tokens.advance();
        current.awaits_side = true;
    }

    void open_subgraph() {
        std::optional<std::string> name;
        if (m_tokens.accept("subgraph") && !m_tokens.at('{')) {
            name = take_id();
        }
        m_subgraphs.open(name, m_tokens.at('{'));
        m_statements.emplace_back();
        m_in.check_nesting(m_statements.size());
        if (!m_tokens.accept('{')) {
            close_subgraph();
        }
    }

    void close_subgraph() {
        m_statements.pop_back();
        if (!m_statements.empty()) {
            m_statements.back().sides.push_back({m_subgraphs.close(), 0, 0});
            m_statements.back().awaits_side = false;
        }
    }

    /// One, or several with commas between them.
    void read_nodes(statement& current, std::string id) {
        const std::size_t first = current.nodes.size();
        for (;; id = take_id()) {
            m_subgraphs.mention(current.nodes.emplace_back(m_graph.named(id)));
            while (m_tokens.accept(':')) {
                take_id(); // a port
            }
            if (!m_tokens.accept(',') || !at_id()) {
                break;
            }
        }
        current.sides.push_back({dot_subgraphs::root, first, current.nodes.size()});
        current.awaits_side = false;
    }

    void end_statement(statement& current) {
        const auto nodes_of = [&](const side& s) -> boost_mintri::detail::vertex_span {
            if (s.subgraph != dot_subgraphs::root) {
                return m_subgraphs.members(s.subgraph);
            }
            return {current.nodes.data() + s.first, current.nodes.data() + s.last};
        };
        for (std::size_t i = 1; i < current.sides.size(); ++i) {
            const auto tails = nodes_of(current.sides[i - 1]);
            const auto heads = nodes_of(current.sides[i]);
            m_graph.check_edges(m_graph.edges().size() +
                                std::uint64_t{tails.size()} * heads.size());
            for (const vertex tail : heads.empty() ? heads : tails) {
                for (const vertex head : heads) {
                    m_graph.add_edge(tail, head);
                }
            }
        }
        current.nodes.clear();
        current.sides.clear();
    }

    bool at_keyword() const {
        return m_tokens.at_word() &&
               is_one_of(m_tokens.text(), {"node", "edge", "graph", "subgraph"});
    }

    bool at_id() const {
        return (m_tokens.at_name() && !at_keyword()) || m_tokens.at('<') || m_tokens.at('-');
    }

    std::string take_id() {
        if (m_tokens.at('<')) {
            return take_html();
        }
        std::string id = m_tokens.accept('-') ? "-" : "";
        if (!id.empty() && !(m_tokens.at_word() && is_number(m_tokens.text()))) {
            m_tokens.expected("a number after '-'; a name with a hyphen needs quotes");
        }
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

    line_reader& m_in;
    tokenizer m_tokens;
    graph_builder m_graph;
    bool m_directed = false;
    std::vector<statement> m_statements; // the current one of each open subgraph
    dot_subgraphs m_subgraphs;
};

template <>
struct format_reader<file_format::dot> : read_by<dot_reader> {
    static constexpr bool has_several_graphs = true;

    static bool has_signature(const opening& start) {
        return is_listed(start.block_keyword(), "graph digraph strict");
    }
};

} // namespace boost_mintri::io::detail

#endif
