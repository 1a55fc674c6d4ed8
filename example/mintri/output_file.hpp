// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_OUTPUT_FILE_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_OUTPUT_FILE_HPP

#include "file_handle.hpp"
#include "request.hpp"

#include <boost/core/noncopyable.hpp>

#include <sys/types.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace mintri {

/// Thrown when nobody reads the results any more, which is no error.
struct closed_pipe {};

/// Standard output or the --out file. That is opened only when there is something to write, so a
/// run that fails before its first result leaves it as it was. A finite result replaces it only in
/// `close`. Errors are std::system_error.
class output_file : boost::noncopyable {
public:
    /// Text of this size is not copied again.
    static constexpr std::size_t block_size = 1U << 15U;

    output_file() = default;
    explicit output_file(const request& r);
    ~output_file();

    /// Whether a reader can hold the writes up, as that of a pipe can.
    bool is_stream() const { return m_is_stream; }

    bool is_stream_or_standard() const { return m_is_stream || !m_path; }

    /// Makes a regular file hold `text`. After a crash it holds that, or what it held before.
    void replace(std::string_view text) const;

    /// Whether the results are seen beside the messages.
    bool shares_a_terminal() const;

    /// `text` must be whole results: the file then never ends inside one, unless the disk is full
    /// or the reader stalls.
    void write(std::string_view text) {
        if (m_pending.size() + text.size() < block_size) {
            m_pending += text;
        } else {
            flush();
            write_through(text);
        }
    }

    void flush();

    /// With a checkpoint, the results are written through this. It is opened unless one was
    /// adopted.
    const file_handle& locked_file();
    void adopt(std::unique_ptr<file_handle> file) { m_locked = std::move(file); }

    /// Flushes, and reports the errors that only show on closing.
    void close();

private:
    void open();
    void write_through(std::string_view text);
    ssize_t write_some(std::string_view text) const;
    [[noreturn]] void fail() const;

    std::optional<std::string> m_path;
    bool m_appends = false; // a checkpoint decides what stays of the file
    bool m_is_stream = false;
    bool m_is_drafted = false;
    draft_file m_draft;
    int m_descriptor = -1;
    std::unique_ptr<file_handle> m_locked;
    std::string m_pending;
};

/// To standard output.
void print(std::string_view text);

} // namespace mintri

#endif
