// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_SINGLE_FLIP_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_SINGLE_FLIP_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>

namespace boost_mintri::detail {

/// The sorted fill after Flip of its edge `e`, and after Del too if asked.
BOOST_MINTRI_ON_DEMAND edge_list flipped_fill(const sparse_graph& g, const edge_list& fill,
                                              vertex_pair e, bool with_del);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/kernel/single_flip.ipp>
#endif

#endif
