// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_NETWORK_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_NETWORK_BUILDER_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

enum class node_kind {
    chance,   ///< it is joined to its parents, and they to each other
    clone,    ///< likewise, but it may have no table
    decision, ///< the arcs into it join nothing
    utility,  ///< no vertex, but it joins its parents
    function  ///< no vertex, and it joins nothing
};

/// The moral graph of a Bayesian network or an influence diagram, whose nodes may be declared
/// before or after their use.
class network_builder {
public:
    explicit network_builder(line_reader& in) : m_in(in), m_graph(in) {}

    bool has(const std::string& name) const { return m_nodes.count(name) != 0; }

    std::uint64_t states_of(const std::string& name) const {
        return declared(name, m_in.line_number()).states;
    }

    void add_node(const std::string& name, std::uint64_t states,
                  node_kind kind = node_kind::chance) {
        if (has(name)) {
            m_in.fail("the variable " + shown(name) + " is declared twice");
        }
        node& added = m_nodes[name] = {kind, no_vertex, states};
        if (kind != node_kind::utility && kind != node_kind::function) {
            added.number = m_graph.named(name);
            m_graph.set_cardinality(added.number, states);
        }
        m_expected_tables += kind == node_kind::chance ? 1U : 0U;
    }

    /// The variables of one table, with its owner first. `line` is for errors.
    void add_family(std::vector<std::string> names, std::size_t line) {
        m_families.emplace_back(std::move(names), line);
    }

    compact_graph finish() {
        vertex_list members;
        for (const auto& [names, line] : m_families) {
            members.clear();
            for (const std::string& name : names) {
                if (const vertex v = declared(name, line).number; v != no_vertex) {
                    members.push_back(v);
                }
            }
            const node_kind kind = names.empty() ? node_kind::function : m_nodes[names[0]].kind;
            if (kind != node_kind::decision && kind != node_kind::function) {
                m_graph.add_clique(members, names[0]);
            }
        }
        if (m_families.size() < m_expected_tables) {
            m_in.note("there are " + std::to_string(m_expected_tables) + " variables but only " +
                      std::to_string(m_families.size()) + " tables; the file may be cut short");
        }
        return m_graph.finish();
    }

private:
    struct node {
        node_kind kind;
        vertex number;
        std::uint64_t states;
    };

    const node& declared(const std::string& name, std::size_t line) const {
        const auto found = m_nodes.find(name);
        if (found == m_nodes.end()) {
            m_in.expected_at(line, "a declared variable", name);
        }
        return found->second;
    }

    line_reader& m_in;
    graph_builder m_graph;
    std::unordered_map<std::string, node> m_nodes;
    std::vector<std::pair<std::vector<std::string>, std::size_t>> m_families;
    std::size_t m_expected_tables = 0;
};

} // namespace boost_mintri::io::detail

#endif
