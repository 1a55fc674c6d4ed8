// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_CONTRACTION_TREE_HPP
#define MINTRI_PYTHON_CONTRACTION_TREE_HPP

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <queue>
#include <unordered_set>
#include <utility>
#include <vector>

namespace mintri_python {

using index_list = std::vector<std::uint32_t>;

/// No list has an index twice. Sizes and costs are logarithms to base 2 throughout.
struct tensor_network {
    std::vector<index_list> inputs;
    index_list output;
    std::vector<double> log_sizes; // by index
};

/// An input, or the contraction of two other nodes.
struct contraction_node {
    std::array<std::uint32_t, 2> parts{};
    index_list legs; // of a contraction: those indices that the rest of the network still needs
    double log_size = 0;
};

/// The inputs come first, and the root is last.
using contraction_tree = std::vector<contraction_node>;

/// Sums out the indices in an elimination order. The tensors that share the index are contracted
/// two at a time, the smallest first.
class elimination_contractor {
public:
    explicit elimination_contractor(const tensor_network& network)
        : m_network(network), m_holders(network.log_sizes.size()),
          m_users(network.log_sizes.size()) {
        for (const index_list& legs : network.inputs) {
            for (const std::uint32_t index : legs) {
                m_holders.at(index).push_back(static_cast<std::uint32_t>(m_tree.size()));
                ++m_users[index];
            }
            add({}, {legs.begin(), legs.end()}, log_size_of(legs));
        }
        for (const std::uint32_t index : network.output) {
            ++m_users.at(index);
        }
    }

    /// After `contract`: whether the legs were too many to list. Only the sizes are known then.
    bool lacks_legs() const { return m_legs > most_legs; }

    /// It is called just once.
    contraction_tree contract(const index_list& order) {
        for (const std::uint32_t index : order) {
            contract_all(m_holders.at(index));
        }
        index_list all(m_network.inputs.size());
        std::iota(all.begin(), all.end(), 0U);
        contract_all(all);
        return std::move(m_tree);
    }

private:
    using index_set = std::unordered_set<std::uint32_t>;

    static constexpr std::size_t most_legs = 10'000'000;

    std::uint32_t add(std::array<std::uint32_t, 2> parts, index_set legs, double log_size) {
        index_list listed;
        if ((m_legs += legs.size()) <= most_legs) {
            listed.assign(legs.begin(), legs.end());
            std::sort(listed.begin(), listed.end());
            log_size = log_size_of(listed);
        }
        m_tree.push_back({parts, std::move(listed), log_size});
        m_open.push_back(std::move(legs));
        m_absorbed_by.push_back(static_cast<std::uint32_t>(m_absorbed_by.size()));
        return m_absorbed_by.back();
    }

    double log_size_of(const index_list& legs) const {
        return std::accumulate(legs.begin(), legs.end(), 0.0, [&](double sum, std::uint32_t index) {
            return sum + m_network.log_sizes[index];
        });
    }

    std::uint32_t top_of(std::uint32_t node) {
        while (m_absorbed_by[node] != node) {
            node = m_absorbed_by[node] = m_absorbed_by[m_absorbed_by[node]];
        }
        return node;
    }

    void contract_all(index_list nodes) {
        std::transform(nodes.begin(), nodes.end(), nodes.begin(),
                       [&](std::uint32_t node) { return top_of(node); });
        std::sort(nodes.begin(), nodes.end());
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        using sized_node = std::pair<double, std::uint32_t>;
        std::priority_queue<sized_node, std::vector<sized_node>, std::greater<>> smallest;
        for (const std::uint32_t node : nodes) {
            smallest.emplace(m_tree[node].log_size, node);
        }
        while (smallest.size() > 1) {
            const std::uint32_t first = smallest.top().second;
            smallest.pop();
            const std::uint32_t both = contract_pair(first, smallest.top().second);
            smallest.pop();
            smallest.emplace(m_tree[both].log_size, both);
        }
    }

    /// It takes time for the legs of the smaller, since a hub's tensor absorbs many.
    std::uint32_t contract_pair(std::uint32_t first, std::uint32_t second) {
        const auto [small, large] = m_open[first].size() < m_open[second].size()
                                        ? std::pair(first, second)
                                        : std::pair(second, first);
        index_set legs = std::move(m_open[large]);
        double log_size = m_tree[large].log_size;
        const auto drop_if_done = [&](std::uint32_t index) {
            log_size -=
                m_users[index] == 1 && legs.erase(index) != 0 ? m_network.log_sizes[index] : 0;
        };
        for (const std::uint32_t index : std::exchange(m_open[small], {})) {
            if (legs.insert(index).second) {
                log_size += m_network.log_sizes[index];
            } else {
                --m_users[index];
            }
            drop_if_done(index);
        }
        if (large < m_network.inputs.size()) {
            std::for_each(m_network.inputs[large].begin(), m_network.inputs[large].end(),
                          drop_if_done);
        }
        const std::uint32_t both = add({first, second}, std::move(legs), log_size);
        m_absorbed_by[first] = m_absorbed_by[second] = both;
        return both;
    }

    const tensor_network& m_network;
    std::vector<index_list> m_holders; // by index, the inputs that have it
    std::vector<std::size_t> m_users;  // by index, the output and the open nodes that have it
    std::vector<index_set> m_open;     // by node: its legs, until it is absorbed
    std::size_t m_legs = 0;
    contraction_tree m_tree;
    index_list m_absorbed_by;
};

} // namespace mintri_python

#endif
