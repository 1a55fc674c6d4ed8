// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_OPTION_VALUES_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_OPTION_VALUES_HPP

#include <chrono>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The values of options are read here, because Program_options takes "-1" for a large unsigned
// number and "nan" for a time.

namespace mintri {

/// A command line that cannot be followed.
class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

std::uint64_t parse_count(const std::string& option, const std::string& text);

/// A number of bytes, with K, M, G or T for powers of 1024.
std::uint64_t parse_bytes(const std::string& option, const std::string& text);

/// A century, which the clock can still hold.
inline constexpr std::chrono::steady_clock::duration no_time_limit =
    std::chrono::seconds(3'000'000'000);

/// A number, with s, m, h or d for its unit, or "none".
std::chrono::steady_clock::duration parse_seconds(const std::string& option,
                                                  const std::string& text);

/// Refuses `text`, which is not among `known`. `kind` is, say, "command".
[[noreturn]] void refuse_unknown(const std::string& kind, const std::string& text,
                                 const std::vector<std::string_view>& known);

template <class Value>
using choices = std::vector<std::pair<std::string_view, Value>>;

template <class Value>
Value parse_choice(const std::string& kind, const std::string& text, const choices<Value>& known) {
    std::vector<std::string_view> names;
    for (const auto& [name, value] : known) {
        if (name == text) {
            return value;
        }
        names.push_back(name);
    }
    refuse_unknown(kind, text, names);
}

} // namespace mintri

#endif
