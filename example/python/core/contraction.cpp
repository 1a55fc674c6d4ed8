// SPDX-License-Identifier: BSL-1.0

#include "contraction_tree.hpp"
#include "tree_annealing.hpp"
#include "types.hpp"
#include "waiting.hpp"

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <tuple>

namespace mintri_python {
namespace {

/// The two parts of a contraction, and the size of its result.
using contraction_step = std::tuple<std::uint32_t, std::uint32_t, double>;

/// Step i makes the node that is i places after the last input. The last step is the root.
std::vector<contraction_step> contraction_steps(std::vector<index_list> inputs, index_list output,
                                                std::vector<double> log_sizes, index_list order,
                                                double log_memory, double seconds,
                                                std::uint64_t seed, nb::handle report) {
    return run_aside(
        [=, network = tensor_network{std::move(inputs), std::move(output), std::move(log_sizes)},
         order = std::move(order), start = clock::now()](const shared_standing& state) {
            const contraction_tree tree = annealed(
                network, elimination_contractor(network).contract(order), log_memory, seed, [&] {
                    return state->is_abandoned ||
                           clock::now() - start > std::chrono::duration<double>(seconds);
                });
            std::vector<contraction_step> steps;
            for (std::size_t node = network.inputs.size(); node < tree.size(); ++node) {
                steps.emplace_back(tree[node].parts[0], tree[node].parts[1], tree[node].log_size);
            }
            return steps;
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
