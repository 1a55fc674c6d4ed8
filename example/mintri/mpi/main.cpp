// SPDX-License-Identifier: BSL-1.0

// mintri-mpi: `mintri enumerate` on the ranks of an MPI job. Rank R writes the file RESULTS.R.

#include "../command_line.hpp"
#include "../exit_status.hpp"
#include "../option_values.hpp"
#include "../saved_run.hpp"
#include "../strategy_choice.hpp"

#include <boost_mintri/mpi.hpp>

#include <boost/mpi/environment.hpp>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace mintri {
namespace {

namespace mt = boost_mintri;
using boost::mpi::communicator;

constexpr const char* usage =
    R"(Usage: mpirun [...] mintri-mpi enumerate FILE --out RESULTS [--checkpoint STATE] [options]
       mpirun [...] mintri-mpi enumerate FILE --output count [--checkpoint STATE] [options]

Rank R writes its results to RESULTS.R. All ranks must see the same files. The options are those of
'mintri enumerate', without --threads, --all-trees and proximity search.
)";

void check_request(const request& r) {
    if (r.what != command::enumerate || r.threads > 1 || r.all_trees ||
        r.engine == algorithm::proximity) {
        throw usage_error(
            "mintri-mpi has only 'enumerate', without --threads, --all-trees and proximity search");
    }
    if (r.input == "-" || r.solution == "-" ||
        (r.output != output_format::count && r.out.value_or("-") == "-")) {
        throw usage_error("each rank reads FILE and writes RESULTS.RANK, so both must be named: "
                          "use --out, or --output count");
    }
}

/// Runs `action` on all ranks. If it throws on any rank, all throw, and the first has the message.
template <class Action>
void together(const communicator& world, Action action) {
    std::exception_ptr error;
    try {
        action();
    } catch (...) {
        error = std::current_exception();
    }
    const int first = boost::mpi::all_reduce(world, error ? world.rank() : world.size(),
                                             boost::mpi::minimum<int>());
    if (first < world.size()) {
        first == world.rank() ? std::rethrow_exception(error) : throw mt::failed_on_another_rank();
    }
}

void enumerate(const communicator& world, const problem& p, const request& r) {
    const bool leads = world.rank() == 0;
    const bool counts = r.output == output_format::count;
    const auto name = [&](std::size_t rank) { return *r.out + '.' + std::to_string(rank); };
    request own = r;
    own.out = counts ? r.out : name(static_cast<std::size_t>(world.rank()));
    std::optional<output_file> out;
    std::optional<saved_run> saved;
    mt::mpi_options options;
    std::optional<listing> results;
    std::optional<result_writer> writer;
    std::uint64_t earlier = 0;
    together(world, [&] {
        out.emplace(own);
        if (leads && r.checkpoint) {
            options.position = &saved.emplace(p, r, world.size(), name, true).position();
            options.save = [&, was_finished = options.position->complete()](
                               mt::checkpoint& /*position*/) { saved->save(was_finished, *out); };
            earlier = options.position->solutions();
        }
        options.limit = limit_after(r, earlier);
        writer.emplace(p, results.emplace(own, *out, earlier), false);
        options.commit = [&, shape = saved_run::options_of(p, r, true)] {
            writer->flush();
            out->flush();
            return r.checkpoint ? saved_run::commit(shape, counts ? nullptr : &*out) : "";
        };
    });
    const mt::enumeration_summary summary =
        with_splittable_strategy(*results, [&](const auto& strategy) {
            return mt::enumerate_on_ranks(world, p.graph, *writer, options,
                                          mt::with_root_order(strategy, p.start));
        });
    together(world, [&] {
        if (!leads && !counts) {
            out->close();
        }
    });
    if (leads) {
        results->finish(summary.complete, earlier + summary.solutions);
    }
}

void run(const communicator& world, const std::vector<std::string>& arguments) {
    std::variant<request, std::string> parsed;
    std::optional<problem> file;
    together(world, [&] {
        if (boost::mpi::environment::thread_level() < boost::mpi::threading::funneled) {
            throw std::runtime_error(
                "this MPI library allows no second thread, which mintri-mpi needs for its timer");
        }
        parsed = parse_command_line(arguments);
        if (auto* r = std::get_if<request>(&parsed)) {
            check_request(*r);
            rule_out_pools(*r);
            file = read_problem(*r);
        }
    });
    together(world, [&] {
        if (world.rank() == 0) {
            file ? print_notes(*file)
                 : print(arguments[0] == "--version" ? std::get<std::string>(parsed) : usage);
        }
    });
    if (file) {
        enumerate(world, *file, std::get<request>(parsed));
    }
}

} // namespace
} // namespace mintri

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only if MPI itself fails
    const boost::mpi::environment environment(argc, argv, boost::mpi::threading::funneled);
    const boost::mpi::communicator world;
    const int status = mintri::exit_status_of([&] {
        try {
            mintri::run(world, {argv + 1, argv + argc});
        } catch (const boost_mintri::failed_on_another_rank&) {
            return; // that rank has the message and the status
        }
    });
    return boost::mpi::all_reduce(world, status, boost::mpi::maximum<int>());
}
