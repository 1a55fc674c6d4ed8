// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_BENCH_PEERS_HPP
#define BOOST_MINTRI_TEST_BENCH_PEERS_HPP

#include "run_program.hpp"
#include "setup.hpp"

#include <string>
#include <utility>
#include <vector>

namespace bench {

/// Results a second of Carmeli, Kenig and Kimelfeld's program, which also writes them to a file.
/// `output` is `triang` or `TDs`.
double ckk_rate(const setup& s, const test::graph& g, const std::string& output);

/// Results a second of a build of listing_rate: the best of three runs of a fifth of `s.seconds`.
double listing_rate(const setup& s, const std::string& program, const std::string& name,
                    const std::string& read);

/// Results a second of the program `mintri`, writing `output` to a file, from its start to its
/// end, which comes after `s.seconds` at the latest.
double program_rate(const setup& s, const std::string& name, const std::string& output);

/// Seconds for the first `count` results by a cost. Past `s.seconds` * 4 they are extrapolated.
double ranked_seconds(const setup& s, const test::graph& g, const std::string& cost, int count);

/// The widths of what CKK finds in so many seconds with that heuristic, the narrowest first
/// extended.
std::vector<int> ckk_widths(const setup& s, const test::graph& g, const std::string& heuristic,
                            int seconds);

/// Likewise of Ranked, by width.
std::vector<int> ranked_widths(const setup& s, const test::graph& g, int seconds);

/// How many results `mintri enumerate --max-width` prints as JSON in so many seconds.
double program_results_within(const setup& s, const std::string& name, int width, int seconds);

/// Seconds for Triangulator to list the potential maximal cliques: the least of five runs.
double triangulator_seconds(const setup& s, const std::string& name);

using command_line = std::vector<std::string>;

/// The heuristics of PACE 2017, by name. The program of one that is not given is empty.
std::vector<std::pair<std::string, command_line>> heuristics(const setup& s);

/// The width that one of them gives when it is told to stop, or 0 if none comes.
int heuristic_width(const command_line& command, const std::string& graph, double seconds);

/// That of `mintri best`, whose decomposition must pass td-validate if that is given.
int program_width(const setup& s, const std::string& graph, double seconds);

} // namespace bench

#endif
