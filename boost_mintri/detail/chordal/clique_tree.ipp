// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_IPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_IPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <tuple>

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

BOOST_MINTRI_ON_DEMAND vertex_list postordered(const vertex_list& order, const vertex_sets& bags) {
    const auto size = static_cast<vertex>(order.size());
    const vertex_sets holders = bags.holders(size);
    // By position. Of a bag: how many of its vertices have been met, and the latest.
    std::vector<vertex_pair> met(bags.size(), {0, size});
    vertex_list parent(size);
    vertex_list heir(size + 1, no_vertex); // the child with the longest column
    vertex_list column(size);
    for (vertex i = size; i-- > 0;) {
        vertex_pair home(0, size);
        for (const vertex bag : holders[order[i]]) {
            home = met[bag].first > home.first ? met[bag] : home;
            met[bag] = {met[bag].first + 1, i};
        }
        std::tie(column[i], parent[i]) = home;
        vertex& longest = heir[parent[i]];
        longest = longest == no_vertex || column[i] > column[longest] ? i : longest;
    }
    vertex_list extent(size + 1, 1);
    for (vertex i = 0; i < size; ++i) {
        extent[parent[i]] += extent[i];
    }
    vertex_list result(size);
    vertex_list place(size + 1, size);
    vertex_list free_end(size + 1, size); // of the places for the children other than the heir
    const auto leave_room_for_heir = [&](vertex i) {
        free_end[i] = place[i] - (heir[i] == no_vertex ? 0 : extent[heir[i]]);
    };
    leave_room_for_heir(size);
    for (vertex i = size; i-- > 0;) {
        vertex& end = free_end[parent[i]];
        place[i] =
            (heir[parent[i]] == i ? place[parent[i]] : std::exchange(end, end - extent[i])) - 1;
        result[place[i]] = order[i];
        leave_room_for_heir(i);
    }
    return result;
}

// The bags that meet one component of the other vertices are a subtree, and one of them holds all
// the last vertices that any does. The component is eliminated towards that bag.
inline vertex_list order_ending_with(const std::vector<bool>& is_last, const clique_tree& tree) {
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

BOOST_MINTRI_ON_DEMAND vertex_list perfect_order_of(const clique_tree& tree,
                                                    const std::vector<bool>& is_last) {
    const vertex_list any = order_ending_with(is_last, tree);
    vertex_list order = postordered(any, tree.bags);
    const auto is_early = [&](vertex v) { return !is_last[v]; };
    if (!is_last.empty() && std::is_partitioned(any.begin(), any.end(), is_early)) {
        std::stable_partition(order.begin(), order.end(), is_early);
    }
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
