// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_FILE_HANDLE_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_FILE_HANDLE_HPP

#include <boost/core/noncopyable.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace mintri {

/// An open file. Errors are std::system_error, and name it.
class file_handle : boost::noncopyable {
public:
    /// With the flags of POSIX's open.
    file_handle(std::string path, int flags);
    ~file_handle();

    std::uint64_t size() const;
    std::string read(std::uint64_t start, std::uint64_t length) const;
    void write(std::string_view bytes) const;
    void truncate(std::uint64_t length) const;

    /// Returns when the data is on the disk.
    void sync() const;

    /// False if another process has the lock, or if the path now names another file.
    bool try_lock() const;

private:
    void check(bool succeeded, const char* action) const;

    std::string m_path;
    int m_descriptor;
};

/// Keeps a second run away from a checkpoint, by a file beside it.
class checkpoint_lock : boost::noncopyable {
public:
    explicit checkpoint_lock(const std::string& checkpoint);
    ~checkpoint_lock();

private:
    std::string m_path;
    file_handle m_file;
};

/// Opens or makes a file to append results to. On a network file system, a lock may bar or be lost
/// through any other descriptor, so all access must go through this one.
std::unique_ptr<file_handle> locked_results(const std::string& path);

/// After a crash at any moment the file has its old contents or its new ones.
void replace_file(const std::string& path, std::string_view contents);

/// A new file beside another, whose place it takes once it is whole. Otherwise it is removed.
class draft_file : boost::noncopyable {
public:
    ~draft_file();

    /// Returns a descriptor for the caller to close, or -1 with `errno`.
    int open_beside(std::string target);
    bool exists() const { return !m_path.empty(); }
    void put_in_place();

private:
    std::string m_target;
    std::string m_path;
};

} // namespace mintri

#endif
