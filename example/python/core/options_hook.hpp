// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_OPTIONS_HOOK_HPP
#define MINTRI_PYTHON_OPTIONS_HOOK_HPP

#include <boost_mintri/best_options.hpp>

namespace mintri_python {

/// What the module `_metis` hands to the core, in a capsule.
struct options_hook {
    boost_mintri::best_options (*apply)(boost_mintri::best_options);
};

} // namespace mintri_python

#endif
