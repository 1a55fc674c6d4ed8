// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_PROGRESS_LINE_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_PROGRESS_LINE_HPP

#include <optional>
#include <string>

namespace mintri {

/// Whether standard error is a terminal that can redraw a line.
bool progress_is_shown();

/// Whether the line should be drawn now: ten times a second, and not in a run that ends at once.
bool progress_is_due();

/// Draws the line, after a bar if the `fraction` that is done is known.
void show_progress(const std::string& text, std::optional<double> fraction = std::nullopt);

/// To be called before anything else is written to the terminal.
void clear_progress();

/// Such as "999", "12.3k" or "4.56M".
std::string abbreviated(double number);

} // namespace mintri

#endif
