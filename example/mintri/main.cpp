// SPDX-License-Identifier: BSL-1.0

#include "command_line.hpp"
#include "commands.hpp"
#include "exit_status.hpp"
#include "signals.hpp"

#include <boost_mintri/limits.hpp>

#include <string>
#include <vector>

namespace mintri {
namespace {

void run_command(const problem& p, const request& r, output_file& out) {
    switch (r.what) {
    case command::enumerate:
        return run_enumerate(p, r, out);
    case command::info:
        return run_info(p, r, out);
    case command::count:
        return run_count(p, r, out);
    case command::sample:
        return run_sample(p, r, out);
    case command::best:
        return run_best(p, r, out);
    case command::check:
        return run_check(p, r, out);
    case command::treewidth:
        return run_treewidth(p, r, out);
    }
}

void run(const std::vector<std::string>& arguments) {
    const auto parsed = parse_command_line(arguments);
    if (const auto* text = std::get_if<std::string>(&parsed)) {
        print(*text);
        return;
    }
    const auto& r = std::get<request>(parsed);
    if (r.checkpoint && r.what != command::enumerate) {
        listen_for_save_requests();
    }
    output_file out(r);
    const problem p = read_problem(r);
    print_notes(p);
    try {
        run_command(p, r, out);
    } catch (const boost_mintri::limit_exceeded&) {
        out.flush(); // the results before a limit was reached are good
        throw;
    }
}

} // namespace
} // namespace mintri

int main(int argc, char** argv) {
    const int status = mintri::exit_status_of([&] { mintri::run({argv + 1, argv + argc}); });
    mintri::die_of_pending_signal();
    return status;
}
