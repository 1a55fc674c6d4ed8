// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_FOREST_SETTINGS_HPP
#define MINTRI_PYTHON_FOREST_SETTINGS_HPP

#include "waiting.hpp"

#include <boost_mintri/forest_options.hpp>

#include <chrono>
#include <cstddef>
#include <optional>

namespace mintri_python {

struct forest_settings {
    std::optional<int> max_width;
    double seconds = 0;
    std::optional<std::size_t> memory_limit;

    mt::forest_options options(const shared_standing& state) const {
        mt::forest_options made;
        made.max_width = max_width;
        made.time_limit = std::chrono::duration<double>(seconds);
        made.memory_limit = memory_limit.value_or(made.memory_limit);
        made.cancelled = is_abandoned(state);
        made.progress = [state](const mt::forest_progress& progress) {
            state->atoms_done = progress.atoms_done;
            state->atoms = progress.atoms;
        };
        return made;
    }
};

} // namespace mintri_python

#endif
