// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_WRITE_DOT_HPP
#define BOOST_MINTRI_IO_WRITE_DOT_HPP

#include <boost_mintri/io/detail/quoting.hpp>
#include <boost_mintri/io/detail/vertex_names.hpp>
#include <boost_mintri/tree_decomposition.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io {

namespace detail {

/// A DOT string. Graphviz reads backslashes and entities in a label, so one shows as `text` itself.
/// It refuses more than 16 KiB between two quotes, and cannot lay out a very long line.
inline std::string dot_quoted(std::string_view text, bool is_label) {
    constexpr std::size_t longest_piece = 1000;
    std::string result = "\"";
    std::size_t start_of_piece = 0;
    for_each_byte(text, [&](char c, bool is_control) {
        const bool starts_character =
            is_control || (static_cast<unsigned char>(c) & 0xc0U) != 0x80U;
        if (starts_character && result.size() - start_of_piece >= longest_piece) {
            result.append(is_label ? "\\n" : "") += "\" + \"";
            start_of_piece = result.size();
        }
        if (c == '\n') {
            result += "\\n";
        } else if (is_control) {
            result.append(is_label ? "\\\\x" : "\\x").append(hex_byte(c));
        } else if (c == '&' && is_label) {
            result += "&amp;";
        } else {
            result.append(c == '"' || c == '\\' ? "\\" : "") += c;
        }
    });
    return result + '"';
}

} // namespace detail
/// Writes many triangulations of one graph, as `write_dot` does.
class dot_writer {
public:
    /// The names are in the order of `vertices(g)`.
    explicit dot_writer(std::vector<std::string> names) : m_names(std::move(names)) {
        for (const std::string& name : m_names) {
            m_ids.push_back(detail::dot_quoted(name, false));
        }
        while (std::any_of(m_names.begin(), m_names.end(), [&](const std::string& name) {
            return name.compare(0, m_bag_prefix.size(), m_bag_prefix) == 0;
        })) {
            m_bag_prefix += '_';
        }
    }

    template <class Triangulation>
    void append(std::string& text, const Triangulation& t) const {
        append_graph(text, t);
        text += "}\n";
    }

    /// With `td` beside the graph: `t.tree()`, or another tree whose node i holds `t.bags()[i]`.
    template <class Triangulation, class Tree>
    void append(std::string& text, const Triangulation& t, const Tree& td) const {
        append_graph(text, t);
        text += "  subgraph cluster_tree {\n    peripheries=0;\n";
        append_bags(text, boost_mintri::detail::access::tree(t).bags);
        for (const auto e : boost::make_iterator_range(edges(td))) {
            text += "    " + bag_id(source(e, td)) + " -- " + bag_id(target(e, td)) + ";\n";
        }
        text += "  }\n}\n";
    }

private:
    template <class Triangulation>
    void append_graph(std::string& text, const Triangulation& t) const {
        using boost_mintri::detail::access;
        BOOST_ASSERT(m_names.size() == access::graph(t)->graph.size());
        text += "graph {\n";
        for (std::size_t v = 0; v < m_names.size(); ++v) {
            text += "  " + m_ids[v] + " [label=" + detail::dot_quoted(m_names[v], true) + "];\n";
        }
        for (const auto& [u, v] : access::graph(t)->graph.edges()) {
            text += "  " + m_ids[u] + " -- " + m_ids[v] + ";\n";
        }
        for (const auto& [u, v] : access::fill(t)) {
            text += "  " + m_ids[u] + " -- " + m_ids[v] + " [style=dashed, color=red];\n";
        }
    }

    std::string bag_id(std::size_t node) const { return m_bag_prefix + std::to_string(node + 1); }

    void append_bags(std::string& text, const boost_mintri::detail::vertex_sets& bags) const {
        for (std::size_t node = 0; node < bags.size(); ++node) {
            std::string label;
            for (const auto v : bags[node]) {
                label.append(v == bags[node][0] ? "" : ", ").append(m_names[v]);
            }
            text += "    " + bag_id(node) +
                    " [shape=box, label=" + detail::dot_quoted(label, true) + "];\n";
        }
    }

    std::vector<std::string> m_names;
    std::vector<std::string> m_ids;
    std::string m_bag_prefix = "bag"; // no name starts with it
};

/// Writes the graph of `t` for Graphviz, with the fill dashed, and a clique tree beside it if
/// `with_tree`. The names must be distinct; by default they are the positions, from 1.
template <class Triangulation, class NameMap = detail::default_names>
void write_dot(std::ostream& out, const Triangulation& t, NameMap names = {},
               bool with_tree = false) {
    const dot_writer writer(
        detail::names_of(boost_mintri::detail::access::graph(t)->descriptors, names));
    std::string text;
    with_tree ? writer.append(text, t, t.tree()) : writer.append(text, t);
    out << text;
}

} // namespace boost_mintri::io

#endif
