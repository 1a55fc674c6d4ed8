// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>
#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/kernel/canonical_flip_space.hpp>
#include <boost_mintri/detail/kernel/cardinality_search.hpp>
#include <boost_mintri/detail/kernel/visited_set.hpp>
#include <boost_mintri/search/detail/cheapest_first.hpp>
#include <boost_mintri/search/detail/proximity_search.hpp>
#include <boost_mintri/search/detail/reverse_search.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

template <unsigned Words>
std::uint64_t edge_ends(const bit_matrix<Words>& h) {
    std::uint64_t ends = 0;
    for (vertex v = 0; v < h.size(); ++v) {
        ends += h[v].count();
    }
    return ends;
}

template <unsigned Words>
std::uint64_t width_then_edges(const bit_matrix<Words>& h) {
    return static_cast<std::uint64_t>(chordal_width(h) + 1) << 32U | edge_ends(h);
}

template <unsigned Words, class Traversal>
class search_cursor final : public cursor {
public:
    /// `first` is what `Traversal` takes before the arguments of its space.
    template <class First> // NOLINTNEXTLINE(modernize-pass-by-value): the rows change length
    search_cursor(First first, const dense_graph& graph, const rooted_atom& atom, stop_check& stop)
        : m_graph(graph), m_vertices(atom.vertices),
          m_traversal(std::in_place, std::move(first), m_graph, atom.root_fill, stop) {
        m_traversal.advance();
    }

    search_event advance() override {
        m_width.reset();
        const search_event event = m_traversal.advance();
        if (event == search_event::finished) {
            m_traversal.restart();
            m_traversal.advance();
        }
        return event;
    }

    std::size_t depth() const override { return m_traversal.depth(); }

    std::size_t fill_size() const override {
        return (edge_ends(m_traversal.node()) - edge_ends(m_graph)) / 2;
    }

    int width() const override {
        if (!m_width) {
            m_width = chordal_width(m_traversal.node());
        }
        return *m_width;
    }

    void append_fill(edge_list& edges) const override {
        for (vertex v = 0; v < m_graph.size(); ++v) {
            for (const vertex u : below(v, m_traversal.node()[v] - m_graph[v])) {
                edges.emplace_back(m_vertices[u], m_vertices[v]);
            }
        }
    }

private:
    bit_matrix<Words> m_graph;
    const vertex_list& m_vertices;
    Traversal m_traversal;
    mutable std::optional<int> m_width;
};

// These are templates only so that a program compiles no search that it never uses.

template <class Graph>
std::unique_ptr<cursor> make_reverse_cursor(const Graph& graph, const rooted_atom& atom,
                                            stop_check& stop) {
    return with_row_words<1, 2, 4, any_words>(
        graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
            using tree = reverse_search_tree<canonical_flip_space<words()>>;
            return std::make_unique<search_cursor<words(), traversal<tree>>>(std::in_place, graph,
                                                                             atom, stop);
        });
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
class reverse_cursors final : public cursor_factory {
public:
    std::unique_ptr<cursor> make(std::size_t /*i*/, const rooted_atom& atom,
                                 subgraph_cutter& cutter, stop_check& stop) override {
        return make_reverse_cursor<Graph>(cutter.dense(atom.vertices), atom, stop);
    }
};

template <class Graph>
class proximity_cursors final : public cursor_factory {
public:
    explicit proximity_cursors(const proximity_search& strategy)
        : m_priority(strategy.priority), m_budget(proximity_budget(strategy.memory_limit)) {}

    std::unique_ptr<cursor> make(std::size_t /*i*/, const rooted_atom& atom,
                                 subgraph_cutter& cutter, stop_check& stop) override {
        return make_proximity_cursor<Graph>(cutter.dense(atom.vertices), atom, m_priority, m_budget,
                                            stop);
    }

private:
    search_priority m_priority;
    memory_budget m_budget;
};

} // namespace boost_mintri::detail

#endif
