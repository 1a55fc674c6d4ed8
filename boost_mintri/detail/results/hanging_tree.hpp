// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_HANGING_TREE_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_HANGING_TREE_HPP

#include <boost_mintri/detail/results/atom_tree.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_mintri::detail {

/// An atom's tree as it hangs in that of the whole graph: from a bag that holds its *joint*, the
/// clique that it shares with the atom above. The path from there to the engine's root comes first,
/// and the other bags follow in their order, so that parents still come before their children.
class hanging_tree {
public:
    atom_tree& written() { return m_tree; }

    void reserve(std::size_t nodes, std::size_t members) {
        m_tree.reserve(members);
        m_order.reserve(nodes);
        m_place.reserve(nodes);
    }

    /// To be called after the engine has written. Returns how many bags have stayed in their
    /// places.
    vertex hang_by(vertex_span joint) {
        if (still_hangs()) {
            return m_tree.take_kept();
        }
        m_tree.take_kept();
        reorder(m_tree.first_with(joint));
        return 0;
    }

    /// Whether the engine has kept the bag that it hangs by.
    bool still_hangs() const { return m_top < m_tree.kept(); }

    vertex place_of(vertex node) const { return node > m_top ? node : m_place[node]; }

    vertex size() const { return m_tree.size(); }
    bag_reference bag(vertex i) const { return m_tree.bag(i > m_top ? i : m_order[i]); }
    vertex parent(vertex i) const {
        if (i > m_top) {
            return place_of(m_tree.parent(i));
        }
        return i < m_path_size ? std::max(i, 1U) - 1 : m_place[m_tree.parent(m_order[i])];
    }

    /// Appends its bags from the i-th on.
    void append_bags(vertex i, vertex_sets& bags) const {
        for (; i < size(); ++i) {
            bag(i).append_to(bags);
        }
    }

    /// A bag that holds a clique, given as classes.
    vertex host_of(vertex_span clique) const { return place_of(m_tree.first_with(clique)); }

private:
    BOOST_NOINLINE void reorder(vertex top) {
        m_top = top;
        m_order.resize(0);
        m_place.resize(0);
        m_place.grow_to(top + 1, no_vertex);
        const auto add = [&](vertex node) {
            m_place[node] = static_cast<vertex>(m_order.size());
            m_order.push_back(node);
        };
        for (vertex node = top; node > 0; node = m_tree.parent(node)) {
            add(node);
        }
        add(0);
        m_path_size = static_cast<vertex>(m_order.size());
        for (vertex node = 0; node < top; ++node) {
            if (m_place[node] == no_vertex) {
                add(node);
            }
        }
    }

    atom_tree m_tree;
    vertex m_top = 0; // the engine's node that it hangs by; the later ones keep their places
    vertex m_path_size = 0;
    flat_list<vertex> m_order; // the engine's node at each place
    flat_list<vertex> m_place;
};

} // namespace boost_mintri::detail

#endif
