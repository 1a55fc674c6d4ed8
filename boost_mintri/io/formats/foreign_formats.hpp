// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_FOREIGN_FORMATS_HPP
#define BOOST_MINTRI_IO_FORMATS_FOREIGN_FORMATS_HPP

#include <boost_mintri/io/detail/opening.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// A format of the field that is not read. Most would pass for a list of names.
struct foreign_format {
    std::string_view name;
    /// For the first lines, in lower case. A blank stands for any blanks or a line's end, a * for
    /// any text, and a # for a run of digits. A bar parts alternatives.
    std::string_view patterns;
    std::string_view extensions = {};
};

inline constexpr std::array<foreign_format, 31> foreign_formats{{
    {"a tree decomposition", "s td # # |s htd # # "},
    {"dagitty's notation", "dag {|dag{|pdag {|mag {|pag {"},
    {"a Tetrad graph", "graph nodes: "},
    {"bnlearn's model string", R"([*][*\|*])"},
    {"Netica's DNE", "bnet * {"},
    {"a UAI influence diagram", "id\n# # # |limid\n# # # "},
    {"libDAI's factor graph", "", "fg"},
    {"toulbar2's CFN, a kind of JSON", R"({"problem"|{ "problem"|{ problem|{problem)"},
    {"aGrUM's JSON", R"({*"gumjsonversion")"},
    {"toulbar2's tree decomposition", "", "cov"},
    {"a mesh", "", "mesh"},
    {"UCINET's DL", "dl n=|dl n =|dl n #|dl nr=|dl nr =|dl, n|dl nm|dl format"},
    {"Netdraw's VNA", R"(\*node data|\*tie data|\*node properties)"},
    {"LEDA's graph format", "leda.graph "},
    {"GUESS's GDF", "nodedef>"},
    {"Tulip's TLP", "(tlp "},
    {"Cytoscape's SIF", "", "sif"},
    {"a Mermaid or PlantUML diagram",
     "graph td *--|graph tb *--|graph lr *--|flowchart *--|@startuml"},
    {"RDF", "@prefix |@base |<*> <*> <*> . "},
    {"SteinLib's STP", "33d32945 |section graph nodes #|section comment name "},
    {"TSPLIB", "name : * type :|name: * type:|name : * comment :|name: * comment:"},
    {"a MATPOWER case", "function mpc =|function [basemva|mpc.version ="},
    {"MPS", "name rows n |name * rows n |name * objsense |rows n ", "mps"},
    {"a linear program", R"(minimize *:|maximize *:|\\ *minimize|\\ *maximize)", "lp"},
    {"a pseudo-Boolean formula", R"(\* \#variable=)", "opb"},
    {"SMT-LIB", "(set-logic |(set-info |(declare-"},
    {"an AIGER circuit", "aag # # # # # "},
    {"OpenQASM", "openqasm #"},
    {"YAML", "--- *: ", "yaml yml"},
    {"ARFF", "@relation "},
    {"a Git LFS pointer, not the file itself", "version http*git-lfs"},
}};

/// Whether `text` starts with what the pattern describes. A backslash protects the next character.
inline bool starts_like(std::string_view text, std::string_view pattern) {
    std::optional<std::pair<std::string_view, std::string_view>> retry; // at the latest *
    while (!pattern.empty()) {
        const std::size_t length = pattern[0] == '\\' ? 2 : 1;
        if (pattern[0] == '*') {
            pattern.remove_prefix(1);
            retry.emplace(text, pattern);
        } else if (!text.empty() &&
                   (pattern[0] == '#' ? is_digit(text[0])
                                      : text[0] == pattern[length - 1] ||
                                            (pattern[0] == ' ' && text[0] == '\n'))) {
            text.remove_prefix(pattern[0] == '#'
                                   ? std::min(text.find_first_not_of("0123456789"), text.size())
                                   : 1);
            pattern.remove_prefix(length);
        } else if (retry && !retry->first.empty()) {
            retry->first.remove_prefix(1);
            std::tie(text, pattern) = *retry;
        } else {
            return false;
        }
    }
    return true;
}

