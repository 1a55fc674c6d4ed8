// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_ALL_METHODS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_ALL_METHODS_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/optimiser/search.hpp>

#include <vector>

namespace boost_mintri::detail {

BOOST_MINTRI_DECL const std::vector<method_row>& all_methods();

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/calls/all_methods.ipp>
#endif

#endif
