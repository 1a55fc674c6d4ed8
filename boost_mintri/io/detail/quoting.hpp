// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_QUOTING_HPP
#define BOOST_MINTRI_IO_DETAIL_QUOTING_HPP

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// Calls `f(c, is_control)` for each byte. The two of U+0080 to U+009F, which some terminals obey,
/// come as one.
template <class Function>
void for_each_byte(std::string_view text, Function f) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool is_wide_control = text[i] == '\xc2' && i + 1 < text.size() &&
                                     (static_cast<unsigned char>(text[i + 1]) & 0xe0U) == 0x80U;
        const char c = text[is_wide_control ? ++i : i];
        f(c, is_wide_control || static_cast<unsigned char>(c) < 0x20U || c == 0x7f);
    }
}

inline std::string hex_byte(char c) {
    constexpr std::string_view digits = "0123456789abcdef";
    const auto byte = static_cast<unsigned char>(c);
    return {digits[byte >> 4U], digits[byte & 15U]};
}

} // namespace boost_mintri::io::detail

#endif
