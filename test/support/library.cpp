// SPDX-License-Identifier: BSL-1.0

#define MINTRI_TEST_INSTANTIATE template
#include "library.hpp"
