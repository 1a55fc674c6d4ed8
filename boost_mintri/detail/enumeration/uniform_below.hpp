// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_UNIFORM_BELOW_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_UNIFORM_BELOW_HPP

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

/// Draws as many bits as `bound` has, until they are less than it.
template <class Engine>
boost::multiprecision::cpp_int uniform_below(const boost::multiprecision::cpp_int& bound,
                                             Engine& random) {
    const boost::random::uniform_int_distribution<std::uint32_t> any_bits;
    const std::size_t bits = msb(bound) + 1;
    std::vector<std::uint32_t> pieces((bits + 31) / 32);
    for (boost::multiprecision::cpp_int drawn;;) {
        std::generate(pieces.begin(), pieces.end(), [&] { return any_bits(random); });
        pieces[0] >>= 32 * pieces.size() - bits;
        import_bits(drawn, pieces.begin(), pieces.end());
        if (drawn < bound) {
            return drawn;
        }
    }
}

} // namespace boost_mintri::detail

#endif
