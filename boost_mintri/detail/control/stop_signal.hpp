// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CONTROL_STOP_SIGNAL_HPP
#define BOOST_MINTRI_DETAIL_CONTROL_STOP_SIGNAL_HPP

#include <boost_mintri/limits.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <boost/config.hpp>

#include <optional>
#include <string>
#include <utility>

namespace boost_mintri::detail {

/// How work ends early inside the library. Nothing that a user's callback throws can be mistaken
/// for it, and it never leaves a call: the two functions below stand at every call's edge.
struct stop_signal {
    enum class kind {
        condition, ///< the caller has asked for it, for `reason`
        time,      ///< a time limit has come before the answer
        memory,
        work ///< an attempt has used up its allowance
    };

    kind cause;
    stop_reason reason;
    std::string message;
};

[[noreturn]] inline void stop_for(stop_reason reason) {
    throw stop_signal{stop_signal::kind::condition, reason, {}};
}

[[noreturn]] inline void give_up(stop_signal::kind cause, std::string message = {}) {
    throw stop_signal{cause, stop_reason::limit, std::move(message)};
}

/// For work with a partial result: why it stopped, or `none` if it came to its end.
template <class Work>
BOOST_FORCEINLINE stop_reason until_stopped(Work&& work) {
    try {
        work();
        return stop_reason::none;
    } catch (const stop_signal& signal) {
        if (signal.cause != stop_signal::kind::condition) {
            throw limit_exceeded(signal.message);
        }
        return signal.reason;
    }
}

/// Runs `build`; false if it ran out of work or memory. Whatever stops the whole call passes.
template <class Build>
bool succeeds(Build build) {
    try {
        build();
        return true;
    } catch (const stop_signal& signal) {
        if (signal.cause != stop_signal::kind::work && signal.cause != stop_signal::kind::memory) {
            throw;
        }
        return false;
    }
}

/// For work without one: what it returns, or else `interrupted`.
template <class Work>
auto unless_interrupted(Work&& work) {
    std::optional<decltype(work())> result;
    const stop_reason reason = until_stopped([&] { result.emplace(work()); });
    if (!result) {
        throw interrupted(reason);
    }
    return std::move(*result);
}

} // namespace boost_mintri::detail

#endif
