// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_MAKE_FILTER_HPP
#define BOOST_MINTRI_DETAIL_CALLS_MAKE_FILTER_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/enumeration/graph_filter.hpp>

#include <memory>

namespace boost_mintri::detail {

/// For a graph of so many vertices.
BOOST_MINTRI_DECL std::shared_ptr<const graph_filter> make_filter(bag_rules rules, vertex size);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/calls/make_filter.ipp>
#endif

#endif
