// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_GRAPH_PROPERTY_VALUE_HPP
#define BOOST_MINTRI_DETAIL_GRAPH_PROPERTY_VALUE_HPP

#include <boost/property_map/property_map.hpp>

namespace boost_mintri::detail {

/// Boost's `get` takes a signed key for a pointer, which would make compilers warn in users'
/// builds.
template <class PropertyMap, class Key>
auto property_value(const PropertyMap& map, const Key& key) {
    if constexpr (std::is_pointer_v<PropertyMap>) {
        return map[key];
    } else {
        using boost::get;
        return get(map, key);
    }
}

} // namespace boost_mintri::detail

#endif
