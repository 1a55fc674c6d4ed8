// SPDX-License-Identifier: BSL-1.0

#define BOOST_TEST_MODULE boost_mintri
#include <boost/test/unit_test.hpp>
