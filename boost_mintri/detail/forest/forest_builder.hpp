// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_FOREST_BUILDER_HPP
#define BOOST_MINTRI_DETAIL_FOREST_FOREST_BUILDER_HPP

#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/forest/components.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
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

struct choice_record {
    atom_forest::index block;
    atom_forest::index end_of_children;
};

/// Makes the forest of all the minimal triangulations whose bags are among the given ones. Its
/// order depends on the atom's numbering alone, and checkpoints rely on that: blocks go by size and
/// then by `precedes`, and so do the choices of a block, by their bags.
template <unsigned Words>
class forest_builder {
public:
    using row = bit_row<Words>;
    using index = atom_forest::index;
    using index_range = atom_forest::index_range;

    forest_builder(const bit_matrix<Words>& g, const vertex_list& weights, run_control& control)
        : m_graph(g), m_weights(weights), m_control(control), m_account(control.memory()),
          m_blocks(g.words(), control.memory()), m_bags(g.words(), control.memory()) {
        m_blocks.insert(row(g.all_vertices()));
    }

    static constexpr index root = 0;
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
        m_bags.push_back(bag);
        m_account.make_room(m_choices, 1);
        m_choices.push_back({m_blocks.insert(inside).first, static_cast<index>(m_children.size())});
        return m_bags.size() - 1;
    }

    /// The triangulation with `first_fill`, if the forest has it, becomes the first. The forest's
    /// memory stays drawn on the budget.
    atom_forest finish(const edge_list& first_fill) {
        memory_account scratch(m_control.memory());
        scratch.take(std::size_t{m_blocks.size()} * 24 + m_choices.size() * sizeof(index));
        order_blocks();
        group_derivable_choices();
        atom_forest forest({dense_graph(m_graph), m_weights});
        if (m_choices_end[root] == m_choices_begin[root]) {
            return forest;
        }
        memory_account account(m_control.memory());
        account.take(sizeof forest + std::size_t{m_graph.size()} * m_graph.words() * sizeof(word));
        std::vector<index> number = reachable_blocks(forest, account);
        const bit_matrix<Words> first = m_graph.with_edges(first_fill);
        std::vector<index> blocks;
        for (const index b : m_by_size) {
            if (number[b] == 0) {
                continue;
            }
            for (const index c : sorted_choices(b, first)) {
                m_control.spend(100);
                blocks.clear();
                for (const index child : children(c)) {
                    blocks.push_back(number[child]);
                }
                forest.add_choice(m_bags[c] & m_blocks[b], m_bags[c] - m_blocks[b], blocks,
                                  account);
            }
            number[b] = forest.end_block(account);
        }
        account.keep();
        return forest;
    }

private:
    void order_blocks() {
        std::vector<index> sizes;
        m_by_size = all_vertices(m_blocks.size());
        for (const index b : m_by_size) {
            sizes.push_back(m_blocks[b].count());
        }
        m_control.spend(100 * sizes.size());
        std::sort(m_by_size.begin(), m_by_size.end(), [&](index a, index b) {
            return sizes[a] != sizes[b] ? sizes[a] < sizes[b] : precedes(m_blocks[a], m_blocks[b]);
        });
    }

    /// Leaves out the choices that have a child without a derivation.
    void group_derivable_choices() {
        m_choices_begin.assign(std::size_t{m_blocks.size()} + 1, 0);
        for (const choice_record& choice : m_choices) {
            ++m_choices_begin[choice.block + 1];
        }
        std::partial_sum(m_choices_begin.begin(), m_choices_begin.end(), m_choices_begin.begin());
        m_choices_end = m_choices_begin;
        m_grouped.resize(m_choices.size());
        for (index c = 0; c < m_choices.size(); ++c) {
            m_grouped[m_choices_end[m_choices[c].block]++] = c;
        }
        for (const index b : m_by_size) {
            index kept = m_choices_begin[b];
            for (const index c : choices_of(b)) {
                m_control.spend(10);
                bool derivable = true;
                for (const index child : children(c)) {
                    derivable = derivable && m_choices_end[child] > m_choices_begin[child];
                }
                m_grouped[kept] = c;
                kept += derivable ? 1 : 0;
            }
            m_choices_end[b] = kept;
        }
    }

    boost::iterator_range<index*> choices_of(index b) {
        return {m_grouped.data() + m_choices_begin[b], m_grouped.data() + m_choices_end[b]};
    }

    /// 1 for those and 0 for the rest. Makes room for them in `forest`.
    std::vector<index> reachable_blocks(atom_forest& forest, memory_account& account) {
        std::vector<index> reached(m_blocks.size());
        reached[root] = 1;
        std::size_t choice_count = 0;
        std::size_t child_count = 0;
        std::size_t bag_vertices = 0;
        for (auto b = m_by_size.rbegin(); b != m_by_size.rend(); ++b) {
            if (reached[*b] == 0) {
                continue;
            }
            for (const index c : choices_of(*b)) {
                ++choice_count;
                bag_vertices += m_bags[c].count();
                for (const index child : children(c)) {
                    reached[child] = 1;
                    ++child_count;
                }
            }
        }
        forest.reserve(choice_count, child_count, bag_vertices, account);
        return reached;
    }

    boost::iterator_range<index*> sorted_choices(index b, const bit_matrix<Words>& first) {
        const auto choices = choices_of(b);
        index* rest = choices.begin();
        for (index& c : choices) {
            if (first.is_clique(m_bags[c])) {
                std::swap(c, *rest++);
                break;
            }
        }
        std::sort(rest, choices.end(),
                  [&](index c, index d) { return precedes(m_bags[c], m_bags[d]); });
        return choices;
    }

    const bit_matrix<Words>& m_graph;
    const vertex_list& m_weights;
    run_control& m_control;
    memory_account m_account;
    set_table<Words> m_blocks; // without their separators
    set_list<Words> m_bags;    // by choice
    std::vector<choice_record> m_choices;
    std::vector<index> m_children;

    std::vector<index> m_by_size;
    std::vector<index> m_grouped; // the choices, by block
    std::vector<index> m_choices_begin;
    std::vector<index> m_choices_end;
};

} // namespace boost_mintri::detail

#endif
