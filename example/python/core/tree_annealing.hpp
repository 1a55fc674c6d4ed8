// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_TREE_ANNEALING_HPP
#define MINTRI_PYTHON_TREE_ANNEALING_HPP

// Simulated annealing on a contraction tree, by rotations: ((a, b), c) becomes ((a, c), b). That
// changes two contractions, and is judged by the ratio of their new cost to their old one. So the
// cheap parts of the tree stay in shape, where the total cost would not notice them.

#include "contraction_tree.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace mintri_python {

/// A contraction tree that knows the cost of each contraction.
class rotating_tree {
public:
    /// A result of more than `log_memory` is charged for its excess.
    rotating_tree(const tensor_network& network, contraction_tree tree, double log_memory)
        : m_log_sizes(&network.log_sizes), m_inputs(network.inputs.size()),
          m_nodes(std::move(tree)), m_log_memory(log_memory), m_log_costs(m_nodes.size()),
          m_marked(network.log_sizes.size()) {
        for (std::size_t node = m_inputs; node < m_nodes.size(); ++node) {
            const auto [first, second] = m_nodes[node].parts;
            m_log_costs[node] = log_size_of_union(m_nodes[first], m_nodes[second]) +
                                charge(node, m_nodes[node].log_size);
        }
    }

    const contraction_tree& nodes() const { return m_nodes; }

    double log_cost() const {
        const double most = *std::max_element(m_log_costs.begin(), m_log_costs.end());
        double sum = 0;
        for (std::size_t node = m_inputs; node < m_nodes.size(); ++node) {
            sum += m_log_costs[node] > most - 50 ? std::exp2(m_log_costs[node] - most) : 0;
        }
        return most + std::log2(sum);
    }

    /// Tries a rotation at each contraction. One that multiplies the two costs by r > 1 is made
    /// with the probability r to the power of -`coldness`.
    template <class IsOver>
    void sweep(double coldness, std::mt19937_64& random, IsOver is_over) {
        for (std::size_t top = m_inputs; top < m_nodes.size() && (top % 1024 != 0 || !is_over());
             ++top) {
            const std::uint64_t bits = random();
            std::size_t side = bits & 1U;
            side ^= m_nodes[top].parts[side] < m_inputs ? 1U : 0U;
            if (m_nodes[top].parts[side] >= m_inputs) {
                try_rotation(top, side, (bits >> 1U) & 1U, coldness,
                             static_cast<double>(bits >> 11U) * 0x1p-53);
            }
        }
    }

private:
    void try_rotation(std::size_t top, std::size_t side, std::size_t leaving, double coldness,
                      double chance) {
        const std::uint32_t inner = m_nodes[top].parts[side];
        std::uint32_t& b = m_nodes[inner].parts[leaving];
        std::uint32_t& c = m_nodes[top].parts[1 - side];
        const contraction_node& a = m_nodes[m_nodes[inner].parts[1 - leaving]];
        double below = log_size_of_union(a, m_nodes[c]);
        // The new inner node keeps just those indices that b or the top has.
        const double above =
            log_size_of_union(m_nodes[b], m_nodes[top]) + charge(top, m_nodes[top].log_size);
        const bool may_be_charged = below > m_log_memory;
        if (may_be_charged) {
            below += charge(inner, find_legs(a, m_nodes[c], m_nodes[b], m_nodes[top]));
        }
        const auto [lesser, greater] = std::minmax(m_log_costs[inner], m_log_costs[top]);
        const double ratio = (std::exp2(below - greater) + std::exp2(above - greater)) /
                             (1 + std::exp2(lesser - greater));
        if (ratio > 1 && chance >= std::pow(ratio, -coldness)) {
            return;
        }
        m_nodes[inner].log_size = find_legs(a, m_nodes[c], m_nodes[b], m_nodes[top]);
        m_nodes[inner].legs.assign(m_legs.begin(), m_legs.end());
        m_log_costs[inner] = below;
        m_log_costs[top] = above;
        std::swap(b, c);
    }

