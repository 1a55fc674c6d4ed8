// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(hugin, "hugin net", "oobn", "Hugin's NET")
#elif !defined(BOOST_MINTRI_IO_FORMATS_HUGIN_HPP)
#define BOOST_MINTRI_IO_FORMATS_HUGIN_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Hugin's NET language, with one network or class.
class hugin_reader {
public:
    explicit hugin_reader(line_reader& in)
        : m_in(in), m_tokens(in, {"{}()|=;,", "%#", "%/"}), m_network(in) {}

    compact_graph read() {
        if (m_tokens.accept("class")) {
            m_tokens.take_name("the name of the class");
            m_tokens.expect('{');
            while (!m_tokens.accept('}')) {
                read_item(true);
            }
            if (!m_tokens.at_end()) {
                refuse_objects();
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
    [[noreturn]] void refuse_objects() const {
        m_in.fail(
            "an object-oriented network with several classes is not read; save its flat form");
    }

    void read_item(bool in_class) {
        const bool continuous = m_tokens.accept("continuous");
        const bool discrete = m_tokens.accept("discrete");
        if (m_tokens.accept("net")) {
            if (m_tokens.at_name()) {
                m_in.fail("this looks like GeNIe's DSL, which is not read; save it as XDSL");
            }
            m_tokens.skip_group('{', '}');
        } else if (m_tokens.accept("node")) {
            read_node(node_kind::chance, continuous);
        } else if (m_tokens.accept("decision")) {
            read_node(node_kind::decision);
        } else if (m_tokens.accept("utility")) {
            read_node(node_kind::utility);
        } else if (m_tokens.accept("function")) {
            // The links into a function are no part of any table, like those into a decision.
            read_node(discrete ? node_kind::decision : node_kind::function);
        } else if (m_tokens.accept("temporal")) {
            read_temporal_clone();
        } else if (m_tokens.accept("potential")) {
            read_potential();
        } else if (m_tokens.at("instance")) {
            refuse_objects();
        } else if (in_class && m_tokens.at_name()) {
            m_tokens.advance();
            m_tokens.expect('=');
            skip_value();
        } else if (!m_tokens.accept(';')) {
            m_tokens.expected("net, node, decision, utility or potential");
        }
    }

    /// A node as it was one time slice earlier.
    void read_temporal_clone() {
        std::string names; // "clone:node", however it is spaced
        while (!holds(names, ':') || names.back() == ':') {
            names += m_tokens.take_name("'CLONE : NODE'");
        }
        const std::size_t colon = names.find(':');
        m_network.add_node(names.substr(0, colon), m_network.states_of(names.substr(colon + 1)),
                           node_kind::clone);
        if (m_tokens.at('{')) {
            m_tokens.skip_group('{', '}');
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

    void read_node(node_kind kind, bool continuous = false) {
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
        m_network.add_node(name, states, kind);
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
        m_network.add_family(std::move(names), line);
        m_tokens.skip_group('{', '}');
    }

    line_reader& m_in;
    tokenizer m_tokens;
    network_builder m_network;
    bool m_has_continuous = false;
};

template <>
struct format_reader<file_format::hugin> : read_by<hugin_reader> {
    static bool has_signature(const opening& start) {
        return is_listed(start.block_keyword(), "net node class discrete continuous");
    }
};

} // namespace boost_mintri::io::detail

#endif
