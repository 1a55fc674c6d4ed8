// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP

#include "htd.hpp"
#include "line_buffer.hpp"
#include "problem.hpp"
#include "request.hpp"

#include <boost_mintri/io/write_dot.hpp>
#include <boost_mintri/io/write_td.hpp>
#include <boost_mintri/treewidth.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mintri {

using decomposition = boost_mintri::tree_decomposition<std::size_t>;
using width_bounds = boost_mintri::treewidth_bounds<std::size_t>;

/// What `best` tells of a result.
struct verdict {
    std::string cost;
    bool proven = false;
    int lower_bound = 0; // on the width
    std::string cost_lower_bound;
    std::optional<cover_list> covers;
};

inline std::string result_number(std::uint64_t number) {
    return '#' + std::to_string(number) + ' ';
}

/// "treewidth 4, proven", or "treewidth 4 to 6, not proven".
std::string summary_of(const width_bounds& bounds);

/// As text, more would take gigabytes of memory and of disk.
inline constexpr std::size_t longest_printed_fill = 250'000'000;

/// Whether the output has the fill, and the graph has room for one that is longer.
bool fill_may_be_too_long(const compact_graph& g, const request& r);

void require_printable_fill(std::size_t size);

/// Formats triangulations of one graph.
class result_printer {
public:
    result_printer(const problem& p, const request& r);

    /// With a given clique tree or else its own, and without the number that the text format puts
    /// first. The view is valid until the next call.
    template <class Triangulation>
    std::string_view print(const Triangulation& t, const decomposition* td = nullptr,
                           const verdict* ranking = nullptr) {
        if (m_fill_may_be_long) {
            require_printable_fill(t.fill_size());
        }
        if (m_is_order) {
            return order_lines(t.elimination_order());
        }
        if (m_td || m_dot) {
            m_text.clear();
            if (m_dot && !m_with.bags) {
                m_dot->append(m_text, t);
            } else {
                td != nullptr ? add_drawing(t, *td) : add_drawing(t, t.tree());
            }
            if (m_td && ranking != nullptr && ranking->covers) {
                add_covers_to_td(*ranking->covers);
            }
            return m_text;
        }
        const edge_range& fill = t.fill_edges();
        start_line(t.width(), fill, ranking);
        return finish_line(t, td, ranking);
    }

    /// The formats that draw have the triangulation alone, and the others leave out its fill.
    std::string_view print_bounds(const width_bounds& bounds);

private:
    using edge_range = std::vector<std::pair<std::size_t, std::size_t>>;
    using vertex_range = std::vector<std::size_t>;

    template <class Triangulation>
    std::string_view finish_line(const Triangulation& t, const decomposition* td,
                                 const verdict* ranking) {
        m_line.put(m_forced);
        if (m_with.bags) {
            add_sets("bags", t.bags());
        }
        if (ranking != nullptr && ranking->covers) {
            add_covers(*ranking->covers);
        }
        if (m_with.tree) {
            td != nullptr ? add_tree(*td) : add_tree(t.tree());
        }
        if (m_with.order) {
            add_order(t.elimination_order());
        }
        m_line.put(m_json ? "}\n" : "\n");
        return m_line.text();
    }

    template <class Triangulation, class Tree>
    void add_drawing(const Triangulation& t, const Tree& tree) {
        m_td ? m_td->append(m_text, tree, [](std::size_t v) { return v; })
             : m_dot->append(m_text, t, tree);
    }

    template <class Tree>
    void add_tree(const Tree& tree) {
        m_line.put(m_json ? R"(,"tree":[)" : "; tree:");
        for (const auto e : boost::make_iterator_range(edges(tree))) {
            add_link(source(e, tree), target(e, tree));
        }
        end_list();
    }

    void start_line(int width, const edge_range& fill, const verdict* ranking);
    void add_verdict(const verdict& ranking);
    void add_sets(std::string_view name, const std::vector<vertex_range>& sets,
                  std::size_t first_name = 0);
    void add_edges(const edge_range& edges);
    void add_covers(const cover_list& covers);
    void add_covers_to_td(const cover_list& covers);
    std::string_view order_lines(const vertex_range& order);
    void add_link(std::size_t a, std::size_t b);
    void add_order(const vertex_range& order);
    void end_list();

    bool m_json;
    bool m_is_order;
    vertex_range m_rows; // for an inverse permutation
    bool m_fill_may_be_long;
    result_parts m_with;
    std::optional<boost_mintri::io::td_writer> m_td;
    std::optional<boost_mintri::io::dot_writer> m_dot;
    std::string m_text; // of those two
    line_buffer m_line; // it has the names of the vertices, and then those of the hyperedges
    std::size_t m_first_hyperedge;
    std::string m_forced; // the same in every line
    bool m_parts_orders;
    bool m_has_weights;
    std::optional<vertex_range> m_htd_numbers; // of the hyperedges
};

} // namespace mintri

#endif