/// "# vertex", and its neighbours below. One of those has a heading of its own elsewhere.
inline bool is_lgl(const opening& start) {
    std::set<std::string_view> heads;
    for (std::size_t i = 0; i <= start.size(); ++i) {
        for (const std::string_view comment : start.comments_above(i)) {
            if (is_letter(comment[0])) {
                continue; // the vertex c
            }
            const std::string_view head = trimmed(comment.substr(1));
            if (comment[0] != '#' || count_words(head) != 1 || head == first_word(start.line(i))) {
                return false;
            }
            heads.insert(head);
        }
    }
    const auto is_neighbour = [](std::string_view line) {
        take_word(line);
        return trimmed(line).empty() || is_number(trimmed(line));
    };
    return !start.comments_above(0).empty() && heads.size() > 1 && start.all_lines(is_neighbour) &&
           !start.all_lines([&](auto line) { return heads.count(first_word(line)) == 0; });
}

/// Lines "id label", a lone #, and then edges between those ids.
inline bool is_trivial_graph_format(const opening& start) {
    std::set<std::string_view> ids;
    std::set<std::string_view> labels;
    for (std::size_t i = 0; i < start.size(); ++i) {
        std::string_view rest = start.line(i);
        const std::string_view first = take_word(rest);
        if (i > 0 && start.comments_above(i) == std::vector<std::string>{"#"}) {
            return ids.count(first) != 0 && ids.count(first_word(rest)) != 0 &&
                   labels.size() > labels.count("") &&
                   std::none_of(labels.begin(), labels.end(),
                                [&](std::string_view label) { return ids.count(label) != 0; });
        }
        if (!ids.insert(first).second) {
            return false;
        }
        labels.insert(first_word(rest));
    }
    return start.extension() == "tgf";
}

/// The number of variables, their cardinalities, and for each a count of parents and those.
inline bool is_ergo(const opening& start) {
    const std::uint64_t size = to_natural(start.line(0)).value_or(0);
    if (size < 2 || holds(start.line(1), ',') || naturals_in(start.line(1)).size() != size) {
        return false;
    }
    for (std::size_t i = 2;
         i < std::min<std::uint64_t>(size + 2, std::max<std::size_t>(start.size(), 4)); ++i) {
        const std::vector<std::uint64_t> numbers = naturals_in(start.line(i));
        if (numbers.empty() || numbers[0] + 1 != numbers.size()) {
            return false;
        }
    }
    return true;
}

/// The number of elements, and a row for each with equally many nodes.
inline bool is_metis_mesh(const opening& start) {
    const auto declared = to_natural(start.line(0));
    const std::size_t corners = naturals_in(start.line(1)).size();
    if (!declared || *declared < 2 || corners < 3 || holds(start.line(1), ',')) {
        return false;
    }
    line_reader& in = start.rewound();
    std::uint64_t rows = 0;
    for (std::string_view line; in.next_content(line, "%"); ++rows) {
        if (rows > 0 && naturals_in(line).size() != corners) {
            return false;
        }
    }
    return rows == *declared + 1;
}

/// Empty if the first lines are of none.
inline std::string foreign_format_by_content(const opening& start) {
    std::string text;
    for (const char c : lower_case(start.head())) {
        if (!is_blank(c) || (!text.empty() && !is_blank(text.back()))) {
            text += is_blank(c) && c != '\n' ? ' ' : c;
        }
    }
    for (const foreign_format& format : foreign_formats) {
        for (std::size_t first = 0, end = 0; end <= format.patterns.size(); ++end) {
            if (end == format.patterns.size() ||
                (format.patterns[end] == '|' && format.patterns[end - 1] != '\\')) {
                if (end > first && starts_like(text, format.patterns.substr(first, end - first))) {
                    return std::string(format.name);
                }
                first = end + 1;
            }
        }
    }
    return {};
}

/// For a file that no reader has recognised.
inline std::string foreign_format_by_shape(const opening& start) {
    if (const std::string root = start.xml_root(); !root.empty()) {
        return "XML with the root element " + shown(root);
    }
    if (is_lgl(start) || start.extension() == "lgl") {
        return "LGL";
    }
    if (is_ergo(start)) {
        return "an Ergo network";
    }
    if (is_metis_mesh(start)) {
        return "a METIS mesh";
    }
    if (is_trivial_graph_format(start)) {
        return "the Trivial Graph Format";
    }
    if (start.has_only_pairs()) {
        return {}; // plainly an edge list, whatever its name
    }
    const auto* const format =
        std::find_if(foreign_formats.begin(), foreign_formats.end(), [&](const foreign_format& f) {
            return is_listed(start.extension(), f.extensions);
        });
    return std::string(format == foreign_formats.end() ? "" : format->name);
}

} // namespace boost_mintri::io::detail

#endif
