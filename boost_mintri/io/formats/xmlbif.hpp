// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(xmlbif, "xmlbif", "bifxml", "XMLBIF")
#elif !defined(BOOST_MINTRI_IO_FORMATS_XMLBIF_HPP)
#define BOOST_MINTRI_IO_FORMATS_XMLBIF_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>
#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/xml_scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// XMLBIF: VARIABLE elements with their outcomes, and DEFINITION elements with FOR and GIVEN.
class xmlbif_reader {
public:
    explicit xmlbif_reader(line_reader& in) : m_in(in), m_tags(in), m_network(in) {}

    compact_graph read() {
        m_tags.expect_root("bif");
        graph_choice choice(m_in);
        m_tags.for_each_child([&] {
            if (m_tags.name() == "network" && choice.start_graph()) {
                m_tags.for_each_child([&] { read_item(); });
            }
        });
        m_tags.expect_end();
        choice.check_found();
        return m_network.finish();
    }

private:
    void read_item() {
        if (m_tags.name() == "variable") {
            read_variable();
        } else if (is_one_of(m_tags.name(), {"definition", "probability"})) {
            read_definition();
        }
    }

    void read_variable() {
        const std::string type = lower_case(m_tags.find_attribute("type").value_or(""));
        std::string name;
        std::uint64_t states = 0;
        m_tags.for_each_child([&] {
            states += is_one_of(m_tags.name(), {"outcome", "value"}) ? 1U : 0U;
            if (m_tags.name() == "name") {
                name = m_tags.take_text();
            }
        });
        if (name.empty()) {
            m_in.expected("a variable's NAME", name);
        }
        const node_kind other = type == "decision" ? node_kind::decision : node_kind::chance;
        m_network.add_node(name, states, type == "utility" ? node_kind::utility : other);
    }

    void read_definition() {
        const std::size_t line = m_in.line_number();
        std::vector<std::string> names(1);
        m_tags.for_each_child([&] {
            if (m_tags.name() == "for") {
                names[0] = m_tags.take_text();
            } else if (m_tags.name() == "given") {
                names.push_back(m_tags.take_text());
            }
        });
        m_network.add_family(std::move(names), line);
    }

    line_reader& m_in;
    xml_scanner m_tags;
    network_builder m_network;
};

template <>
struct format_reader<file_format::xmlbif> : read_by<xmlbif_reader> {
    static constexpr bool has_several_graphs = true;

    static bool has_signature(const opening& start) { return start.xml_root() == "bif"; }
};

} // namespace boost_mintri::io::detail

#endif
