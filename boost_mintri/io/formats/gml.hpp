// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(gml, "gml", "", "GML")
#elif !defined(BOOST_MINTRI_IO_FORMATS_GML_HPP)
#define BOOST_MINTRI_IO_FORMATS_GML_HPP

#include <boost_mintri/io/detail/character_references.hpp>
#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/graph_choice.hpp>
#include <boost_mintri/io/detail/node_list.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// GML: keys, each with a value or a bracketed list of more keys.
class gml_reader {
public:
    explicit gml_reader(line_reader& in)
        : m_in(in), m_tokens(in, {"[]", "#", "", escapes::gml}), m_nodes(in) {}

    compact_graph read() {
        graph_choice choice(m_in);
        while (!m_tokens.at_end()) {
            const bool is_graph = is_keyword(m_tokens.take_name("a key"), "graph");
            is_graph&& choice.start_graph() ? read_graph_list() : skip_value();
        }
        choice.check_found();
        return m_nodes.finish();
    }

private:
    /// Calls `f(key)`, which must read the value.
    template <class Function>
    void for_each_key(Function f) {
        for (m_tokens.expect('['); !m_tokens.accept(']');) {
            f(lower_case(m_tokens.take_name("a key or ']'")));
        }
    }

    void skip_value() {
        m_tokens.at('[') ? m_tokens.skip_group('[', ']')
                         : static_cast<void>(m_tokens.take_name("a value"));
    }

    /// The values of three keys of a list.
    std::array<std::optional<std::string>, 3> values_of(std::array<std::string_view, 3> keys) {
        std::array<std::optional<std::string>, 3> values;
        for_each_key([&](const std::string& key) {
            const auto i =
                static_cast<std::size_t>(std::find(keys.begin(), keys.end(), key) - keys.begin());
            if (i < keys.size() && m_tokens.at_name()) {
                values[i] = without_references(m_tokens.text());
            }
            skip_value();
        });
        return values;
    }

    void read_graph_list() {
        m_nodes.graph().set_directed(false);
        for_each_key([&](const std::string& key) {
            if (key == "node") {
                read_node();
            } else if (key == "edge") {
                read_edge();
            } else if (key == "directed") {
                m_nodes.graph().set_directed(
                    is_one_of(m_tokens.take_name("0 or 1"), {"1", "true"}));
            } else {
                skip_value();
            }
        });
    }

    void read_node() {
        const auto [id, label, name] = values_of({"id", "label", "name"});
        // A node that no edge names needs no id.
        m_nodes.declare(
            id.value_or(label.value_or("node " + std::to_string(m_nodes.graph().size()))),
            label.value_or(name.value_or("")));
    }

    void read_edge() {
        const std::size_t line = m_in.line_number();
        const auto ends = values_of({"source", "target", ""});
        if (!ends[0] || !ends[1]) {
            m_in.fail_at(line, "expected a source and a target in this edge");
        }
        const vertex from = m_nodes.mention(*ends[0]);
        m_nodes.graph().add_edge(from, m_nodes.mention(*ends[1]));
    }

    line_reader& m_in;
    tokenizer m_tokens;
    node_list m_nodes;
};

template <>
struct format_reader<file_format::gml> : read_by<gml_reader> {
    static constexpr bool has_several_graphs = true;

    static bool has_signature(const opening& start) {
        std::size_t first = 0;
        while (is_one_of(first_word(start.line(first)), {"creator", "version", "comment"}) &&
               !holds(start.line(first), "graph [")) {
            ++first;
        }
        const std::string text = std::string(start.line(first).substr(0, 1024)) + ' ' +
                                 std::string(start.line(first + 1).substr(0, 1));
        const std::size_t bracket = text.find('[');
        const std::string before = lower_case(trimmed(text.substr(0, bracket)));
        return bracket != std::string::npos && !holds(before, '{') &&
               (before == "graph" || (starts_with(before, "creator") && holds(before, " graph")));
    }
};

} // namespace boost_mintri::io::detail

#endif
