// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_CURSOR_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/search_result.hpp>

#include <cstddef>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

template <unsigned Words, class Traversal, class Interface = cursor>
class search_cursor : public Interface {
public:
    /// `first` is what `Traversal` takes before the arguments of its space.
    template <class First> // NOLINTNEXTLINE(modernize-pass-by-value): the rows change length
    search_cursor(First first, const dense_graph& graph, const rooted_atom& atom,
                  run_control& control)
        : m_graph(graph),
          m_traversal(std::in_place, std::move(first), m_graph, atom.root_fill, control),
          m_result(m_graph, m_traversal.node(), atom) {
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
    void steer(bool prunes) override { m_traversal.steer(prunes); }

    std::size_t fill_size() const override {
        return m_result.fill_size(m_traversal.node(), first_changed_row());
    }

    int width() const override {
        if (!m_width) {
            m_width = m_result.width(m_traversal.node(), first_changed_row());
        }
        return *m_width;
    }

    void append_fill(edge_list& edges) const override {
        m_result.append_fill(m_traversal.node(), first_changed_row(), edges);
    }

    bool write_tree(atom_tree& tree) const override {
        const vertex agreed = first_changed_row();
        if (agreed < m_graph.size()) {
            m_result.write_tree(m_traversal.node(), agreed, tree);
        }
        return agreed < m_graph.size();
    }

protected:
    /// The first in which the node differs from the root, or the number of rows.
    virtual vertex first_changed_row() const = 0;

    const bit_matrix<Words>& graph() const { return m_graph; }
    const Traversal& walk() const { return m_traversal; }

    Traversal& moving_walk() {
        m_width.reset();
        return m_traversal;
    }

private:
    bit_matrix<Words> m_graph;
    Traversal m_traversal;
    mutable search_result<Words> m_result;
    mutable std::optional<int> m_width;
};

} // namespace boost_mintri::detail

#endif
