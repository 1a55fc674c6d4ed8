// SPDX-License-Identifier: BSL-1.0

#include "result_printer.hpp"

#include "printable.hpp"

#include <boost_mintri/io/json_quoted.hpp>
#include <boost_mintri/io/vertex_lists.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace mintri {

namespace {

/// Whether a name could be taken for the punctuation of the text format.
bool needs_quotes(const std::string& name) {
    return name.empty() || name.find_first_of(" -\"{};\\") != std::string::npos ||
           printable(name) != name;
}

std::vector<std::size_t> edges_in(const boost_mintri::weighted_cover& cover) {
    std::vector<std::size_t> edges;
    for (const auto& [edge, weight] : cover) {
        edges.push_back(edge);
    }
    return edges;
}

std::string weights_in(const boost_mintri::weighted_cover& cover, const char* between) {
    std::string text;
    for (const auto& [edge, weight] : cover) {
        text.append(text.empty() ? "" : between).append(text_of(weight));
    }
    return text;
}

} // namespace

std::string summary_of(const width_bounds& bounds) {
    return "treewidth " + std::to_string(bounds.lower_bound) +
           (bounds.proven ? ", proven"
                          : " to " + std::to_string(bounds.upper_bound) + ", not proven");
}

bool fill_may_be_too_long(const compact_graph& g, const request& r) {
    return r.output != output_format::count && r.output != output_format::td &&
           r.output != output_format::htd && !is_an_order(r.output) &&
           num_vertices(g) * num_vertices(g) / 2 > longest_printed_fill;
}

void require_printable_fill(std::size_t size) {
    if (size > longest_printed_fill) {
        throw std::runtime_error("a result has " + std::to_string(size) +
                                 " fill edges, past the limit of " +
                                 std::to_string(longest_printed_fill) +
                                 " for this output; --output td writes its bags instead");
    }
}

result_printer::result_printer(const problem& p, const request& r)
    : m_json(r.output == output_format::jsonl), m_is_order(is_an_order(r.output)),
      m_fill_may_be_long(fill_may_be_too_long(p.graph, r)), m_with(r.with),
      m_line(m_json ? line_buffer("[", ',', "],") : line_buffer(" ", '-', "")),
      m_first_hyperedge(num_vertices(p.graph)), m_parts_orders(r.limit != 1U),
      m_has_weights(r.cost == cost_kind::fractional_hypertree) {
    if (r.output == output_format::count) {
        return;
    }
    const std::vector<std::string> names = names_of(p.graph);
    for (const auto* list : {&names, &p.hyperedges.names}) {
        for (const std::string& name : *list) {
            if (m_is_order) {
                m_line.add_name(boost_mintri::io::name_as_line(name));
            } else {
                m_line.add_name(m_json || r.output == output_format::td || needs_quotes(name)
                                    ? boost_mintri::io::json_quoted(name)
                                    : name);
            }
        }
    }
    if (r.output == output_format::iperm) {
        m_rows = rows_of(names);
    } else if (r.output == output_format::td) {
        m_td.emplace(names);
    } else if (r.output == output_format::htd) {
        m_td.emplace(names);
        m_htd_numbers = rows_of(p.hyperedges.names);
    } else if (r.output == output_format::dot) {
        m_dot.emplace(names);
    } else if (!p.forced_edges.empty()) {
        m_line.put(m_json ? R"(,"forced":[)" : "; forced:");
        add_edges(p.forced_edges);
        m_forced = m_line.text();
    }
}

/// An empty line follows each of several.
std::string_view result_printer::order_lines(const vertex_range& order) {
    m_line.clear();
    if (m_rows.empty()) {
        m_line.put_names('\n', '\n', order);
    }
    vertex_range places(m_rows.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        places[m_rows[order[i]]] = i;
    }
    for (const std::size_t place : places) {
        m_line.put("\n");
        m_line.put_number(place);
    }
    m_line.put(m_parts_orders ? "\n\n" : "\n");
    return m_line.text().substr(1);
}

void result_printer::add_covers(const cover_list& covers) {
    std::vector<vertex_range> edges(covers.size());
    std::transform(covers.begin(), covers.end(), edges.begin(), edges_in);
    add_sets("covers", edges, m_first_hyperedge);
    if (m_has_weights) {
        m_line.put(m_json ? R"(,"weights":[)" : "; weights:");
        for (const boost_mintri::weighted_cover& cover : covers) {
            m_line.put(m_json ? '[' + weights_in(cover, ",") + "],"
                              : " {" + weights_in(cover, " ") + '}');
        }
        end_list();
    }
}

