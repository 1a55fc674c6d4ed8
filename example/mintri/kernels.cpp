// SPDX-License-Identifier: BSL-1.0

#include "kernels.hpp"

BOOST_MINTRI_DETAIL_KERNELS(template)
