// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BITS_ROW_WORDS_HPP
#define BOOST_MINTRI_DETAIL_BITS_ROW_WORDS_HPP

#include <boost_mintri/detail/bits/bit_expression.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_mintri::detail {

/// Calls `f` with the first of the row lengths that holds so many vertices, or else with the last,
/// as a std::integral_constant.
template <unsigned Words, unsigned... Longer, class Function>
auto with_row_words(std::size_t vertices, Function f) {
    if constexpr (sizeof...(Longer) > 0) {
        if (words_for(vertices) > Words) {
            return with_row_words<Longer...>(vertices, f);
        }
    }
    return f(std::integral_constant<unsigned, Words>{});
}

} // namespace boost_mintri::detail

#endif
