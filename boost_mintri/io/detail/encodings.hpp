// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_ENCODINGS_HPP
#define BOOST_MINTRI_IO_DETAIL_ENCODINGS_HPP

#include <boost/locale/utf.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

inline void append_utf8(std::string& text, std::uint32_t code_point) {
    boost::locale::utf::utf_traits<char>::encode(code_point, std::back_inserter(text));
}

inline bool is_utf8(std::string_view text) {
    namespace utf = boost::locale::utf;
    for (const char *next = text.data(), *end = next + text.size(); next != end;) {
        const utf::code_point decoded = utf::utf_traits<char>::decode(next, end);
        if (decoded == utf::illegal || decoded == utf::incomplete) {
            return false;
        }
    }
    return true;
}

inline std::string from_windows_1252(std::string_view text) {
    // The other bytes are their own code points.
    constexpr std::array<std::uint16_t, 32> from_128{
        0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178};
    std::string result;
    for (const char c : text) {
        const std::uint32_t byte = static_cast<unsigned char>(c);
        append_utf8(result, byte >= 128 && byte < 160 ? from_128[byte - 128] : byte);
    }
    return result;
}

/// What a binary file is, by its first bytes; empty if they do not tell.
inline std::string_view binary_kind(std::string_view start) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 16> kinds{
        {{"PK\3\4", "a zip archive, an Excel workbook or NumPy's .npz"},
         {"\xd0\xcf\x11\xe0", "an Excel workbook"},
         {"\x1f\x8b", "gzip"},
         {"BZh", "bzip2"},
         {"\3757zXZ", "xz"},
         {"\x28\xb5\x2f\xfd", "Zstandard"},
         {"7z\xbc\xaf", "a 7z archive"},
         {"\x93NUMPY", "NumPy's .npy"},
         {"\x80\4", "a Python pickle"},
         {"\x80\5", "a Python pickle"},
         {"\x89HDF", "HDF5"},
         {"MATLAB ", "MATLAB's .mat"},
         {"PAR1", "Parquet"},
         {"SQLite ", "an SQLite database"},
         {"RDX", "R's .RData"},
         {"%PDF-", "PDF"}}};
    for (const auto& [magic, kind] : kinds) {
        if (start.substr(0, magic.size()) == magic) {
            return kind;
        }
    }
    return start.size() >= 262 && start.substr(257, 5) == "ustar" ? "a tar archive" : "";
}

/// Turns the blocks of a UTF-16 input into UTF-8, and passes any other input on.
class block_decoder {
public:
    /// Every block but the last has an even size. False if the UTF-16 is broken.
    bool append(std::string& text, std::string_view block) {
        if (!std::exchange(m_started, true) && block.size() >= 2) {
            detect(block);
        }
        if (!m_low_byte) {
            text += block;
            return true;
        }
        for (std::size_t i = 0; i + 1 < block.size(); i += 2) {
            const auto byte = [&](std::size_t at) -> std::uint32_t {
                return static_cast<unsigned char>(block[i + at]);
            };
            const std::uint32_t unit = byte(*m_low_byte) | byte(1 - *m_low_byte) << 8U;
            if ((unit >> 10U == 0x37) != (m_first_half != 0)) {
                return false;
            }
            if (unit >> 10U == 0x36) {
                m_first_half = unit;
            } else if (const std::uint32_t first = std::exchange(m_first_half, 0); first != 0) {
                append_utf8(text, 0x10000 + ((first & 0x3ffU) << 10U | (unit & 0x3ffU)));
            } else {
                append_utf8(text, unit);
            }
        }
        return block.size() % 2 == 0 && (!block.empty() || m_first_half == 0);
    }

private:
    /// By the byte-order mark, or else by the zero half of an ASCII character.
    void detect(std::string_view block) {
        if (block.substr(0, 2) == "\xff\xfe" || (block[0] != 0 && block[1] == 0)) {
            m_low_byte = 0;
        } else if (block.substr(0, 2) == "\xfe\xff" || (block[0] == 0 && block[1] != 0)) {
            m_low_byte = 1;
        }
    }

    bool m_started = false;
    std::optional<std::size_t> m_low_byte;
    std::uint32_t m_first_half = 0; // of a surrogate pair
};

} // namespace boost_mintri::io::detail

#endif
