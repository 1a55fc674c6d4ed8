// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SEARCH_ACTION_HPP
#define BOOST_MINTRI_SEARCH_ACTION_HPP

namespace boost_mintri {

/// What a visitor's `node_expanded` may return, besides nothing and bool.
enum class search_action {
    proceed,
    prune, ///< leaves out this node's neighbours; the node itself is still reported
    stop
};

} // namespace boost_mintri

#endif
