// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_SIMILAR_NAMES_HPP
#define BOOST_MINTRI_IO_DETAIL_SIMILAR_NAMES_HPP

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/unicode_letters.hpp>
#include <boost_mintri/io/detail/words.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace boost_mintri::io::detail {

inline char32_t in_lower_case(char32_t c) {
    const auto* const run = std::lower_bound(case_runs.begin(), case_runs.end(), c,
                                             [](case_run r, char32_t x) { return r.last < x; });
    const bool is_upper = run != case_runs.end() && c >= run->first &&
                          static_cast<int>(c - run->first) % run->step == 0;
    return is_upper ? static_cast<char32_t>(static_cast<int>(c) + run->offset) : c;
}

/// Appends a letter without its marks, and then those.
inline void append_decomposed(std::u32string& text, char32_t c) {
    static const auto parts = [] {
        std::unordered_map<char32_t, std::pair<char32_t, char32_t>> table;
        for (const auto& [mark, pairs] : marked_letters) {
            for (std::size_t i = 0; i < pairs.size(); i += 2) {
                table.try_emplace(pairs[i], pairs[i + 1], mark);
            }
        }
        return table;
    }();
    if (const char32_t syllable = c - 0xac00; syllable < 11172) { // Hangul
        text += {0x1100 + syllable / 588, 0x1161 + syllable % 588 / 28};
        text.append(syllable % 28 == 0 ? 0 : 1, 0x11a7 + syllable % 28);
        return;
    }
    const std::size_t start = text.size();
    for (auto found = parts.find(c); found != parts.end(); found = parts.find(c)) {
        c = in_lower_case(found->second.first);
        text.insert(start, 1, found->second.second);
    }
    text.insert(start, 1, c);
}

/// What a name has in common with those that a person would take for the same.
inline std::string plain_form(std::string_view name) {
    if (std::all_of(name.begin(), name.end(), is_ascii)) {
        // A column with a gap makes pandas write 7 as 7.0.
        const std::size_t point = name.size() > 2 ? name.size() - 2 : 0;
        const bool is_whole = name.substr(point) == ".0" && to_natural(name.substr(0, point));
        return lower_case(is_whole ? name.substr(0, point) : trimmed(name));
    }
    std::u32string letters;
    for (const char *next = name.data(), *end = next + name.size(); next != end;) {
        const char32_t c = boost::locale::utf::utf_traits<char>::decode(next, end);
        if (c >= 0xff01 && c <= 0xff5e) { // full width
            letters += static_cast<char32_t>(c - 0xfee0);
        } else if (c == 0xdf || c == 0xa0) {
            letters += c == 0xdf ? U"ss" : U" ";
        } else if (c != 0x200b && c != 0xfeff && boost::locale::utf::is_valid_codepoint(c)) {
            append_decomposed(letters, in_lower_case(c));
        }
    }
    const auto is_mark = [](char32_t c) { return c >= 0x300 && c < 0x370; };
    for (auto marks = letters.begin(); marks != letters.end();) {
        const auto first = std::find_if(marks, letters.end(), is_mark);
        marks = std::find_if_not(first, letters.end(), is_mark);
        std::sort(first, marks);
    }
    std::string form;
    for (const char32_t c : letters) {
        append_utf8(form, c);
    }
    return lower_case(trimmed(form));
}

/// A note on the first two names that have the same plain form. `known` has all the names as keys.
template <class Names, class Known>
std::optional<std::string> find_similar_names(const Names& names, const Known& known) {
    std::unordered_map<std::string, std::string_view> changed;
    for (const std::string& name : names) {
        std::string form = plain_form(name);
        if (form == name) {
            continue;
        }
        const auto plain = known.find(form);
        const std::string_view other =
            plain != known.end() ? plain->first
                                 : changed.try_emplace(std::move(form), name).first->second;
        if (other != name) {
            const bool are_ascii = std::all_of(name.begin(), name.end(), is_ascii) &&
                                   std::all_of(other.begin(), other.end(), is_ascii);
            const char* how = name.size() == other.size() ? "letter case" : "how they are written";
            return shown(other) + " and " + shown(name) + " differ only in " +
                   (are_ascii ? how : "letter case or Unicode form") + ", and stay two vertices";
        }
    }
    return std::nullopt;
}

} // namespace boost_mintri::io::detail

#endif
