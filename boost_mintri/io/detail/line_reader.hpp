// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_LINE_READER_HPP
#define BOOST_MINTRI_IO_DETAIL_LINE_READER_HPP

#include <boost_mintri/io/read_error.hpp>
#include <boost_mintri/io/read_options.hpp>

#include <cstddef>
#include <istream>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// The lines of an input, and errors that point at them.
class line_reader {
public:
    line_reader(std::istream& in, const read_options& options) : m_in(in), m_options(options) {}

    const read_options& options() const { return m_options; }
    std::size_t line_number() const { return m_line_number; }

    /// The view is valid until the next call.
    bool next(std::string_view& line) {
        if (!std::getline(m_in, m_line)) {
            if (m_in.bad()) {
                fail_at(0, "the input could not be read");
            }
            return false;
        }
        ++m_line_number;
        line = m_line;
        return true;
    }

    [[noreturn]] void fail(const std::string& cause) const { fail_at(m_line_number, cause); }

    [[noreturn]] void fail_at(std::size_t line, const std::string& cause) const {
        throw read_error(m_options.source, line, cause);
    }

private:
    std::istream& m_in;
    const read_options& m_options;
    std::string m_line;
    std::size_t m_line_number = 0;
};

} // namespace boost_mintri::io::detail

#endif
