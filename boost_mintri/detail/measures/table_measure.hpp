// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_MEASURES_TABLE_MEASURE_HPP
#define BOOST_MINTRI_DETAIL_MEASURES_TABLE_MEASURE_HPP

#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/measures/bag_measure.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The entries of a bag's table.
class table_measure final : public bag_measure {
public:
    /// With one number for each vertex.
    explicit table_measure(std::vector<value> states) : m_states(std::move(states)) {

        const bool are_equal = std::adjacent_find(m_states.begin(), m_states.end(),
                                                  std::not_equal_to<>()) == m_states.end();
        set_weights(logarithms_of(m_states), are_equal && !m_states.empty() && m_states[0] > 1);
    }

    value of(vertex_span bag, const value& enough, const spender& spend) const override {
        spend(16 * bag.size());
        const value entries =
            table_size(bag, [this](vertex v) -> const value& { return m_states[v]; });
        return std::max(entries, enough);
    }

    bool fits(vertex_span bag, const value& most, const spender& spend) const override {
        return of(bag, most, spend) == most;
    }

    std::size_t largest_size(vertex_span members, const value& most) const override {
        vertex_list by_states = members.list();
        std::sort(by_states.begin(), by_states.end(),
                  [this](vertex a, vertex b) { return m_states[a] < m_states[b]; });
        std::size_t size = 0;
        for (value entries = 1;
             size < by_states.size() && (entries *= m_states[by_states[size]]) <= most;) {
            ++size;
        }
        return size;
    }

    /// Equal products must not differ by rounding.
    double level(vertex_span bag) const override {
        return std::round(1e7 * log_table_size(bag, weights())) / 1e7;
    }

private:
    std::vector<value> m_states;
};

} // namespace boost_mintri::detail

#endif
