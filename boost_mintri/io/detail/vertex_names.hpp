// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_VERTEX_NAMES_HPP
#define BOOST_MINTRI_IO_DETAIL_VERTEX_NAMES_HPP

#include <boost_mintri/detail/graph/property_value.hpp>
#include <boost_mintri/detail/graph/vertex_numbering.hpp>

#include <string>
#include <type_traits>
#include <vector>

namespace boost_mintri::io::detail {

/// Stands for a name map that the caller left out: vertices are named by position, from 1.
struct default_names {};

template <class Vertex, class NameMap>
std::vector<std::string> names_of(const std::vector<Vertex>& vertices,
                                  [[maybe_unused]] const NameMap& map) {
    static_assert(!std::is_same_v<NameMap, const char*>,
                  "boost_mintri: the names must be a property map, not one string");
    std::vector<std::string> names;
    names.reserve(vertices.size());
    for ([[maybe_unused]] const Vertex& v : vertices) {
        using boost_mintri::detail::property_value;
        if constexpr (std::is_same_v<NameMap, default_names>) {
            names.push_back(std::to_string(names.size() + 1));
        } else if constexpr (std::is_integral_v<std::decay_t<decltype(property_value(map, v))>>) {
            names.push_back(std::to_string(property_value(map, v)));
        } else {
            names.emplace_back(property_value(map, v));
        }
    }
    return names;
}

} // namespace boost_mintri::io::detail

#endif
