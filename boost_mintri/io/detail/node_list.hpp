// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_NODE_LIST_HPP
#define BOOST_MINTRI_IO_DETAIL_NODE_LIST_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The graph of a file that declares its nodes, before or after the edges that name them.
class node_list {
public:
    explicit node_list(line_reader& in) : m_in(in), m_graph(in) {}

    graph_builder& graph() { return m_graph; }
    bool is_declared(vertex v) const { return m_undeclared_at[v] == 0; }

    vertex mention(std::string_view id) {
        const vertex v = m_graph.named(id);
        m_undeclared_at.resize(m_graph.size(), m_in.line_number());
        return v;
    }

    vertex declare(std::string_view id, std::string_view label = {}) {
        const vertex v = mention(id);
        if (std::exchange(m_undeclared_at[v], 0) == 0 && !std::exchange(m_has_repeat, true)) {
            m_in.note("the node " + shown(id) + " is declared twice, and read as one");
        }
        if (!label.empty()) {
            m_labels.resize(m_graph.size());
            m_labels[v] = label;
        }
        return v;
    }

    compact_graph finish() {
        for (vertex v = 0; v < m_graph.size(); ++v) {
            if (!is_declared(v)) {
                m_in.expected_at(m_undeclared_at[v], "a declared node", m_graph.name(v));
            }
        }
        m_graph.prefer_labels(std::move(m_labels));
        return m_graph.finish();
    }

private:
    line_reader& m_in;
    graph_builder m_graph;
    std::vector<std::size_t> m_undeclared_at; // a vertex's first line; 0 once it is declared
    std::vector<std::string> m_labels;
    bool m_has_repeat = false;
};

} // namespace boost_mintri::io::detail

#endif
