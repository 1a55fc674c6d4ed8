// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_TD_IPP
#define BOOST_MINTRI_IO_READ_TD_IPP

#include <boost_mintri/io/detail/name_index.hpp>
#include <boost_mintri/io/read_td.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <iterator>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io {

namespace detail {

/// A PACE .td file, as strictly as PACE's validator reads it. Bags and vertices are numbered from
/// 0.
class td_reader {
public:
    explicit td_reader(line_reader& in) : m_in(in) {
        in.stop_keeping();
        for (std::string_view line; in.next(line);) {
            read_line(line);
        }
        if (m_header_line == 0) {
            in.fail_at(0, "expected the line 's td BAGS LARGEST VERTICES', found none");
        }
        end_bags();
        if (m_largest_found != m_largest) {
            in.fail_at(m_header_line, "the header says that the largest bag has " +
                                          std::to_string(m_largest) + " vertices, but it has " +
                                          std::to_string(m_largest_found));
        }
    }

    /// With the vertices that `vertex_at(number)` gives.
    template <class VertexAt>
    tree_decomposition<std::size_t> decomposition(VertexAt vertex_at) const {
        const auto described = [&](const std::vector<std::size_t>& numbers) {
            std::vector<std::size_t> vertices;
            std::transform(numbers.begin(), numbers.end(), std::back_inserter(vertices), vertex_at);
            return vertices;
        };
        tree_decomposition<std::size_t> td(m_bags.size());
        for (std::size_t node = 0; node < m_bags.size(); ++node) {
            td[node].bag = described(m_bags[node].second);
        }
        for (const auto& [a, b] : m_links) {
            const auto& [small, large] =
                std::minmax(m_bags[a].second, m_bags[b].second,
                            [](const auto& x, const auto& y) { return x.size() < y.size(); });
            std::vector<std::size_t> shared;
            std::copy_if(small.begin(), small.end(), std::back_inserter(shared),
                         [&large = large](std::size_t v) {
                             return std::binary_search(large.begin(), large.end(), v);
                         });
            add_edge(a, b, {described(shared)}, td);
        }
        return td;
    }

    /// Where each of the file's vertices is among the graph's. The file's comments decide, if they
    /// name them. Otherwise names that count from 0 or from 1 do, and otherwise the order.
    std::vector<std::size_t> positions_among(const std::vector<std::string>& names,
                                             bool reads_comments) const {
        if (m_vertices != names.size()) {
            m_in.fail_at(m_header_line, "the decomposition is of another graph: it has " +
                                            std::to_string(m_vertices) +
                                            " vertices, and the graph has " +
                                            std::to_string(names.size()));
        }
        const name_index index(names);
        if (reads_comments && !m_names.empty()) {
            return named_positions(index);
        }
        std::vector<std::size_t> positions;
        for (const std::size_t first : {1U, 0U}) {
            positions.clear();
            while (const auto found = index.find(std::to_string(first + positions.size()))) {
                positions.push_back(*found);
            }
            if (positions.size() == names.size()) {
                return positions;
            }
        }
        positions.resize(names.size());
        std::iota(positions.begin(), positions.end(), 0);
        return positions;
    }

private:
    struct named_vertex {
        std::uint64_t number;
        std::string name;
        std::size_t line;
    };

    void read_line(std::string_view line) {
        const std::string_view whole = line;
        const std::string_view start = take_word(line);
        if (start == "c") {
            read_comment(line);
        } else if (start == "s" && m_header_line == 0) {
            read_header(line);
        } else if (start.empty()) {
            m_in.fail("a .td file may have no empty line");
        } else if (m_header_line == 0) {
            m_in.expected("the line 's td BAGS LARGEST VERTICES'", whole);
        } else if (start == "b" && m_links.empty()) {
            read_bag(line);
        } else if (count_words(line) == 1 && is_digit(start[0])) {
            end_bags();
            const std::size_t a = number_in(start, m_declared, "a bag");
            m_links.emplace_back(a, number_in(take_word(line), m_declared, "a bag"));
        } else {
            m_in.expected(m_links.empty() ? "a bag or a link between two bags"
                                          : "a link between two bags",
                          whole);
        }
    }

