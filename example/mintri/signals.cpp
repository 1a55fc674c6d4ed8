// SPDX-License-Identifier: BSL-1.0

#include "signals.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <initializer_list>

namespace mintri {
namespace {

std::atomic<bool> deferred{false};
std::atomic<int> noted{0};
std::atomic<std::time_t> noted_at{0};

void on_signal(int signal) {
    // `timeout` and some terminals send one signal twice, which is no sign of impatience.
    const std::time_t now = std::time(nullptr);
    if (!deferred || (noted != 0 && now > noted_at + 1)) {
        std::_Exit(128 + signal);
    }
    if (noted == 0) {
        noted_at = now;
        noted = signal;
    }
}

} // namespace

void handle_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGINT, on_signal);
    std::signal(SIGTERM, on_signal);
    if (std::signal(SIGHUP, on_signal) == SIG_IGN) {
        std::signal(SIGHUP, SIG_IGN); // under nohup
    }
}

void defer_signals() {
    deferred = true;
}

int pending_signal() {
    return noted.load(std::memory_order_relaxed);
}

} // namespace mintri
