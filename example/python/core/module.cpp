// SPDX-License-Identifier: BSL-1.0

#include "types.hpp"

#include <boost_mintri/limits.hpp>
#include <boost_mintri/version.hpp>

// NOLINTNEXTLINE(readability-identifier-naming, misc-*, performance-*): nanobind's own code
NB_MODULE(_core, module) {
    using namespace mintri_python;
    module.attr("version") = BOOST_MINTRI_VERSION_STRING;
    // Results may be alive at exit, in a notebook or a daemon thread.
    nb::set_leak_warnings(false);
    const nb::exception<mt::limit_exceeded> limit(module, "LimitExceeded", PyExc_RuntimeError);
    limit.attr("__module__") = "mintri";
    limit.attr("__doc__") = "A computation would go past a limit on size, memory or time.";
    bind_graph(module);
    bind_filters(module);
    bind_triangulation(module);
    bind_listing(module);
    bind_forest(module);
    bind_best(module);
    bind_optimizer(module);
    bind_gathering(module);
    bind_reading(module);
    bind_contraction(module);
}
