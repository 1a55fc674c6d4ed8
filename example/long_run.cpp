// SPDX-License-Identifier: BSL-1.0

// A listing on two threads that writes to a file, is cut off, and goes on from its checkpoint.

#include <boost_mintri/mintri.hpp>

#include <boost/core/lightweight_test.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/grid_graph.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <optional>
#include <random>
#include <set>
#include <string>

namespace fs = std::filesystem;
namespace mt = boost_mintri;
using graph_type = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// Starts the listing, or resumes it if the folder has a state.
mt::enumeration_summary run(const graph_type& g, const fs::path& folder,
                            std::optional<std::uint64_t> limit = std::nullopt) {
    mt::checkpoint position;
    std::uintmax_t counted_bytes = 0;
    if (std::ifstream state{folder / "state", std::ios::binary}) {
        const std::string text(std::istreambuf_iterator<char>(state), {});
        position = mt::checkpoint::from_string(text);
        counted_bytes = std::stoull(position.notes().at(0));
    }
    std::ofstream results(folder / "results", std::ios::app);
    results.exceptions(std::ios::failbit | std::ios::badbit);
    fs::resize_file(folder / "results", counted_bytes);

    mt::parallel_options options;
    options.threads = 2;
    options.limit = limit;
    options.position = &position;
    options.save = [&](mt::checkpoint& now) {
        results.flush();
        now.notes() = {std::to_string(fs::file_size(folder / "results"))};
        std::ofstream state(folder / "state.new", std::ios::binary);
        state.exceptions(std::ios::failbit | std::ios::badbit);
        state << now.to_string();
        state.close();
        fs::rename(folder / "state.new", folder / "state");
    };
    const auto write = [&](const auto& t) {
        for (const auto& [u, v] : t.fill_edges()) {
            results << u << '-' << v << ' ';
        }
        results << '\n';
    };
    return mt::enumerate_in_parallel(g, write, options);
}

void resume_from_files() {
    graph_type decagon(10);
    for (std::size_t v = 0; v < 10; ++v) {
        add_edge(v, (v + 1) % 10, decagon);
    }
    const fs::path folder =
        fs::temp_directory_path() / ("long_run_" + std::to_string(std::random_device()()));
    fs::create_directory(folder);

    BOOST_TEST(run(decagon, folder, 1000).stopped_by == mt::stop_reason::limit);
    std::ofstream(folder / "results", std::ios::app) << "0-2 0-3\n0-"; // as a crash leaves it
    const auto rest = run(decagon, folder);
    BOOST_TEST(rest.complete && rest.solutions == 430);

    std::set<std::string> lines;
    std::ifstream results(folder / "results");
    for (std::string line; std::getline(results, line);) {
        BOOST_TEST(lines.insert(line).second);
    }
    BOOST_TEST_EQ(lines.size(), 1430U);
    results.close();
    fs::remove_all(folder);
}

void resume_from_a_string() {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{4, 4}});

    std::array<std::size_t, 2> sparsest{}; // a counter for each thread, so no lock is needed
    const auto visitors = mt::per_thread([&](unsigned thread) {
        return
            [&count = sparsest[thread]](const auto& t) { count += t.fill_size() == 18 ? 1U : 0U; };
    });

    std::string saved;
    mt::parallel_options options;
    options.threads = 2;
    options.limit = 100'000;
    options.save = [&](mt::checkpoint& now) { saved = now.to_string(); };
    mt::enumerate_in_parallel(g, visitors, options);

    mt::checkpoint position = mt::checkpoint::from_string(saved);
    options.position = &position;
    const auto rest = mt::enumerate_in_parallel(g, visitors, options);
    BOOST_TEST(rest.complete && rest.solutions == 79'444);
    BOOST_TEST_EQ(sparsest[0] + sparsest[1], 544U);
}

int main() {
    resume_from_files();
    resume_from_a_string();
    return boost::report_errors();
}
