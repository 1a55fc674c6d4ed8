// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_SIGNALS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_SIGNALS_HPP

namespace mintri {

/// From now on SIGINT, SIGTERM and SIGHUP end the program at once, with status 128 + the signal,
/// and a failed write is an error code rather than a signal.
void handle_signals();

/// From now on those signals are only noted, so that the work can end at a whole result. A repeat
/// of one, a second or more later, still ends the program at once.
void defer_signals();

/// The signal that was noted, or 0.
int pending_signal();

} // namespace mintri

#endif
