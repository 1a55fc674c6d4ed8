// SPDX-License-Identifier: BSL-1.0

#include "saved_run.hpp"

#include <boost/crc.hpp>
#include <boost/endian/conversion.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace mintri {
namespace {

namespace mt = boost_mintri;

using crc_64_xz =
    boost::crc_optimal<64, 0x42f0e1eba9ea3693U, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true>;

std::string note_for(const std::string& options, std::uint64_t length, const file_handle* file) {
    const std::uint64_t tail = std::min<std::uint64_t>(length, 1U << 16U);
    const std::string end = tail == 0 ? "" : file->read(length - tail, tail);
    crc_64_xz sum;
    sum.process_bytes(end.data(), end.size());
    return options + ' ' + std::to_string(length) + ' ' + std::to_string(sum.checksum());
}

} // namespace

std::string saved_run::options_of(const problem& p, const request& r, bool is_distributed) {
    const compact_graph& g = p.graph;
    crc_64_xz names;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        const auto length = boost::endian::native_to_little(std::uint64_t{g[v].name.size()});
        names.process_bytes(&length, sizeof length);
        names.process_bytes(g[v].name.data(), g[v].name.size());
    }
    const auto add_vertex = [&](std::uint64_t v) {
        boost::endian::native_to_little_inplace(v);
        names.process_bytes(&v, sizeof v);
    };
    std::for_each(p.last.begin(), p.last.end(), add_vertex);
    for (const auto& [u, v] : p.forced_edges) {
        add_vertex(u);
        add_vertex(v);
    }
    constexpr std::array<const char*, 7> outputs{"text", "jsonl", "count", "td",
                                                 "dot",  "order", "iperm"};
    return std::string(is_distributed ? "ranks," : "single,") +
           outputs.at(static_cast<std::size_t>(r.output)) + (r.with.bags ? ",bags" : "") +
           (r.with.tree ? ",tree" : "") + (r.all_trees ? ",all-trees" : "") +
           (r.with.order ? ",order," : ",") + std::to_string(names.checksum());
}

saved_run::saved_run(const problem& p, const request& r, std::size_t files, naming name,
                     bool is_distributed)
    : m_path(*r.checkpoint), m_options(options_of(p, r, is_distributed)),
      m_name(keeps_results(r) ? std::move(name) : nullptr), m_lock(m_path) {
    load();
    std::vector<std::string>& notes = m_position.notes();
    notes.resize(m_position.complete() ? notes.size() : std::max(notes.size(), files),
                 note_for(m_options, 0, nullptr));
    for (std::size_t i = 0; i < notes.size(); ++i) {
        check_results(i, notes[i]);
    }
}

void saved_run::refuse(const std::string& cause) const {
    throw std::runtime_error(m_path + ": " + cause);
}

void saved_run::load() {
    if (!std::filesystem::exists(m_path)) {
        return;
    }
    const file_handle file(m_path, O_RDONLY);
    m_saved_text = file.read(0, file.size());
    try {
        m_position = mt::checkpoint::from_string(m_saved_text);
    } catch (const std::invalid_argument& error) {
        refuse(error.what());
    }
    if (m_position.notes().empty()) {
        refuse("the checkpoint is of another program");
    }
}

void saved_run::check_results(std::size_t i, const std::string& note) {
    std::istringstream words(note);
    std::string options;
    std::uint64_t& length = m_lengths.emplace_back();
    if (!(words >> options >> length) || options != m_options) {
        refuse("the checkpoint is of another graph, or of other options");
    }
    if (!m_name) {
        return;
    }
    const std::string path = m_name(i);
    const bool exists = std::filesystem::exists(path);
    if (exists && !std::filesystem::is_regular_file(path)) {
        refuse("the results must go to a regular file, which " + path + " is not");
    }
    const auto& file = m_results.emplace_back(exists ? locked_results(path) : nullptr);
    if ((exists ? file->size() : 0) < length) {
        refuse("the results file " + path + " is shorter than the " + std::to_string(length) +
               " bytes that the checkpoint covers");
    }
    if (length > 0 && note_for(m_options, length, file.get()) != note.substr(0, note.find('\n'))) {
        refuse("the results file " + path + " is not the one that the checkpoint covers");
    }
}

std::string saved_run::commit(const std::string& options, output_file* results) {
    if (results == nullptr) {
        return note_for(options, 0, nullptr);
    }
    results->flush();
    const file_handle& file = results->locked_file();
    file.sync();
    return note_for(options, file.size(), &file);
}

void saved_run::set_note(const std::string& note, const std::string& appendix) {
    m_position.notes()[0] = appendix.empty() ? note : note + '\n' + appendix;
}

std::string saved_run::appendix() const {
    const std::string& note = m_position.notes()[0];
    return note.substr(std::min(note.find('\n'), note.size()));
}

void saved_run::save(bool was_finished, output_file& out) {
    if (std::string text = m_position.to_string(); text != m_saved_text) {
        replace_file(m_path, text);
        m_saved_text = std::move(text);
    }
    if (std::exchange(m_has_saved, true) || m_results.empty()) {
        return;
    }
    for (std::size_t i = 0; i < m_results.size() && !was_finished; ++i) {
        m_results[i] = m_results[i] ? std::move(m_results[i]) : locked_results(m_name(i));
        m_results[i]->truncate(m_lengths[i]);
    }
    file_handle(std::filesystem::absolute(m_name(0)).parent_path(), O_RDONLY).sync();
    out.adopt(std::move(m_results[0]));
    m_results.clear(); // the other ranks lock their own
}

} // namespace mintri
