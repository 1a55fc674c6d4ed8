// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CACHE_LINE_HPP
#define BOOST_MINTRI_DETAIL_CACHE_LINE_HPP

#include <cstddef>

namespace boost_mintri::detail {

/// What one thread writes at every step is aligned to this, or it slows those that read beside it.
/// The standard's constant varies with the compiler's flags, which a header cannot allow.
inline constexpr std::size_t cache_line = 64;

} // namespace boost_mintri::detail

#endif
