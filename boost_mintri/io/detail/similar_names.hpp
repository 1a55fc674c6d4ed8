// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_SIMILAR_NAMES_HPP
#define BOOST_MINTRI_IO_DETAIL_SIMILAR_NAMES_HPP

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/words.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace boost_mintri::io::detail {

// Cases and canonical decompositions from Unicode 14.0.0, for Latin, modern Greek, Cyrillic,
// Armenian, Arabic and kana.

/// Every `step`-th letter from `first` to `last` has its lower case `offset` further on.
struct case_run {
    char16_t first;
    char16_t last;
    int step;
    int offset;
};

// clang-format off
inline constexpr std::array<case_run, 102> case_runs{{
    {0xb5, 0xb5, 1, 775}, {0xc0, 0xd6, 1, 32}, {0xd8, 0xde, 1, 32},
    {0x100, 0x12e, 2, 1}, {0x132, 0x136, 2, 1}, {0x139, 0x147, 2, 1},
    {0x14a, 0x176, 2, 1}, {0x178, 0x178, 1, -121}, {0x179, 0x17d, 2, 1},
    {0x17f, 0x17f, 1, -268}, {0x181, 0x181, 1, 210}, {0x182, 0x184, 2, 1},
    {0x186, 0x186, 1, 206}, {0x187, 0x187, 1, 1}, {0x189, 0x18a, 1, 205},
    {0x18b, 0x18b, 1, 1}, {0x18e, 0x18e, 1, 79}, {0x18f, 0x18f, 1, 202},
    {0x190, 0x190, 1, 203}, {0x191, 0x191, 1, 1}, {0x193, 0x193, 1, 205},
    {0x194, 0x194, 1, 207}, {0x196, 0x196, 1, 211}, {0x197, 0x197, 1, 209},
    {0x198, 0x198, 1, 1}, {0x19c, 0x19c, 1, 211}, {0x19d, 0x19d, 1, 213},
    {0x19f, 0x19f, 1, 214}, {0x1a0, 0x1a4, 2, 1}, {0x1a6, 0x1a6, 1, 218},
    {0x1a7, 0x1a7, 1, 1}, {0x1a9, 0x1a9, 1, 218}, {0x1ac, 0x1ac, 1, 1},
    {0x1ae, 0x1ae, 1, 218}, {0x1af, 0x1af, 1, 1}, {0x1b1, 0x1b2, 1, 217},
    {0x1b3, 0x1b5, 2, 1}, {0x1b7, 0x1b7, 1, 219}, {0x1b8, 0x1b8, 1, 1},
    {0x1bc, 0x1bc, 1, 1}, {0x1c4, 0x1c4, 1, 2}, {0x1c5, 0x1c5, 1, 1},
    {0x1c7, 0x1c7, 1, 2}, {0x1c8, 0x1c8, 1, 1}, {0x1ca, 0x1ca, 1, 2},
    {0x1cb, 0x1db, 2, 1}, {0x1de, 0x1ee, 2, 1}, {0x1f1, 0x1f1, 1, 2},
    {0x1f2, 0x1f4, 2, 1}, {0x1f6, 0x1f6, 1, -97}, {0x1f7, 0x1f7, 1, -56},
    {0x1f8, 0x21e, 2, 1}, {0x220, 0x220, 1, -130}, {0x222, 0x232, 2, 1},
    {0x23a, 0x23a, 1, 10795}, {0x23b, 0x23b, 1, 1}, {0x23d, 0x23d, 1, -163},
    {0x23e, 0x23e, 1, 10792}, {0x241, 0x241, 1, 1}, {0x243, 0x243, 1, -195},
    {0x244, 0x244, 1, 69}, {0x245, 0x245, 1, 71}, {0x246, 0x24e, 2, 1},
    {0x370, 0x372, 2, 1}, {0x376, 0x376, 1, 1}, {0x37f, 0x37f, 1, 116},
    {0x386, 0x386, 1, 38}, {0x388, 0x38a, 1, 37}, {0x38c, 0x38c, 1, 64},
    {0x38e, 0x38f, 1, 63}, {0x391, 0x3a1, 1, 32}, {0x3a3, 0x3ab, 1, 32},
    {0x3c2, 0x3c2, 1, 1}, {0x3cf, 0x3cf, 1, 8}, {0x3d0, 0x3d0, 1, -30},
    {0x3d1, 0x3d1, 1, -25}, {0x3d5, 0x3d5, 1, -15}, {0x3d6, 0x3d6, 1, -22},
    {0x3d8, 0x3ee, 2, 1}, {0x3f0, 0x3f0, 1, -54}, {0x3f1, 0x3f1, 1, -48},
    {0x3f4, 0x3f4, 1, -60}, {0x3f5, 0x3f5, 1, -64}, {0x3f7, 0x3f7, 1, 1},
    {0x3f9, 0x3f9, 1, -7}, {0x3fa, 0x3fa, 1, 1}, {0x3fd, 0x3ff, 1, -130},
    {0x400, 0x40f, 1, 80}, {0x410, 0x42f, 1, 32}, {0x460, 0x480, 2, 1},
    {0x48a, 0x4be, 2, 1}, {0x4c0, 0x4c0, 1, 15}, {0x4c1, 0x4cd, 2, 1},
    {0x4d0, 0x52e, 2, 1}, {0x531, 0x556, 1, 48}, {0x1e00, 0x1e94, 2, 1},
    {0x1e9b, 0x1e9b, 1, -58}, {0x1e9e, 0x1e9e, 1, -7615}, {0x1ea0, 0x1efe, 2, 1},
    {0x2126, 0x2126, 1, -7517}, {0x212a, 0x212a, 1, -8383}, {0x212b, 0x212b, 1, -8262},
}};
// clang-format on

/// A combining mark, and pairs of a lower-case letter that has it and that letter without it.
inline constexpr std::array<std::pair<char16_t, std::u16string_view>, 30> marked_letters{{
    {0x300, u"\u00e0a\u00e8e\u00eci\u00f2o\u00f9u\u01dc\u00fc\u01f9n\u0450\u0435\u045d\u0438"
            u"\u1e15\u0113\u1e51\u014d\u1e81w\u1ea7\u00e2\u1eb1\u0103\u1ec1\u00ea\u1ed3\u00f4"
            u"\u1edd\u01a1\u1eeb\u01b0\u1ef3y"},
    {0x301, u"\u00e1a\u00e9e\u00edi\u00f3o\u00fau\u00fdy\u0107c\u013al\u0144n\u0155r\u015bs\u017az"
            u"\u01d8\u00fc\u01f5g\u01fb\u00e5\u01fd\u00e6\u01ff\u00f8\u0385\u00a8\u0390\u03ca"
            u"\u03ac\u03b1\u03ad\u03b5\u03ae\u03b7\u03af\u03b9\u03b0\u03cb\u03cc\u03bf\u03cd\u03c5"
            u"\u03ce\u03c9\u03d3\u03d2\u0453\u0433\u045c\u043a\u1e09\u00e7\u1e17\u0113\u1e2f\u00ef"
            u"\u1e31k\u1e3fm\u1e4d\u00f5\u1e53\u014d\u1e55p\u1e79\u0169\u1e83w\u1ea5\u00e2"
            u"\u1eaf\u0103\u1ebf\u00ea\u1ed1\u00f4\u1edb\u01a1\u1ee9\u01b0"},
    {0x302, u"\u00e2a\u00eae\u00eei\u00f4o\u00fbu\u0109c\u011dg\u0125h\u0135j\u015ds\u0175w\u0177y"
            u"\u1e91z\u1ead\u1ea1\u1ec7\u1eb9\u1ed9\u1ecd"},
    {0x303, u"\u00e3a\u00f1n\u00f5o\u0129i\u0169u\u1e7dv\u1eab\u00e2\u1eb5\u0103\u1ebde"
            u"\u1ec5\u00ea\u1ed7\u00f4\u1ee1\u01a1\u1eef\u01b0\u1ef9y"},
    {0x304, u"\u0101a\u0113e\u012bi\u014do\u016bu\u01d6\u00fc\u01df\u00e4\u01e1\u0227\u01e3\u00e6"
            u"\u01ed\u01eb\u022b\u00f6\u022d\u00f5\u0231\u022f\u0233y\u04e3\u0438\u04ef\u0443"
            u"\u1e21g\u1e39\u1e37\u1e5d\u1e5b"},
    {0x306, u"\u0103a\u0115e\u011fg\u012di\u014fo\u016du\u0439\u0438\u045e\u0443\u04c2\u0436"
            u"\u04d1\u0430\u04d7\u0435\u1e1d\u0229\u1eb7\u1ea1"},
    {0x307, u"\u010bc\u0117e\u0121g\u0130I\u017cz\u0227a\u022fo\u1e03b\u1e0bd\u1e1ff\u1e23h\u1e41m"
            u"\u1e45n\u1e57p\u1e59r\u1e61s\u1e65\u015b\u1e67\u0161\u1e69\u1e63\u1e6bt\u1e87w"
            u"\u1e8bx\u1e8fy"},
    {0x308, u"\u00e4a\u00ebe\u00efi\u00f6o\u00fcu\u00ffy\u03ca\u03b9\u03cb\u03c5\u03d4\u03d2"
            u"\u0451\u0435\u0457\u0456\u04d3\u0430\u04db\u04d9\u04dd\u0436\u04df\u0437\u04e5\u0438"
            u"\u04e7\u043e\u04eb\u04e9\u04ed\u044d\u04f1\u0443\u04f5\u0447\u04f9\u044b\u1e27h"
            u"\u1e4f\u00f5\u1e7b\u016b\u1e85w\u1e8dx\u1e97t"},
    {0x309, u"\u1ea3a\u1ea9\u00e2\u1eb3\u0103\u1ebbe\u1ec3\u00ea\u1ec9i\u1ecfo\u1ed5\u00f4"
            u"\u1edf\u01a1\u1ee7u\u1eed\u01b0\u1ef7y"},
    {0x30a, u"\u00e5a\u016fu\u1e98w\u1e99y"},
    {0x30b, u"\u0151o\u0171u\u04f3\u0443"},
    {0x30c, u"\u010dc\u010fd\u011be\u013el\u0148n\u0159r\u0161s\u0165t\u017ez\u01cea\u01d0i\u01d2o"
            u"\u01d4u\u01da\u00fc\u01e7g\u01e9k\u01ef\u0292\u01f0j\u021fh"},
    {0x30f, u"\u0201a\u0205e\u0209i\u020do\u0211r\u0215u\u0477\u0475"},
    {0x311, u"\u0203a\u0207e\u020bi\u020fo\u0213r\u0217u"},
    {0x31b, u"\u01a1o\u01b0u"},
    {0x323, u"\u1e05b\u1e0dd\u1e25h\u1e33k\u1e37l\u1e43m\u1e47n\u1e5br\u1e63s\u1e6dt\u1e7fv\u1e89w"
            u"\u1e93z\u1ea1a\u1eb9e\u1ecbi\u1ecdo\u1ee3\u01a1\u1ee5u\u1ef1\u01b0\u1ef5y"},
    {0x324, u"\u1e73u"},
    {0x325, u"\u1e01a"},
    {0x326, u"\u0219s\u021bt"},
    {0x327, u"\u00e7c\u0123g\u0137k\u013cl\u0146n\u0157r\u015fs\u0163t\u0229e\u1e11d\u1e29h"},
    {0x328, u"\u0105a\u0119e\u012fi\u0173u\u01ebo"},
    {0x32d, u"\u1e13d\u1e19e\u1e3dl\u1e4bn\u1e71t\u1e77u"},
    {0x32e, u"\u1e2bh"},
    {0x330, u"\u1e1be\u1e2di\u1e75u"},
    {0x331, u"\u1e07b\u1e0fd\u1e35k\u1e3bl\u1e49n\u1e5fr\u1e6ft\u1e95z\u1e96h"},
    {0x653, u"\u0622\u0627"},
    {0x654, u"\u0623\u0627\u0624\u0648\u0626\u064a"},
    {0x655, u"\u0625\u0627"},
    {0x3099, u"\u304c\u304b\u304e\u304d\u3050\u304f\u3052\u3051\u3054\u3053\u3056\u3055\u3058\u3057"
             u"\u305a\u3059\u305c\u305b\u305e\u305d\u3060\u305f\u3062\u3061\u3065\u3064\u3067\u3066"
             u"\u3069\u3068\u3070\u306f\u3073\u3072\u3076\u3075\u3079\u3078\u307c\u307b\u3094\u3046"
             u"\u309e\u309d\u30ac\u30ab\u30ae\u30ad\u30b0\u30af\u30b2\u30b1\u30b4\u30b3\u30b6\u30b5"
             u"\u30b8\u30b7\u30ba\u30b9\u30bc\u30bb\u30be\u30bd\u30c0\u30bf\u30c2\u30c1\u30c5\u30c4"
             u"\u30c7\u30c6\u30c9\u30c8\u30d0\u30cf\u30d3\u30d2\u30d6\u30d5\u30d9\u30d8\u30dc\u30db"
             u"\u30f4\u30a6\u30f7\u30ef\u30f8\u30f0\u30f9\u30f1\u30fa\u30f2\u30fe\u30fd"},
    {0x309a, u"\u3071\u306f\u3074\u3072\u3077\u3075\u307a\u3078\u307d\u307b\u30d1\u30cf\u30d4\u30d2"
             u"\u30d7\u30d5\u30da\u30d8\u30dd\u30db"},
}};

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
