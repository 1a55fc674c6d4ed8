// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PROXIMITY_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PROXIMITY_CURSOR_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/enumeration/search_cursor.hpp>
#include <boost_mintri/detail/kernel/visited_set.hpp>
#include <boost_mintri/search/detail/cheapest_first.hpp>
#include <boost_mintri/search/detail/proximity_search.hpp>
#include <boost_mintri/strategies.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

template <unsigned Words, class Traversal>
class proximity_cursor final : public search_cursor<Words, Traversal> {
public:
    template <class First>
    proximity_cursor(First first, const dense_graph& graph, const rooted_atom& atom,
                     run_control& control)
        : search_cursor<Words, Traversal>(std::move(first), graph, atom, control),
          m_root(this->walk().node()) {}

private:
    vertex first_changed_row() const override {
        const bit_matrix<Words>& node = this->walk().node();
        vertex v = 0;
        while (v < m_root.size() && (m_root[v] - node[v]).first() > v) {
            ++v;
        }
        return v;
    }

    bit_matrix<Words> m_root;
};

/// The width, if that is asked for, and then the edges.
template <unsigned Words>
class node_cost {
public:
    node_cost(const rooted_atom& atom, search_priority priority) : m_weights(atom.weights()) {
        if (priority == search_priority::least_width) {
            m_search.emplace(bit_matrix<Words>(atom.size()));
        }
    }

    std::uint64_t operator()(const bit_matrix<Words>& h) {
        unsigned heaviest = 0;
        if (m_search) {
            m_search->for_each_clique(h, [&](const auto& bag, const auto& /*own*/) {
                heaviest = std::max(heaviest, m_weights.of(bag));
            });
        }
        std::uint64_t ends = 0;
        for (vertex v = 0; v < h.size(); ++v) {
            ends += std::uint64_t{m_weights[v]} * m_weights.of(h[v]);
        }
        return std::uint64_t{heaviest} << 32U | ends;
    }

private:
    vertex_weights<Words> m_weights;
    std::optional<cardinality_search<Words>> m_search;
};

template <class...> // so that only a call instantiates the searches
std::unique_ptr<cursor> make_proximity_cursor(const dense_graph& graph, const rooted_atom& atom,
                                              search_priority priority, run_control& control) {
    return with_row_words<1, 2, 4, any_words>(
        graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
            using visited = visited_set<words()>;
            memory_budget& budget = control.memory();
            if (priority != search_priority::latest) {
                using walk = cheapest_first_traversal<flip_space<words()>, visited>;
                return std::make_unique<proximity_cursor<words(), walk>>(
                    typename walk::parts{visited(budget), budget,
                                         node_cost<words()>(atom, priority)},
                    graph, atom, control);
            }
            using tree = proximity_search_tree<flip_space<words()>, visited>;
            return std::make_unique<proximity_cursor<words(), traversal<tree>>>(
                visited(budget), graph, atom, control);
        });
}

} // namespace boost_mintri::detail

#endif
