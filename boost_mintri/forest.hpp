// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_FOREST_HPP
#define BOOST_MINTRI_FOREST_HPP

#include <boost_mintri/detail/forest/bag_costs.hpp>
#include <boost_mintri/detail/forest/forest_runs.hpp>
#include <boost_mintri/detail/visitor_events.hpp>
#include <boost_mintri/forest_options.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {
namespace detail {

/// Draws as many bits as `bound` has, until they are less than it.
template <class Engine>
big_count uniform_below(const big_count& bound, Engine& random) {
    const boost::random::uniform_int_distribution<std::uint32_t> any_bits;
    const std::size_t bits = msb(bound) + 1;
    std::vector<std::uint32_t> pieces((bits + 31) / 32);
    for (big_count drawn;;) {
        std::generate(pieces.begin(), pieces.end(), [&] { return any_bits(random); });
        pieces[0] >>= 32 * pieces.size() - bits;
        import_bits(drawn, pieces.begin(), pieces.end());
        if (drawn < bound) {
            return drawn;
        }
    }
}

} // namespace detail

/// All minimal triangulations of a graph, or those up to a width, numbered from 0. It is immutable:
/// copies share their data, and threads may share it. It uses the graph only as the last argument
/// of a visitor's `solution_found`, for which that must still be alive.
template <class Graph>
class triangulation_forest {
public:
    using vertex_descriptor = detail::vertex_of<Graph>;
    using size_type = boost::multiprecision::cpp_int;

    /// Use make_triangulation_forest.
    template <class IndexMap>
    triangulation_forest(std::shared_ptr<const Graph> g, const forest_options& options,
                         IndexMap index)
        : m_graph(std::move(g)),
          m_data(std::make_shared<data>(*m_graph, options,
                                        detail::vertex_numbering(*m_graph, index))) {}

    size_type size() const { return m_data->numbers.size(); }
    bool empty() const { return m_data->numbers.size() == 0; }

    /// Throws std::out_of_range unless `0 <= i < size()`.
    triangulation<vertex_descriptor> at(const size_type& i) const {
        check_range(i, i + 1);
        const std::vector<size_type> digits = m_data->numbers.digits_of(i);
        return m_data->assemble([&](std::size_t atom) { return digits[atom]; });
    }

    /// Each with exactly the same probability, given a uniform random bit generator.
    template <class Engine>
    triangulation<vertex_descriptor> sample(Engine&& random) const {
        if (empty()) {
            throw std::out_of_range("there is no triangulation within the width to sample");
        }
        return m_data->assemble([&](std::size_t atom) {
            return detail::uniform_below(m_data->counts[atom].total(), random);
        });
    }

    /// In the order of their numbers.
    template <class Visitor>
    enumeration_summary for_each(Visitor&& visitor, const stop_conditions& conditions = {}) const {
        return detail::enumerator_for<Graph>(conditions, m_data->prepared)
            .report_to(events(visitor));
    }

    /// Those from `first` up to, but without, `last`.
    template <class Visitor>
    enumeration_summary for_each(const size_type& first, const size_type& last, Visitor&& visitor,
                                 const stop_conditions& conditions = {}) const {
        check_range(first, last);
        return detail::event_source<detail::forest_range_run<vertex_descriptor>>(
                   conditions, *m_data, first, last)
            .report_to(events(visitor));
    }

    /// Lazily, in non-decreasing cost. `cost` is `width_cost`, `fill_cost`, a `table_size_cost`, or
    /// has `bag_cost(bag)` and perhaps a monotone `combine(a, b)`. Memory grows with the results;
    /// past the forest's memory limit comes `limit_exceeded`.
    template <class Cost, class Visitor>
    enumeration_summary for_each_ranked(const Cost& cost, Visitor&& visitor,
                                        const stop_conditions& conditions = {}) const {
        static_assert(detail::is_bag_cost<Cost, vertex_descriptor>,
                      "boost_mintri: ranking needs a cost with bag_cost(bag); "
                      "best_minimal_triangulations takes any callable");
        if constexpr (detail::is_bag_cost<Cost, vertex_descriptor>) {
            const auto& prepared = m_data->prepared;
            const auto costs = detail::bag_costs_of(cost, *prepared.graph);
            if (!empty()) {
                return detail::event_source<detail::ranked_run<vertex_descriptor, decltype(costs)>>(
                           conditions, prepared.graph, *prepared.atoms, m_data->forests, costs,
                           m_data->memory_limit)
                    .report_to(events(visitor));
            }
        }
        return {0, true};
    }

private:
    using data = detail::counted_forest<vertex_descriptor>;

    template <class Visitor>
    auto events(Visitor& visitor) const {
        return detail::events_of<triangulation_view<vertex_descriptor>>(visitor, *m_graph);
    }

    void check_range(const size_type& first, const size_type& last) const {
        if (first < 0 || last < first || m_data->numbers.size() < last) {
            throw std::out_of_range("the index is not within the forest's size");
        }
    }

    std::shared_ptr<const Graph> m_graph; // owns only a temporary
    std::shared_ptr<const data> m_data;
};

/// Builds the forest, atom by atom. Time and memory follow the numbers of minimal separators and of
/// potential maximal cliques, which can be exponential. Throws `limit_exceeded` past a limit in
/// `options`, and `interrupted` on a stop condition.
template <class Graph, class IndexMap = detail::default_index>
auto make_triangulation_forest(Graph&& g, const forest_options& options = {}, IndexMap index = {}) {
    using graph_type = std::decay_t<Graph>;
    if constexpr (detail::check_graph<graph_type>()) {
        std::shared_ptr<const graph_type> kept(std::shared_ptr<void>(), &g);
        // A copy would have other descriptors if they are pointers.
        if constexpr (!std::is_reference_v<Graph> &&
                      !std::is_pointer_v<detail::vertex_of<graph_type>> &&
                      std::is_move_constructible_v<graph_type>) {
            kept = std::make_shared<graph_type>(std::forward<Graph>(g));
        }
        return triangulation_forest<graph_type>(std::move(kept), options, index);
    }
}

/// The size of the forest.
template <class Graph, class IndexMap = detail::default_index>
boost::multiprecision::cpp_int count_minimal_triangulations(const Graph& g,
                                                            const forest_options& options = {},
                                                            IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        return make_triangulation_forest(g, options, index).size();
    } else {
        return 0;
    }
}

} // namespace boost_mintri

#endif
