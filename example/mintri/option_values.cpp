// SPDX-License-Identifier: BSL-1.0

#include "option_values.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mintri {

namespace {

/// An argument for a message: short, and harmless to a terminal.
std::string shown(std::string_view argument) {
    constexpr std::size_t longest = 40;
    std::string start(argument.substr(0, longest));
    std::replace_if(
        start.begin(), start.end(), [](unsigned char c) { return std::isprint(c) == 0; }, '?');
    return argument.empty() ? "nothing" : '\'' + start + (argument.size() > longest ? "...'" : "'");
}

std::optional<std::uint64_t> to_natural(std::string_view digits) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    return error == std::errc{} && end == digits.end() ? std::optional(value) : std::nullopt;
}

std::size_t edit_distance(std::string_view typed, std::string_view known) {
    std::vector<std::size_t> row(known.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : typed) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced =
                diagonal + (std::tolower(static_cast<unsigned char>(c)) == known[i - 1] ? 0 : 1);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

std::string suggestion(std::string_view typed, const std::vector<std::string_view>& known) {
    std::pair<std::size_t, std::string_view> closest{3, ""};
    for (const std::string_view name : known) {
        const bool abbreviates = typed.size() > 2 && name.substr(0, typed.size()) == typed;
        closest = std::min(closest, {abbreviates ? 1 : edit_distance(typed, name), name});
    }
    return closest.first < std::min<std::size_t>(3, typed.size())
               ? "; did you mean " + shown(closest.second) + "? The"
               : "; the";
}

} // namespace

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
    if (text == "none") {
        return no_time_limit;
    }
    const choices<double> units{{"", 1}, {"s", 1}, {"m", 60}, {"h", 3600}, {"d", 86400}};
    char* end = nullptr;
    const double count = std::strtod(text.c_str(), &end);
    const auto unit = std::find_if(units.begin(), units.end(),
                                   [&](const auto& known) { return known.first == end; });
    if (end == text.c_str() || unit == units.end() || !std::isfinite(count) || count < 0) {
        throw usage_error(
            option + " expects seconds, such as 10 or 0.5, or 90s, 5m, 10h, 2d or none, found " +
            shown(text));
    }
    return std::chrono::duration_cast<std::chrono::steady_clock::duration>(
        std::min<std::chrono::duration<double>>(std::chrono::duration<double>(count * unit->second),
                                                no_time_limit));
}

void refuse_unknown(const std::string& kind, const std::string& text,
                    const std::vector<std::string_view>& known) {
    std::string message =
        "unknown " + kind + " " + shown(text) + suggestion(text, known) + " choices are";
    for (const std::string_view name : known) {
        message.append(name == known.front() ? " " : ", ").append(name);
    }
    throw usage_error(message);
}

} // namespace mintri
