// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_OPTIONAL_METIS_HPP
#define MINTRI_OPTIONAL_METIS_HPP

#ifdef MINTRI_HAS_METIS
#include <boost_mintri/metis.hpp>
#endif

namespace mintri {

template <class Options>
Options with_metis_if_built(const Options& options) {
#ifdef MINTRI_HAS_METIS
    return boost_mintri::with_metis(options);
#else
    return options;
#endif
}

} // namespace mintri

#endif
