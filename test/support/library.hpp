// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_LIBRARY_HPP
#define BOOST_MINTRI_TEST_SUPPORT_LIBRARY_HPP

#include <boost_mintri/mintri.hpp>

// The kernels are most of the compile time, so the tests compile them once, in library.cpp.

#ifndef MINTRI_TEST_INSTANTIATE
#define MINTRI_TEST_INSTANTIATE extern template
#endif

namespace boost_mintri::detail {

MINTRI_TEST_INSTANTIATE std::unique_ptr<cursor>
make_reverse_cursor(const dense_graph&, const rooted_atom&, stop_check&);
MINTRI_TEST_INSTANTIATE std::unique_ptr<cursor>
make_proximity_cursor(const dense_graph&, const rooted_atom&, memory_budget&, stop_check&);

} // namespace boost_mintri::detail

namespace mt = boost_mintri;

#endif
