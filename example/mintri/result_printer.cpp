// SPDX-License-Identifier: BSL-1.0

#include "result_printer.hpp"

namespace mintri {

result_printer::result_printer(const named_graph& g, const request& r) : m_format(r.output) {
    const std::string quote = m_format == output_format::jsonl ? "\"" : "";
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        m_names.push_back(std::string(quote).append(g[v].name).append(quote));
    }
}

void result_printer::print_text(std::uint64_t number, int width, const edge_range& fill) {
    m_text += '#' + std::to_string(number) + " width " + std::to_string(width) + ", fill " +
              std::to_string(fill.size()) + (fill.empty() ? "" : ":");
    for (const auto& [u, v] : fill) {
        m_text.append(" ").append(m_names[u]).append("-").append(m_names[v]);
    }
    m_text += '\n';
}

void result_printer::print_json(int width, const edge_range& fill) {
    m_text.append(R"({"width":)").append(std::to_string(width)).append(R"(,"fill":[)");
    const char* opening = "[";
    for (const auto& [u, v] : fill) {
        m_text.append(opening).append(m_names[u]).append(",").append(m_names[v]).append("]");
        opening = ",[";
    }
    m_text += "]}\n";
}

} // namespace mintri
