// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_WRITE_TD_HPP
#define BOOST_MINTRI_IO_WRITE_TD_HPP

#include <boost_mintri/io/detail/quoting.hpp>
#include <boost_mintri/io/detail/vertex_names.hpp>
#include <boost_mintri/io/detail/words.hpp>
#include <boost_mintri/tree_decomposition.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <vector>

namespace boost_mintri::io {
namespace detail {

class td_writer {
public:
    explicit td_writer(const std::vector<std::string>& names) : m_numbers(names) {
        if (!are_numbers_from_one(names)) {
            for (std::size_t v = 0; v < names.size(); ++v) {
                m_numbers[v] = std::to_string(v + 1);
                m_comments += "c vertex " + m_numbers[v] + ' ' + json_quoted(names[v]) + '\n';
            }
        }
    }

    template <class Vertex, class PositionOf>
    void append(std::string& text, const tree_decomposition<Vertex>& td,
                PositionOf position) const {
        std::size_t largest = 0;
        for (std::size_t node = 0; node < num_vertices(td); ++node) {
            largest = std::max(largest, td[node].bag.size());
        }
        text += "s td " + std::to_string(num_vertices(td)) + ' ' + std::to_string(largest) + ' ' +
                std::to_string(m_numbers.size()) + '\n' + m_comments;
        for (std::size_t node = 0; node < num_vertices(td); ++node) {
            text.append("b ").append(std::to_string(node + 1));
            for (const Vertex& v : td[node].bag) {
                text.append(" ").append(m_numbers[position(v)]);
            }
            text += '\n';
        }
        for (const auto e : boost::make_iterator_range(edges(td))) {
            text +=
                std::to_string(source(e, td) + 1) + ' ' + std::to_string(target(e, td) + 1) + '\n';
        }
    }

private:
    static bool are_numbers_from_one(const std::vector<std::string>& names) {
        std::vector<bool> seen(names.size() + 1);
        for (const std::string& name : names) {
            const auto number = to_natural(name);
            if (!number || name[0] == '0' || *number > names.size() || seen[*number]) {
                return false;
            }
            seen[*number] = true;
        }
        return true;
    }

    std::vector<std::string> m_numbers;
    std::string m_comments;
};

} // namespace detail

/// Writes a decomposition of `g` as a PACE .td file. If the names are 1 to n in some order, they
/// are the numbers. Otherwise vertices are numbered as in `vertices(g)`, and comments give their
/// names.
template <class Graph, class Vertex, class NameMap = detail::default_names>
void write_td(std::ostream& out, const Graph& g, const tree_decomposition<Vertex>& td,
              NameMap names = {}) {
    const boost_mintri::detail::vertex_numbering<Graph> numbering(g);
    std::string text;
    detail::td_writer(detail::names_of(numbering.descriptors(), names))
        .append(text, td, [&](const Vertex& v) { return numbering.number(v, "a bag"); });
    out << text;
}

} // namespace boost_mintri::io

#endif
