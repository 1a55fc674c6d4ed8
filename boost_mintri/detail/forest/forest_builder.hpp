// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_FOREST_BUILDER_HPP
#define BOOST_MINTRI_DETAIL_FOREST_FOREST_BUILDER_HPP

#include <boost_mintri/detail/forest/components.hpp>
#include <boost_mintri/detail/forest/forest_writer.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The canonical test. A component is *outbound* if it holds the least vertex of all the full
/// components of its border. A potential maximal clique is a choice of just one block, the one
/// whose separator is its outlet: the largest border of an outbound component, or else the empty
/// set. doc/forest.md proves that every triangulation then has exactly one derivation.
///
/// `parts` are the components without `bag`, by their least vertices.
template <unsigned Words>
bit_row<Words> outlet_of(const bit_row<Words>& bag, const component_list<Words>& parts) {
    bit_row<Words> outlet(bag - bag);
    bit_row<Words> earlier_borders(outlet);
    for (const component<Words>& part : parts) {
        if ((earlier_borders - part.border).none() &&
            part.vertices.first() < (bag - part.border).first()) {
            outlet = part.border;
        }
        earlier_borders |= part.border;
    }
    return outlet;
}

/// Makes the forest of all the minimal triangulations whose bags are among the given ones.
template <unsigned Words>
class forest_builder {
public:
    using row = bit_row<Words>;
    using index = atom_forest::index;
    using index_range = atom_forest::index_range;

    forest_builder(const bit_matrix<Words>& g, const vertex_list& weights, run_control& control)
        : m_graph(g), m_weights(weights), m_control(control), m_account(control.memory()),
          m_blocks(g.words(), control.memory()) {
        m_blocks.insert(row(g.all_vertices()));
    }

    static constexpr index root = 0;
    const set_table<Words>& blocks() const { return m_blocks; }
    index block_count() const { return m_blocks.size(); }
    const_row<Words> block(index b) const { return m_blocks[b]; }
    index block_of(index choice) const { return m_choices[choice].block; }

    index_range children(index choice) const {
        return {m_children.data() + (choice == 0 ? 0 : m_choices[choice - 1].end_of_children),
                m_children.data() + m_choices[choice].end_of_children};
    }

    /// Takes a new potential maximal clique with its components, and returns the number of its
    /// choice.
    index add(const row& bag, component_list<Words>& parts) {
        for (std::size_t i = 1; i < parts.size(); ++i) { // they are few, or nearly in order
            for (std::size_t j = i;
                 j > 0 && parts[j].vertices.first() < parts[j - 1].vertices.first(); --j) {
                std::swap(parts[j], parts[j - 1]);
            }
        }
        const row outlet = outlet_of(bag, parts);
        row inside(bag - outlet);
        m_account.make_room(m_children, parts.size());
        for (const component<Words>& part : parts) {
            if (outlet.none() || (part.border - outlet).any()) {
                inside |= part.vertices;
                m_children.push_back(m_blocks.insert(part.vertices).first);
            }
        }
        m_account.make_room(m_choices, 1);
        m_choices.push_back({m_blocks.insert(inside).first, static_cast<index>(m_children.size())});
        return static_cast<index>(m_choices.size() - 1);
    }

    /// The triangulation with `first_fill`, if the forest has it, becomes the first. The forest's
    /// memory stays drawn on the budget.
    atom_forest finish(const edge_list& first_fill) {
        return forest_writer<Words>(m_graph, m_weights, m_blocks, m_choices, m_children, m_control)
            .write(first_fill);
    }

private:
    const bit_matrix<Words>& m_graph;
    const vertex_list& m_weights;
    run_control& m_control;
    memory_account m_account;
    set_table<Words> m_blocks; // without their separators
    std::vector<choice_record> m_choices;
    std::vector<index> m_children;
};

} // namespace boost_mintri::detail

#endif
