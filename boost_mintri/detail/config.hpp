// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CONFIG_HPP
#define BOOST_MINTRI_DETAIL_CONFIG_HPP

#include <cstddef>

// A function that knows no type of the user's is declared with this in a header, and defined in the
// .ipp file beside it. That is included by its header, or else by src.hpp alone.
#ifdef BOOST_MINTRI_SEPARATE_COMPILATION
#define BOOST_MINTRI_DECL
#else
#define BOOST_MINTRI_DECL inline
#endif

// In the place of BOOST_MINTRI_DECL, and on the definition too, for a function that uses large
// templates and that many programs never call. An inline function would instantiate them anyway.
#ifdef BOOST_MINTRI_SEPARATE_COMPILATION
#define BOOST_MINTRI_ON_DEMAND
#else
#define BOOST_MINTRI_ON_DEMAND template <class...>
#endif

namespace boost_mintri::detail {

/// What one thread writes at every step is aligned to this, or it slows those that read beside it.
/// The standard's constant varies with the compiler's flags, which a header cannot allow.
inline constexpr std::size_t cache_line = 64;

} // namespace boost_mintri::detail

#endif
