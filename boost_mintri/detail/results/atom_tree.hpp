// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_ATOM_TREE_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_ATOM_TREE_HPP

#include <boost_mintri/detail/bits/word.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/results/bag_reference.hpp>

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
/// classes. They are kept in the order of the graph's vertices: as one word each if the atom is
/// that small, and else as lists.
class atom_tree {
public:
    /// A node. All but its parent are only for a small atom.
    struct small_bag {
        word all = 0;
        word own = 0;
        word watched = 0; // the watched cliques that no earlier bag holds
        vertex size = 0;
        vertex parent = no_vertex; // among those seen, the key
    };

    /// Makes it an empty tree of that atom.
    void reset(const merged_vertices& atom) {
        truncate(0);
        m_notes.resize(0);
        m_watched.clear();
        m_sorted.clear();
        for (vertex v = 0; v < atom.size(); ++v) {
            atom.for_each_member(v, [&](vertex member) { m_sorted.push_back(member); });
        }
        std::sort(m_sorted.begin(), m_sorted.end());
        m_is_small = m_sorted.size() <= word_bits;
        m_nodes.resize(atom.size());
        m_seen.assign(1, {});
        m_seen_mask = 0;
        m_home.resize(m_is_small ? 0 : atom.size());
        m_bits.assign(m_is_small ? atom.size() : words_for(m_sorted.size()), 0);
        m_ranks.truncate(0);
        for (vertex v = 0; v < atom.size(); ++v) {
            atom.for_each_member(v, [&](vertex member) {
                const auto rank = static_cast<vertex>(
                    std::lower_bound(m_sorted.begin(), m_sorted.end(), member) - m_sorted.begin());
                m_is_small ? void(m_bits[v] |= bit_of(rank)) : m_ranks.add(rank);
            });
            m_ranks.close();
        }
    }

    /// For a tree that is written many times. With room for so many vertices in all its bags, it
    /// allocates no more.
    void reserve(std::size_t members) {
        const std::size_t classes = m_nodes.size();
        m_notes.reserve(std::min(members, 2 * classes * (words_for(m_sorted.size()) + 1)));
        if (m_is_small) {
            m_seen.resize(std::size_t{1} << std::min(classes, most_seen_bits));
            m_seen_mask = static_cast<std::uint32_t>(m_seen.size() - 1);
        } else {
            m_lists.reserve(classes, members + m_sorted.size());
        }
    }

    /// Has the nodes say which of some cliques they are the first to hold. Returns false if the
    /// atom is not small, or they are too many.
    bool watch(const vertex_sets& cliques, vertex first, vertex end) {
        const bool can = m_is_small && end - first <= word_bits;
        for (vertex i = first; can && i < end; ++i) {
            m_watched.push_back(bits_of(cliques[i]));
        }
        return can;
    }

    const small_bag* nodes() const { return m_nodes.data(); }
    const vertex* sorted_vertices() const { return m_sorted.data(); }

    vertex size() const { return m_size; }
    vertex parent(vertex node) const { return m_nodes[node].parent; }

    BOOST_FORCEINLINE bag_reference bag(vertex node) const {
        const small_bag& own = m_nodes[node];
        return m_is_small ? bag_reference(m_sorted.data(), own.all, own.size) : m_lists[node];
    }

    /// The first bag that holds a clique, given as classes; the root for the empty set.
    template <class Clique>
    BOOST_FORCEINLINE vertex first_with(const Clique& clique) const {
        if (m_is_small) {
            return last_to_add(bits_of(clique));
        }
        vertex node = 0;
        for (const vertex v : clique) {
            node = std::max(node, m_home[v]);
        }
        return node;
    }

    /// The engine's own record of what it has written.
    flat_list<std::uint64_t>& notes() { return m_notes; }

    /// How many bags have stood since `take_kept`.
    vertex kept() const { return m_kept; }
    vertex take_kept() { return std::exchange(m_kept, m_size); }

    BOOST_FORCEINLINE void truncate(vertex count) {
        m_size = count;
        m_kept = std::min(m_kept, count);
    }

    /// `own` are in no earlier bag, and `separator` is within one.
    template <class Own, class Separator>
    BOOST_NOINLINE void push(const Own& own, const Separator& separator) {
        if (m_is_small) {
            const word added = bits_of(own);
            const word all = added | bits_of(separator);
            word watched = 0;
            for (vertex i = 0; i < m_watched.size(); ++i) {
                watched |=
                    (m_watched[i] & ~all) == 0 && (m_watched[i] & added) != 0 ? bit_of(i) : 0;
            }
            push_small({all, added, watched, count_bits(all), 0});
            return;
        }
        const auto include = [&](vertex v) {
            for (const vertex rank : m_ranks[v]) {
                m_bits[rank / word_bits] |= bit_of(rank);
            }
        };
        m_lists.truncate(m_size);
        vertex* next = m_lists.open(m_sorted.size());
        m_nodes[m_size].parent = first_with(separator);
        for (const vertex v : separator) {
            include(v);
        }
        for (const vertex v : own) {
            m_home[v] = m_size;
            include(v);
        }
        for (std::size_t i = 0; i < m_bits.size(); ++i) {
            for (word bits = std::exchange(m_bits[i], 0); bits != 0; bits &= bits - 1) {
                *next++ = m_sorted[i * word_bits + lowest_bit(bits)];
            }
        }
        m_lists.close_at(next);
        ++m_size;
    }

    /// For a bag that `key` always stands for. Unless it is remembered, `push_it()` must push it.
    template <class PushIt>
    BOOST_FORCEINLINE void push_known(std::uint32_t key, PushIt push_it) {
        small_bag& seen = m_seen[key & m_seen_mask];
        if (BOOST_LIKELY(seen.parent == key)) {
            push_small(seen);
            return;
        }
        push_it();
        if (m_is_small) {
            seen = m_nodes[m_size - 1];
            seen.parent = key;
        }
    }

private:
    static constexpr std::size_t most_seen_bits = 10;

    template <class Classes>
    word bits_of(const Classes& classes) const {
        word bits = 0;
        for (const vertex v : classes) {
            bits |= m_bits[v];
        }
        return bits;
    }

    BOOST_FORCEINLINE vertex last_to_add(word bits) const {
        std::size_t end = m_size;
        while (end > 1 && (m_nodes[end - 1].own & bits) == 0) {
            --end;
        }
        return static_cast<vertex>(std::max<std::size_t>(end, 1) - 1);
    }

    BOOST_FORCEINLINE void push_small(const small_bag& bag) {
        const vertex parent = last_to_add(bag.all);
        (m_nodes[m_size++] = bag).parent = parent;
    }

    vertex_list m_sorted; // the atom's vertices in the graph; bits are places among these
    bool m_is_small = true;
    std::vector<word> m_bits;       // if small, those of each class; else a row, zero between calls
    std::vector<small_bag> m_nodes; // each adds a class, so there is room for all
    vertex m_size = 0;
    vertex m_kept = 0;
    flat_list<std::uint64_t> m_notes;
    std::vector<word> m_watched;
    std::vector<small_bag> m_seen;
    std::uint32_t m_seen_mask = 0;

    // Only if it is not small.
    vertex_sets m_ranks; // by class: its places
    vertex_list m_home;  // by class: its first bag
    vertex_sets m_lists;
};

/// Writes the whole tree of a triangulated atom.
inline void write_dense_tree(const dense_graph& h, atom_tree& tree) {
    tree.truncate(0);
    cardinality_search(h).for_each_clique(
        h, [&](const auto& bag, const dense_set& own) { tree.push(own, bag - own); });
}

} // namespace boost_mintri::detail

#endif
