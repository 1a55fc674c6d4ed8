// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_DEAREST_BAG_GUIDE_HPP
#define BOOST_MINTRI_DETAIL_COSTS_DEAREST_BAG_GUIDE_HPP

#include <boost_mintri/detail/optimiser/guide.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The guide for a cost of which the greatest bag counts, and which does not follow the width.
class dearest_bag_guide {
public:
    /// For each vertex, about how much it adds to a bag, in any unit.
    explicit dearest_bag_guide(std::vector<double> weights) : m_weights(std::move(weights)) {
        const double total = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
        for (double& weight : m_weights) {
            weight = total > 0 ? weight * static_cast<double>(m_weights.size()) / total : 1;
            m_is_even = m_is_even && std::abs(weight - m_weights[0]) < 1e-9;
        }
    }

    /// Their mean is 1.
    const std::vector<double>& weights() const { return m_weights; }

    /// `level(bag)` is a quick estimate that rises with the cost, by about 1 for a notable step.
    template <class Level>
    guide of(const merged_vertices& atom, int width, Level level) const {
        const bool is_wide = width > widest_measured;
        guide made =
            guide_for(atom, m_is_even ? objective::narrow : objective::light,
                      [&](vertex v) { return m_weights[v] * (is_wide ? 0.4 : std::log(4.0)); });
        if (!is_wide) {
            made.judge = [this, &atom, level](const vertex_sets& bags) {
                return judged(members_of(bags, atom), level);
            };
            made.is_shareable = true;
        }
        return made;
    }

private:
    /// Above this, bags are too dear to measure in every window, and their size tells enough.
    static constexpr int widest_measured = 80;

    /// The cost alone is flat, so a sum in which the dearest bags count most breaks its ties.
    template <class Level>
    any_cost judged(const vertex_sets& bags, Level level_of) const {
        std::vector<std::pair<double, vertex>> by_weight;
        for (vertex i = 0; i < bags.size(); ++i) {
            by_weight.emplace_back(log_table_size(bags[i], m_weights), i);
        }
        std::sort(by_weight.rbegin(), by_weight.rend());
        double highest = 0;
        double sum = 0;
        for (const auto& [weight, i] : by_weight) {
            if (std::max(weight, static_cast<double>(bags[i].size())) + 3 >= highest) {
                const double level = level_of(bags[i]);
                highest = std::max(highest, level);
                sum += std::exp(std::min(1.2 * level + 0.3 * weight, 600.0));
            }
        }
        return any_cost::of(std::pair(highest, sum));
    }

    std::vector<double> m_weights;
    bool m_is_even = true;
};

} // namespace boost_mintri::detail

#endif
