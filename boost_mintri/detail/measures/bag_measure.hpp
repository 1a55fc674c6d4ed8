// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_MEASURES_BAG_MEASURE_HPP
#define BOOST_MINTRI_DETAIL_MEASURES_BAG_MEASURE_HPP

#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <boost/core/noncopyable.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A cost of bags that grows with the bag, of which a triangulation has the greatest. Bags are
/// sorted, and in the numbers of one graph. Threads may share it.
class bag_measure : boost::noncopyable {
public:
    using value = boost::multiprecision::cpp_int;

    /// Called with the work that is being done. It may throw.
    using spender = std::function<void(std::size_t)>;

    virtual ~bag_measure() = default;

    /// The cost, or `enough` if that is more. The work is bounded, so where a cost is hard to find
    /// this may give more than it: always the same, and it `has_guessed` from then on.
    virtual value of(vertex_span bag, const value& enough, const spender& spend) const = 0;

    /// Whether the cost is at most `most`, however long that takes.
    virtual bool fits(vertex_span bag, const value& most, const spender& spend) const = 0;

    /// No bag among `members` with more vertices fits.
    virtual std::size_t largest_size(vertex_span members, const value& most) const = 0;

    /// For local search: a quick estimate that rises with the cost, by about 1 for a notable step.
    virtual double level(vertex_span bag) const = 0;

    /// For local search too: about how much each vertex adds to a bag, with a mean of 1.
    const std::vector<double>& weights() const { return m_weights; }

    /// Whether of two bags the larger always costs more, so that the narrowest is the cheapest.
    bool follows_width() const { return m_follows_width; }

    bool has_guessed() const { return m_has_guessed; }

    /// In this order the first bags spare the others their work.
    static vertex_list largest_first(const vertex_sets& bags) {
        vertex_list order = all_vertices(bags.size());
        std::sort(order.begin(), order.end(),
                  [&](vertex a, vertex b) { return bags[a].size() > bags[b].size(); });
        return order;
    }

    value of_all(const vertex_sets& bags, const spender& spend) const {
        value greatest = 0;
        for (const vertex i : largest_first(bags)) {
            greatest = of(bags[i], greatest, spend);
        }
        return greatest;
    }

    static void unmetered(std::size_t /*work*/) {}

protected:
    void set_weights(std::vector<double> weights, bool follows_width) {
        const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (double& weight : weights) {
            weight = total > 0 ? weight * static_cast<double>(weights.size()) / total : 1;
        }
        m_weights = std::move(weights);
        m_follows_width = follows_width;
    }

    void note_guess() const { m_has_guessed = true; }

private:
    std::vector<double> m_weights;
    bool m_follows_width = false;
    mutable std::atomic<bool> m_has_guessed{false};
};

using shared_measure = std::shared_ptr<const bag_measure>;

} // namespace boost_mintri::detail

#endif
