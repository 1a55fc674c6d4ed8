// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_EDGE_RECORD_HPP
#define BOOST_MINTRI_DETAIL_KERNEL_EDGE_RECORD_HPP

// A sorted list of edges in about a byte each. A byte below 128 is the gap to the next column of
// the current row, with `skip` for a longer gap. A byte from 128 on starts a later row.

#include <boost_mintri/detail/kernel/atom_edge.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

class edge_record {
public:
    using byte = std::uint8_t;

    void clear() {
        m_bytes.clear();
        m_row = 0;
        m_column = 0;
    }

    /// The edges must come in increasing order.
    void append(vertex row, vertex column) {
        while (m_row < row) {
            const vertex gap = std::min(row - m_row, longest_gap);
            m_bytes.push_back(static_cast<byte>(new_row + gap));
            m_row += gap;
            m_column = 0;
        }
        for (; column - m_column >= longest_gap; m_column += longest_gap) {
            m_bytes.push_back(skip);
        }
        m_bytes.push_back(static_cast<byte>(column - m_column));
        m_column = column;
    }

    const std::vector<byte>& finish() {
        m_bytes.push_back(new_row); // no rows further: the end
        return m_bytes;
    }

    /// Calls `f(row, column)` for each edge of a finished record.
    template <class Function>
    static void for_each(const byte* bytes, Function f) {
        vertex row = 0;
        vertex column = 0;
        for (; *bytes != new_row; ++bytes) {
            if (*bytes > new_row) {
                row += vertex{*bytes} - new_row;
                column = 0;
            } else {
                column += *bytes;
                if (*bytes != skip) {
                    f(row, column);
                }
            }
        }
    }

private:
    static constexpr vertex longest_gap = 127;
    static constexpr byte skip = longest_gap;
    static constexpr byte new_row = 128;

    std::vector<byte> m_bytes;
    vertex m_row = 0;
    vertex m_column = 0;
};

} // namespace boost_mintri::detail

#endif
