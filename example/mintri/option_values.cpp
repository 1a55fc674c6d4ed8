// SPDX-License-Identifier: BSL-1.0

#include "option_values.hpp"

#include <boost_mintri/io/detail/words.hpp>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace mintri {

using boost_mintri::io::detail::shown;
using boost_mintri::io::detail::to_natural;

std::uint64_t parse_count(const std::string& option, const std::string& text) {
    const auto value = to_natural(text);
    if (!value) {
        throw usage_error(option + " expects a whole number from 0 to 2^64 - 1, found " +
                          shown(text));
    }
    return *value;
}

std::uint64_t parse_bytes(const std::string& option, const std::string& text) {
    std::string_view digits = text;
    const std::size_t unit =
        text.empty() ? std::string_view::npos : std::string_view("KkMmGgTt").find(text.back());
    std::size_t shift = 0;
    if (unit != std::string_view::npos) {
        digits.remove_suffix(1);
        shift = 10 * (unit / 2 + 1);
    }
    const auto value = to_natural(digits);
    if (!value || *value > std::numeric_limits<std::uint64_t>::max() >> shift) {
        throw usage_error(option + " expects a size such as 500M or 4G, found " + shown(text));
    }
    return *value << shift;
}

std::chrono::steady_clock::duration parse_seconds(const std::string& option,
                                                  const std::string& text) {
    char* end = nullptr;
    const double seconds = std::strtod(text.c_str(), &end);
    if (text.empty() || *end != '\0' || !std::isfinite(seconds) || seconds < 0) {
        throw usage_error(option + " expects seconds, such as 10 or 0.5, found " + shown(text));
    }
    constexpr double longest = 3e9; // a century, which the clock can still hold
    return std::chrono::duration_cast<std::chrono::steady_clock::duration>(
        std::chrono::duration<double>(std::min(seconds, longest)));
}

void refuse_unknown(const std::string& kind, const std::string& text,
                    const std::vector<std::string_view>& known) {
    std::string message = "unknown " + kind + " " + shown(text) + "; the choices are";
    for (const std::string_view name : known) {
        message.append(name == known.front() ? " " : ", ").append(name);
    }
    throw usage_error(message);
}

} // namespace mintri
