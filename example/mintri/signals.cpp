// SPDX-License-Identifier: BSL-1.0

#include "signals.hpp"

#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <string_view>

namespace mintri {
namespace {

std::atomic<bool> deferred{false};
std::atomic<int> noted{0};
std::atomic<std::time_t> noted_at{0};
std::atomic<bool> is_in_background{false};
std::atomic<bool> wants_save{false};

constexpr std::chrono::milliseconds time_between_looks(100);
constexpr unsigned looks_at_a_stalled_write = 20;
std::atomic<unsigned> idle_looks{0};
std::atomic<unsigned> write_edges{0}; // odd during a write
std::atomic<unsigned> edges_at_last_look{0};

[[noreturn]] void die_of(int signal) {
    std::signal(signal, SIG_DFL);
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, signal);
    pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
    std::raise(signal);
    std::_Exit(128 + signal); // the first process of a container is immune
}

void look_at_writes(int /*signal*/) {
    const unsigned edges = write_edges;
    if (edges_at_last_look.exchange(edges) != edges || edges % 2 == 0) {
        idle_looks = 0;
        return;
    }
    if (++idle_looks < looks_at_a_stalled_write) {
        return;
    }
    constexpr std::string_view message =
        "mintri: the reader of the results has stalled, so the last may be cut short\n";
    if (pollfd errors{STDERR_FILENO, POLLOUT, 0}; poll(&errors, 1, 0) > 0) {
        [[maybe_unused]] const ssize_t written =
            write(STDERR_FILENO, message.data(), message.size());
    }
    if (noted != 0) {
        die_of(noted);
    }
    std::_Exit(EXIT_FAILURE);
}

timeval as_timeval(std::chrono::microseconds time) {
    return {static_cast<time_t>(time.count() / 1'000'000),
            static_cast<suseconds_t>(time.count() % 1'000'000)};
}

void start_looking_in(std::chrono::microseconds wait) {
    std::signal(SIGALRM, look_at_writes);
    const itimerval timer{as_timeval(time_between_looks), as_timeval(wait)};
    setitimer(ITIMER_REAL, &timer, nullptr);
}

void on_signal(int signal, siginfo_t* origin, void* /*context*/) {
    if (signal == SIGINT && is_in_background && origin->si_code != SI_USER) {
        return;
    }
    // `timeout` and some terminals send one signal twice, which is no sign of impatience.
    const std::time_t now = std::time(nullptr);
    if (!deferred || (noted != 0 && now > noted_at + 1)) {
        die_of(signal);
    }
    if (noted == 0) {
        noted_at = now;
        noted = signal;
        edges_at_last_look = write_edges.load();
        start_looking_in(time_between_looks);
    }
}

bool is_ignored(int signal) {
    struct sigaction inherited {};
    return sigaction(signal, nullptr, &inherited) == 0 && inherited.sa_handler == SIG_IGN;
}

} // namespace

void handle_signals() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    // A script's `&` ignores these two, to keep the keyboard away. Its own `kill -INT` still
    // counts.
    is_in_background = is_ignored(SIGINT) && is_ignored(SIGQUIT);
    struct sigaction action {};
    action.sa_sigaction = on_signal;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (!is_ignored(signal) || (signal == SIGINT && is_in_background)) {
            sigaction(signal, &action, nullptr);
        }
    }
}

void defer_signals() {
    deferred = true;
}

int pending_signal() {
    return noted.load(std::memory_order_relaxed);
}

void listen_for_save_requests() {
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) { wants_save = true; };
    action.sa_flags = SA_RESTART;
    for (const int signal : {SIGUSR1, SIGXCPU}) {
        sigaction(signal, &action, nullptr);
    }
}

bool is_save_requested() {
    return wants_save.load(std::memory_order_relaxed);
}

bool take_save_request() {
    return wants_save.exchange(false);
}

void die_of_pending_signal() {
    if (noted != 0) {
        die_of(noted);
    }
}

watched_write::watched_write() {
    ++write_edges;
}

watched_write::~watched_write() {
    ++write_edges;
}

void watch_writes_from(std::chrono::steady_clock::time_point deadline) {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
    // Some systems refuse more than three years.
    if (left < std::chrono::seconds(100'000'000) && noted == 0) {
        start_looking_in(std::max(left, time_between_looks));
    }
}

} // namespace mintri
