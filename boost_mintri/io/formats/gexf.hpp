// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(gexf, "gexf", "", "Gephi's GEXF")
#elif !defined(BOOST_MINTRI_IO_FORMATS_GEXF_HPP)
#define BOOST_MINTRI_IO_FORMATS_GEXF_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/node_list.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <string_view>

namespace boost_mintri::io::detail {

/// Gephi's GEXF, with all its time slices together. Nested nodes are flattened.
template <>
struct format_reader<file_format::gexf> : format_reader_base {
    static bool has_signature(const opening& start) { return start.xml_root() == "gexf"; }

    static compact_graph read(line_reader& in) {
        xml_scanner tags(in);
        node_list nodes(in);
        tags.expect_root("gexf");
        while (tags.next_tag(1)) {
            const std::string_view kind = tags.name();
            if (kind == "node") {
                nodes.declare(tags.attribute("id"), tags.find_attribute("label").value_or(""));
            } else if (kind == "edge") {
                const vertex from = nodes.mention(tags.attribute("source"));
                nodes.graph().add_edge(
                    from, nodes.mention(tags.attribute("target")),
                    direction_named(tags.find_attribute("type").value_or(""), "directed"));
            } else if (kind == "graph") {
                nodes.graph().set_directed(tags.find_attribute("defaultedgetype") == "directed");
            } else if (kind != "nodes" && kind != "edges") {
                tags.skip_element();
            }
        }
        tags.expect_end();
        return nodes.finish();
    }
};

} // namespace boost_mintri::io::detail

#endif
