// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(xdsl, "xdsl", "", "GeNIe's XDSL")
#elif !defined(BOOST_MINTRI_IO_FORMATS_XDSL_HPP)
#define BOOST_MINTRI_IO_FORMATS_XDSL_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// GeNIe's XDSL: within `nodes`, an element for each node, with its states and its parents.
class xdsl_reader {
public:
    explicit xdsl_reader(line_reader& in) : m_in(in), m_tags(in), m_network(in) {}

    compact_graph read() {
        m_tags.expect_root("smile");
        m_tags.for_each_child([&] {
            if (m_tags.name() == "nodes") {
                m_tags.for_each_child([&] { read_node(); });
            } else if (m_tags.name() == "dynamic") {
                m_in.note("the arcs between time slices are left out");
            }
        });
        m_tags.expect_end();
        return m_network.finish();
    }

private:
    node_kind kind_of(const std::string& element) const {
        if (is_listed(element, "cpt deterministic noisymax noisyadder equation")) {
            return node_kind::chance;
        }
        if (is_listed(element, "utility mau")) {
            return node_kind::utility;
        }
        if (element != "decision") {
            m_in.expected("a node, such as 'cpt'", element);
        }
        return node_kind::decision;
    }

    void read_node() {
        const std::size_t line = m_in.line_number();
        const node_kind kind = kind_of(m_tags.name());
        const bool continuous = m_tags.name() == "equation";
        if (continuous) {
            m_in.note("continuous nodes are given cardinality 2");
        }
        std::vector<std::string> family{m_tags.attribute("id")};
        std::uint64_t states = continuous ? 2 : 0;
        m_tags.for_each_child([&] {
            states += m_tags.name() == "state" ? 1U : 0U;
            if (m_tags.name() == "parents") {
                const std::vector<std::string> parents = words_in(m_tags.take_text());
                family.insert(family.end(), parents.begin(), parents.end());
            }
        });
        m_network.add_node(family[0], states, kind);
        m_network.add_family(std::move(family), line);
    }

    line_reader& m_in;
    xml_scanner m_tags;
    network_builder m_network;
};

template <>
struct format_reader<file_format::xdsl> : read_by<xdsl_reader> {
    static bool has_signature(const opening& start) { return start.xml_root() == "smile"; }
};

} // namespace boost_mintri::io::detail

#endif
