// SPDX-License-Identifier: BSL-1.0

#include "progress_line.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

namespace mintri {
namespace {

using clock = std::chrono::steady_clock;

clock::time_point next_drawing = clock::now() + std::chrono::milliseconds(250);
bool is_drawn = false;

} // namespace

bool progress_is_shown() {
    static const bool shown = [] {
        const char* const terminal = std::getenv("TERM");
        return isatty(STDERR_FILENO) == 1 &&
               (terminal == nullptr || std::string_view(terminal) != "dumb");
    }();
    return shown;
}

bool progress_is_due() {
    return progress_is_shown() && clock::now() >= next_drawing;
}

void show_progress(const std::string& text, std::optional<double> fraction) {
    std::string line;
    if (fraction) {
        constexpr std::size_t length = 16;
        const double done = std::clamp(*fraction, 0.0, 1.0);
        const auto filled = static_cast<std::size_t>(done * length);
        line = '[' + std::string(filled, '#') + std::string(length - filled, '.') + "] " +
               std::to_string(static_cast<int>(100 * done)) + "% ";
    }
    line += text;
    // A line that wraps cannot be redrawn.
    winsize window{};
    const bool has_size = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    std::cerr << '\r' + line.substr(0, has_size ? window.ws_col - 1U : 79U) + "\x1b[K";
    is_drawn = true;
    next_drawing = clock::now() + std::chrono::milliseconds(100);
}

void clear_progress() {
    if (std::exchange(is_drawn, false)) {
        std::cerr << "\r\x1b[K";
    }
}

std::string abbreviated(double number) {
    std::string_view units = " kMGT";
    for (; number >= 999.5 && units.size() > 1; number /= 1000) {
        units.remove_prefix(1);
    }
    std::ostringstream text;
    text << std::setprecision(3) << number << units.substr(0, units[0] == ' ' ? 0 : 1);
    return text.str();
}

} // namespace mintri
