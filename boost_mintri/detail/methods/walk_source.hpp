// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_WALK_SOURCE_HPP
#define BOOST_MINTRI_DETAIL_METHODS_WALK_SOURCE_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/results/atom_tree.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A triangulation of the whole graph, as a fill for each atom in that atom's classes.
class walk_source final : public triangulation_source {
public:
    /// Every atom's root.
    explicit walk_source(const plan& atoms) : m_plan(atoms), m_states(atoms.atoms.size()) {
        for (std::size_t i = 0; i < m_states.size(); ++i) {
            m_fills.push_back(atoms.atoms[i].root_fill);
            m_states[i].width = atoms.atoms[i].root_width;
        }
    }

    int clique_width = -1; // of the plan that it is shown with

    const std::vector<edge_list>& fills() const { return m_fills; }

    /// `h` must stay as it is until the next call for that atom.
    void set(std::size_t i, edge_list fill, const dense_graph& h) {
        m_fills[i] = std::move(fill);
        m_states[i] = {&h, unknown, true};
    }

    std::size_t fill_size() const override {
        std::size_t total = 0;
        for (std::size_t i = 0; i < m_fills.size(); ++i) {
            total += m_plan.atoms[i].edge_count(m_fills[i]);
        }
        return total;
    }

    int width() const override {
        int widest = clique_width;
        for (std::size_t i = 0; i < m_states.size(); ++i) {
            state& atom = m_states[i];
            if (atom.width == unknown) {
                const vertex_weights<any_words> weights(m_plan.atoms[i].weights());
                cardinality_search(*atom.rows)
                    .for_each_clique(*atom.rows, [&](const auto& bag, const dense_set& /*own*/) {
                        atom.width = std::max(atom.width, static_cast<int>(weights.of(bag)) - 1);
                    });
            }
            widest = std::max(widest, atom.width);
        }
        return widest;
    }

    void append_fill(edge_list& edges) const override {
        for (std::size_t i = 0; i < m_fills.size(); ++i) {
            m_plan.atoms[i].append_edges(m_fills[i], edges);
        }
    }

    void list_moved(vertex_list& atoms, bool afresh) const override {
        for (vertex i = 0; i < m_states.size(); ++i) {
            if (std::exchange(m_states[i].has_moved, false) ||
                (afresh && m_states[i].rows != nullptr)) {
                atoms.push_back(i);
            }
        }
    }

    bool write_tree(std::size_t atom, atom_tree& tree) const override {
        write_dense_tree(*m_states[atom].rows, tree);
        return true;
    }

private:
    static constexpr int unknown = -2;

    struct state {
        const dense_graph* rows = nullptr; // none while it has not left its root
        int width = unknown;
        bool has_moved = false;
    };

    const plan& m_plan;
    std::vector<edge_list> m_fills;
    mutable std::vector<state> m_states;
};

} // namespace boost_mintri::detail

#endif
