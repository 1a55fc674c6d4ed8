// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PROXIMITY_CURSORS_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PROXIMITY_CURSORS_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/enumeration/search_cursor.hpp>
#include <boost_mintri/detail/kernel/visited_set.hpp>
#include <boost_mintri/search/detail/cheapest_first.hpp>
#include <boost_mintri/search/detail/proximity_search.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

namespace boost_mintri::detail {

template <unsigned Words>
std::uint64_t width_then_edges(const bit_matrix<Words>& h) {
    return static_cast<std::uint64_t>(chordal_width(h) + 1) << 32U | edge_ends(h);
}

template <class Graph>
std::unique_ptr<cursor> make_proximity_cursor(const Graph& graph, const rooted_atom& atom,
                                              search_priority priority, memory_budget& budget,
                                              stop_check& stop) {
    return with_row_words<1, 2, 4, any_words>(
        graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
            using visited = visited_set<words()>;
            if (priority != search_priority::latest) {
                using walk = cheapest_first_traversal<flip_space<words()>, visited>;
                const auto cost = priority == search_priority::least_width
                                      ? width_then_edges<words()>
                                      : edge_ends<words()>;
                return std::make_unique<search_cursor<words(), walk>>(
                    typename walk::parts{visited(budget), budget, cost}, graph, atom, stop);
            }
            using tree = proximity_search_tree<flip_space<words()>, visited>;
            return std::make_unique<search_cursor<words(), traversal<tree>>>(visited(budget), graph,
                                                                             atom, stop);
        });
}

template <class Graph>
class proximity_cursors final : public cursor_factory {
public:
    explicit proximity_cursors(const proximity_search& strategy)
        : m_priority(strategy.priority), m_budget(proximity_budget(strategy.memory_limit)) {}

    std::unique_ptr<cursor> make(std::size_t /*i*/, const rooted_atom& atom,
                                 std::optional<engine> /*required*/, subgraph_cutter& cutter,
                                 stop_check& stop) override {
        return make_proximity_cursor<Graph>(cutter.dense(atom.vertices), atom, m_priority, m_budget,
                                            stop);
    }

private:
    search_priority m_priority;
    memory_budget m_budget;
};

} // namespace boost_mintri::detail

#endif
