// SPDX-License-Identifier: BSL-1.0

#include "output_file.hpp"
#include "progress_line.hpp"

#include "option_values.hpp"
#include "signals.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace mintri {
namespace {

/// `input` may be "-".
bool are_one_file(const std::string& input, const std::string& output) {
    struct stat read {};
    struct stat written {};
    const int found = input == "-" ? fstat(STDIN_FILENO, &read) : stat(input.c_str(), &read);
    return found == 0 && stat(output.c_str(), &written) == 0 && S_ISREG(written.st_mode) &&
           read.st_dev == written.st_dev && read.st_ino == written.st_ino;
}

/// Such as /dev/stdout, where the shell has opened a file and goes on using it.
bool is_standard_stream(const std::string& path) {
    struct stat named {};
    struct stat opened {};
    const auto is_it = [&](int stream) {
        return fstat(stream, &opened) == 0 && opened.st_dev == named.st_dev &&
               opened.st_ino == named.st_ino;
    };
    return path.rfind("/dev/fd/", 0) == 0 || path.rfind("/proc/", 0) == 0 ||
           (stat(path.c_str(), &named) == 0 && (is_it(STDOUT_FILENO) || is_it(STDERR_FILENO)));
}

std::filesystem::path target_of(std::filesystem::path path) {
    for (std::error_code missing; std::filesystem::is_symlink(path, missing);) {
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

/// Without making the file. `errno` says why not.
bool can_write(const std::filesystem::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) == 0) {
        errno = EISDIR;
        return !S_ISDIR(status.st_mode) && access(path.c_str(), W_OK) == 0;
    }
    if (errno != ENOENT) {
        return false;
    }
    return access((target_of(path).parent_path() / ".").c_str(), W_OK | X_OK) == 0;
}

} // namespace

output_file::output_file(const request& r)
    : m_path(r.out == "-" ? std::nullopt : r.out), m_appends(keeps_results(r)) {
    struct stat status {};
    m_is_stream = (m_path ? stat(m_path->c_str(), &status) : fstat(STDOUT_FILENO, &status)) == 0 &&
                  !S_ISREG(status.st_mode);
    if (!m_path) {
        return;
    }
    if (are_one_file(r.input, *m_path)) {
        throw usage_error("--out names the input file, which would be overwritten");
    }
    // A listing can be followed as it grows, unless it would destroy its own start.
    m_is_drafted =
        !m_is_stream && !is_standard_stream(*m_path) &&
        (r.what != command::enumerate || are_one_file(r.solution.value_or("-"), *m_path));
    // Hours of work must not end on a mistyped folder.
    if (!can_write(*m_path)) {
        fail();
    }
}

output_file::~output_file() {
    if (m_path && m_descriptor >= 0) {
        ::close(m_descriptor);
    }
}

const file_handle& output_file::locked_file() {
    if (!m_locked) {
        m_locked = locked_results(m_path.value_or(""));
    }
    return *m_locked;
}

void output_file::replace(std::string_view text) const {
    replace_file(target_of(m_path.value_or("")), text);
}

bool output_file::shares_a_terminal() const {
    return !m_path && isatty(STDOUT_FILENO) == 1 && isatty(STDERR_FILENO) == 1;
}

void output_file::open() {
    if (m_descriptor < 0 && m_is_drafted) {
        m_descriptor = m_draft.open_beside(target_of(m_path.value_or("")));
        // A file may be writable in a folder that is not.
        if (m_descriptor < 0 && errno != EACCES && errno != EPERM && errno != EROFS) {
            fail();
        }
    }
    if (m_descriptor < 0) {
        m_descriptor =
            m_path ? ::open(m_path->c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666) : STDOUT_FILENO;
        if (m_descriptor < 0) {
            fail();
        }
    }
}

void output_file::flush() {
    write_through(std::exchange(m_pending, {})); // what has failed is not written again
}

ssize_t output_file::write_some(std::string_view text) const {
    if (!m_is_stream) {
        return ::write(m_descriptor, text.data(), text.size());
    }
    const watched_write watch; // in blocks, so that a slow reader is not taken for a stalled one
    return ::write(m_descriptor, text.data(), std::min(text.size(), 2 * block_size));
}

void output_file::write_through(std::string_view text) {
    if (m_appends && !text.empty()) {
        locked_file().write(text);
        return;
    }
    for (std::string_view left = text; !left.empty();) {
        open();
        if (progress_is_shown() && isatty(m_descriptor) == 1) {
            clear_progress();
        }
        const ssize_t written = write_some(left);
        if (written >= 0) {
            left.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno != EINTR) {
            fail();
        }
    }
}

void output_file::close() {
    flush();
    if (m_appends) {
        locked_file().sync();
        return;
    }
    open();
    if (m_draft.exists() && fsync(m_descriptor) != 0 && errno != EINVAL) {
        fail();
    }
    if (m_path && ::close(std::exchange(m_descriptor, -1)) != 0) {
        fail();
    }
    if (m_draft.exists()) {
        m_draft.put_in_place();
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
