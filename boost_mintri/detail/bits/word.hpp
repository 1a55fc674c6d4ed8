// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BITS_WORD_HPP
#define BOOST_MINTRI_DETAIL_BITS_WORD_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>

// Boost.Core has these only from 1.76, and the standard library from C++20. The builtins become
// single instructions where the compiler's flags allow.
#if defined(__GNUC__) && !defined(BOOST_MINTRI_NO_BUILTINS)
#define BOOST_MINTRI_DETAIL_BUILTINS
#endif

// The first x86-64 processors lack popcnt, so flags that suit them all leave it to run time.
#if defined(BOOST_MINTRI_DETAIL_BUILTINS) && defined(__x86_64__) && !defined(__POPCNT__) &&        \
    defined(__ELF__) && !defined(BOOST_MINTRI_NO_CPU_DISPATCH)
#define BOOST_MINTRI_DETAIL_ASKS_FOR_POPCNT
#endif

namespace boost_mintri::detail {

using word = std::uint64_t;

inline constexpr unsigned word_bits = 64;

constexpr unsigned words_for(std::size_t bits) {
    return static_cast<unsigned>((bits + word_bits - 1) / word_bits);
}

constexpr word bit_of(unsigned position) {
    return word{1} << (position % word_bits);
}

constexpr unsigned count_bits_by_arithmetic(word bits) {
    bits -= (bits >> 1U) & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + ((bits >> 2U) & 0x3333333333333333U);
    bits = (bits + (bits >> 4U)) & 0x0f0f0f0f0f0f0f0fU;
    return static_cast<unsigned>((bits * 0x0101010101010101U) >> 56U);
}

BOOST_FORCEINLINE unsigned count_bits(word bits) {
#if defined(BOOST_MINTRI_DETAIL_ASKS_FOR_POPCNT)
    if (BOOST_LIKELY(__builtin_cpu_supports("popcnt"))) {
        __asm__ volatile("popcnt %0, %0" : "+r"(bits) : : "cc"); // volatile keeps it after the test
        return static_cast<unsigned>(bits);
    }
#elif defined(BOOST_MINTRI_DETAIL_BUILTINS) && (defined(__POPCNT__) || !defined(__x86_64__))
    return static_cast<unsigned>(__builtin_popcountll(bits));
#endif
    return count_bits_by_arithmetic(bits);
}

/// Requires `bits != 0`.
constexpr unsigned lowest_bit(word bits) {
#ifdef BOOST_MINTRI_DETAIL_BUILTINS
    return static_cast<unsigned>(__builtin_ctzll(bits));
#else
    return count_bits_by_arithmetic(~bits & (bits - 1));
#endif
}

/// Requires `bits != 0`.
constexpr unsigned highest_bit(word bits) {
#ifdef BOOST_MINTRI_DETAIL_BUILTINS
    return word_bits - 1 - static_cast<unsigned>(__builtin_clzll(bits));
#else
    for (unsigned shift = 1; shift < word_bits; shift *= 2) {
        bits |= bits >> shift;
    }
    return count_bits_by_arithmetic(bits) - 1;
#endif
}

/// Spreads every bit of the argument over the result, for hashing.
constexpr word scramble(word bits) {
    bits = (bits ^ (bits >> 32U)) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 29U)) * 0xbf58476d1ce4e5b9U;
    return bits ^ (bits >> 32U);
}

} // namespace boost_mintri::detail

#endif
