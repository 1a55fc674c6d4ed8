// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_SAVED_RUN_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_SAVED_RUN_HPP

#include "file_handle.hpp"
#include "output_file.hpp"
#include "problem.hpp"
#include "request.hpp"

#include <boost_mintri/checkpoint.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace mintri {

/// The --checkpoint file of a run, and the results files that it covers. The position has a note
/// for each of those: the options that shape the results, the file's length, and a checksum of its
/// end. Further lines of the first note are its appendix.
class saved_run : boost::noncopyable {
public:
    /// The name of the i-th results file.
    using naming = std::function<std::string(std::size_t)>;

    /// Takes the locks, and loads and checks the state if there is one. Changes nothing.
    saved_run(const problem& p, const request& r, std::size_t files, naming name,
              bool is_distributed);

    boost_mintri::checkpoint& position() { return m_position; }

    /// Writes the position. The first call also cuts the results files back to what it covers,
    /// unless the run `was_finished`, and hands the first of them to `out` with its lock.
    void save(bool was_finished, output_file& out);

    /// Returns the note for the results as they are now, once they are on the disk.
    static std::string commit(const std::string& options, output_file* results);

    void set_note(const std::string& note, const std::string& appendix);
    std::string appendix() const;

    static std::string options_of(const problem& p, const request& r, bool is_distributed);

    const std::string& options() const { return m_options; }
    bool has_saved() const { return m_has_saved; }

    /// Throws an error that names the file.
    [[noreturn]] void refuse(const std::string& cause) const;

private:
    void load();
    void check_results(std::size_t i, const std::string& note);

    std::string m_path;
    std::string m_options;
    naming m_name; // empty if there are no results files
    checkpoint_lock m_lock;
    boost_mintri::checkpoint m_position;
    std::string m_saved_text;
    std::vector<std::uint64_t> m_lengths;                // that the loaded state covers
    std::vector<std::unique_ptr<file_handle>> m_results; // locked; null if there is none yet
    bool m_has_saved = false;
};

} // namespace mintri

#endif
