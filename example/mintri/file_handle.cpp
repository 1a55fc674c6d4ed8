// SPDX-License-Identifier: BSL-1.0

#include "file_handle.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace mintri {

file_handle::file_handle(std::string path, int flags)
    : m_path(std::move(path)), m_descriptor(open(m_path.c_str(), flags | O_CLOEXEC, 0666)) {
    check(m_descriptor >= 0, "open");
}

file_handle::~file_handle() {
    close(m_descriptor);
}

void file_handle::check(bool succeeded, const char* action) const {
    if (!succeeded) {
        const int cause = errno;
        throw std::system_error(cause, std::generic_category(),
                                std::string("cannot ") + action + ' ' + m_path);
    }
}

std::uint64_t file_handle::size() const {
    struct stat status {};
    check(fstat(m_descriptor, &status) == 0, "read");
    return static_cast<std::uint64_t>(status.st_size);
}

std::string file_handle::read(std::uint64_t start, std::uint64_t length) const {
    std::string bytes(length, '\0');
    for (std::size_t done = 0; done < bytes.size();) {
        const ssize_t got = pread(m_descriptor, &bytes[done], bytes.size() - done,
                                  static_cast<off_t>(start + done));
        check(got >= 0 || errno == EINTR, "read");
        done += static_cast<std::size_t>(std::max<ssize_t>(got, 0));
        bytes.resize(got == 0 ? done : bytes.size());
    }
    return bytes;
}

void file_handle::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t written = ::write(m_descriptor, bytes.data(), bytes.size());
        check(written >= 0 || errno == EINTR, "write to");
        bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
}

void file_handle::truncate(std::uint64_t length) const {
    check(size() == length || ftruncate(m_descriptor, static_cast<off_t>(length)) == 0, "write to");
}

void file_handle::sync() const {
#ifdef F_FULLFSYNC // on macOS, fsync leaves the data in the drive's cache
    if (fcntl(m_descriptor, F_FULLFSYNC) == 0) {
        return;
    }
#endif
    check(fsync(m_descriptor) == 0 || errno == EINVAL, "write to"); // not every file can be synced
}

bool file_handle::try_lock() const {
    if (flock(m_descriptor, LOCK_EX | LOCK_NB) != 0) {
        check(errno == EWOULDBLOCK, "lock");
        return false;
    }
    struct stat opened {};
    struct stat named {};
    return fstat(m_descriptor, &opened) == 0 && stat(m_path.c_str(), &named) == 0 &&
           opened.st_ino == named.st_ino;
}

checkpoint_lock::checkpoint_lock(const std::string& checkpoint)
    : m_path(checkpoint + ".lock"), m_file(m_path, O_RDWR | O_CREAT) {
    if (!m_file.try_lock()) {
        throw std::runtime_error(checkpoint + ": another run is using this checkpoint");
    }
}

checkpoint_lock::~checkpoint_lock() {
    unlink(m_path.c_str());
}

std::unique_ptr<file_handle> locked_results(const std::string& path) {
    auto file = std::make_unique<file_handle>(path, O_RDWR | O_CREAT | O_APPEND);
    if (!file->try_lock()) {
        throw std::runtime_error("another run is writing to " + path);
    }
    return file;
}

draft_file::~draft_file() {
    if (exists()) {
        unlink(m_path.c_str());
    }
}

int draft_file::open_beside(std::string target) {
    m_target = std::move(target);
    for (int attempt = 0;; ++attempt) {
        std::string path = std::filesystem::path(m_target).replace_filename(
            ".mintri-" + std::to_string(getpid()) + '-' + std::to_string(attempt));
        const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            m_path = std::move(path);
            if (struct stat old{}; stat(m_target.c_str(), &old) == 0) {
                // Only root may give a file away, and not every file system has modes.
                [[maybe_unused]] const int status = fchown(descriptor, old.st_uid, old.st_gid);
                fchmod(descriptor, old.st_mode & 0777U);
            }
        }
        if (descriptor >= 0 || errno != EEXIST) {
            return descriptor;
        }
    }
}

void draft_file::put_in_place() {
    std::error_code error;
    std::filesystem::rename(m_path, m_target, error);
    // A file that is mounted by itself, as in a container, cannot be replaced. If the copy fails,
    // the draft stays.
    if (const std::string draft = std::exchange(m_path, {}); error) {
        if (!std::filesystem::copy_file(draft, m_target,
                                        std::filesystem::copy_options::overwrite_existing, error)) {
            throw std::system_error(error,
                                    "the result is in " + draft + ": cannot write to " + m_target);
        }
        unlink(draft.c_str());
    }
}

void replace_file(const std::string& path, std::string_view contents) {
    const std::string draft = path + ".new";
    try {
        const file_handle file(draft, O_WRONLY | O_CREAT | O_TRUNC);
        file.write(contents);
        file.sync();
        if (std::filesystem::exists(path)) {
            std::filesystem::permissions(draft, std::filesystem::status(path).permissions());
        }
        std::filesystem::rename(draft, path);
    } catch (const std::system_error&) {
        unlink(draft.c_str());
        throw;
    }
    file_handle(std::filesystem::absolute(path).parent_path(), O_RDONLY).sync();
}

} // namespace mintri
