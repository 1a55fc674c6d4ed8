// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_BAG_TALLY_HPP
#define BOOST_MINTRI_DETAIL_METHODS_BAG_TALLY_HPP

#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The sizes of a triangulation's bags and the sum of their weights, kept up to date from the few
/// bags that a flip touches. A bag weighs the product of its vertices' weights.
template <unsigned Words>
class bag_tally {
public:
    using matrix = bit_matrix<Words>;
    using row = bit_row<Words>;

    /// The weights are given as natural logarithms. A bag's size counts all `twins`.
    bag_tally(const matrix& graph, const vertex_weights<Words>& twins,
              std::vector<double> log_weights)
        : m_twins(twins), m_log_weights(std::move(log_weights)), m_search(graph) {}

    /// Counts afresh.
    void reset(const matrix& h) {
        m_of_size.assign(std::size_t{m_twins.total()} + 1, 0);

        std::vector<double> logs;
        m_largest = 0;
        m_search.for_each_clique(h, [&](const auto& bag, const row& /*own*/) {
            logs.push_back(log_table_size(bag, m_log_weights));
            ++m_of_size[m_twins.of(bag)];
            m_largest = std::max(m_largest, m_twins.of(bag));
        });
        m_scale = *std::max_element(logs.begin(), logs.end());
        m_sum = 0;
        for (const double value : logs) {
            m_sum += std::exp(value - m_scale);
        }
        m_peak = m_sum;
    }

    int width() const { return static_cast<int>(m_largest) - 1; }
    double log_sum() const { return std::log(m_sum) + m_scale; }

    /// The logarithm of a set's weight over the sum.
    double log_share_of(const row& set) const {
        return log_table_size(set, m_log_weights) - log_sum();
    }

    /// To be called before the flip. The bags with both ends give way to one bag for each end.
    void begin_flip(const matrix& h, atom_edge e) {
        m_gained = 0;
        m_lost = 0;
        m_size_changes.clear();
        const row common = common_neighbours(h, e);
        const double ends = m_log_weights[e.row()] + m_log_weights[e.column()];
        const unsigned end_twins = m_twins[e.row()] + m_twins[e.column()];
        m_search.for_each_clique(h, common, 0, [&](const auto& part, const row& /*own*/) {
            lose(m_twins.of(part) + end_twins, log_table_size(part, m_log_weights) + ends);
        });
        const double shared = log_table_size(common, m_log_weights);
        for (const vertex end : {e.row(), e.column()}) {
            gain(m_twins.of(common) + m_twins[end], shared + m_log_weights[end]);
        }
    }

    /// To be called before each removal. The edge's one bag splits, and a half may lie in another.
    void remove(const matrix& h, atom_edge e) {
        const row common = common_neighbours(h, e);
        row extending((h[e.row()] | h[e.column()]) - (h[e.row()] & h[e.column()]));
        for (const vertex v : common) {
            extending &= h[v];
        }
        const double shared = log_table_size(common, m_log_weights);
        const unsigned size = m_twins.of(common);
        lose(size + m_twins[e.row()] + m_twins[e.column()],
             shared + m_log_weights[e.row()] + m_log_weights[e.column()]);
        for (const vertex end : {e.row(), e.column()}) {
            if ((extending & h[end]).none()) {
                gain(size + m_twins[end], shared + m_log_weights[end]);
            }
        }
    }

    /// The logarithm of the factor by which the flip changes the sum; infinite if that is too large
    /// to tell.
    double log_change() const {
        const double change = (m_gained - m_lost) / m_sum;
        return m_gained < 1e9 * m_sum ? std::log1p(std::max(change, 1e-9 - 1))
                                      : std::numeric_limits<double>::infinity();
    }

    int width_after_flip() {
        apply_sizes(1);
        const int after = width();
        apply_sizes(-1);
        return after;
    }

    void accept(const matrix& h) {
        apply_sizes(1);
        m_peak = std::max(m_peak, m_sum + m_gained);
        m_sum += m_gained - m_lost;
        if (m_sum < 1e-7 * m_peak || m_sum > 1e100) { // rounding would begin to show
            reset(h);
        }
    }

private:
    void gain(unsigned size, double log_value) {
        m_gained += std::exp(log_value - m_scale);
        m_size_changes.emplace_back(size, 1);
    }

    void lose(unsigned size, double log_value) {
        m_lost += std::exp(log_value - m_scale);
        m_size_changes.emplace_back(size, -1);
    }

    void apply_sizes(int sign) {
        for (const auto& [size, change] : m_size_changes) {
            m_of_size[size] += sign * change;
            m_largest = std::max(m_largest, size);
        }
        while (m_of_size[m_largest] == 0) {
            --m_largest;
        }
    }

    const vertex_weights<Words>& m_twins;
    std::vector<double> m_log_weights;
    cardinality_search<Words> m_search;
    std::vector<int> m_of_size;
    unsigned m_largest = 0;
    double m_scale = 0; // the logarithm of the unit of all sums
    double m_sum = 0;
    double m_peak = 0;
    double m_gained = 0;
    double m_lost = 0;
    std::vector<std::pair<unsigned, int>> m_size_changes;
};

} // namespace boost_mintri::detail

#endif
