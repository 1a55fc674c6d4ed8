// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_WEIGHTED_DRAW_HPP
#define BOOST_MINTRI_DETAIL_METHODS_WEIGHTED_DRAW_HPP

#include <boost_mintri/detail/random.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Draws places in proportion to weights that change. The sums form a complete binary tree, and are
/// always added up anew, so rounding does not build up.
class weighted_draw {
public:
    explicit weighted_draw(const std::vector<double>& weights = {}) {
        while (m_leaves < 2 * weights.size()) {
            m_leaves *= 2;
        }
        m_sums.resize(2 * m_leaves);
        std::copy(weights.begin(), weights.end(),
                  m_sums.begin() + static_cast<std::ptrdiff_t>(m_leaves));
        for (std::size_t i = m_leaves; --i > 0;) {
            m_sums[i] = m_sums[2 * i] + m_sums[2 * i + 1];
        }
    }

    double total() const { return m_sums[1]; }

    void set(std::size_t place, double weight) {
        while (place >= m_leaves) {
            *this = weighted_draw(
                {m_sums.begin() + static_cast<std::ptrdiff_t>(m_leaves), m_sums.end()});
        }
        m_sums[m_leaves + place] = weight;
        for (std::size_t i = (m_leaves + place) / 2; i > 0; i /= 2) {
            m_sums[i] = m_sums[2 * i] + m_sums[2 * i + 1];
        }
    }

    vertex draw(random_engine& random) const {
        BOOST_ASSERT(total() > 0);
        double left = random_fraction(random) * total();
        std::size_t i = 1;
        while (i < m_leaves) {
            i *= 2;
            if (left >= m_sums[i] && m_sums[i + 1] > 0) {
                left -= m_sums[i++];
            }
        }
        return static_cast<vertex>(i - m_leaves);
    }

private:
    std::size_t m_leaves = 2;
    std::vector<double> m_sums;
};

} // namespace boost_mintri::detail

#endif
