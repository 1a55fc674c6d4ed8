// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_HUGIN_HPP
#define BOOST_MINTRI_IO_FORMATS_HUGIN_HPP

#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Hugin's NET language, with one network or class. In an influence diagram, a utility joins its
/// parents but is no vertex, and the arcs into a decision join nothing.
class hugin_reader {
public:
    explicit hugin_reader(line_reader& in)
        : m_in(in), m_tokens(in, "{}()|=;,", "%#"), m_network(in) {}

    named_graph read() {
        if (m_tokens.accept("class")) {
            m_tokens.take_name("the name of the class");
            m_tokens.expect('{');
            while (!m_tokens.accept('}')) {
                read_item(true);
            }
            if (!m_tokens.at_end()) {
                m_tokens.expected("the end of the file after one class");
            }
        } else {
            do {
                read_item(false);
            } while (!m_tokens.at_end());
        }
        if (m_has_continuous) {
            m_in.note("continuous nodes are given cardinality 2");
        }
        return m_network.finish();
    }

private:
    void read_item(bool in_class) {
        const bool continuous = m_tokens.accept("continuous");
        m_tokens.accept("discrete");
        if (m_tokens.accept("net")) {
            m_tokens.skip_group('{', '}');
        } else if (m_tokens.accept("node")) {
            read_node(continuous);
        } else if (m_tokens.accept("decision")) {
            m_decisions.insert(m_tokens.text());
            read_node(false);
        } else if (m_tokens.accept("utility")) {
            m_utilities.insert(m_tokens.take_name("a utility's name"));
            m_tokens.skip_group('{', '}');
        } else if (m_tokens.accept("potential")) {
            read_potential();
        } else if (in_class && m_tokens.at_name() && !m_tokens.at("instance")) {
            m_tokens.advance();
            m_tokens.expect('=');
            skip_value();
        } else {
            m_tokens.expected("net, node, decision, utility or potential");
        }
    }

    /// Returns how many names and numbers it has.
    std::uint64_t skip_value() {
        std::uint64_t items = 0;
        for (; !m_tokens.accept(';') && !m_tokens.at('}'); m_tokens.advance()) {
            if (m_tokens.at_end()) {
                m_tokens.expected("';'");
            }
            items += m_tokens.at_name() ? 1U : 0U;
        }
        return items;
    }

    void read_node(bool continuous) {
        const std::string name = m_tokens.take_name("a node's name");
        m_has_continuous = m_has_continuous || continuous;
        std::uint64_t states = continuous ? 2 : 0;
        m_tokens.expect('{');
        while (!m_tokens.at('}')) {
            const bool lists_states =
                is_keyword(m_tokens.take_name("an attribute or '}'"), "states");
            m_tokens.expect('=');
            const std::uint64_t items = skip_value();
            states = lists_states ? items : states;
        }
        m_network.add_variable(name, states);
        m_tokens.advance();
    }

    void read_potential() {
        const std::size_t line = m_in.line_number();
        m_tokens.expect('(');
        std::vector<std::string> names{m_tokens.take_name("a node")};
        while (!m_tokens.accept(')')) {
            if (!m_tokens.accept('|') && !m_tokens.accept(',')) {
                names.push_back(m_tokens.take_name("a node or ')'"));
            }
        }
        if (m_decisions.count(names.front()) != 0) {
            names.resize(1);
        } else if (m_utilities.count(names.front()) != 0) {
            names.erase(names.begin());
        }
        m_network.add_family(std::move(names), line);
        m_tokens.skip_group('{', '}');
    }

    line_reader& m_in;
    tokenizer m_tokens;
    network_builder m_network;
    std::set<std::string> m_decisions;
    std::set<std::string> m_utilities;
    bool m_has_continuous = false;
};

} // namespace boost_mintri::io::detail

#endif
