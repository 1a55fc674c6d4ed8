// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_SLOW_MEMO_HPP
#define BOOST_MINTRI_DETAIL_CALLS_SLOW_MEMO_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <chrono>
#include <cstddef>
#include <map>
#include <utility>

namespace boost_mintri::detail {

/// Remembers a function of bags once that has proved slow. A search meets most bags many times.
template <class Value>
class slow_memo {
public:
    template <class Compute>
    Value of(vertex_span bag, Compute compute) {
        if (!m_is_slow) {
            // Some calls are timed, since the clock may take longer than the function.
            if (m_calls++ % 64 >= timed_in_a_row) {
                return compute();
            }
            const clock::time_point start = clock::now();
            Value value = compute();
            m_slow_calls =
                clock::now() - start > std::chrono::microseconds(20) ? m_slow_calls + 1 : 0;
            m_is_slow = m_slow_calls == timed_in_a_row;
            return value;
        }
        vertex_list key = bag.list();
        if (const auto known = m_known.find(key); known != m_known.end()) {
            return known->second;
        }
        if (m_bytes > most_bytes) {
            m_known.clear();
            m_bytes = 0;
        }
        m_bytes += 128 + sizeof(vertex) * key.size();
        return m_known.emplace(std::move(key), compute()).first->second;
    }

private:
    static constexpr std::size_t timed_in_a_row = 3;
    static constexpr std::size_t most_bytes = std::size_t{32} << 20U;

    std::map<vertex_list, Value> m_known;
    std::size_t m_bytes = 0;
    std::size_t m_calls = 0;
    std::size_t m_slow_calls = 0;
    bool m_is_slow = false;
};

} // namespace boost_mintri::detail

#endif
