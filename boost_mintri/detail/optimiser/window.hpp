// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_WINDOW_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_WINDOW_HPP

#include <boost_mintri/detail/chordal/editable_tree.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <tuple>
#include <vector>

namespace boost_mintri::detail {

/// A copy of a connected part of a tree, so that the tree may change while it is worked on.
struct window {
    clique_tree tree;
    vertex_list nodes; // which those are in the whole
    std::vector<std::uint32_t> serials;
    vertex_sets borders; // the separators that leave it
};

/// Grows a window from `seed`, across the separators with the highest `rank(separator)` first, to
/// at most so many vertices. An infinite rank is crossed in any case.
template <class Rank>
window grow_window(const editable_tree& whole, vertex seed, std::size_t most_vertices, Rank rank) {
    window result;
    std::priority_queue<std::tuple<double, vertex, vertex>> ends; // with the nodes that they leave
    const auto add = [&](vertex n, vertex parent, vertex entrance) {
        whole.for_each_end(n, [&](vertex end) {
            if (end != entrance) {
                ends.emplace(rank(whole.separator(end)), end, result.tree.size());
            }
        });
        result.tree.links.push_back(parent);
        result.tree.bags.push_back(whole.bag(n));
        result.nodes.push_back(n);
        result.serials.push_back(whole.serial(n));
    };
    add(seed, 0, no_vertex);
    for (std::size_t size = whole.bag(seed).size(); !ends.empty();) {
        const auto [priority, end, parent] = ends.top();
        ends.pop();
        const std::size_t more = whole.bag(whole.beyond(end)).size() - whole.separator(end).size();
        if (size + more <= most_vertices || std::isinf(priority)) {
            size += more;
            add(whole.beyond(end), parent, end ^ 1U);
        } else {
            result.borders.push_back(whole.separator(end));
        }
    }
    return result;
}

inline window whole_window(const editable_tree& whole) {
    window result;
    result.tree = whole.rooted(result.nodes);
    for (const vertex n : result.nodes) {
        result.serials.push_back(whole.serial(n));
    }
    return result;
}

/// Other bags for some connected nodes of a tree.
struct patch {
    vertex_list nodes;
    std::vector<std::uint32_t> serials;
    clique_tree tree;
    std::int64_t rise = 0;   // in the sum of the guide's rule
    bool is_cheaper = false; // by the guide's judge, or in faults
    std::int64_t more_faults = 0;
};

} // namespace boost_mintri::detail

#endif
