// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MERGE_BAGS_HPP
#define BOOST_MINTRI_MERGE_BAGS_HPP

#include <boost_mintri/detail/calls/users_costs.hpp>
#include <boost_mintri/tree_decomposition.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <queue>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {

namespace detail {

template <class Value>
using difference_call = decltype(std::declval<const Value&>() - std::declval<const Value&>());

/// Contracts the links of a clique tree. `Costs` has `of(bag)` and `combine(a, b)`.
template <class Costs>
class bag_merger {
public:
    bag_merger(const clique_tree& tree, Costs costs)
        : m_tree(tree), m_costs(std::move(costs)), m_host(tree.nodes()) {
        for (vertex node = 0; node < tree.size(); ++node) {
            m_bags.push_back(tree.bags[node].list());
            m_cost.push_back(m_costs.of(m_bags.back()));
        }
        // A merge changes what the other links of both bags would gain.
        while (merge_what_gains()) {
        }
    }

    template <class Vertex>
    tree_decomposition<Vertex> decomposition(const numbered_graph<Vertex>& g) {
        tree_decomposition<Vertex> td(m_tree.size() == 0 ? 1 : 0);
        std::vector<std::size_t> place(m_tree.size());
        for (vertex node = 0; node < m_tree.size(); ++node) {
            if (host_of(node) != node) {
                continue;
            }
            place[node] = add_vertex({g.describe(m_bags[node])}, td);
            if (node > 0) {
                const vertex above = host_of(m_tree.links.parent(node));
                vertex_list shared;
                std::copy_if(m_bags[node].begin(), m_bags[node].end(), std::back_inserter(shared),
                             [&](vertex v) { return vertex_span(m_bags[above]).contains(v); });
                add_edge(place[above], place[node], {g.describe(shared)}, td);
            }
        }
        return td;
    }

private:
    using value = std::decay_t<decltype(std::declval<Costs&>().of(vertex_list()))>;

    /// The link from a node to its parent.
    struct offer {
        vertex node;
        value apart;
        value together;

        friend bool operator<(const offer& a, const offer& b) {
            if constexpr (boost::is_detected_v<difference_call, value>) {
                return a.apart - a.together < b.apart - b.together;
            } else {
                return a.node < b.node;
            }
        }
    };

    vertex host_of(vertex node) {
        while (m_host[node] != node) {
            node = m_host[node] = m_host[m_host[node]];
        }
        return node;
    }

    /// Leaves the merged bag in m_union.
    std::optional<offer> offer_at(vertex node) {
        const vertex above = host_of(m_tree.links.parent(node));
        m_union.clear();
        std::set_union(m_bags[node].begin(), m_bags[node].end(), m_bags[above].begin(),
                       m_bags[above].end(), std::back_inserter(m_union));
        offer found{node, m_costs.combine(m_cost[above], m_cost[node]), m_costs.of(m_union)};
        return found.together < found.apart ? std::optional(std::move(found)) : std::nullopt;
    }

    /// The greatest gain goes first. Returns whether there was any.
    bool merge_what_gains() {
        std::priority_queue<offer> queue;
        for (vertex node = 1; node < m_tree.size(); ++node) {
            if (auto found = m_host[node] == node ? offer_at(node) : std::nullopt) {
                queue.push(std::move(*found));
            }
        }
        const bool has_gain = !queue.empty();
        while (!queue.empty()) {
            const offer old = queue.top();
            queue.pop();
            std::optional<offer> now = offer_at(old.node);
            if (now && *now < old && !(old < *now)) { // a `<` that holds both ways must not loop
                queue.push(std::move(*now));
            } else if (now) {
                const vertex above = m_host[old.node] = host_of(m_tree.links.parent(old.node));
                m_bags[above] = m_union;
                m_bags[old.node] = vertex_list();
                m_cost[above] = std::move(now->together);
            }
        }
        return has_gain;
    }

    const clique_tree& m_tree;
    Costs m_costs;
    vertex_list m_host; // towards the topmost node of a merged bag, which holds it
    std::vector<vertex_list> m_bags;
    std::vector<value> m_cost;
    vertex_list m_union;
};

template <class Cost, class Vertex>
using cost_of_bag_call = decltype(cost_of_bag(
    std::declval<Cost&>(), std::declval<const numbered_graph<Vertex>&>(), vertex_list()));

/// A user's cost, or a built-in one, on numbered bags.
template <class Cost, class Vertex>
struct merging_costs {
    Cost& cost;
    const numbered_graph<Vertex>& g;

    static constexpr cost_kind kind = kind_of_cost<Cost, Vertex, false>();

    auto of(const vertex_list& members) const {
        if constexpr (kind == cost_kind::built_in) {
            return cost_of_bag(cost, g, members);
        } else {
            const std::vector<Vertex> bag = g.describe(members);
            if constexpr (kind == cost_kind::bags) {
                return cost.bag_cost(bag);
            } else {
                return cost(bag);
            }
        }
    }

    template <class Value>
    Value combine(const Value& a, const Value& b) const {
        if constexpr (kind == cost_kind::bags) {
            return users_bags<Cost, Vertex>{cost, g}.combine(a, b);
        } else {
            return a + b;
        }
    }
};

} // namespace detail

/// A decomposition with fewer, larger bags than `t.tree()`: two neighbouring bags are merged while
/// their union costs less than both do, the greatest gain first. Parents come before their
/// children.
///
/// `cost` is a callable on a bag, has `bag_cost(bag)` and perhaps `combine(a, b)`, or is a
/// `table_size_cost`. The result is greedy: no single merge improves it.
template <class Triangulation, class Cost>
tree_decomposition<typename Triangulation::vertex_descriptor> merge_bags(const Triangulation& t,
                                                                         Cost&& cost) {
    using vertex_type = typename Triangulation::vertex_descriptor;
    using costs = detail::merging_costs<detail::unwrapped_t<Cost>, vertex_type>;
    constexpr bool is_of_bags =
        costs::kind != detail::cost_kind::built_in ||
        boost::is_detected_v<detail::cost_of_bag_call, detail::unwrapped_t<Cost>, vertex_type>;
    static_assert(
        is_of_bags,
        "boost_mintri: no merge lowers this cost; merge_bags needs a cost of single bags");
    if constexpr (is_of_bags) {
        const detail::numbered_graph<vertex_type>& g = *detail::access::graph(t);
        return detail::bag_merger(detail::access::tree(t), costs{detail::unwrap(cost), g})
            .decomposition(g);
    } else {
        return {};
    }
}

} // namespace boost_mintri

#endif
