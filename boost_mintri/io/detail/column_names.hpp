// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_COLUMN_NAMES_HPP
#define BOOST_MINTRI_IO_DETAIL_COLUMN_NAMES_HPP

#include <boost_mintri/io/detail/words.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

using column_pair = std::pair<std::size_t, std::size_t>;

/// In lower case, without punctuation and without an ending such as "_id".
inline std::string stem(std::string_view name) {
    std::string result;
    for (const char c : name) {
        result.append(is_letter(c) || is_digit(c) || !is_ascii(c) ? 1 : 0, to_lower(c));
    }
    for (const std::string_view ending : {"id", "name", "label", "node", "vertex"}) {
        if (result.size() > ending.size() &&
            std::string_view(result).substr(result.size() - ending.size()) == ending) {
            result.resize(result.size() - ending.size());
        }
    }
    return result;
}

/// The columns of an edge's ends, if a header has their usual names.
inline std::optional<column_pair> named_ends(const std::vector<std::string>& header) {
    std::vector<std::string> stems;
    std::transform(header.begin(), header.end(), std::back_inserter(stems), stem);
    const auto column = [&](std::string_view name) {
        return static_cast<std::size_t>(std::find(stems.begin(), stems.end(), name) -
                                        stems.begin());
    };
    for (std::string_view pairs =
             "source target  from to  src dst  src dest  src tgt  src trg  "
             "source destination  origin destination  origin dest  node1 node2  "
             "nodea nodeb  vertex1 vertex2  parent child  head tail  "
             "cause effect  sender receiver  sender recipient";
         !pairs.empty();) {
        const std::string_view from = take_word(pairs);
        const column_pair ends(column(from), column(take_word(pairs)));
        // A title may well say "from ... to ...".
        if (std::max(ends.first, ends.second) < stems.size() &&
            (from != "from" || ends.second == ends.first + 1)) {
            return ends;
        }
    }
    return std::nullopt;
}

inline bool is_weight_name(std::string_view name) {
    return is_listed(stem(name), "weight w value cost length distance capacity");
}

inline bool is_index_name(std::string_view name) {
    return is_listed(stem(name), "unnamed0 index idx id no nr row edge link");
}

/// A word that far more often heads a column than names a vertex, perhaps with a number after it.
inline bool is_column_word(std::string_view name) {
    std::string word = stem(name);
    word.erase(word.find_last_not_of("0123456789") + 1);
    return is_listed(word,
                     "source target from to src dst dest destination origin node vertex id name "
                     "parent child cause effect column col var variable person friend user item "
                     "member group author actor gene protein city station airport subject object "
                     "follower followee neighbor neighbour predecessor successor employee manager "
                     "caller callee endpoint");
}

inline bool is_title_word(std::string_view word) {
    return is_listed(stem(word),
                     "graph network edges edgelist links arcs connections cliques list table "
                     "figure data dataset report export exported example results");
}

/// As pandas and R name the columns that have no names.
inline bool counts_from(const std::vector<std::string>& names, std::size_t first) {
    return std::all_of(names.begin(), names.end(),
                       [&](const std::string& name) { return name == std::to_string(first++); });
}

/// As R's V1 and V2, gene_a and gene_b, or u and v.
inline bool are_paired_names(std::string_view first, std::string_view second) {
    if (first.empty() || first.size() != second.size() ||
        first.substr(0, first.size() - 1) != second.substr(0, first.size() - 1)) {
        return false;
    }
    const std::string ends = lower_case(std::string{first.back(), second.back()});
    return first.size() == 1 ? ends == "uv"
                             : !is_number(first) && is_listed(ends, "01 12 ab uv xy ij");
}

} // namespace boost_mintri::io::detail

#endif
