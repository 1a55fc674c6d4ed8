// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(json, "json node-link", "", "node-link JSON")
#elif !defined(BOOST_MINTRI_IO_FORMATS_NODE_LINK_JSON_HPP)
#define BOOST_MINTRI_IO_FORMATS_NODE_LINK_JSON_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/node_list.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>

namespace boost_mintri::io::detail {

/// An object with "nodes", and with "edges", "links" or "adjacency", as NetworkX and D3 write it.
/// Cytoscape and the JSON Graph Format put that inside "elements" or "graph". It streams, where
/// Boost.PropertyTree builds the whole tree and Boost.JSON needs a later Boost.
class node_link_reader {
public:
    explicit node_link_reader(line_reader& in)
        : m_in(in), m_tokens(in, {"{}[]:,", "", "", escapes::json}), m_nodes(in) {}

    compact_graph read() {
        if (!m_tokens.at('{')) {
            refuse();
        }
        for_each_member([&](const std::string& key) {
            if (is_one_of(key, {"graph", "elements"}) && m_tokens.at('{')) {
                for_each_member([&](const std::string& inner) { read_list(inner); });
            } else {
                read_list(key);
            }
        });
        if (!m_has_edges) {
            refuse();
        }
        if (!m_tokens.at_end()) {
            m_tokens.expected("the end of the JSON file");
        }
        join_adjacent();
        if (m_declared.empty()) {
            return m_nodes.graph().finish();
        }
        return edges_count_nodes() ? by_position() : m_nodes.finish();
    }

private:
    struct item {
        std::optional<std::string> id;
        std::optional<std::string> name;
        std::optional<std::string> source;
        std::optional<std::string> target;
    };

    [[noreturn]] void refuse() const {
        m_in.fail_at(
            0,
            R"(this JSON is no node-link graph: it is no object with a list of "edges" or "links")");
    }

    /// Calls `f()`, which must read the value. A comma may follow the last.
    template <class Function>
    void for_each_in(char open, char close, Function f) {
        for (m_tokens.expect(open); !m_tokens.accept(close);) {
            f();
            if (!m_tokens.at(close)) {
                m_tokens.expect(',');
            }
        }
    }

    template <class Function>
    void for_each_member(Function f) {
        for_each_in('{', '}', [&] {
            const std::string key = m_tokens.take_name("a key of a JSON object");
            m_tokens.expect(':');
            f(key);
        });
    }

    void skip_value() {
        if (m_tokens.at('{') || m_tokens.at('[')) {
            m_tokens.at('{') ? m_tokens.skip_group('{', '}') : m_tokens.skip_group('[', ']');
        } else {
            m_tokens.take_name("a JSON value");
        }
    }

    /// NetworkX writes the tuple (0, 1) as an array.
    std::string take_id() {
        if (!m_tokens.at('[')) {
            return m_tokens.take_name("a node's id");
        }
        std::string id = "(";
        m_tokens.pass_group('[', ']', [&](std::size_t /*depth*/) {
            const char* const bracket = m_tokens.at('[') ? "(" : ")";
            id.append(m_tokens.at('[') || m_tokens.at(']') ? bracket : m_tokens.text())
                .append(m_tokens.at(',') ? " " : "");
            m_tokens.advance();
        });
        return id;
    }

    void read_field(const std::string& key, item& found) {
        if (is_keyword(key, "id") || (is_keyword(key, "key") && !found.id)) {
            found.id = take_id();
        } else if (is_keyword(key, "name") && m_tokens.at_name()) {
            found.name = take_id();
        } else if (is_keyword(key, "source") || (is_keyword(key, "from") && !found.source)) {
            found.source = take_end();
        } else if (is_keyword(key, "target") || (is_keyword(key, "to") && !found.target)) {
            found.target = take_end();
        } else {
            skip_value();
        }
    }

    /// D3 replaces an id by its whole node.
    std::optional<std::string> take_end() {
        if (!m_tokens.at('{')) {
            return take_id();
        }
        std::optional<std::string> id;
        for_each_member([&](const std::string& key) {
            is_keyword(key, "id") ? static_cast<void>(id = take_id()) : skip_value();
        });
        return id;
    }

    item take_item() {
        item own;
        item data;
        for_each_member([&](const std::string& key) {
            if (is_keyword(key, "data") && m_tokens.at('{')) {
                for_each_member([&](const std::string& inner) { read_field(inner, data); });
            } else {
                read_field(key, own);
            }
        });
        return own.id || own.source || own.name ? own : data;
    }

