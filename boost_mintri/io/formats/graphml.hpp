// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(graphml, "graphml", "", "GraphML")
#elif !defined(BOOST_MINTRI_IO_FORMATS_GRAPHML_HPP)
#define BOOST_MINTRI_IO_FORMATS_GRAPHML_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>
#include <boost_mintri/io/detail/node_list.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// GraphML. Nested graphs are flattened, a hyperedge is a clique, and all data is skipped.
class graphml_reader {
public:
    explicit graphml_reader(line_reader& in) : m_in(in), m_tags(in), m_nodes(in) {}

    compact_graph read() {
        graph_choice choice(m_in);
        m_tags.expect_root("graphml");
        while (m_tags.next_tag()) {
            if (m_tags.depth() > 2) {
                read_item();
            } else if (m_tags.name() != "graphml" &&
                       (m_tags.name() != "graph" || !choice.start_graph())) {
                m_tags.skip_element();
            } else if (m_tags.name() == "graph") {
                note_default();
            }
        }
        choice.check_found();
        end_hyperedges(0);
        return m_nodes.finish();
    }

private:
    vertex mention(std::string_view attribute) {
        return m_nodes.mention(m_tags.attribute(attribute));
    }

    void read_item() {
        end_hyperedges(m_tags.depth());
        const std::string_view kind = m_tags.name();
        if (kind == "node") {
            m_nodes.declare(m_tags.attribute("id"));
        } else if (kind == "edge") {
            const vertex from = mention("source");
            m_nodes.graph().add_edge(from, mention("target"), direction_of_edge());
        } else if (kind == "hyperedge") {
            m_hyperedges.emplace_back(m_tags.depth(), vertex_list());
        } else if (kind == "endpoint" && m_tags.parent() == "hyperedge") {
            m_hyperedges.back().second.push_back(mention("node"));
        } else if (kind == "locator" && m_tags.parent() == "graph") {
            m_in.fail("a locator puts this graph in another file, which is not read");
        } else if (kind == "graph") {
            note_default();
        } else {
            m_tags.skip_element();
        }
    }

    void note_default() {
        const std::string stated = m_tags.find_attribute("edgedefault").value_or("");
        m_defaults.resize(m_tags.depth() + 1);
        m_defaults.back() = direction_named(stated, "directed");
    }

    direction direction_of_edge() const {
        const direction own =
            direction_named(m_tags.find_attribute("directed").value_or(""), "true 1");
        return own == direction::unstated && m_tags.depth() <= m_defaults.size()
                   ? m_defaults[m_tags.depth() - 1]
                   : own;
    }

    void end_hyperedges(std::size_t depth) {
        for (; !m_hyperedges.empty() && m_hyperedges.back().first >= depth;
             m_hyperedges.pop_back()) {
            m_nodes.graph().add_clique(m_hyperedges.back().second);
        }
    }

    line_reader& m_in;
    xml_scanner m_tags;
    node_list m_nodes;
    std::vector<direction> m_defaults;                             // of the open graphs, by depth
    std::vector<std::pair<std::size_t, vertex_list>> m_hyperedges; // the open ones, by depth
};

template <>
struct format_reader<file_format::graphml> : read_by<graphml_reader> {
    static constexpr bool has_several_graphs = true;

    static bool has_signature(const opening& start) { return start.xml_root() == "graphml"; }
};

} // namespace boost_mintri::io::detail

#endif
