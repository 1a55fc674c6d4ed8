// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_NAME_INDEX_HPP
#define BOOST_MINTRI_IO_DETAIL_NAME_INDEX_HPP

#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The name that `json_quoted` made this of.
inline std::optional<std::string> json_unquoted(std::string_view text) {
    if (text.size() > 1 && text[0] == '"' && text.find_first_of("\"\\", 1) == text.size() - 1 &&
        text.back() == '"') {
        return std::string(text.substr(1, text.size() - 2));
    }
    std::optional<std::string> name;
    if (starts_with(text, "\"")) {
        succeeds([&] {
            std::istringstream source{std::string(text)};
            const read_options options;
            line_reader lines(source, options);
            lines.keep_no_break_spaces();
            tokenizer tokens(lines, {"", "", "", escapes::json});
            std::string found = tokens.take_name("a name");
            name = tokens.at_end() ? std::optional(std::move(found)) : std::nullopt;
            return true;
        });
    }
    return name;
}

/// Finds the vertices of a graph by their names, which must outlive it.
class name_index {
public:
    explicit name_index(const std::vector<std::string>& names) {
        for (std::size_t v = 0; v < names.size(); ++v) {
            m_positions.emplace(names[v], v);
        }
    }

    std::optional<std::size_t> find(std::string_view name) const {
        const auto found = m_positions.find(name);
        return found == m_positions.end() ? std::nullopt : std::optional(found->second);
    }

private:
    std::unordered_map<std::string_view, std::size_t> m_positions;
};

} // namespace boost_mintri::io::detail

#endif
