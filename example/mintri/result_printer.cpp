// SPDX-License-Identifier: BSL-1.0

#include "result_printer.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

namespace mintri {
namespace {

using boost_mintri::io::detail::is_control;
using boost_mintri::io::detail::json_quoted;

/// Whether a name could be taken for the punctuation of the text format.
bool needs_quotes(const std::string& name) {
    return name.empty() || name.find_first_of(" -\"{};\\") != std::string::npos ||
           std::any_of(name.begin(), name.end(), is_control);
}

} // namespace

result_printer::result_printer(const named_graph& g, const request& r)
    : m_json(r.output == output_format::jsonl), m_with(r.with) {
    if (r.output == output_format::count) {
        return;
    }
    std::vector<std::string> names;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        names.push_back(g[v].name);
    }
    if (r.output == output_format::td) {
        m_td.emplace(names);
    } else if (r.output == output_format::dot) {
        m_dot.emplace(names);
        m_with.tree = m_with.bags;
    }
    for (const std::string& name : names) {
        const std::size_t start = m_names.size();
        m_names += m_json || needs_quotes(name) ? json_quoted(name) : name;
        m_places.push_back({start, m_names.size() - start});
    }
    m_names.append(name_block, ' ');
}

void result_printer::start_line(int width, const edge_range& fill, const verdict* ranking) {
    if (m_json) {
        m_text.append(R"({"width":)").append(std::to_string(width)).append(R"(,"fill":[)");
        add_fill(fill);
        m_text += ']';
    } else {
        m_text.append("width ").append(std::to_string(width));
        m_text.append(", fill ")
            .append(std::to_string(fill.size()))
            .append(fill.empty() ? "" : ":");
        add_fill(fill);
    }
    if (ranking != nullptr) {
        add_verdict(*ranking);
    }
}

/// Nearly all output comes from here. So the room is made once, and names are copied in whole
/// blocks.
void result_printer::add_fill(const edge_range& fill) {
    std::size_t room = name_block;
    for (const auto& [u, v] : fill) {
        room += m_places[u].size + m_places[v].size + 4;
    }
    const std::size_t start = m_text.size();
    m_text.resize(start + room);
    char* next = m_text.data() + start;
    const auto put = [&next, names = m_names.data()](char before, name_place name) {
        *next++ = before;
        std::memcpy(next, names + name.start, name_block);
        if (name.size > name_block) {
            std::memcpy(next, names + name.start, name.size);
        }
        next += name.size;
    };
    const bool json = m_json;
    const name_place* const places = m_places.data();
    for (const auto& [u, v] : fill) {
        put(json ? '[' : ' ', places[u]);
        put(json ? ',' : '-', places[v]);
        std::memcpy(next, "],", 2); // NOLINT(bugprone-not-null-terminated-result): within a line
        next += json ? 2 : 0;
    }
    m_text.resize(static_cast<std::size_t>(next - m_text.data()) - (json && !fill.empty() ? 1 : 0));
}

void result_printer::add_verdict(const verdict& ranking) {
    if (m_json) {
        m_text +=
            R"(,"cost":)" + ranking.cost + R"(,"proven":)" + (ranking.proven ? "true" : "false");
    } else {
        m_text += "; cost " + ranking.cost + (ranking.proven ? ", proven" : ", not proven");
    }
    m_text += (m_json ? R"(,"lower_bound":)" : ", treewidth at least ") +
              std::to_string(ranking.lower_bound);
}

void result_printer::add_bags(const std::vector<vertex_range>& bags) {
    m_text += m_json ? R"(,"bags":[)" : "; bags:";
    const char* opening = "[";
    for (const vertex_range& bag : bags) {
        m_text += m_json ? std::exchange(opening, ",[") : " {";
        add_names(bag);
        m_text += m_json ? ']' : '}';
    }
    m_text += m_json ? "]" : "";
}

void result_printer::add_tree(const decomposition& td) {
    m_text += m_json ? R"(,"tree":[)" : "; tree:";
    const char* opening = "[";
    for (const auto e : boost::make_iterator_range(edges(td))) {
        m_text.append(m_json ? std::exchange(opening, ",[") : " ")
            .append(std::to_string(source(e, td)));
        m_text.append(m_json ? "," : "-")
            .append(std::to_string(target(e, td)))
            .append(m_json ? "]" : "");
    }
    m_text += m_json ? "]" : "";
}

void result_printer::add_order(const vertex_range& order) {
    m_text += m_json ? R"(,"order":[)" : "; order:";
    m_text += m_json || order.empty() ? "" : " ";
    add_names(order);
    m_text += m_json ? "]" : "";
}

void result_printer::add_names(const vertex_range& vertices) {
    const char* gap = "";
    for (const std::size_t v : vertices) {
        m_text.append(std::exchange(gap, m_json ? "," : " "))
            .append(m_names, m_places[v].start, m_places[v].size);
    }
}

} // namespace mintri
