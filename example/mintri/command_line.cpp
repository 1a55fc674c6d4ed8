// SPDX-License-Identifier: BSL-1.0

#include "command_line.hpp"

#include "option_values.hpp"

#include <boost_mintri/version.hpp>

#include <boost/program_options.hpp>

#include <chrono>
#include <sstream>
#include <string>
#include <variant>
#include <vector>

namespace mintri {
namespace {

namespace po = boost::program_options;

constexpr const char* overview = R"(Usage: mintri COMMAND FILE [options]

Lists the minimal triangulations of a graph. FILE may be - for standard input.

Commands:
  enumerate   print every minimal triangulation
  info        print the graph's size, whether it is chordal, and its atoms

'mintri COMMAND --help' describes a command's options.
)";

/// Declares options that are read into a request.
class option_table {
public:
    /// `read(name, text)` is called if the option is given.
    template <class Read>
    void add(const char* name, const char* value_name, const char* help, Read read) {
        auto* value = po::value<std::string>()->value_name(value_name);
        value->notifier([=](const std::string& text) { read(std::string("--") + name, text); });
        m_options.add_options()(name, value, help);
    }

    po::options_description& options() { return m_options; }

private:
    po::options_description m_options{"Options", 100};
};

void add_enumerate_options(option_table& table, request& r) {
    table.add("algorithm", "NAME", "auto (the default), reverse or proximity",
              [&](const auto& name, const auto& text) {
                  r.engine = parse_choice<algorithm>(name + " value", text,
                                                     {{"auto", algorithm::automatic},
                                                      {"reverse", algorithm::reverse},
                                                      {"proximity", algorithm::proximity}});
              });
    table.options().add_options()("all-trees", po::bool_switch(&r.all_trees),
                                  "print every clique tree of each triangulation");
    table.add("limit", "N", "stop after N results",
              [&](const auto& name, const auto& text) { r.limit = parse_count(name, text); });
    table.add("time-limit", "SECONDS", "stop after this time",
              [&](const auto& name, const auto& text) {
                  r.deadline = r.start + parse_seconds(name, text);
              });
    table.add(
        "memory-limit", "SIZE", "for what proximity search remembers (default 1G)",
        [&](const auto& name, const auto& text) { r.memory_limit = parse_bytes(name, text); });
}

void add_output_options(option_table& table, request& r) {
    choices<output_format> formats{{"text", output_format::text}, {"jsonl", output_format::jsonl}};
    const bool lists = r.what != command::info;
    if (lists) {
        formats.insert(formats.end(), {{"count", output_format::count},
                                       {"td", output_format::td},
                                       {"dot", output_format::dot}});
        table.add("with", "PARTS", "also print some of bags,tree,order",
                  [&](const auto& name, const auto& text) {
                      std::istringstream parts(text + ',');
                      for (std::string part; std::getline(parts, part, ',');) {
                          r.with.*parse_choice<bool result_parts::*>(
                                      name + " value", part,
                                      {{"bags", &result_parts::bags},
                                       {"tree", &result_parts::tree},
                                       {"order", &result_parts::order}}) = true;
                      }
                  });
    }
    table.add("output", "FORMAT",
              lists ? "text (the default), jsonl, count, td or dot" : "text (the default) or jsonl",
              [&r, formats](const auto& name, const auto& text) {
                  r.output = parse_choice(name + " value", text, formats);
              });
    table.add("out", "FILE", "write the results there",
              [&](const auto& /*name*/, const auto& text) { r.out = text; });
}

po::variables_map read_options(const std::vector<std::string>& arguments,
                               const po::options_description& visible) {
    po::options_description all;
    all.add(visible).add_options()("file", po::value<std::vector<std::string>>());
    po::variables_map values;
    try {
        // An abbreviation would stop working when a later option starts in the same way.
        const int style =
            po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
        po::store(po::command_line_parser(arguments)
                      .options(all)
                      .positional(po::positional_options_description().add("file", -1))
                      .style(style)
                      .run(),
                  values);
    } catch (const po::error& error) {
        throw usage_error(error.what());
    }
    return values;
}

} // namespace

std::variant<request, std::string> parse_command_line(const std::vector<std::string>& arguments) {
    if (arguments.empty()) {
        throw usage_error("a command is missing");
    }
    const std::string& name = arguments.front();
    if (name == "--help" || name == "-h" || name == "help") {
        return overview;
    }
    if (name == "--version") {
        return "mintri " BOOST_MINTRI_VERSION_STRING "\n";
    }
    request r;
    r.start = std::chrono::steady_clock::now();
    r.what = parse_choice<command>("command", name,
                                   {{"enumerate", command::enumerate}, {"info", command::info}});
    option_table table;
    if (r.what == command::enumerate) {
        add_enumerate_options(table, r);
    }
    add_output_options(table, r);
    table.options().add_options()("help,h", "print this help");

    po::variables_map values =
        read_options({arguments.begin() + 1, arguments.end()}, table.options());
    if (values.count("help") != 0) {
        std::ostringstream help;
        help << "Usage: mintri " << name << " FILE [options]\n\n" << table.options();
        return help.str();
    }
    po::notify(values);
    if (values.count("file") == 0) {
        throw usage_error("the input FILE is missing (- is standard input)");
    }
    const auto& files = values["file"].as<std::vector<std::string>>();
    if (files.size() > 1) {
        throw usage_error("expected one input FILE, found also '" + files[1] + "'");
    }
    r.input = files.front();
    r.with.tree = r.with.tree || r.all_trees;
    r.with.bags = r.with.bags || r.with.tree;
    return r;
}

} // namespace mintri
