// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EXAMPLE_MINTRI_COMMAND_LINE_HPP
#define BOOST_MINTRI_EXAMPLE_MINTRI_COMMAND_LINE_HPP

#include "request.hpp"

#include <string>
#include <variant>
#include <vector>

namespace mintri {

/// A request, or the text that --help or --version asks for. Throws `usage_error`.
std::variant<request, std::string> parse_command_line(std::vector<std::string> arguments);

} // namespace mintri

#endif