    void read_list(const std::string& key) {
        if (is_keyword(key, "nodes") && m_tokens.at('{')) {
            for_each_member([&](const std::string& id) {
                m_declared.push_back(m_nodes.declare(id));
                skip_value();
            });
        } else if (is_keyword(key, "nodes") && m_tokens.at('[')) {
            for_each_in('[', ']', [&] { read_node(); });
        } else if (is_one_of(key, {"edges", "links"}) && m_tokens.at('[')) {
            m_has_edges = true;
            for_each_in('[', ']', [&] { read_edge(); });
        } else if (is_keyword(key, "adjacency") && m_tokens.at('[')) {
            m_has_edges = true;
            for_each_in('[', ']', [&] { read_neighbours(); });
        } else if (is_keyword(key, "directed") && m_tokens.at_name()) {
            m_nodes.graph().set_directed(
                is_one_of(m_tokens.take_name("true or false"), {"true", "1"}));
        } else {
            skip_value();
        }
    }

    void read_node() {
        const item node = m_tokens.at('{') ? take_item() : item{take_id(), {}, {}, {}};
        m_have_ids = m_have_ids || node.id;
        const std::string position = std::to_string(m_declared.size());
        const std::string id = node.id.value_or(node.name.value_or(position));
        // Without ids the edges most often count the nodes, whose names may then repeat.
        const vertex earlier = node.id ? no_vertex : m_nodes.graph().find(id);
        const bool repeats = earlier != no_vertex && m_nodes.is_declared(earlier);
        m_declared.push_back(m_nodes.declare(repeats ? id + " (" + position + ')' : id));
    }

    void read_edge() {
        const std::size_t line = m_in.line_number();
        item edge;
        if (m_tokens.at('[')) {
            for_each_in('[', ']', [&] {
                edge.target
                    ? skip_value()
                    : static_cast<void>((edge.source ? edge.target : edge.source) = take_id());
            });
        } else {
            edge = take_item();
        }
        if (!edge.source || !edge.target) {
            m_in.fail_at(line,
                         R"(expected a "source" and a "target" in this edge of the JSON file)");
        }
        const vertex from = m_nodes.mention(*edge.source);
        m_nodes.graph().add_edge(from, m_nodes.mention(*edge.target));
    }

    void read_neighbours() {
        for_each_in('[', ']', [&] {
            const std::optional<std::string> id = take_item().id;
            if (!id) {
                m_in.expected(R"(a neighbour's "id")", "");
            }
            m_adjacent.add(m_nodes.mention(*id));
        });
        m_adjacent.close();
    }

    void join_adjacent() {
        if (m_adjacent.size() > m_declared.size()) {
            m_in.fail_at(0, R"(there are more lists in "adjacency" than "nodes")");
        }
        for (vertex i = 0; i < m_adjacent.size(); ++i) {
            for (const vertex neighbour : m_adjacent[i]) {
                m_nodes.graph().add_edge(m_declared[i], neighbour);
            }
        }
    }

    /// Older writers give each end as a position in "nodes".
    bool edges_count_nodes() {
        graph_builder& g = m_nodes.graph();
        const auto is_position = [&](vertex v) {
            return to_natural(g.name(v)).value_or(m_declared.size()) < m_declared.size();
        };
        return g.size() > m_declared.size() && m_adjacent.empty() &&
               std::all_of(g.edges().begin(), g.edges().end(),
                           [&](auto e) { return is_position(e.first) && is_position(e.second); });
    }

    compact_graph by_position() {
        if (m_have_ids) {
            m_in.note(R"(the ends of the edges are read as positions in "nodes", from 0)");
        }
        graph_builder& named = m_nodes.graph();
        graph_builder placed(m_in);
        placed.set_directed_like(named);
        for (vertex& v : m_declared) {
            v = placed.named(named.name(v));
        }
        const auto at = [&](vertex end) {
            return m_declared[to_natural(named.name(end)).value_or(0)];
        };
        for (const auto& [u, v] : named.edges()) {
            placed.add_edge(at(u), at(v));
        }
        return placed.finish();
    }

    line_reader& m_in;
    tokenizer m_tokens;
    node_list m_nodes;
    vertex_list m_declared; // in the order of "nodes"
    vertex_sets m_adjacent;
    bool m_has_edges = false;
    bool m_have_ids = false;
};

template <>
struct format_reader<file_format::json> : read_by<node_link_reader> {
    static bool has_signature(const opening& start) {
        // A word of graph6 may start with brackets too, but has no quote or digit.
        const std::string head = start.head();
        const std::size_t inside = head.find_first_not_of("{[ \t\n");
        return inside > 0 && inside != std::string::npos &&
               (head[inside] == '"' ||
                (holds(head.substr(0, inside), '\n') && start.line(0).size() <= 2) ||
                (starts_with(head, "[[") && is_digit(head[inside])) || start.line(0) == "{}" ||
                start.line(0) == "[]");
    }
};

} // namespace boost_mintri::io::detail

#endif
