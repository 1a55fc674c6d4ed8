// SPDX-License-Identifier: BSL-1.0

#include "peers.hpp"

#include "measure.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace bench {
namespace {

std::string edge_lines(const test::graph& g, char between) {
    std::string text;
    for (const auto& [u, v] : test::edges_of(g)) {
        text += std::to_string(u + 1) + between + std::to_string(v + 1) + '\n';
    }
    return text;
}

int width_in(const std::string& decomposition) {
    const std::size_t start = decomposition.find("s td ");
    std::istringstream header(start == std::string::npos ? "0 1"
                                                         : decomposition.substr(start + 5, 64));
    int bags = 0;
    int largest = 0;
    header >> bags >> largest;
    return largest - 1;
}

double number_before(const std::string& phrase, const std::string& text) {
    const std::size_t end = text.rfind(phrase);
    if (end == std::string::npos) {
        throw std::runtime_error("the program did not print '" + phrase + "': " + text);
    }
    return std::stod(text.substr(text.find_last_not_of("0123456789", end - 1) + 1));
}

std::vector<int> widths_in(const std::string& text) {
    const std::string mark = "(width ";
    std::vector<int> widths;
    for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + 1)) {
        widths.push_back(std::stoi(text.substr(at + mark.size(), 10)));
    }
    return widths;
}

} // namespace

double ckk_rate(const setup& s, const test::graph& g, const std::string& output) {
    const program_run run =
        run_program({s.ckk, "graph.txt", "out=" + output,
                     "time_limit=" + std::to_string(std::lround(std::ceil(s.seconds)))},
                    {"graph.txt", edge_lines(g, ' ')});
    return number_before(" triangulations were found", run.output) / run.seconds;
}

double listing_rate(const setup& s, const std::string& program, const std::string& name,
                    const std::string& read) {
    double rate = 0;
    for (int repeat = 0; repeat < 3; ++repeat) {
        const program_run run =
            run_program({program, s.path_of(name), read, std::to_string(s.seconds / 5)});
        rate = std::max(rate, number_before(" results", run.output));
    }
    return rate;
}

double program_rate(const setup& s, const std::string& name, const std::string& output) {
    double rate = 0;
    for (int repeat = 0; repeat < 3; ++repeat) {
        const program_run run =
            run_program({s.program, "enumerate", s.path_of(name), "--output", output, "--out",
                         "results", "--time-limit", std::to_string(s.seconds)});
        rate = std::max(rate, number_before(" minimal triangulations", run.output) / run.seconds);
    }
    return rate;
}

double ranked_seconds(const setup& s, const test::graph& g, const std::string& cost, int count) {
    const program_run run = run_program(
        {s.ranked, "graph.csv", cost, std::to_string(count), std::to_string(4 * s.seconds)},
        {"graph.csv", edge_lines(g, ',')});
    return run.seconds * count / number_before(" results", run.output);
}

std::vector<int> ckk_widths(const setup& s, const test::graph& g, const std::string& heuristic,
                            int seconds) {
    const std::string script =
        R"(timeout $(($2 + 1)) "$0" graph.txt "alg=$1" t_order=width "time_limit=$2" >log; cat graph_out.txt)";
    return widths_in(run_program({"/bin/sh", "-c", script, std::filesystem::absolute(s.ckk),
                                  heuristic, std::to_string(seconds)},
                                 {"graph.txt", edge_lines(g, ' ')})
                         .output);
}

std::vector<int> ranked_widths(const setup& s, const test::graph& g, int seconds) {
    return widths_in(
        run_program({s.ranked, "graph.csv", "width", "1000000000", std::to_string(seconds)},
                    {"graph.csv", edge_lines(g, ',')}, seconds + 1)
            .output);
}

double program_results_within(const setup& s, const std::string& name, int width, int seconds) {
    return number_before(" minimal triangulation",
                         run_program({s.program, "enumerate", s.path_of(name), "--max-width",
                                      std::to_string(width), "--output", "jsonl", "--out",
                                      "/dev/null", "--time-limit", std::to_string(seconds)})
                             .output);
}

double triangulator_seconds(const setup& s, const std::string& name) {
    return least_seconds([&] {
        run_program({s.triangulator, "count_pmc"}, {"input", contents_of(s.path_of(name))});
    });
}

std::vector<std::pair<std::string, command_line>> heuristics(const setup& s) {
    return {{"FlowCutter", {s.flowcutter}},
            {"htd",
             {s.htd, "-s", "1", "--opt", "width", "--iterations", "0", "--strategy", "challenge",
              "--preprocessing", "full"}},
            {"Tamaki", {s.tamaki, "-s", "1"}}};
}

int heuristic_width(const command_line& command, const std::string& graph, double seconds) {
    return command.front().empty()
               ? 0
               : width_in(run_program(command, {"input", graph}, seconds).output);
}

int program_width(const setup& s, const std::string& graph, double seconds) {
    const std::string script =
        R"("$0" best input --output td --out td --time-limit "$1" && grep '^s' td && { [ -z "$2" ] || "$2" input td; })";
    return width_in(
        run_program({"/bin/sh", "-c", script, std::filesystem::absolute(s.program),
                     std::to_string(seconds),
                     s.td_validate.empty() ? "" : std::filesystem::absolute(s.td_validate)},
                    {"input", graph})
            .output);
}

} // namespace bench
