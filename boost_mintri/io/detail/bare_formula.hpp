// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_BARE_FORMULA_HPP
#define BOOST_MINTRI_IO_DETAIL_BARE_FORMULA_HPP

#include <boost_mintri/io/detail/opening.hpp>

#include <cstddef>
#include <optional>
#include <string_view>

namespace boost_mintri::io::detail {

struct clause_marks {
    bool ends_with_zero = false; // of the latest line
    bool has_negative = false;
    bool starts_negative = false;
    bool is_hard = false;
};

/// Adds those of one more line. False if it cannot be part of a formula.
inline bool add_marks(clause_marks& marks, std::string_view line) {
    marks.starts_negative = marks.starts_negative || starts_with(first_word(line), "-");
    marks.ends_with_zero = false;
    if (is_keyword(first_word(line), "h")) {
        marks.is_hard = true;
        take_word(line);
    }
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
        if (!to_natural(word.substr(word[0] == '-' ? 1 : 0))) {
            return false;
        }
        marks.has_negative = marks.has_negative || word[0] == '-';
        marks.ends_with_zero = word == "0";
    }
    return true;
}

/// The format of a formula without a header, if the input is one.
inline std::optional<file_format> bare_formula_format(line_reader& in, const opening& start) {
    const file_format suggested = start.suggested_format();
    const bool named = suggested == file_format::cnf || suggested == file_format::wcnf;
    clause_marks all;
    std::size_t lines = 0;
    std::size_t closed = 0;
    for (std::string_view line; in.next_content(line, "cC%#"); ++lines) {
        if (!add_marks(all, line) || (!named && lines > 64 && 4 * closed < lines)) {
            return std::nullopt;
        }
        closed += all.ends_with_zero ? 1U : 0U;
    }
    if (!named && (2 * closed < lines || !(all.has_negative || all.is_hard))) {
        return std::nullopt;
    }
    if (all.is_hard || (all.starts_negative && suggested != file_format::wcnf)) {
        return all.is_hard ? file_format::wcnf : file_format::cnf;
    }
    if (!named) {
        in.fail_at(start.line_number(0), "a clause's first number could be a literal or a "
                                         "weight; decide with --format cnf or --format wcnf");
    }
    return closed > 0 ? std::optional(suggested) : std::nullopt;
}

} // namespace boost_mintri::io::detail

#endif
