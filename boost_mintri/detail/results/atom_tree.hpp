// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_ATOM_TREE_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_ATOM_TREE_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The clique tree of one atom, as its engine writes it. It is a stack of bags, parents first: the
/// engine pops those that no longer hold, and pushes the new ones. It gives the bags in the atom's
/// classes, and they are kept as sorted vertices of the graph.
class atom_tree {
public:
    /// Makes it an empty tree of that atom.
    void reset(const merged_vertices& atom) {
        truncate(0);
        m_notes.resize(0);
        m_home.resize(atom.size());
        m_sorted.clear();
        for (vertex v = 0; v < atom.size(); ++v) {
            atom.for_each_member(v, [&](vertex member) { m_sorted.push_back(member); });
        }
        std::sort(m_sorted.begin(), m_sorted.end());
        m_most = static_cast<vertex>(m_sorted.size());
        m_bits.assign(words_for(m_sorted.size()), 0);
        m_ranks.truncate(0);
        m_masks.assign(m_bits.size() == 1 ? atom.size() : 0, 0);
        for (vertex v = 0; v < atom.size(); ++v) {
            atom.for_each_member(v, [&](vertex member) {
                const auto rank = static_cast<vertex>(
                    std::lower_bound(m_sorted.begin(), m_sorted.end(), member) - m_sorted.begin());
                m_ranks.add(rank);
                if (!m_masks.empty()) {
                    m_masks[v] |= bit_of(rank);
                }
            });
            m_ranks.close();
        }
    }

    /// With room for so many vertices in all its bags, it allocates no more.
    void reserve(std::size_t members) {
        m_bags.reserve(m_home.size(), members + m_sorted.size());
        m_parent.reserve(m_home.size());
        m_notes.reserve(std::min(members, 2 * m_home.size() * (m_bits.size() + 1)));
    }

    vertex size() const { return m_bags.size(); }
    const vertex_sets& bags() const { return m_bags; }
    const flat_list<vertex>& parents() const { return m_parent; }
    vertex parent(vertex node) const { return m_parent[node]; }

    /// The first bag that holds a clique, given as classes; the root for the empty set.
    template <class Clique>
    vertex first_with(const Clique& clique) const {
        vertex node = 0;
        for (const vertex v : clique) {
            node = std::max(node, m_home[v]);
        }
        return node;
    }

    /// The engine's own record of what it has written.
    flat_list<std::uint64_t>& notes() { return m_notes; }

    /// How many bags have stood since the last call.
    vertex take_kept() { return std::exchange(m_kept, size()); }

    BOOST_FORCEINLINE void truncate(vertex count) {
        m_bags.truncate(count);
        m_parent.resize(count);
        m_kept = std::min(m_kept, count);
    }

    /// `own` are in no earlier bag, and `separator` is within one.
    template <class Own, class Separator>
    BOOST_FORCEINLINE void push(const Own& own, const Separator& separator) {
        vertex* next = m_bags.open(m_most);
        // Going through bits in the order of the graph's numbers sorts the bag.
        const auto write = [&](word bits, const vertex* sorted) {
            for (; bits != 0; bits &= bits - 1) {
                *next++ = sorted[lowest_bit(bits)];
            }
        };
        if (m_most <= word_bits) {
            const word* const masks = m_masks.data();
            word bag = 0;
            link(own, separator, [&](vertex v) { bag |= masks[v]; });
            write(bag, m_sorted.data());
        } else {
            link(own, separator, [&](vertex v) {
                for (const vertex rank : m_ranks[v]) {
                    m_bits[rank / word_bits] |= bit_of(rank);
                }
            });
            for (std::size_t i = 0; i < m_bits.size(); ++i) {
                write(std::exchange(m_bits[i], 0), m_sorted.data() + i * word_bits);
            }
        }
        m_bags.close_at(next);
    }

private:
    /// Finds the new bag's parent, and calls `include(v)` with each of its classes.
    template <class Own, class Separator, class Include>
    BOOST_FORCEINLINE void link(const Own& own, const Separator& separator, Include include) {
        const vertex node = size();
        vertex* const home = m_home.data();
        vertex parent = 0;
        for (const vertex v : separator) {
            parent = std::max(parent, home[v]);
            include(v);
        }
        for (const vertex v : own) {
            home[v] = node;
            include(v);
        }
        BOOST_ASSERT(parent < node || node == 0);
        m_parent.push_back(parent);
    }

    vertex_list m_sorted;      // the atom's vertices in the graph
    vertex_sets m_ranks;       // by class: its places among those
    std::vector<word> m_masks; // the same as bits, if one word holds them
    std::vector<word> m_bits;  // zero between calls

    vertex_sets m_bags;
    flat_list<vertex> m_parent;
    vertex_list m_home; // by class: its first bag
    vertex m_kept = 0;
    vertex m_most = 0; // vertices in a bag
    flat_list<std::uint64_t> m_notes;
};

/// Writes the whole tree of a triangulated atom.
inline void write_dense_tree(const dense_graph& h, atom_tree& tree) {
    tree.truncate(0);
    cardinality_search(h).for_each_clique(
        h, [&](const auto& bag, const dense_set& own) { tree.push(own, bag - own); });
}

} // namespace boost_mintri::detail

#endif