    double charge(std::size_t node, double log_size) const {
        return log_size > m_log_memory + 1e-9 && node + 1 < m_nodes.size()
                   ? 8 + 4 * (log_size - m_log_memory)
                   : 0;
    }

    void mark(const contraction_node& node, char value) {
        for (const std::uint32_t index : node.legs) {
            m_marked[index] = value;
        }
    }

    double log_size_of_union(const contraction_node& a, const contraction_node& b) {
        const bool a_is_shorter = a.legs.size() < b.legs.size();
        const contraction_node& shorter = a_is_shorter ? a : b;
        const contraction_node& longer = a_is_shorter ? b : a;
        mark(shorter, 1);
        for (const std::uint32_t index : longer.legs) {
            m_marked[index] = 0;
        }
        double log_size = longer.log_size;
        for (const std::uint32_t index : shorter.legs) {
            log_size += std::exchange(m_marked[index], char{0}) * (*m_log_sizes)[index];
        }
        return log_size;
    }

    /// Leaves in m_legs the indices of `a` or `c` that `b` or `top` has, and returns their size.
    double find_legs(const contraction_node& a, const contraction_node& c,
                     const contraction_node& b, const contraction_node& top) {
        mark(b, 1);
        mark(top, 1);
        m_legs.resize(a.legs.size() + c.legs.size());
        std::size_t kept = 0;
        for (const contraction_node* part : {&a, &c}) {
            for (const std::uint32_t index : part->legs) {
                m_legs[kept] = index;
                kept += static_cast<std::size_t>(std::exchange(m_marked[index], char{0}));
            }
        }
        m_legs.resize(kept);
        mark(b, 0); // the top has no index that all three lack
        double log_size = 0;
        for (const std::uint32_t index : m_legs) {
            log_size += (*m_log_sizes)[index];
        }
        return log_size;
    }

    const std::vector<double>* m_log_sizes;
    std::size_t m_inputs;
    contraction_tree m_nodes;
    double m_log_memory;
    std::vector<double> m_log_costs;
    std::vector<char> m_marked; // by index; all are 0 between calls
    index_list m_legs;
};

/// How a round of annealing begins. It ends frozen.
struct annealing_round {
    double coldness;
    bool is_from_best; // or else from the first tree, which may lead into another valley
};

/// Cold rounds polish a good tree. Hot ones rebuild it, which pays on small irregular networks.
inline constexpr std::array<annealing_round, 8> annealing_rounds{
    {{32, true}, {8, true}, {64, false}, {2, true}, {16, true}, {32, false}, {4, true}, {1, true}}};

/// Goes through those rounds again and again, for ever longer, until `is_over()` or until it has
/// long found nothing better.
template <class IsOver>
contraction_tree annealed(const tensor_network& network, contraction_tree start, double log_memory,
                          std::uint64_t seed, IsOver is_over) {
    const std::size_t inputs = network.inputs.size();
    if (inputs < 3 || is_over()) {
        return start;
    }
    const rotating_tree first(network, std::move(start), log_memory);
    rotating_tree best = first;
    double least = best.log_cost();
    std::mt19937_64 random(seed);
    const std::size_t patience = 100 * inputs * inputs;
    std::size_t idle_sweeps = 0;
    for (std::size_t sweeps = 32; idle_sweeps < patience && !is_over();
         sweeps = std::min(2 * sweeps, 16 * inputs)) {
        for (const annealing_round& round : annealing_rounds) {
            if (is_over()) {
                break;
            }
            rotating_tree tree = round.is_from_best ? best : first;
            for (std::size_t left = sweeps; left > 0 && !is_over(); --left, ++idle_sweeps) {
                tree.sweep(round.coldness * static_cast<double>(sweeps) / static_cast<double>(left),
                           random, is_over);
                if (const double cost = tree.log_cost(); cost < least - 1e-9) {
                    best = tree;
                    least = cost;
                    idle_sweeps = 0;
                }
            }
        }
    }
    return best.nodes();
}

} // namespace mintri_python

#endif
