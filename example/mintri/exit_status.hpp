// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_EXIT_STATUS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_EXIT_STATUS_HPP

#include <functional>

namespace mintri {

/// Runs a program's work and gives its exit status. An exception becomes a message.
int exit_status_of(const std::function<void()>& work);

} // namespace mintri

#endif
