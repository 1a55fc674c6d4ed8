// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(json, "json node-link", "", "node-link JSON")
#elif !defined(BOOST_MINTRI_IO_FORMATS_NODE_LINK_JSON_HPP)
#define BOOST_MINTRI_IO_FORMATS_NODE_LINK_JSON_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/json_tokens.hpp>
#include <boost_mintri/io/detail/node_list.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

/// What an object says of a node or an edge. Its other keys are the user's, and may be any, so the
/// usual key goes before an alias, and lower case before any other.
class json_field {
public:
    json_field(std::string_view key, std::string_view alias) : m_key(key), m_alias(alias) {}

    /// Whether the value of this key is to replace the present one.
    bool prefers(std::string_view key) {
        const bool is_alias = !m_alias.empty() && is_keyword(key, m_alias);
        const int rank = (is_alias ? 2 : 0) + (key == m_key || key == m_alias ? 0 : 1);
        if (!(is_alias || is_keyword(key, m_key)) || rank > m_rank) {
            return false;
        }
        m_rank = rank;
        return true;
    }

private:
    std::string_view m_key;
    std::string_view m_alias;
    int m_rank = 3;
};

/// An object with "nodes", and with "edges", "links" or "adjacency", as NetworkX and D3 write it.
/// Cytoscape and the JSON Graph Format put that inside "elements" or "graph", and Cytoscape.js may
/// have nodes and edges in one array.
class node_link_reader {
public:
    node_link_reader(line_reader& in, bool opens_wrappers)
        : m_in(in), m_tokens(in), m_nodes(in), m_opens_wrappers(opens_wrappers) {}

    /// Nothing if it has no list of edges.
    std::optional<compact_graph> read() {
        if (m_tokens.at('[')) {
            read_elements();
        } else if (m_tokens.at('{')) {
            m_tokens.for_each_member([&](const std::string& key) { read_outer(key); });
        }
        if (!m_has_edges) {
            return std::nullopt;
        }
        m_tokens.expect_end();
        join_adjacent();
        if (m_declared.empty()) {
            return m_nodes.graph().finish();
        }
        if (m_nodes.graph().size() > m_declared.size()) {
            if (auto found = with_ends([&](vertex end) { return by_value(end); })) {
                return found;
            }
            if (auto found = with_ends([&](vertex end) { return by_position(end); })) {
                if (m_have_ids) {
                    m_in.note(R"(the ends of the edges are read as positions in "nodes", from 0)");
                }
                return found;
            }
        }
        return m_nodes.finish();
    }

private:
    struct item {
        std::optional<std::string> id;
        std::optional<std::string> name;
        std::optional<std::string> source;
        std::optional<std::string> target;
        json_field id_field{"id", "key"};
        json_field name_field{"name", ""};
        json_field source_field{"source", "from"};
        json_field target_field{"target", "to"};
    };

    std::string take_id() { return m_tokens.take_id("a node's id"); }

    void read_field(const std::string& key, item& found) {
        if (!m_tokens.at('{') && found.id_field.prefers(key)) {
            found.id = take_id();
        } else if (m_tokens.at_name() && found.name_field.prefers(key)) {
            found.name = take_id();
        } else if (found.source_field.prefers(key)) {
            found.source = take_end();
        } else if (found.target_field.prefers(key)) {
            found.target = take_end();
        } else {
            m_tokens.skip_value();
        }
    }

    /// D3 replaces an id by its whole node.
    std::optional<std::string> take_end() {
        if (!m_tokens.at('{')) {
            return take_id();
        }
        item node;
        m_tokens.for_each_member([&](const std::string& key) {
            !m_tokens.at('{') && node.id_field.prefers(key) ? static_cast<void>(node.id = take_id())
                                                            : m_tokens.skip_value();
        });
        return node.id;
    }

    item take_item() {
        item own;
        item data;
        m_tokens.for_each_member([&](const std::string& key) {
            if (is_keyword(key, "data") && m_tokens.at('{')) {
                m_tokens.for_each_member(
                    [&](const std::string& inner) { read_field(inner, data); });
            } else {
                read_field(key, own);
            }
        });
        return own.id || own.source || own.name ? own : data;
    }

    void read_outer(const std::string& key) {
        const bool is_wrapper = m_opens_wrappers && is_one_of(key, {"graph", "elements"});
        if (is_wrapper && m_tokens.at('{')) {
            m_tokens.for_each_member([&](const std::string& inner) { read_list(inner); });
        } else if (is_wrapper && m_tokens.at('[')) {
            read_elements();
        } else {
            read_list(key);
        }
    }

    void note_edges() {
        m_has_edges = true;
        m_in.stop_keeping();
    }

