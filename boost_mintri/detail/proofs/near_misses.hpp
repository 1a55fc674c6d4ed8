// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_NEAR_MISSES_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_NEAR_MISSES_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/proofs/contraction.hpp>

#include <boost/range/algorithm_ext/erase.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What the triangulations of a graph that miss a target by little say against contracting it. Each
/// pair that is merged takes a vertex off the bags that hold both. If that brings all the bags that
/// are too large down to the target, the minor is too narrow.
class near_misses {
public:
    explicit near_misses(vertex size) : m_barred(size) {}

    /// What holds for the minor too.
    near_misses(const near_misses& parent, const contraction& map, int target)
        : m_barred(map.size) {
        for (vertex v = 0; v < map.image.size(); ++v) {
            for (const vertex u : parent.m_barred[v]) {
                if (map.image[v] != no_vertex && map.image[u] != no_vertex) {
                    m_barred[map.image[v]].insert(map.image[u]);
                }
            }
        }
        for (const bag_list& miss : parent.m_misses) {
            bag_list bags;
            for (const dense_set& bag : miss) {
                dense_set& image = bags.emplace_back(m_barred.no_vertices());
                for (const vertex v : bag) {
                    if (map.image[v] != no_vertex) {
                        image.insert(map.image[v]);
                    }
                }
            }
            add(std::move(bags), target);
        }
    }

    void add(const clique_tree& tree, int target) {
        bag_list bags;
        for (vertex node = 0; node < tree.size() && bags.size() <= most_bags; ++node) {
            if (static_cast<int>(tree.bags[node].size()) > target) {
                dense_set& bag = bags.emplace_back(m_barred.no_vertices());
                std::for_each(tree.bags[node].begin(), tree.bags[node].end(),
                              [&](vertex v) { bag.insert(v); });
            }
        }
        add(std::move(bags), target);
    }

    /// Adds to `blame[u]` how much merging `v` with its neighbour u would help the misses.
    void blame_edges(const dense_graph& g, vertex v, std::vector<double>& blame) const {
        for (const bag_list& miss : m_misses) {
            const double share = 1 / static_cast<double>(miss.size() * m_misses.size());
            for (const dense_set& bag : miss) {
                if (bag.contains(v)) {
                    for (const vertex u : bag& g[v]) {
                        blame[u] += share;
                    }
                }
            }
        }
    }

    /// Keeps track of the misses while disjoint pairs are merged.
    class tally {
    public:
        tally(const near_misses& known, int target) : m_known(known) {
            for (const bag_list& miss : known.m_misses) {
                std::vector<int>& excess = m_excess.emplace_back();
                for (const dense_set& bag : miss) {
                    excess.push_back(static_cast<int>(bag.count()) - target);
                }
            }
        }

        /// Counts the pair as merged, unless that would make the minor too narrow.
        bool try_merge(vertex u, vertex v) {
            if (m_known.m_barred[u].contains(v)) {
                return false;
            }
            for (std::size_t i = 0; i < m_excess.size(); ++i) {
                std::size_t b = 0;
                while (b < m_excess[i].size() && m_excess[i][b] <= holds(i, b, u, v)) {
                    ++b;
                }
                if (b == m_excess[i].size()) {
                    return false;
                }
            }
            for (std::size_t i = 0; i < m_excess.size(); ++i) {
                for (std::size_t b = 0; b < m_excess[i].size(); ++b) {
                    m_excess[i][b] -= holds(i, b, u, v);
                }
            }
            return true;
        }

    private:
        int holds(std::size_t miss, std::size_t b, vertex u, vertex v) const {
            const dense_set& bag = m_known.m_misses[miss][b];
            return bag.contains(u) && bag.contains(v) ? 1 : 0;
        }

        const near_misses& m_known;
        std::vector<std::vector<int>> m_excess; // by miss and bag
    };

    /// Under a higher target the barred pairs stay barred.
    void forget_misses() { m_misses.clear(); }

private:
    using bag_list = std::vector<dense_set>;
    static constexpr std::size_t most_bags = 24;
    static constexpr std::size_t most_misses = 32;

    void add(bag_list bags, int target) {
        const auto excess = [&](const dense_set& bag) {
            return static_cast<int>(bag.count()) - target;
        };
        boost::remove_erase_if(bags, [&](const dense_set& bag) { return excess(bag) <= 0; });
        if (bags.empty() || bags.size() > most_bags) {
            return;
        }
        dense_set in_all = bags[0];
        for (const dense_set& bag : bags) {
            in_all &= bag;
            if (excess(bag) > 1) {
                in_all.clear();
            }
        }
        m_barred.saturate(in_all);
        if (m_misses.size() == most_misses) {
            m_misses.pop_front();
        }
        m_misses.push_back(std::move(bags));
    }

    dense_graph m_barred; // pairs that are too many on their own
    std::deque<bag_list> m_misses;
};

} // namespace boost_mintri::detail

#endif
