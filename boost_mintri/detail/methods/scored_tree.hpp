// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_SCORED_TREE_HPP
#define BOOST_MINTRI_DETAIL_METHODS_SCORED_TREE_HPP

#include <boost_mintri/detail/methods/weighted_draw.hpp>
#include <boost_mintri/detail/optimiser/guide.hpp>
#include <boost_mintri/detail/optimiser/window.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

/// A minimal triangulation that is being improved, with its score kept up to date.
class scored_tree {
public:
    /// The sum of the rule counts from `floor`.
    scored_tree(const clique_tree& tree, const guide& costs, std::size_t floor,
                run_control& control)
        : m_costs(costs), m_tree(tree, static_cast<vertex>(costs.weights.size()), control),
          m_sum(static_cast<std::int64_t>(
              clique_sum(tree, tree.nodes(), costs.weights, costs.rule) - floor)),
          m_faults(costs.check.faults(tree)) {
        std::vector<double> sizes(m_tree.capacity());
        for (vertex n = 0; n < m_tree.capacity(); ++n) {
            sizes[n] = static_cast<double>(m_tree.bag(n).size());
            count(n, 1);
        }
        m_by_size = weighted_draw(sizes);
        if (m_faults > 0) {
            for (vertex n = 0; n < m_tree.capacity(); ++n) {
                sizes[n] = costs.check.passes(m_tree.bag(n)) ? 0 : 1;
            }
            m_failing = weighted_draw(sizes);
        }
        if (costs.goal == objective::narrow) {
            m_unit = steepness_for(width());
            std::transform(costs.weights.begin(), costs.weights.end(), m_costs.log_weights.begin(),
                           [&](vertex twins) { return m_unit * twins; });
        }
        weigh_afresh();
    }

    const guide& costs() const { return m_costs; }
    const editable_tree& tree() const { return m_tree; }
    int width() const { return static_cast<int>(m_of_size.size()) - 2; }

    std::int64_t faults() const { return m_faults; }

    /// For width, the second part is a smooth measure of it, in vertices.
    score value() const {
        if (m_costs.goal == objective::sparse) {
            return {m_sum, 0};
        }
        return {m_costs.goal == objective::narrow ? width() : 0,
                (std::log(m_by_weight.total()) + m_scale) / m_unit};
    }

    /// A bag around which there may be something to gain.
    vertex draw_seed(objective goal, random_engine& random) const {
        if (m_faults > 0 && m_failing.total() > 0.5) {
            return m_failing.draw(random);
        }
        return (goal == objective::sparse ? m_by_size : m_by_weight).draw(random);
    }

    /// False if the tree has since changed there, or has become narrower than the patch.
    bool apply(const patch& change) {
        for (std::size_t i = 0; i < change.nodes.size(); ++i) {
            if (m_tree.serial(change.nodes[i]) != change.serials[i]) {
                return false;
            }
        }
        if (m_costs.goal == objective::narrow && !m_costs.judge && change.more_faults == 0 &&
            m_costs.of(change.tree, change.tree.nodes()).first > width()) {
            return false;
        }
        for (const vertex n : change.nodes) {
            count(n, -1);
            set_weights(n, {});
        }
        for (const vertex n : m_tree.replace(change.nodes, change.tree)) {
            count(n, 1);
            set_weights(n, m_tree.bag(n));
        }
        while (m_of_size.back() == 0) {
            m_of_size.pop_back();
        }
        m_sum += change.rise;
        m_faults += change.more_faults;
        if (is_weighed() && !(m_by_weight.total() > 1e-100 && m_by_weight.total() < 1e100)) {
            weigh_afresh();
        }
        return true;
    }

private:
    /// The logarithm of the states that each vertex stands for. A wide tree gets fewer, so that
    /// more than its few widest bags count.
    static double steepness_for(int width) {
        return std::clamp((15 + 1000.0 / width) / width, 0.1, std::log(4.0));
    }

    bool is_weighed() const { return m_costs.goal != objective::sparse; }

    void count(vertex n, int change) {
        const std::size_t size = weight_of(m_tree.bag(n), m_costs.weights);
        m_of_size.resize(std::max(m_of_size.size(), size + 1));
        m_of_size[size] += change;
    }

    double weight(vertex_span bag) const {
        return bag.empty() ? 0 : std::exp(log_table_size(bag, m_costs.log_weights) - m_scale);
    }

    void set_weights(vertex n, vertex_span bag) {
        m_by_size.set(n, static_cast<double>(bag.size()));
        if (m_faults > 0) {
            m_failing.set(n, bag.empty() || m_costs.check.passes(bag) ? 0 : 1);
        }
        if (is_weighed()) {
            m_by_weight.set(n, weight(bag));
        }
    }

    void weigh_afresh() {
        std::vector<double> weights(is_weighed() ? m_tree.capacity() : 0);
        m_scale = 0;
        for (vertex n = 0; n < weights.size(); ++n) {
            m_scale = std::max(m_scale, log_table_size(m_tree.bag(n), m_costs.log_weights));
        }
        for (vertex n = 0; n < weights.size(); ++n) {
            weights[n] = weight(m_tree.bag(n));
        }
        m_by_weight = weighted_draw(weights);
    }

    guide m_costs;
    double m_unit = 1;
    editable_tree m_tree;
    std::int64_t m_sum;
    std::int64_t m_faults;
    weighted_draw m_failing;
    std::vector<int> m_of_size; // how many bags have each; it ends at the largest
    weighted_draw m_by_size;
    weighted_draw m_by_weight;
    double m_scale = 0; // the logarithm of its unit
};

} // namespace boost_mintri::detail

#endif
