// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_READ_ERROR_HPP
#define BOOST_MINTRI_IO_READ_ERROR_HPP

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost_mintri::io {

/// Malformed input, or input past a limit. `what()` reads "source:line: cause".
class read_error : public std::runtime_error {
public:
    read_error(const std::string& source, std::size_t line, const std::string& cause)
        : std::runtime_error(source + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
          m_line(line) {}

    /// From 1; 0 if the fault is in no particular line.
    std::size_t line() const { return m_line; }

private:
    std::size_t m_line;
};

} // namespace boost_mintri::io

#endif
