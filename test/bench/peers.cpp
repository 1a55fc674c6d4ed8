// SPDX-License-Identifier: BSL-1.0

#include "peers.hpp"

#include "measure.hpp"

#include <boost/core/noncopyable.hpp>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace bench {
namespace {

namespace fs = std::filesystem;

struct peer_run {
    std::string output;
    double seconds;
};

/// A folder for a peer's input and for whatever it writes.
class peer_folder : boost::noncopyable {
public:
    peer_folder() : m_path((fs::temp_directory_path() / "mintri-bench-XXXXXX").string()) {
        if (mkdtemp(m_path.data()) == nullptr) {
            throw std::runtime_error("cannot make " + m_path);
        }
    }

    ~peer_folder() {
        std::error_code ignored;
        fs::remove_all(m_path, ignored);
    }

    void write_edges(const std::string& name, const test::graph& g) const {
        std::ofstream file(m_path + "/" + name);
        for (const auto& [u, v] : test::edges_of(g)) {
            file << u + 1 << ' ' << v + 1 << '\n';
        }
    }

    peer_run run(std::vector<std::string> words) const {
        words.front() = fs::absolute(words.front()).string();
        std::vector<char*> arguments(words.size() + 1);
        std::transform(words.begin(), words.end(), arguments.begin(),
                       [](std::string& word) { return word.data(); });
        std::cout.flush();
        const auto start = clock::now();
        const pid_t child = fork();
        if (child == 0) {
            if (chdir(m_path.c_str()) == 0 && std::freopen("output", "w", stdout) != nullptr) {
                execv(arguments.front(), arguments.data());
            }
            _exit(127);
        }
        int status = 0;
        if (child < 0 || waitpid(child, &status, 0) != child || status != 0) {
            throw std::runtime_error("could not run " + words.front());
        }
        const double seconds = seconds_since(start);
        std::ostringstream output;
        output << std::ifstream(m_path + "/output").rdbuf();
        return {output.str(), seconds};
    }

private:
    std::string m_path;
};

double number_before(const std::string& phrase, const std::string& text) {
    const std::size_t end = text.find(phrase);
    if (end == std::string::npos) {
        throw std::runtime_error("the peer did not print '" + phrase + "': " + text);
    }
    return std::stod(text.substr(text.find_last_not_of("0123456789", end - 1) + 1));
}

} // namespace

double ckk_rate(const setup& s, const test::graph& g) {
    const peer_folder folder;
    folder.write_edges("graph.txt", g);
    const peer_run run = folder.run(
        {s.ckk, "graph.txt", "time_limit=" + std::to_string(std::lround(std::ceil(s.seconds)))});
    return number_before(" triangulations were found", run.output) / run.seconds;
}

} // namespace bench
