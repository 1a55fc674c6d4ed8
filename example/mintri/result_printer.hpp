// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_RESULT_PRINTER_HPP

#include "input.hpp"
#include "request.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mintri {

/// Formats triangulations of one graph.
class result_printer {
public:
    result_printer(const named_graph& g, const request& r);

    /// The `number`-th result, from 1. The view is valid until the next call.
    template <class Triangulation>
    std::string_view print(std::uint64_t number, const Triangulation& t) {
        m_text.clear();
        if (m_format == output_format::jsonl) {
            print_json(t.width(), t.fill_edges());
        } else {
            print_text(number, t.width(), t.fill_edges());
        }
        return m_text;
    }

private:
    using edge_range = std::vector<std::pair<std::size_t, std::size_t>>;

    void print_text(std::uint64_t number, int width, const edge_range& fill);
    void print_json(int width, const edge_range& fill);

    output_format m_format;
    std::vector<std::string> m_names; // escaped for the format
    std::string m_text;
};

} // namespace mintri

#endif
