// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_VERTEX_NUMBERING_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_VERTEX_NUMBERING_HPP

#include <boost_mintri/detail/graph/graph_concepts.hpp>
#include <boost_mintri/detail/graph/property_value.hpp>
#include <boost_mintri/detail/graph/vertex_interner.hpp>
#include <boost_mintri/detail/vertex.hpp>
#include <boost_mintri/limits.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Stands for an index map that the caller left out.
struct default_index {};

/// Finds vertices by distinct integer keys: in a table where they are dense, else by hashing.
template <class KeyOf>
class lookup_by_key {
public:
    template <class Vertex>
    lookup_by_key(const std::vector<Vertex>& vertices, KeyOf key_of)
        : m_key_of(std::move(key_of)), m_table(2 * vertices.size(), no_vertex) {
        for (vertex i = 0; i < vertices.size(); ++i) {
            const std::uint64_t key = m_key_of(vertices[i]);
            vertex& slot = key < m_table.size() ? m_table[static_cast<std::size_t>(key)]
                                                : m_rest.try_emplace(key, no_vertex).first->second;
            if (std::exchange(slot, i) != no_vertex) {
                throw std::invalid_argument("two vertices have the index " + std::to_string(key));
            }
        }
    }

    template <class Vertex>
    vertex find(const Vertex& v) const {
        const std::uint64_t key = m_key_of(v);
        if (key < m_table.size()) {
            return m_table[static_cast<std::size_t>(key)];
        }
        const auto found = m_rest.find(key);
        return found == m_rest.end() ? no_vertex : found->second;
    }

private:
    KeyOf m_key_of;
    vertex_list m_table;
    std::unordered_map<std::uint64_t, vertex> m_rest;
};

/// Integers and pointers are their own keys. That spares asking for the vertex_index of a graph
/// with listS vertices, which does not compile if there is none and may be stale if there is.
template <class Graph, class Vertex, class IndexMap>
auto make_lookup([[maybe_unused]] const Graph& g, const std::vector<Vertex>& vertices,
                 [[maybe_unused]] IndexMap index) {
    if constexpr (!std::is_same_v<IndexMap, default_index>) {
        return lookup_by_key(vertices, [index](const Vertex& v) {
            return static_cast<std::uint64_t>(property_value(index, v));
        });
    } else if constexpr (std::is_integral_v<Vertex> || std::is_enum_v<Vertex>) {
        return lookup_by_key(vertices, [](Vertex v) { return static_cast<std::uint64_t>(v); });
    } else if constexpr (std::is_pointer_v<Vertex>) {
        return lookup_by_key(
            vertices, [](Vertex v) { return std::uint64_t{reinterpret_cast<std::uintptr_t>(v)}; });
    } else if constexpr (boost::is_detected_v<bgl::vertex_index_call, Graph>) {
        return make_lookup(g, vertices, bgl::vertex_index_of(g));
    } else {
        vertex_interner<Vertex> numbers;
        for (const Vertex& v : vertices) {
            numbers.number(v);
        }
        return numbers;
    }
}

/// Numbers the vertices in the order of `vertices(g)`. The index map only helps to find them.
template <class Graph, class IndexMap = default_index>
class vertex_numbering {
public:
    using descriptor = vertex_of<Graph>;

    explicit vertex_numbering(const Graph& g, IndexMap index = {})
        : m_descriptors(list_vertices(g)), m_lookup(make_lookup(g, m_descriptors, index)) {}

    const std::vector<descriptor>& descriptors() const { return m_descriptors; }

    /// `no_vertex` if `v` is not in the graph.
    vertex find(const descriptor& v) const { return m_lookup.find(v); }

    /// `holder` says, for the error, where `v` came from.
    vertex number(const descriptor& v, const char* holder) const {
        const vertex found = find(v);
        if (found == no_vertex) {
            throw std::invalid_argument(std::string(holder) +
                                        " has a vertex that is not in the graph");
        }
        return found;
    }

    template <class Range>
    vertex_list numbers(const Range& range, const char* holder) const {
        vertex_list result;
        for (const auto& v : range) {
            result.push_back(number(static_cast<descriptor>(v), holder));
        }
        return result;
    }

    template <class Range>
    vertex_list permutation(const Range& order) const {
        vertex_list result = numbers(order, "the elimination order");
        std::vector<bool> seen(m_descriptors.size());
        for (std::size_t i = 0; i < result.size(); ++i) {
            if (seen[result[i]]) {
                throw std::invalid_argument("the elimination order repeats a vertex at position " +
                                            std::to_string(i));
            }
            seen[result[i]] = true;
        }
        if (result.size() != seen.size()) {
            throw std::invalid_argument("the elimination order has only " +
                                        std::to_string(result.size()) + " of the graph's " +
                                        std::to_string(seen.size()) + " vertices");
        }
        return result;
    }

private:
    /// Counts for itself, because a filtered_graph's num_vertices includes the hidden ones.
    static std::vector<descriptor> list_vertices(const Graph& g) {
        std::vector<descriptor> listed;
        for (auto [v, end] = bgl::vertices_of(g); v != end; ++v) {
            listed.push_back(*v);
        }
        if (listed.size() >= no_vertex) {
            throw limit_exceeded("the graph has more vertices than 32 bits can number");
        }
        return listed;
    }

    std::vector<descriptor> m_descriptors;
    decltype(make_lookup(std::declval<const Graph&>(), m_descriptors,
                         std::declval<IndexMap>())) m_lookup;
};

} // namespace boost_mintri::detail

#endif
