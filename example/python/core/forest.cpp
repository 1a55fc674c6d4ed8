// SPDX-License-Identifier: BSL-1.0

#include "forest_settings.hpp"
#include "types.hpp"
#include "waiting.hpp"

#include <boost_mintri/forest.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <stdexcept>

namespace mintri_python {
namespace {

nb::object count(const graph& g, const forest_settings& settings, nb::handle report) {
    return as_int(run_aside(
        [g, settings](const shared_standing& state) {
            return mt::count_minimal_triangulations(*g.constrained, settings.options(state));
        },
        report));
}

std::vector<triangulation> sample(const graph& g, const forest_settings& settings, std::size_t k,
                                  std::uint64_t seed, nb::handle report) {
    return run_aside(
        [=](const shared_standing& state) {
            const auto forest =
                mt::make_triangulation_forest(*g.constrained, settings.options(state));
            if (forest.empty() && k > 0) {
                throw std::invalid_argument("no minimal triangulation is within max_width");
            }
            std::mt19937_64 random(seed);
            std::vector<triangulation> drawn;
            while (drawn.size() < k && !state->is_abandoned) {
                drawn.push_back(forest.sample(random));
            }
            return drawn;
        },
        report);
}

} // namespace

void bind_forest(nb::module_& module) {
    nb::class_<forest_settings>(module, "ForestSettings")
        .def(nb::init<std::optional<int>, double, std::optional<std::size_t>>(), nb::arg().none(),
             nb::arg(), nb::arg().none());
    module.def("count", &count, nb::arg(), nb::arg(), nb::arg().none());
    module.def("sample", &sample, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

} // namespace mintri_python
