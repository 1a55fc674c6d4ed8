// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_GRAPHML_HPP
#define BOOST_MINTRI_IO_FORMATS_GRAPHML_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <boost/graph/graphml.hpp>

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// GraphML, through BGL's reader. That one drops the nodes' ids, overlooks nested graphs, recurses
/// without a limit and knows no line numbers. So it gets a checked, flat outline of the file.
class graphml_reader {
public:
    explicit graphml_reader(line_reader& in) : m_in(in), m_tags(in), m_graph(in) {}

    named_graph read() {
        graph_choice choice(m_in);
        for (bool wanted = false; m_tags.next_tag();) {
            const std::vector<std::string>& path = m_tags.path();
            if (path.front() != "graphml") {
                m_in.expected("the element 'graphml'", path.front());
            }
            if (path.size() == 2) {
                wanted = path.back() == "graph" && choice.start_graph();
            } else if (wanted && path.size() > 2 && path[path.size() - 2] == "graph") {
                read_item(path.back());
            }
        }
        choice.check_found();
        expand_outline();
        return m_graph.finish();
    }

private:
    vertex mention(std::string_view attribute) {
        const vertex v = m_graph.named(m_tags.attribute(attribute));
        m_undeclared_at.resize(m_graph.size(), m_in.line_number());
        return v;
    }

    void read_item(const std::string& kind) {
        if (kind == "node") {
            const vertex v = mention("id");
            m_undeclared_at[v] = 0;
        } else if (kind == "edge") {
            m_graph.check_edges(++m_edge_count);
            m_edges += "<edge source='" + std::to_string(mention("source"));
            m_edges += "' target='" + std::to_string(mention("target")) + "'/>";
        } else if (kind == "hyperedge") {
            m_in.expected("a node or an edge", kind);
        }
    }

    void expand_outline() {
        std::stringstream outline;
        outline << "<graphml><graph edgedefault='directed'>";
        for (vertex v = 0; v < m_graph.size(); ++v) {
            if (m_undeclared_at[v] != 0) {
                m_in.fail_at(m_undeclared_at[v],
                             "expected a declared node, found " + shown(m_graph.name(v)));
            }
            outline << "<node id='" << std::to_string(v) << "'/>";
        }
        outline << std::exchange(m_edges, {}) << "</graph></graphml>";
        boost::adjacency_list<> parsed;
        boost::dynamic_properties properties(boost::ignore_other_properties);
        boost::read_graphml(outline, parsed, properties);
        for (vertex v = 0; v < num_vertices(parsed); ++v) {
            for (const std::size_t u : boost::make_iterator_range(adjacent_vertices(v, parsed))) {
                m_graph.add_edge(v, static_cast<vertex>(u));
            }
        }
    }

    line_reader& m_in;
    xml_scanner m_tags;
    graph_builder m_graph;
    std::vector<std::size_t> m_undeclared_at; // a vertex's first line; 0 once it is declared
    std::uint64_t m_edge_count = 0;
    std::string m_edges;
};

} // namespace boost_mintri::io::detail

#endif
