// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_BIF_HPP
#define BOOST_MINTRI_IO_FORMATS_BIF_HPP

#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The Bayesian Interchange Format: `network`, `variable` and `probability` blocks.
class bif_reader {
public:
    explicit bif_reader(line_reader& in)
        : m_in(in), m_tokens(in, "{}[]()|,;", "%#"), m_network(in) {}

    named_graph read() {
        do {
            if (m_tokens.accept("network")) {
                while (m_tokens.at_name()) {
                    m_tokens.advance();
                }
                m_tokens.skip_group('{', '}');
            } else if (m_tokens.accept("variable")) {
                read_variable();
            } else if (m_tokens.accept("probability")) {
                read_family();
            } else if (!m_tokens.accept(';')) {
                m_tokens.expected("network, variable or probability");
            }
        } while (!m_tokens.at_end());
        return m_network.finish();
    }

private:
    void read_variable() {
        const std::string name = m_tokens.take_name("a variable's name");
        m_tokens.expect('{');
        std::optional<std::uint64_t> states;
        // A property may lack its semicolon, so only "type discrete [" starts anything.
        while (!m_tokens.at('}') && !m_tokens.at_end()) {
            if (m_tokens.accept("type")) {
                if (m_tokens.accept("discrete") && m_tokens.accept('[')) {
                    states = m_in.natural(m_tokens.text(), "the number of states");
                }
            } else if (m_tokens.at('{')) {
                m_tokens.skip_group('{', '}');
            } else {
                m_tokens.advance();
            }
        }
        if (!states) {
            m_tokens.expected("'type discrete [ STATES ]' for " + shown(name));
        }
        m_network.add_variable(name, *states);
        m_tokens.expect('}');
    }

    void read_family() {
        const std::size_t line = m_in.line_number();
        m_tokens.expect('(');
        std::vector<std::string> names;
        while (!m_tokens.accept(')')) {
            if (!m_tokens.accept('|') && !m_tokens.accept(',') && !m_tokens.accept(';')) {
                names.push_back(m_tokens.take_name("a variable or ')'"));
            }
        }
        m_network.add_family(std::move(names), line);
        m_tokens.skip_group('{', '}');
    }

    line_reader& m_in;
    tokenizer m_tokens;
    network_builder m_network;
};

} // namespace boost_mintri::io::detail

#endif
