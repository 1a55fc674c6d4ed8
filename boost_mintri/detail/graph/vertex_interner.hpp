// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_VERTEX_INTERNER_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_VERTEX_INTERNER_HPP

#include <boost_mintri/detail/vertex.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <algorithm>
#include <functional>
#include <map>
#include <type_traits>
#include <unordered_map>
#include <vector>

namespace boost_mintri::detail {

template <class T>
using hash_call = decltype(std::hash<T>()(std::declval<const T&>()));

template <class T>
using less_call = decltype(std::declval<const T&>() < std::declval<const T&>());

/// Numbers descriptors as they come, where there is no index to ask. Equality is all that BGL
/// promises of them, so that is the last resort.
template <class Vertex>
class vertex_interner {
public:
    const std::vector<Vertex>& descriptors() const { return m_descriptors; }

    /// `no_vertex` if it has not come.
    vertex find(const Vertex& v) const {
        if constexpr (has_map) {
            const auto found = m_numbers.find(v);
            return found == m_numbers.end() ? no_vertex : found->second;
        } else {
            const auto found = std::find(m_descriptors.begin(), m_descriptors.end(), v);
            return found == m_descriptors.end()
                       ? no_vertex
                       : static_cast<vertex>(found - m_descriptors.begin());
        }
    }

    vertex number(const Vertex& v) {
        if (const vertex known = find(v); known != no_vertex) {
            return known;
        }
        const auto next = static_cast<vertex>(m_descriptors.size());
        m_descriptors.push_back(v);
        if constexpr (has_map) {
            m_numbers.emplace(v, next);
        }
        return next;
    }

private:
    static constexpr bool has_hash = boost::is_detected_v<hash_call, Vertex>;
    static constexpr bool has_map = has_hash || boost::is_detected_v<less_call, Vertex>;

    std::vector<Vertex> m_descriptors;
    std::conditional_t<has_hash, std::unordered_map<Vertex, vertex>, std::map<Vertex, vertex>>
        m_numbers;
};

} // namespace boost_mintri::detail

#endif
