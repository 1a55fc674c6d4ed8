// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP

#include "input.hpp"
#include "request.hpp"

#include <boost_mintri/io/write_dot.hpp>
#include <boost_mintri/io/write_td.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mintri {

using decomposition = boost_mintri::tree_decomposition<std::size_t>;

/// What `best` tells of a result.
struct verdict {
    std::string cost;
    bool proven = false;
    int lower_bound = 0;
};

inline std::string result_number(std::uint64_t number) {
    return '#' + std::to_string(number) + ' ';
}

/// Formats triangulations of one graph.
class result_printer {
public:
    result_printer(const named_graph& g, const request& r);

    /// With a given clique tree or else any, and without the number that the text format puts
    /// first. The view is valid until the next call.
    template <class Triangulation>
    std::string_view print(const Triangulation& t, const decomposition* td = nullptr,
                           const verdict* ranking = nullptr) {
        if (td == nullptr && (m_with.tree || m_td)) {
            m_own_tree = boost_mintri::make_tree_decomposition(t);
            td = &m_own_tree;
        }
        m_text.clear();
        if (m_td) {
            m_td->append(m_text, *td, [](std::size_t v) { return v; });
        } else if (m_dot) {
            m_dot->append(m_text, t, m_with.bags || m_with.tree ? td : nullptr);
        } else {
            const edge_range& fill = t.fill_edges();
            start_line(t.width(), fill, ranking);
            if (m_with.bags) {
                add_bags(t.bags());
            }
            if (m_with.tree) {
                add_tree(*td);
            }
            if (m_with.order) {
                add_order(t.elimination_order());
            }
            m_text += m_json ? "}\n" : "\n";
        }
        return m_text;
    }

private:
    using edge_range = std::vector<std::pair<std::size_t, std::size_t>>;
    using vertex_range = std::vector<std::size_t>;
    static constexpr std::size_t name_block = 16;

    struct name_place {
        std::size_t start;
        std::size_t size;
    };

    void start_line(int width, const edge_range& fill, const verdict* ranking);
    void add_fill(const edge_range& fill);
    void add_verdict(const verdict& ranking);
    void add_bags(const std::vector<vertex_range>& bags);
    void add_tree(const decomposition& td);
    void add_order(const vertex_range& order);
    void add_names(const vertex_range& vertices);

    bool m_json;
    result_parts m_with;
    std::optional<boost_mintri::io::detail::td_writer> m_td;
    std::optional<boost_mintri::io::detail::dot_writer> m_dot;
    std::string m_names; // all of them, escaped for the format, and then a block to spare
    std::vector<name_place> m_places;
    decomposition m_own_tree;
    std::string m_text;
};

} // namespace mintri

#endif
