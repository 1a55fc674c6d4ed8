// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_DISTINCT_RESULT_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_DISTINCT_RESULT_HPP

#include <boost_mintri/detail/results/owned_result.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_mintri::detail {

/// A result with an order that tells it from the others of its graph. It goes by the bags, since
/// the fill may be too long to list.
class distinct_result {
public:
    explicit distinct_result(owned_result result)
        : m_result(std::move(result)), m_sorted(m_result.tree.nodes()) {
        std::sort(m_sorted.begin(), m_sorted.end(),
                  [&](vertex a, vertex b) { return bag(a) < bag(b); });
    }

    bool operator<(const distinct_result& other) const {
        for (std::size_t i = 0; i < m_sorted.size() && i < other.m_sorted.size(); ++i) {
            const vertex_span own = bag(m_sorted[i]);
            const vertex_span others = other.bag(other.m_sorted[i]);
            if (own != others) {
                return own < others;
            }
        }
        return m_sorted.size() < other.m_sorted.size();
    }

    const owned_result& get() const { return m_result; }

private:
    vertex_span bag(vertex node) const { return m_result.tree.bags[node]; }

    owned_result m_result;
    vertex_list m_sorted;
};

} // namespace boost_mintri::detail

#endif
