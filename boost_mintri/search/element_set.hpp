// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_ELEMENT_SET_HPP
#define BOOST_MINTRI_SEARCH_ELEMENT_SET_HPP

#include <boost/dynamic_bitset.hpp>

namespace boost_mintri {

/// A subset of a set system's universe, with one bit for each element.
using element_set = boost::dynamic_bitset<>;

} // namespace boost_mintri

#endif