void result_printer::add_covers_to_td(const cover_list& covers) {
    if (m_htd_numbers) {
        m_text = htd_from(m_text, covers, *m_htd_numbers);
        return;
    }
    m_line.clear();
    for (std::size_t node = 0; node < covers.size(); ++node) {
        m_line.put("c cover ");
        m_line.put_number(node + 1);
        m_line.put_names(' ', ' ', edges_in(covers[node]), m_first_hyperedge);
        m_line.put("\n");
        if (m_has_weights) {
            m_line.put("c weights " + std::to_string(node + 1) + ' ' +
                       weights_in(covers[node], " ") + '\n');
        }
    }
    m_text += m_line.text();
}

void result_printer::add_edges(const edge_range& edges) {
    m_line.put_pairs(edges);
    end_list();
}

std::string_view result_printer::print_bounds(const width_bounds& bounds) {
    if (m_td || m_dot || m_is_order) {
        return print(bounds.triangulation);
    }
    m_line.clear();
    m_line.put(m_json ? R"({"lower_bound":)" + std::to_string(bounds.lower_bound) +
                            R"(,"upper_bound":)" + std::to_string(bounds.upper_bound) +
                            R"(,"proven":)" + (bounds.proven ? "true" : "false")
                      : summary_of(bounds));
    if (m_json || m_with.minor) {
        add_sets("minor", bounds.minor);
    }
    return finish_line(bounds.triangulation, nullptr, nullptr);
}

void result_printer::start_line(int width, const edge_range& fill, const verdict* ranking) {
    m_line.clear();
    m_json ? m_line.put(R"({"width":)") : m_line.put("width ");
    width < 0 ? m_line.put("-1") : m_line.put_number(static_cast<std::size_t>(width));
    if (m_json) {
        m_line.put(R"(,"fill":[)");
    } else {
        m_line.put(", fill ");
        m_line.put_number(fill.size());
        m_line.put(fill.empty() ? "" : ":");
    }
    add_edges(fill);
    if (ranking != nullptr) {
        add_verdict(*ranking);
    }
}

void result_printer::add_verdict(const verdict& ranking) {
    if (m_json) {
        m_line.put(R"(,"cost":)" + ranking.cost + R"(,"proven":)" +
                   (ranking.proven ? "true" : "false"));
    } else {
        m_line.put("; cost " + ranking.cost + (ranking.proven ? ", proven" : ", not proven"));
    }
    m_line.put((m_json ? R"(,"lower_bound":)" : ", treewidth at least ") +
               std::to_string(ranking.lower_bound));
    if (m_json) {
        m_line.put(R"(,"cost_lower_bound":)" + ranking.cost_lower_bound);
    }
}

void result_printer::add_sets(std::string_view name, const std::vector<vertex_range>& sets,
                              std::size_t first_name) {
    m_line.put(m_json ? R"(,")" : "; ");
    m_line.put(name);
    m_line.put(m_json ? R"(":[)" : ":");
    for (const vertex_range& set : sets) {
        if (m_json) {
            m_line.put_names('[', ',', set, first_name);
            m_line.put("],");
        } else {
            m_line.put(" ");
            m_line.put_names('{', ' ', set, first_name);
            m_line.put("}");
        }
    }
    end_list();
}

void result_printer::add_link(std::size_t a, std::size_t b) {
    m_line.put(m_json ? "[" : " ");
    m_line.put_number(a);
    m_line.put(m_json ? "," : "-");
    m_line.put_number(b);
    if (m_json) {
        m_line.put("],");
    }
}

void result_printer::add_order(const vertex_range& order) {
    if (m_json) {
        m_line.put(order.empty() ? R"(,"order":[)" : R"(,"order":)");
        m_line.put_names('[', ',', order);
        m_line.put("]");
    } else {
        m_line.put("; order:");
        m_line.put_names(' ', ' ', order);
    }
}

void result_printer::end_list() {
    if (m_json) {
        m_line.drop(',');
        m_line.put("]");
    }
}

} // namespace mintri
