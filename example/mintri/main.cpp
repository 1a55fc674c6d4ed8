// SPDX-License-Identifier: BSL-1.0

#include "command_line.hpp"
#include "commands.hpp"
#include "option_values.hpp"
#include "progress_line.hpp"
#include "signals.hpp"

#include <boost_mintri/stop_conditions.hpp>

#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <vector>

namespace mintri {
namespace {

constexpr int failure = 1;
constexpr int bad_usage = 2;

void run(const request& r) {
    output_file out(r);
    const graph_file file = read_input(r);
    for (const std::string& note : file.notes) {
        std::cerr << "mintri: note: " << note << '\n';
    }
    try {
        switch (r.what) {
        case command::enumerate:
            return run_enumerate(file, r, out);
        case command::info:
            return run_info(file, r, out);
        case command::count:
            return run_count(file, r, out);
        case command::sample:
            return run_sample(file, r, out);
        case command::best:
            return run_best(file, r, out);
        }
    } catch (const std::exception&) {
        clear_progress();
        out.flush(); // the results before a limit was reached are good
        throw;
    }
}

int run(const std::vector<std::string>& arguments) {
    const auto parsed = parse_command_line(arguments);
    if (const auto* r = std::get_if<request>(&parsed)) {
        run(*r);
    } else {
        output_file out;
        out.write(std::get<std::string>(parsed));
        out.close();
    }
    return pending_signal() == 0 ? 0 : 128 + pending_signal();
}

} // namespace
} // namespace mintri

int main(int argc, char** argv) {
    try {
        std::ios::sync_with_stdio(false);
        mintri::handle_signals();
        return mintri::run({argv + 1, argv + argc});
    } catch (const mintri::closed_pipe&) {
        mintri::clear_progress();
        return 0;
    } catch (const mintri::usage_error& error) {
        std::cerr << "mintri: " << error.what() << "\nTry 'mintri --help'.\n";
        return mintri::bad_usage;
    } catch (const boost_mintri::interrupted&) {
        std::cerr << "mintri: interrupted before the first result\n";
        return 128 + mintri::pending_signal();
    } catch (const std::bad_alloc&) {
        std::cerr << "mintri: out of memory\n";
    } catch (const std::exception& error) {
        std::cerr << "mintri: " << error.what() << '\n';
    }
    return mintri::failure;
}
