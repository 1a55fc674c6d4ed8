// SPDX-License-Identifier: BSL-1.0

#include "output_file.hpp"
#include "progress_line.hpp"

#include "option_values.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace mintri {
namespace {

bool is_the_input(const std::string& path, const request& r) {
    struct stat input {};
    struct stat output {};
    const int found = r.input == "-" ? fstat(STDIN_FILENO, &input) : stat(r.input.c_str(), &input);
    return found == 0 && stat(path.c_str(), &output) == 0 && S_ISREG(output.st_mode) &&
           input.st_dev == output.st_dev && input.st_ino == output.st_ino;
}

} // namespace

output_file::output_file(const request& r)
    : m_path(r.out == "-" ? std::nullopt : r.out), m_appends(keeps_results(r)) {
    if (!m_path) {
        return;
    }
    if (is_the_input(*m_path, r)) {
        throw usage_error("--out names the input file, which would be overwritten");
    }
    // Hours of work must not end on a mistyped folder.
    const std::string folder = m_path->substr(0, m_path->rfind('/') + 1);
    if (access(m_path->c_str(), W_OK) != 0 &&
        (errno != ENOENT || access(folder.empty() ? "." : folder.c_str(), W_OK) != 0)) {
        fail();
    }
}

output_file::~output_file() {
    if (m_path && m_descriptor >= 0) {
        ::close(m_descriptor);
    }
}

void output_file::open() {
    if (m_descriptor < 0) {
        m_descriptor = m_path ? ::open(m_path->c_str(),
                                       O_WRONLY | O_CREAT | (m_appends ? O_APPEND : O_TRUNC), 0666)
                              : STDOUT_FILENO;
        if (m_descriptor < 0) {
            fail();
        }
    }
}

void output_file::flush() {
    write_through(m_pending);
    m_pending.clear();
}

void output_file::write_through(std::string_view text) {
    for (std::string_view left = text; !left.empty();) {
        open();
        if (progress_is_shown() && isatty(m_descriptor) == 1) {
            clear_progress();
        }
        const ssize_t written = ::write(m_descriptor, left.data(), left.size());
        if (written >= 0) {
            left.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno != EINTR) {
            m_pending.clear();
            fail();
        }
    }
}

void output_file::close() {
    open();
    flush();
    if (m_path && ::close(std::exchange(m_descriptor, -1)) != 0) {
        fail();
    }
}

void output_file::fail() const {
    const int cause = errno;
    if (cause == EPIPE) {
        throw closed_pipe{};
    }
    throw std::system_error(cause, std::generic_category(),
                            "cannot write to " + m_path.value_or("standard output"));
}

void print(std::string_view text) {
    output_file out;
    out.write(text);
    out.close();
}

} // namespace mintri