    void read_comment(std::string_view rest) {
        const auto number =
            take_word(rest) == "vertex" ? to_natural(take_word(rest)) : std::nullopt;
        if (auto name = number ? json_unquoted(trimmed(rest)) : std::nullopt) {
            m_names.push_back({*number, std::move(*name), m_in.line_number()});
        }
    }

    void read_header(std::string_view rest) {
        if (const std::string_view kind = take_word(rest); kind != "td") {
            m_in.expected("'td'", kind);
        }
        m_declared = m_in.natural(take_word(rest), "the number of bags");
        m_largest = m_in.natural(take_word(rest), "the size of the largest bag");
        m_vertices = m_in.natural(take_word(rest), "the number of vertices");
        m_in.end_of_line(rest);
        m_header_line = m_in.line_number();
    }

    std::size_t number_in(std::string_view word, std::uint64_t count, const char* what) const {
        const std::uint64_t number = to_natural(word).value_or(0);
        if (number == 0 || number > count) {
            m_in.expected(what + (" from 1 to " + std::to_string(count)), word);
        }
        return static_cast<std::size_t>(number - 1);
    }

    void read_bag(std::string_view rest) {
        std::vector<std::size_t>& bag =
            m_bags.emplace_back(number_in(take_word(rest), m_declared, "a bag"), 0).second;
        for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
            bag.push_back(number_in(word, m_vertices, "a vertex"));
        }
        boost_mintri::detail::sort_and_drop_repeats(bag);
        m_largest_found = std::max(m_largest_found, bag.size());
    }

    void end_bags() {
        if (!m_links.empty()) {
            return;
        }
        std::stable_sort(m_bags.begin(), m_bags.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        for (std::size_t i = 0; i < std::max<std::uint64_t>(m_bags.size(), m_declared); ++i) {
            if (i < m_bags.size() && m_bags[i].first < i) {
                m_in.fail_at(0, "bag " + std::to_string(i) + " is there twice");
            }
            if (i == m_bags.size() || m_bags[i].first > i) {
                m_in.fail_at(0, "bag " + std::to_string(i + 1) + " is missing");
            }
        }
    }

    std::vector<std::size_t> named_positions(const name_index& index) const {
        const auto size = static_cast<std::size_t>(m_vertices);
        std::vector<std::size_t> positions(size, size);
        std::vector<char> is_taken(size);
        for (const auto& [number, name, line] : m_names) {
            const auto position = index.find(name);
            if (!position) {
                m_in.fail_at(line,
                             "the decomposition is of another graph: this one has no vertex " +
                                 shown(name));
            }
            if (number == 0 || number > size || std::exchange(is_taken[*position], 1) != 0) {
                m_in.fail_at(line, "expected a new name for a vertex from 1 to " +
                                       std::to_string(size) + ", found " + shown(name));
            }
            positions[static_cast<std::size_t>(number - 1)] = *position;
        }
        if (const auto unnamed = std::find(positions.begin(), positions.end(), size);
            unnamed != positions.end()) {
            m_in.fail_at(0, "the comments name some vertices, but not vertex " +
                                std::to_string(unnamed - positions.begin() + 1));
        }
        return positions;
    }

    line_reader& m_in;
    std::size_t m_header_line = 0;
    std::uint64_t m_declared = 0;
    std::uint64_t m_largest = 0;
    std::uint64_t m_vertices = 0;
    std::size_t m_largest_found = 0;
    std::vector<std::pair<std::size_t, std::vector<std::size_t>>> m_bags; // each with its number
    std::vector<std::pair<std::size_t, std::size_t>> m_links;
    std::vector<named_vertex> m_names;
};

tree_decomposition<std::size_t> read_td_positions(std::istream& in, const std::string& source,
                                                  const std::vector<std::string>& names,
                                                  bool reads_comments) {
    read_options options;
    options.source = source;
    line_reader lines(in, options);
    const td_reader file(lines);
    const std::vector<std::size_t> positions = file.positions_among(names, reads_comments);
    return file.decomposition([&](std::size_t number) { return positions[number]; });
}

} // namespace detail

tree_decomposition<std::size_t> read_td(std::istream& in) {
    const read_options options;
    detail::line_reader lines(in, options);
    return detail::td_reader(lines).decomposition([](std::size_t number) { return number; });
}

} // namespace boost_mintri::io

#endif
