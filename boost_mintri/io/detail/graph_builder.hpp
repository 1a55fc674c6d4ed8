// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_GRAPH_BUILDER_HPP

#include <boost_mintri/io/compact_graph.hpp>
#include <boost_mintri/io/detail/link_list.hpp>
#include <boost_mintri/io/detail/similar_names.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Adds the vertices to the links, within their limit. They are either all named, or all numbered.
/// Nothing is allocated on a header's word alone.
class graph_builder : public link_list {
public:
    explicit graph_builder(line_reader& in) : link_list(in), m_in(in) {}

    vertex size() const { return m_size; }

    void check_vertices(std::uint64_t count) const {
        m_in.check_limit(count, std::min<std::uint64_t>(m_in.options().max_vertices, no_vertex - 2),
                         "vertices");
    }

    /// The names are then consecutive numbers.
    void set_numbered(std::uint64_t count, std::uint64_t first_name) {
        check_vertices(count);
        m_size = static_cast<vertex>(count);
        m_first_name = first_name;
    }

    vertex find(std::string_view name) const {
        const auto found = m_by_name.find(name);
        return found == m_by_name.end() ? no_vertex : found->second;
    }

    /// Adds the vertex if it is new.
    vertex named(std::string_view name) {
        if (const vertex known = find(name); known != no_vertex) {
            return known;
        }
        check_vertices(std::uint64_t{m_size} + 1);
        m_by_name.emplace(m_names.emplace_back(name), m_size);
        return m_size++;
    }

    const std::string& name(vertex v) const { return m_names[v]; }

    /// Names the vertices by `labels` instead, unless one is missing or two are the same.
    void prefer_labels(std::vector<std::string> labels) {
        std::deque<std::string> names(std::make_move_iterator(labels.begin()),
                                      std::make_move_iterator(labels.end()));
        std::unordered_map<std::string_view, vertex> by_name;
        for (const std::string& label : names) {
            if (!label.empty()) {
                by_name.emplace(label, static_cast<vertex>(by_name.size()));
            }
        }
        if (by_name.size() == m_size && names.size() == m_size) {
            m_names.swap(names);
            m_by_name.swap(by_name);
        } else if (!by_name.empty()) {
            m_in.note(
                "the vertices are named by their ids, because not each has a label of its own");
        }
    }

    void set_cardinality(vertex v, std::uint64_t states) {
        if (states == 0) {
            m_in.fail("expected at least one state for the variable " +
                      shown(m_names.empty() ? std::to_string(v) : m_names[v]));
        }
        m_cardinalities.emplace_back(v, states);
    }

    compact_graph finish() {
        if (const auto similar = find_similar_names(m_names, m_by_name)) {
            m_in.note(*similar);
        }
        m_by_name = decltype(m_by_name)();
        std::vector<vertex_attributes> vertices(m_size);
        for (vertex v = 0; v < m_size; ++v) {
            vertices[v].name =
                m_names.empty() ? std::to_string(m_first_name + v) : std::move(m_names[v]);
        }
        m_names.clear();
        for (const auto& [v, states] : m_cardinalities) {
            vertices[v].cardinality = states;
        }
        sparse_graph graph = join(vertices);
        return {std::move(graph), std::move(vertices)};
    }

private:
    line_reader& m_in;
    vertex m_size = 0;
    std::uint64_t m_first_name = 1;
    std::deque<std::string> m_names; // a deque, so that views of them stay valid
    std::unordered_map<std::string_view, vertex> m_by_name;
    std::vector<std::pair<vertex, std::uint64_t>> m_cardinalities;
};

/// The vertex, from 0, that a number from `first` on stands for.
inline vertex numbered_vertex(const line_reader& in, std::uint64_t number, std::uint64_t first,
                              std::uint64_t size) {
    if (number < first || number - first >= size) {
        in.fail((size == 0 ? "expected no vertex"
                           : "expected a vertex from " + std::to_string(first) + " to " +
                                 std::to_string(first + size - 1)) +
                ", found " + std::to_string(number));
    }
    return static_cast<vertex>(number - first);
}

/// All the words of `line`, as vertices that are numbered from 1.
inline void read_numbered_vertices(const line_reader& in, std::string_view line, vertex size,
                                   vertex_list& vertices) {
    vertices.clear();
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
        vertices.push_back(numbered_vertex(in, in.natural(word, "a vertex number"), 1, size));
    }
}

/// Vertices that are numbered from 1, unless a 0 comes before the number of the last vertex does.
class zero_or_one_based {
public:
    /// The number as it is written.
    vertex checked(const line_reader& in, std::uint64_t number, std::uint64_t size) {
        m_has_zero = m_has_zero || (number == 0 && !m_has_last);
        m_has_last = m_has_last || number == size;
        numbered_vertex(in, number, m_has_zero ? 0 : 1, size);
        return static_cast<vertex>(number);
    }

    /// For a graph whose edges have those numbers. `things` is what a note calls the vertices.
    void renumber(line_reader& in, graph_builder& graph, std::uint64_t size,
                  const std::string& things) const {
        if (m_has_zero) {
            in.note("the " + things + " are numbered from 0");
        }
        const vertex first = m_has_zero ? 0 : 1;
        graph.set_numbered(size, first);
        for (auto& [u, v] : graph.edges()) {
            u -= first;
            v -= first;
        }
    }

private:
    bool m_has_zero = false;
    bool m_has_last = false;
};

} // namespace boost_mintri::io::detail

#endif
