// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP

#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>
#include <boost_mintri/detail/kernel/canonical_flip_space.hpp>
#include <boost_mintri/detail/kernel/cardinality_search.hpp>
#include <boost_mintri/detail/kernel/visited_set.hpp>
#include <boost_mintri/search/detail/proximity_search.hpp>
#include <boost_mintri/search/detail/reverse_search.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

template <unsigned Words, class Tree>
class search_cursor final : public cursor {
public:
    /// `first` is what `Tree` takes before the arguments of its space.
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
        std::size_t ends = 0;
        for (vertex v = 0; v < m_graph.size(); ++v) {
            ends += (m_traversal.node()[v] - m_graph[v]).count();
        }
        return ends / 2;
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
    traversal<Tree> m_traversal;
    mutable std::optional<int> m_width;
};

/// Calls `f` with the row length to use for so many vertices, as a std::integral_constant.
template <class Function>
auto with_row_words(std::size_t vertices, Function f) {
    if (words_for(vertices) <= 1) {
        return f(std::integral_constant<unsigned, 1>{});
    }
    if (words_for(vertices) <= 2) {
        return f(std::integral_constant<unsigned, 2>{});
    }
    if (words_for(vertices) <= 4) {
        return f(std::integral_constant<unsigned, 4>{});
    }
    return f(std::integral_constant<unsigned, any_words>{});
}

// These are templates only so that a program compiles no search that it never uses.

template <class Graph>
std::unique_ptr<cursor> make_reverse_cursor(const Graph& graph, const rooted_atom& atom,
                                            stop_check& stop) {
    return with_row_words(graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
        using tree = reverse_search_tree<canonical_flip_space<words()>>;
        return std::make_unique<search_cursor<words(), tree>>(std::in_place, graph, atom, stop);
    });
}

template <class Graph>
std::unique_ptr<cursor> make_proximity_cursor(const Graph& graph, const rooted_atom& atom,
                                              memory_budget& budget, stop_check& stop) {
    return with_row_words(graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
        using visited = visited_set<words()>;
        using tree = proximity_search_tree<flip_space<words()>, visited>;
        return std::make_unique<search_cursor<words(), tree>>(visited(budget), graph, atom, stop);
    });
}

struct reverse_cursors {
    template <class Graph>
    std::unique_ptr<cursor> make(const Graph& graph, const rooted_atom& atom, stop_check& stop) {
        return make_reverse_cursor(graph, atom, stop);
    }
};

struct proximity_cursors {
    memory_budget budget;

    template <class Graph>
    std::unique_ptr<cursor> make(const Graph& graph, const rooted_atom& atom, stop_check& stop) {
        return make_proximity_cursor(graph, atom, budget, stop);
    }
};

} // namespace boost_mintri::detail

#endif
