// SPDX-License-Identifier: BSL-1.0

// What saved files are made of: lines of a keyword and decimal numbers, and a checksum at the end.

#ifndef BOOST_MINTRI_DETAIL_RECORDS_HPP
#define BOOST_MINTRI_DETAIL_RECORDS_HPP

#include <boost/crc.hpp>

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// CRC-64/XZ.
class checksum {
public:
    void add(std::string_view bytes) { m_crc.process_bytes(bytes.data(), bytes.size()); }

    /// As eight bytes, the least significant first.
    void add(std::uint64_t number) {
        for (unsigned shift = 0; shift < 64; shift += 8) {
            m_crc.process_byte(static_cast<unsigned char>(number >> shift));
        }
    }

    std::uint64_t value() const { return m_crc.checksum(); }

private:
    boost::crc_optimal<64, 0x42f0e1eba9ea3693U, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true>
        m_crc;
};

class record_writer {
public:
    void line(std::string_view keyword, const std::vector<std::uint64_t>& numbers) {
        m_text += keyword;
        for (const std::uint64_t number : numbers) {
            m_text.append(" ").append(std::to_string(number));
        }
        m_text += '\n';
    }

    void list(const std::string& keyword, const std::vector<std::uint64_t>& numbers) {
        line(keyword + ' ' + std::to_string(numbers.size()), numbers);
    }

    /// Any bytes, after a line that gives their number.
    void text(std::string_view keyword, std::string_view bytes) {
        line(keyword, {bytes.size()});
        m_text.append(bytes) += '\n';
    }

    std::string finish() && {
        checksum sum;
        sum.add(m_text);
        line("checksum", {sum.value()});
        return std::move(m_text);
    }

private:
    std::string m_text;
};

/// Throws std::invalid_argument, in which the file is called `what`.
class record_reader {
public:
    /// The first line is `magic` and a version of up to `latest`.
    record_reader(std::string_view text, std::string what, std::string_view magic,
                  std::uint64_t latest)
        : m_rest(text), m_what(std::move(what)) {
        if (text.substr(0, magic.size()) != magic) {
            refuse("is damaged, or is no " + m_what);
        }
        // Every version starts and ends alike, so that damage is not taken for a later format.
        const std::size_t last_line = text.rfind("\nchecksum ") + 1;
        checksum sum;
        sum.add(text.substr(0, last_line));
        require(text.substr(last_line) == "checksum " + std::to_string(sum.value()) + '\n');
        m_version = field(magic);
        require_known("format", m_version, latest);
    }

    std::uint64_t version() const { return m_version; }

    /// No list in what is left is longer.
    std::size_t left() const { return m_rest.size(); }

    [[noreturn]] void refuse(const std::string& fault) const {
        throw std::invalid_argument("the " + m_what + ' ' + fault);
    }

    void require(bool holds) const {
        if (!holds) {
            refuse("is damaged");
        }
    }

    void require_known(const std::string& what, std::uint64_t version, std::uint64_t latest) const {
        require(version > 0);
        if (version > latest) {
            refuse("has " + what + " version " + std::to_string(version) +
                   ", which needs a later release");
        }
    }

    std::uint64_t number(std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
        std::uint64_t value = 0;
        const auto [end, error] =
            std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), value);
        const auto length = static_cast<std::size_t>(end - m_rest.data());
        require(error == std::errc{} && value <= most && length < m_rest.size());
        m_rest.remove_prefix(length + 1);
        return value;
    }

    std::uint64_t field(std::string_view keyword,
                        std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
        require(m_rest.size() > keyword.size() && m_rest.substr(0, keyword.size()) == keyword);
        m_rest.remove_prefix(keyword.size() + 1);
        return number(most);
    }

    std::string text(std::string_view keyword) {
        const std::uint64_t size = field(keyword);
        require(size < m_rest.size());
        std::string bytes(m_rest.substr(0, size));
        m_rest.remove_prefix(size + 1);
        return bytes;
    }

private:
    std::string_view m_rest;
    std::string m_what;
    std::uint64_t m_version = 0;
};

} // namespace boost_mintri::detail

#endif
