// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_RESULT_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_SEARCH_RESULT_HPP

#include <boost_mintri/detail/atoms/plan.hpp>
#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/results/atom_tree.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

struct root_bag {
    vertex first; // of its own vertices
    unsigned heaviest_before;
    std::size_t fill_before;
};

/// Reads the width, the fill and the tree off the rows of a search's node.
///
/// The atom is numbered by the root's bags, parents first, and a search changes the last rows most.
/// If a node agrees with the root on the vertices of the first bags, those are bags of the node
/// too: each has no full component, and their separators cut it as they cut the root. So only the
/// rest is read. The calls take `agreed`, a row before which the node has the root's edges.
template <unsigned Words>
class search_result {
public:
    using matrix = bit_matrix<Words>;
    using row = bit_row<Words>;

    search_result(const matrix& graph, const matrix& root, const rooted_atom& atom)
        : m_graph(graph), m_atom(atom), m_weights(atom.weights()), m_search(root),
          m_bag(root.no_vertices()), m_own(m_bag), m_bag_of(std::size_t{root.size()} + 1) {
        root_bag next{0, 0, 0};
        unsigned previous = no_vertex;
        for (vertex v = 0; v < root.size(); ++v) {
            const auto bag = below(v + 1, root[v]);
            if (bag.count() <= previous) {
                next.first = v;
                m_bags.push_back(next);
            }
            previous = bag.count();
            m_bag_of[v] = static_cast<vertex>(m_bags.size() - 1);
            next.heaviest_before = std::max(next.heaviest_before, m_weights.of(bag));
            next.fill_before += fill_in_row(root, v);
        }
        next.first = root.size();
        m_bag_of.back() = static_cast<vertex>(m_bags.size());
        m_bags.push_back(next);
    }

    std::size_t fill_size(const matrix& h, vertex agreed) const {
        const root_bag& start = m_bags[m_bag_of[agreed]];
        std::size_t total = start.fill_before;
        for (vertex v = start.first; v < h.size(); ++v) {
            total += fill_in_row(h, v);
        }
        return total;
    }

    int width(const matrix& h, vertex agreed) {
        const root_bag& start = m_bags[m_bag_of[agreed]];
        unsigned heaviest = start.heaviest_before;
        m_search.for_each_clique(h, h.all_vertices(), start.first,
                                 [&](const row& bag, const row& /*own*/) {
                                     heaviest = std::max(heaviest, m_weights.of(bag));
                                 });
        return static_cast<int>(heaviest) - 1;
    }

    void append_fill(const matrix& h, vertex agreed, edge_list& edges) {
        if (m_root_fill.empty()) {
            edge_list all;
            m_atom.append_edges(m_atom.root_fill, all); // it goes by rows
            m_root_fill.swap(all);
        }
        const root_bag& start = m_bags[m_bag_of[agreed]];
        edges.insert(edges.end(), m_root_fill.data(), m_root_fill.data() + start.fill_before);
        for (vertex v = start.first; v < h.size(); ++v) {
            for (const vertex u : below(v, h[v] - m_graph[v])) {
                m_atom.append_edges(u, v, edges);
            }
        }
    }

    /// The tree's notes say how many of its bags are the root's, and then hold the others' rows.
    void write_tree(const matrix& h, vertex agreed, atom_tree& tree) {
        flat_list<std::uint64_t>& notes = tree.notes();
        const vertex shared = m_bag_of[agreed];
        if (notes.empty() || notes[0] != shared) {
            tree.truncate(notes.empty() ? 0 : std::min(static_cast<vertex>(notes[0]), shared));
            notes.resize(0);
            notes.push_back(shared);
            for (vertex b = tree.size(); b < shared; ++b) {
                const vertex end = m_bags[b + 1].first;
                m_bag.assign(below(end, h[end - 1]));
                m_own.assign(m_bag - h.vertices_below(m_bags[b].first));
                push(m_bag, m_own, tree);
            }
        }
        vertex node = shared;
        m_search.for_each_clique(
            h, h.all_vertices(), m_bags[shared].first, [&](const row& bag, const row& own) {
                const std::size_t place = 1 + std::size_t{node - shared} * h.words();
                if (node < tree.size()) {
                    if (same_set(bag, const_row<Words>(&notes[place], h.words()))) {
                        ++node;
                        return;
                    }
                    tree.truncate(node);
                    notes.resize(place);
                }
                for (unsigned i = 0; i < h.words(); ++i) {
                    notes.push_back(bag.word_at(i));
                }
                push(bag, own, tree);
                ++node;
            });
        BOOST_ASSERT(node == tree.size());
    }

private:
    BOOST_NOINLINE static void push(const row& bag, const row& own, atom_tree& tree) {
        tree.push(own, bag - own);
    }

    std::size_t fill_in_row(const matrix& h, vertex v) const {
        return std::size_t{m_weights[v]} * m_weights.of(below(v, h[v] - m_graph[v]));
    }

    const matrix& m_graph;
    const rooted_atom& m_atom;
    vertex_weights<Words> m_weights;
    cardinality_search<Words> m_search;
    edge_list m_root_fill; // in the graph's vertices, once it is asked for
    row m_bag;             // these two are kept so that long rows are not allocated again
    row m_own;
    flat_list<root_bag> m_bags; // and one past the last
    vertex_list m_bag_of;       // by row, and one past the last
};

} // namespace boost_mintri::detail

#endif