    void read_list(const std::string& key) {
        if (is_keyword(key, "nodes") && m_tokens.at('{')) {
            m_tokens.for_each_member([&](const std::string& id) {
                m_declared.push_back(m_nodes.declare(id));
                m_tokens.skip_value();
            });
        } else if (is_keyword(key, "nodes") && m_tokens.at('[')) {
            m_tokens.for_each_element([&] { add_node(take_node()); });
        } else if (is_one_of(key, {"edges", "links"}) && m_tokens.at('[')) {
            note_edges();
            m_tokens.for_each_element([&] { read_edge(); });
        } else if (is_keyword(key, "adjacency") && m_tokens.at('[')) {
            note_edges();
            m_tokens.for_each_element([&] { read_neighbours(); });
        } else if (is_keyword(key, "directed") && m_tokens.at_name()) {
            m_nodes.graph().set_directed(
                is_one_of(m_tokens.take_name("true or false"), {"true", "1"}));
        } else {
            m_tokens.skip_value();
        }
    }

    void read_elements() {
        m_tokens.for_each_element([&] {
            const std::size_t line = m_in.line_number();
            if (!m_tokens.at('{') && !m_has_edges) {
                m_tokens.skip_value();
            } else if (const item found = take_item(); found.source && found.target) {
                note_edges();
                add_edge(found, line);
            } else if (found.id) {
                add_node(found);
            } else if (m_has_edges) {
                add_edge(found, line);
            }
        });
    }

    item take_node() {
        item node;
        m_tokens.at('{') ? static_cast<void>(node = take_item())
                         : static_cast<void>(node.id = take_id());
        return node;
    }

    void add_node(const item& node) {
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
            m_tokens.for_each_element([&] {
                edge.target
                    ? m_tokens.skip_value()
                    : static_cast<void>((edge.source ? edge.target : edge.source) = take_id());
            });
        } else {
            edge = take_item();
        }
        add_edge(edge, line);
    }

    void add_edge(const item& edge, std::size_t line) {
        if (!edge.source || !edge.target) {
            m_in.fail_at(line,
                         R"(expected a "source" and a "target" in this edge of the JSON file)");
        }
        const vertex from = m_nodes.mention(*edge.source);
        m_nodes.graph().add_edge(from, m_nodes.mention(*edge.target));
    }

    void read_neighbours() {
        m_tokens.for_each_element([&] {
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

    /// To Python and JavaScript, 2 and 2.0 are one node.
    vertex by_value(vertex end) {
        const std::string& name = m_nodes.graph().name(end);
        if (m_nodes.is_declared(end) || !is_number(name)) {
            return m_nodes.is_declared(end) ? end : no_vertex;
        }
        const std::size_t point = name.rfind(".0");
        const vertex twin = m_nodes.graph().find(
            point != std::string::npos && point + 2 == name.size() ? name.substr(0, point)
                                                                   : name + ".0");
        return twin != no_vertex && m_nodes.is_declared(twin) ? twin : no_vertex;
    }

    /// Older writers give each end as a position in "nodes".
    vertex by_position(vertex end) {
        const auto position = to_natural(m_nodes.graph().name(end)).value_or(m_declared.size());
        return m_adjacent.empty() && position < m_declared.size() ? m_declared[position]
                                                                  : no_vertex;
    }

    /// The graph, if `node_of` finds a declared node for each end.
    template <class NodeOf>
    std::optional<compact_graph> with_ends(NodeOf node_of) {
        graph_builder& named = m_nodes.graph();
        if (std::any_of(named.edges().begin(), named.edges().end(), [&](auto e) {
                return node_of(e.first) == no_vertex || node_of(e.second) == no_vertex;
            })) {
            return std::nullopt;
        }
        graph_builder placed(m_in);
        placed.set_directed_like(named);
        vertex_list place(named.size());
        for (const vertex v : m_declared) {
            place[v] = placed.named(named.name(v));
        }
        for (const auto& [u, v] : named.edges()) {
            placed.add_edge(place[node_of(u)], place[node_of(v)]);
        }
        return placed.finish();
    }

    line_reader& m_in;
    json_tokens m_tokens;
    node_list m_nodes;
    bool m_opens_wrappers;
    vertex_list m_declared; // in the order of "nodes"
    vertex_sets m_adjacent;
    bool m_has_edges = false;
    bool m_have_ids = false;
};

template <>
struct format_reader<file_format::json> : format_reader_base {
    static constexpr bool rewinds = true;

    static bool has_signature(const opening& start) { return is_json(start); }

    /// NetworkX keeps the user's attributes under "graph", so that is opened only as a last resort.
    static compact_graph read(line_reader& in) {
        for (const bool opens_wrappers : {false, true}) {
            in.rewind();
            if (auto found = node_link_reader(in, opens_wrappers).read()) {
                return std::move(*found);
            }
        }
        in.fail_at(
            0,
            R"(this JSON is no node-link graph: it is no object with a list of "edges" or "links")");
    }
};

} // namespace boost_mintri::io::detail

#endif
