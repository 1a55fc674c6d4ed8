// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_FOREST_SETTINGS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_FOREST_SETTINGS_HPP

#include "request.hpp"

#include <boost_mintri/forest_options.hpp>

namespace mintri {

/// The request's limits, with a progress line and an end on a signal.
boost_mintri::forest_options forest_settings(const request& r);

} // namespace mintri

#endif
