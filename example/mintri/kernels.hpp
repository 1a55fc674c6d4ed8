// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_KERNELS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_KERNELS_HPP

#include <boost_mintri/detail/compiled_once.hpp>

BOOST_MINTRI_DETAIL_KERNELS(extern template)

#endif
