// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_WORK_UNIT_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_WORK_UNIT_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Checkpoints store these values.
enum class engine : std::uint8_t { reverse_search = 0, forest = 1 };

/// Where a cursor stands, and how far it is to go. The numbers are the engine's own.
struct cursor_state {
    engine kind = engine::reverse_search;
    std::vector<std::uint64_t> numbers;
};

/// A part of an enumeration: a reading of the product's odometer, which is to be turned until the
/// digit before `frozen_from` finishes. Threads, MPI ranks and checkpoints all deal in these.
struct work_unit {
    std::size_t frozen_from = 0;
    std::size_t turning = 0; // the digit to advance first
    bool unreported = false; // the reading itself is a solution that is still to be reported
    std::vector<std::pair<std::size_t, cursor_state>>
        digits; // by atom; the others are at their roots
};

[[noreturn]] inline void refuse_cursor_state() {
    throw std::invalid_argument("the checkpoint holds a position that this graph does not have");
}

} // namespace boost_mintri::detail

#endif
