// SPDX-License-Identifier: BSL-1.0

#include "contraction_tree.hpp"
#include "tree_annealing.hpp"
#include "types.hpp"
#include "waiting.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>

namespace mintri_python {
namespace {

/// Each step has the positions of its operands, and its result goes to the end of their list.
using linear_path = std::vector<index_list>;

/// Operands are numbered as they are made. A Fenwick tree counts those that are used up.
class operand_list {
public:
    explicit operand_list(std::size_t capacity) : m_used(capacity + 1) {}

    /// Takes them out, and returns the positions that they had.
    index_list take(index_list operands) {
        std::sort(operands.begin(), operands.end());
        for (std::size_t i = operands.size(); i-- > 0;) {
            const std::size_t number = operands[i];
            for (std::size_t end = number; end > 0; end &= end - 1) {
                operands[i] -= m_used[end];
            }
            for (std::size_t end = number + 1; end < m_used.size(); end += end & (~end + 1)) {
                ++m_used[end];
            }
        }
        return operands;
    }

private:
    index_list m_used;
};

/// The contractions from the leaves up. One whose result is too large joins the next.
linear_path path_of(const contraction_tree& tree, std::size_t inputs, double log_memory) {
    if (inputs == 1) {
        return {{0}};
    }
    const auto root = static_cast<std::uint32_t>(tree.size() - 1);
    index_list downwards;
    for (index_list pending{root}; !pending.empty();) {
        const std::uint32_t node = pending.back();
        pending.pop_back();
        if (node >= inputs) {
            downwards.push_back(node);
            pending.insert(pending.end(), tree[node].parts.begin(), tree[node].parts.end());
        }
    }
    std::vector<index_list> operands(tree.size());
    for (std::uint32_t input = 0; input < inputs; ++input) {
        operands[input] = {input};
    }
    operand_list live(tree.size());
    linear_path path;
    for (auto node = downwards.rbegin(); node != downwards.rend(); ++node) {
        index_list own = std::move(operands[tree[*node].parts[0]]);
        index_list other = std::move(operands[tree[*node].parts[1]]);
        if (own.size() < other.size()) {
            own.swap(other);
        }
        own.insert(own.end(), other.begin(), other.end());
        if (*node == root || tree[*node].log_size <= log_memory + 1e-9) {
            path.push_back(live.take(std::move(own)));
            own = {static_cast<std::uint32_t>(inputs + path.size() - 1)};
        }
        operands[*node] = std::move(own);
    }
    return path;
}

linear_path contraction_steps(std::vector<index_list> inputs, index_list output,
                              std::vector<double> log_sizes, index_list order, double log_memory,
                              double seconds, std::uint64_t seed, nb::handle report) {
    return run_aside(
        [=, network = tensor_network{std::move(inputs), std::move(output), std::move(log_sizes)},
         order = std::move(order), start = clock::now()](const shared_standing& state) {
            elimination_contractor contractor(network);
            const contraction_tree tree =
                annealed(network, contractor.contract(order), log_memory, seed, [&] {
                    return contractor.lacks_legs() || state->is_abandoned ||
                           clock::now() - start > std::chrono::duration<double>(seconds);
                });
            return path_of(tree, network.inputs.size(), log_memory);
        },
        report);
}

} // namespace

void bind_contraction(nb::module_& module) {
    const nb::arg given;
    module.def("contraction_steps", &contraction_steps, given, given, given, given, given, given,
               given, nb::arg().none());
}

} // namespace mintri_python
