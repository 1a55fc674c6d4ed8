// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_OPTIONS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_OPTIONS_HPP

#include "request.hpp"

#include <boost/program_options/options_description.hpp>

namespace mintri {

/// The options of the command `r.what`. Notifying them fills `r`.
boost::program_options::options_description options_of(request& r);

} // namespace mintri

#endif
