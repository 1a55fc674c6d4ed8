// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_ODOMETER_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_CLIQUE_TREE_ODOMETER_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

// All clique trees of a chordal graph.
//
// The bags that contain a separator S fall into k groups, one for each component that sees all of
// S. A clique tree joins those groups by k - 1 links with separator S, between any of their bags,
// and what it does for one separator does not constrain another (Ho and Lee).

namespace boost_mintri::detail {

/// The ways to link the groups of one separator, by an extended Prüfer code: one bag of each group,
/// for the link by which the group leaves as a leaf, and k - 2 bags of any group, for the far ends.
class separator_links {
public:
    explicit separator_links(std::vector<vertex_list> groups)
        : m_groups(std::move(groups)), m_near(m_groups.size()), m_far(m_groups.size() - 2) {
        for (vertex group = 0; group < m_groups.size(); ++group) {
            for (const vertex bag : m_groups[group]) {
                m_all.push_back({group, bag});
            }
        }
    }

    /// False when it comes round to the first way again.
    bool advance() {
        for (std::size_t group = 0; group < m_near.size(); ++group) {
            if (turn(m_near[group], m_groups[group].size())) {
                return true;
            }
        }
        return std::any_of(m_far.begin(), m_far.end(),
                           [&](vertex& digit) { return turn(digit, m_all.size()); });
    }

    /// Goes from the first way that many on, and returns how often it came round.
    std::uint64_t skip(std::uint64_t ways) {
        for (std::size_t group = 0; group < m_near.size(); ++group) {
            m_near[group] = static_cast<vertex>(ways % m_groups[group].size());
            ways /= m_groups[group].size();
        }
        for (vertex& digit : m_far) {
            digit = static_cast<vertex>(ways % m_all.size());
            ways /= m_all.size();
        }
        return ways;
    }

    /// Calls `link(a, b)` for each pair of bags, in linear time.
    template <class Link>
    void for_each(Link link) const {
        vertex_list uses(m_groups.size());
        for (const vertex digit : m_far) {
            ++uses[m_all[digit].group];
        }
        auto scanned = std::find(uses.begin(), uses.end(), 0U);
        auto leaf = scanned;
        for (const vertex digit : m_far) {
            link(near_end(leaf - uses.begin()), m_all[digit].bag);
            leaf = uses.begin() + m_all[digit].group;
            if (--*leaf != 0 || leaf > scanned) {
                leaf = scanned = std::find(scanned + 1, uses.end(), 0U);
            }
        }
        link(near_end(leaf - uses.begin()), m_groups.back()[m_near.back()]);
    }

private:
    struct member {
        vertex group;
        vertex bag;
    };

    static bool turn(vertex& digit, std::size_t radix) {
        digit = digit + 1 == radix ? 0 : digit + 1;
        return digit != 0;
    }

    vertex near_end(std::ptrdiff_t leaf) const {
        const auto group = static_cast<std::size_t>(leaf);
        return m_groups[group][m_near[group]];
    }

    std::vector<vertex_list> m_groups;
    std::vector<member> m_all;
    vertex_list m_near;
    vertex_list m_far;
};

inline auto by_vertices(const vertex_sets& sets) {
    return [&sets](vertex a, vertex b) { return sets[a] < sets[b]; };
}

/// The order depends only on the chordal graph, not on its given tree: separators, groups and bags
/// go by their vertices. Checkpoints rely on it.
class clique_tree_odometer {
public:
    clique_tree_odometer(const clique_tree& tree, std::size_t vertex_count, run_control& control)
        : m_separators(separators_of(tree)), m_firsts(first_with_each(m_separators)) {
        const vertex_sets holders = tree.bags.holders(vertex_count);
        const vertex_list all_bags = tree.nodes();
        vertex_list group_of(tree.size());
        std::sort(m_firsts.begin(), m_firsts.end(), by_vertices(m_separators));
        for (const vertex first : m_firsts) {
            const vertex_span separator = m_separators[first];
            vertex_span candidates = all_bags;
            for (const vertex v : separator) {
                candidates = holders[v].size() < candidates.size() ? holders[v] : candidates;
            }

            std::vector<vertex_list> groups;
            for (const vertex b : candidates) {
                control.spend(8 + tree.bags[b].size());
                if (!std::includes(tree.bags[b].begin(), tree.bags[b].end(), separator.begin(),
                                   separator.end())) {
                    continue;
                }
                // These bags form a subtree, so all but the first have their parent among them.
                if (groups.empty() || m_separators[b].size() == separator.size()) {
                    group_of[b] = static_cast<vertex>(groups.size());
                    groups.emplace_back();
                } else {
                    group_of[b] = group_of[tree.links.parent(b)];
                }
                groups[group_of[b]].push_back(b);
            }
            const auto is_less = by_vertices(tree.bags);
            for (vertex_list& group : groups) {
                std::sort(group.begin(), group.end(), is_less);
            }
            std::sort(
                groups.begin(), groups.end(),
                [&](const vertex_list& a, const vertex_list& b) { return is_less(a[0], b[0]); });
            m_digits.emplace_back(std::move(groups));
        }
    }

    /// Goes from the first tree that many on. False if there are no more than that.
    bool skip(std::uint64_t trees) {
        for (separator_links& digit : m_digits) {
            trees = digit.skip(trees);
        }
        return trees == 0;
    }

    /// False after the last tree.
    bool advance() {
        return std::any_of(m_digits.begin(), m_digits.end(),
                           [](separator_links& digit) { return digit.advance(); });
    }

    /// Calls `link(a, b, separator)` for each link.
    template <class Link>
    void for_each_link(Link link) const {
        for (std::size_t i = 0; i < m_digits.size(); ++i) {
            m_digits[i].for_each(
                [&](vertex a, vertex b) { link(a, b, m_separators[m_firsts[i]]); });
        }
    }

private:
    vertex_sets m_separators;
    vertex_list m_firsts; // for each digit, a bag with its separator
    std::vector<separator_links> m_digits;
};

} // namespace boost_mintri::detail

#endif
