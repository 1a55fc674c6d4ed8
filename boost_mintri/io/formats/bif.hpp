// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(bif, "bif dsc", "", "BIF and DSC")
#elif !defined(BOOST_MINTRI_IO_FORMATS_BIF_HPP)
#define BOOST_MINTRI_IO_FORMATS_BIF_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/literal_bif.hpp>
#include <boost_mintri/io/detail/network_builder.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <boost/algorithm/string/join.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The Bayesian Interchange Format: `network`, `variable` and `probability` blocks. DSC differs in
/// little more than its keywords.
class bif_reader {
public:
    explicit bif_reader(line_reader& in)
        : m_in(in), m_tokens(in, {"{}[]()|,;", "%#", "/", escapes::quote_and_backslash, true}),
          m_network(in) {}

    compact_graph read() {
        do {
            if (m_tokens.accept("belief")) {
                m_tokens.accept("network");
                m_tokens.take_name("the network's name");
            } else if (m_tokens.accept("network") || m_tokens.accept("properties") ||
                       m_tokens.at('{')) {
                while (!m_tokens.at('{') && !m_tokens.at_end()) {
                    m_tokens.advance();
                }
                m_tokens.skip_group('{', '}');
            } else if (m_tokens.accept("variable") || m_tokens.accept("node")) {
                read_variable();
            } else if (m_tokens.accept("probability")) {
                read_family();
            } else if (!m_tokens.accept(';')) {
                m_tokens.expected("network, variable or probability");
            }
        } while (!m_tokens.at_end());
        for (const auto& [phrases, line] : m_families) {
            m_network.add_family(names_in(phrases), line);
        }
        return m_network.finish();
    }

private:
    /// Names with only blanks between them: one name that has spaces, or else several.
    using phrase = std::vector<std::string>;

    phrase take_phrase(const char* what) {
        phrase words{m_tokens.take_name(what)};
        while (m_tokens.at_name()) {
            words.push_back(m_tokens.take_name(what));
        }
        return words;
    }

    std::vector<std::string> names_in(const std::vector<phrase>& phrases) const {
        std::vector<std::string> names;
        for (const phrase& words : phrases) {
            if (std::string whole = boost::algorithm::join(words, " "); m_network.has(whole)) {
                names.push_back(std::move(whole));
            } else {
                names.insert(names.end(), words.begin(), words.end());
            }
        }
        return names;
    }

    void read_variable() {
        const std::string name = boost::algorithm::join(take_phrase("a variable's name"), " ");
        m_tokens.expect('{');
        std::optional<std::uint64_t> states;
        // A property may lack its semicolon, so only "discrete [" starts anything.
        while (!m_tokens.at('}') && !m_tokens.at_end()) {
            if (m_tokens.accept("discrete") || m_tokens.accept("type:discrete")) {
                if (m_tokens.accept('[')) {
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
        m_network.add_node(name, *states);
        m_tokens.expect('}');
    }

    void read_family() {
        auto& phrases = m_families.emplace_back(std::vector<phrase>(), m_in.line_number()).first;
        m_tokens.expect('(');
        while (!m_tokens.accept(')')) {
            if (!m_tokens.accept('|') && !m_tokens.accept(',') && !m_tokens.accept(';')) {
                phrases.push_back(take_phrase("a variable or ')'"));
            }
        }
        m_tokens.skip_group('{', '}');
    }

    line_reader& m_in;
    tokenizer m_tokens;
    network_builder m_network;
    std::vector<std::pair<std::vector<phrase>, std::size_t>> m_families; // and their lines
};

template <>
struct format_reader<file_format::bif> : format_reader_base {
    static constexpr bool rewinds = true;

    /// If neither way reads it, the grammar has the better error.
    static compact_graph read(line_reader& in) {
        try {
            return bif_reader(in).read();
        } catch (const read_error&) {
            std::optional<compact_graph> found;
            in.rewind();
            if (!succeeds([&] { return found.emplace(literal_bif_reader(in).read()), true; })) {
                throw;
            }
            return std::move(*found);
        }
    }
    static bool has_signature(const opening& start) {
        std::string_view line = start.line(0);
        return is_listed(start.block_keyword(), "network variable") ||
               (is_keyword(take_word(line), "belief") && is_keyword(take_word(line), "network") &&
                holds(start.head(), '{'));
    }
};

} // namespace boost_mintri::io::detail

#endif
