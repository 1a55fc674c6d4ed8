// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_IPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_IPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <unordered_set>
#include <vector>

namespace boost_mintri::detail {

int width_of(const clique_tree& tree) {
    return static_cast<int>(largest_of(tree.bags).size()) - 1;
}

vertex_sets separators_of(const clique_tree& tree) {
    vertex_sets separators;
    separators.reserve(tree.size(), tree.bags.member_count());
    for (vertex node = 0; node < tree.size(); ++node) {
        tree.for_each_shared(node, [&](vertex v) { separators.add(v); });
        separators.close();
    }
    return separators;
}

BOOST_MINTRI_ON_DEMAND vertex_list first_with_each(const vertex_sets& separators) {
    std::unordered_set<vertex_span, span_hash> seen(separators.size());
    vertex_list firsts;
    for (vertex b = 1; b < separators.size(); ++b) {
        if (seen.insert(separators[b]).second) {
            firsts.push_back(b);
        }
    }
    return firsts;
}

vertex_list perfect_order_of(const clique_tree& tree) {
    vertex_list order;
    for (vertex node = 0; node < tree.size(); ++node) {
        tree.for_each_member(node, [&](vertex v, bool is_shared) {
            if (!is_shared) {
                order.push_back(v);
            }
        });
    }
    std::reverse(order.begin(), order.end());
    return order;
}

/// The links of `tree` whose separators have a vertex that is not last.
inline sparse_graph inner_links(const clique_tree& tree, const std::vector<bool>& is_last) {
    edge_list links;
    for (vertex node = 0; node < tree.size(); ++node) {
        bool is_inner = false;
        tree.for_each_shared(node, [&](vertex v) { is_inner = is_inner || !is_last[v]; });
        if (is_inner) {
            links.emplace_back(node, tree.links.parent(node));
        }
    }
    return {tree.size(), links};
}

// The bags that meet one component of the other vertices are a subtree, and one of them holds all
// the last vertices that any does. The component is eliminated towards that bag.
BOOST_MINTRI_ON_DEMAND vertex_list perfect_order_of(const clique_tree& tree,
                                                    const std::vector<bool>& is_last) {
    vertex_list plain = perfect_order_of(tree);
    if (is_last.empty()) {
        return plain;
    }
    std::vector<std::pair<std::ptrdiff_t, vertex>> by_last_count;
    for (vertex node = 0; node < tree.size(); ++node) {
        const vertex_span bag = tree.bags[node];
        by_last_count.emplace_back(
            std::count_if(bag.begin(), bag.end(), [&](vertex v) { return is_last[v]; }), node);
    }
    std::sort(by_last_count.rbegin(), by_last_count.rend());
    const sparse_graph subtrees = inner_links(tree, is_last);

    vertex_list order;
    std::copy_if(plain.rbegin(), plain.rend(), std::back_inserter(order),
                 [&](vertex v) { return is_last[v]; });
    std::vector<char> is_reached(tree.size());
    std::vector<bool> is_placed = is_last;
    for (const auto& [count, top] : by_last_count) {
        const vertex_span border = tree.bags[top];
        for (vertex_list pending(1, top); !pending.empty();) {
            const vertex node = pending.back();
            pending.pop_back();
            if (std::exchange(is_reached[node], 1) != 0) {
                continue;
            }
            for (const vertex v : tree.bags[node]) {
                if (is_last[v] && !border.contains(v)) {
                    return plain;
                }
                if (!is_placed[v]) {
                    is_placed[v] = true;
                    order.push_back(v);
                }
            }
            pending.insert(pending.end(), subtrees.neighbours(node).begin(),
                           subtrees.neighbours(node).end());
        }
    }
    std::reverse(order.begin(), order.end());
    return order;
}

edge_list fill_of(const clique_tree& tree, const sparse_graph& g, std::size_t size) {
    edge_list fill(size + 1); // every pair is written, and only those of the fill are kept
    vertex_pair* next = fill.data();
    // A vertex is some bag's own just once, and is then paired with those that came before it.
    struct mark {
        vertex home = no_vertex;
        vertex neighbour = no_vertex;
    };
    flat_list<mark> marks(g.size(), {});
    for (vertex node = 0; node < tree.size(); ++node) {
        for (const vertex v : tree.bags[node]) {
            if (marks[v].home != no_vertex) {
                continue;
            }
            for (const vertex u : g.neighbours(v)) {
                marks[u].neighbour = v;
            }
            for (const vertex u : tree.bags[node]) {
                BOOST_ASSERT(next < fill.data() + fill.size());
                *next = {u, v};
                next += (marks[u].home != no_vertex ? 1 : 0) & (marks[u].neighbour != v ? 1 : 0);
            }
            marks[v].home = node;
        }
    }
    BOOST_ASSERT(next == &fill.back());
    fill.pop_back();
    edge_sorter().sort(fill, g.size());
    return fill;
}

} // namespace boost_mintri::detail

#endif
