// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP

#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>
#include <boost_mintri/detail/kernel/cardinality_search.hpp>

#include <cstddef>
#include <cstdint>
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

template <unsigned Words, class Traversal, class Interface = cursor>
class search_cursor : public Interface {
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
        if (event == search_event::finished && m_traversal.depth() == 0) {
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

protected:
    const bit_matrix<Words>& graph() const { return m_graph; }
    const Traversal& walk() const { return m_traversal; }

    Traversal& moving_walk() {
        m_width.reset();
        return m_traversal;
    }

private:
    bit_matrix<Words> m_graph;
    const vertex_list& m_vertices;
    Traversal m_traversal;
    mutable std::optional<int> m_width;
};

} // namespace boost_mintri::detail

#endif
