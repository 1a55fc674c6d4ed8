// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_SIGNALS_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_SIGNALS_HPP

#include <boost/core/noncopyable.hpp>

#include <chrono>

namespace mintri {

/// From now on SIGINT, SIGTERM and SIGHUP end the program at once, unless its caller has them
/// ignored, and a failed write is an error code rather than a signal.
void handle_signals();

/// From now on those signals are only noted, so that the work can end at a whole result. A repeat
/// of one, a second or more later, still ends the program at once.
void defer_signals();

/// The signal that was noted, or 0.
int pending_signal();

/// From now on SIGUSR1 and SIGXCPU, with which batch schedulers warn of the end, ask for a save.
void listen_for_save_requests();

bool is_save_requested();

/// Likewise, and it counts as granted.
bool take_save_request();

/// A shell stops its loop only if the program has died of the signal.
void die_of_pending_signal();

/// Lasts for one write to a pipe or a terminal. Once a signal has been noted, one that hangs for
/// two seconds ends the program.
struct watched_write : boost::noncopyable {
    watched_write();
    ~watched_write();
};

/// Likewise from this time on, with status 1.
void watch_writes_from(std::chrono::steady_clock::time_point deadline);

} // namespace mintri

#endif
