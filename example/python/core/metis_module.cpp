// SPDX-License-Identifier: BSL-1.0

// A module of its own, so that a wheel also loads on a machine without METIS.

#include "options_hook.hpp"

#include <nanobind/nanobind.h>

#include <boost_mintri/metis.hpp>

// NOLINTNEXTLINE(readability-identifier-naming, misc-*, performance-*): nanobind's own code
NB_MODULE(_metis, module) {
    static const mintri_python::options_hook hook{&boost_mintri::with_metis<>};
    module.attr("with_metis") = nanobind::capsule(&hook);
}
