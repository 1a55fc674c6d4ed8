// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_WORDS_HPP
#define BOOST_MINTRI_IO_DETAIL_WORDS_HPP

// Scanning that does not depend on the locale.

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/quoting.hpp>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_mintri::io::detail {

constexpr bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr char to_lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool is_letter(char c) {
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}
constexpr bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 128;
}
constexpr bool holds(std::string_view text, char c) {
    return text.find(c) != std::string_view::npos;
}
constexpr bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

inline std::string lower_case(std::string_view text) {
    std::string result(text);
    std::transform(result.begin(), result.end(), result.begin(), to_lower);
    return result;
}

/// `keyword` is in lower case, and matches in any.
inline bool starts_with(std::string_view text, std::string_view keyword) {
    return text.size() >= keyword.size() &&
           std::equal(keyword.begin(), keyword.end(), text.begin(),
                      [](char k, char c) { return k == to_lower(c); });
}

inline bool is_keyword(std::string_view word, std::string_view keyword) {
    return word.size() == keyword.size() && starts_with(word, keyword);
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> keywords) {
    return std::any_of(keywords.begin(), keywords.end(),
                       [&](auto k) { return is_keyword(word, k); });
}

/// `list` is words parted by single blanks.
inline bool is_listed(std::string_view word, std::string_view list) {
    while (!list.empty()) {
        const std::string_view entry = list.substr(0, list.find(' '));
        if (entry == word) {
            return true;
        }
        list.remove_prefix(std::min(entry.size() + 1, list.size()));
    }
    return false;
}

inline std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_blank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// Takes the first word off `text`; empty if none is left. Spreadsheets put commas or semicolons
/// between words, so those count as blanks.
inline std::string_view take_word(std::string_view& text) {
    const auto is_gap = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    std::size_t begin = 0;
    while (begin < text.size() && is_gap(text[begin])) {
        ++begin;
    }
    std::size_t end = begin;
    while (end < text.size() && !is_gap(text[end])) {
        ++end;
    }
    const std::string_view word = text.substr(begin, end - begin);
    text.remove_prefix(end);
    return word;
}

inline std::string_view first_word(std::string_view text) {
    return take_word(text);
}

inline std::vector<std::string> words_in(std::string_view text) {
    std::vector<std::string> words;
    while (!first_word(text).empty()) {
        words.emplace_back(take_word(text));
    }
    return words;
}

inline std::size_t count_words(std::string_view text) {
    std::size_t count = 0;
    while (!take_word(text).empty()) {
        ++count;
    }
    return count;
}

/// The value of a run of digits, if 64 bits hold it.
inline std::optional<std::uint64_t> to_natural(std::string_view word) {
    std::uint64_t value = 0;
    const char* const end = word.data() + word.size();
    const auto [stop, error] = std::from_chars(word.data(), end, value);
    return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

/// Empty if a word of `line` is no natural number.
inline std::vector<std::uint64_t> naturals_in(std::string_view line) {
    std::vector<std::uint64_t> values;
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
        const auto value = to_natural(word);
        if (!value) {
            return {};
        }
        values.push_back(*value);
    }
    return values;
}

/// Such as 3, -0.5, 1e-9, 2,5 or Fortran's 1.0D0.
inline bool is_number(std::string_view word) {
    const auto skip_one_of = [&](std::string_view marks) {
        const bool found = !word.empty() && holds(marks, word.front());
        word.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto skip_digits = [&] {
        const std::size_t before = word.size();
        while (!word.empty() && is_digit(word.front())) {
            word.remove_prefix(1);
        }
        return word.size() < before;
    };
    skip_one_of("+-");
    const bool whole = skip_digits();
    const bool fraction = skip_one_of(".,") && skip_digits();
    if (skip_one_of("eE") || (fraction && skip_one_of("dD"))) {
        skip_one_of("+-");
        if (!skip_digits()) {
            return false;
        }
    }
    return (whole || fraction) && word.empty();
}

/// For a word that `is_number`.
inline bool is_zero(std::string_view number) {
    return number.find_first_of("123456789") >=
           std::min(number.find_first_of("eEdD"), number.size());
}

/// What programs write in the place of a number.
inline bool is_missing_number(std::string_view word) {
    return is_one_of(word, {"", "na", "nan", "-nan", "n/a", "#n/a", "inf", "-inf", "infinity"});
}

/// A piece of the input for a message: short, and harmless to a terminal.
inline std::string shown(std::string_view text) {
    if (text.empty()) {
        return "nothing";
    }
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0U) == 0x80U) {
        ++length;
    }
    std::string result = "'";
    const bool is_whole = is_utf8(text.substr(0, length)); // the caller may have cut a character
    for_each_byte(text.substr(0, length), [&](char c, bool is_control) {
        const char stand_in = c == '\t' ? ' ' : '?';
        result += is_control || !(is_whole || is_ascii(c)) ? stand_in : c;
    });
    return result + (length < text.size() ? "...'" : "'");
}

} // namespace boost_mintri::io::detail

#endif
