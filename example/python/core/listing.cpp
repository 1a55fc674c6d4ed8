// SPDX-License-Identifier: BSL-1.0

#include "forest_settings.hpp"
#include "types.hpp"
#include "waiting.hpp"

#include <boost_mintri/range.hpp>

#include <chrono>
#include <cstddef>
#include <exception>
#include <optional>
#include <string>

namespace mintri_python {
namespace {

using result_range = decltype(mt::minimal_triangulations(*graph().constrained));

/// A listing asks this whether to stop. It is set up aside, and goes on in Python's threads.
struct listing_watch {
    shared_standing set_up;
    released_gil* caller = nullptr;
    look_timer timer;

    bool is_cancelled() {
        if (caller == nullptr) {
            return set_up->is_abandoned;
        }
        if (timer.is_due()) {
            caller->check_signals_meanwhile();
        }
        return false;
    }
};

/// Hands out results in batches, since each release of the GIL costs more than a result.
class listing {
public:
    listing(result_range results, std::shared_ptr<listing_watch> watch)
        : m_results(std::move(results)), m_watch(std::move(watch)), m_position(m_results.begin()) {}

    /// At most `size` results, and fewer if they come slowly. It is empty only at the end.
    std::vector<triangulation> next_batch(std::size_t size) {
        std::vector<triangulation> batch;
        if (!m_limit) {
            released_gil released;
            m_watch->caller = &released;
            try {
                fill(batch, size);
            } catch (const mt::limit_exceeded&) {
                m_limit = std::current_exception();
            }
        }
        // The results before a limit are not lost.
        if (m_limit && batch.empty()) {
            std::rethrow_exception(m_limit);
        }
        return batch;
    }

private:
    void fill(std::vector<triangulation>& batch, std::size_t size) {
        batch.reserve(size);
        const clock::time_point end = clock::now() + std::chrono::milliseconds(2);
        while (m_position != m_results.end()) {
            if (std::exchange(m_is_taken, true) && ++m_position == m_results.end()) {
                return;
            }
            batch.push_back(m_position->copy());
            if (batch.size() >= size || clock::now() > end) {
                return;
            }
        }
    }

    result_range m_results;
    std::shared_ptr<listing_watch> m_watch;
    result_range::iterator m_position;
    bool m_is_taken = false;
    std::exception_ptr m_limit;
};

listing start_listing(const graph& g, const std::string& algorithm, const forest_settings& settings,
                      const std::optional<vertex_list>& start, nb::handle report) {
    return run_aside(
        [=](const shared_standing& state) {
            const auto watch = std::make_shared<listing_watch>(listing_watch{state, nullptr, {}});
            const auto by = [&](auto strategy) {
                strategy.cancelled = [watch] { return watch->is_cancelled(); };
                return listing(
                    mt::minimal_triangulations(*g.constrained, with_root_order(strategy, start)),
                    watch);
            };
            if (algorithm == "proximity") {
                mt::proximity_search strategy;
                strategy.memory_limit = settings.memory_limit.value_or(strategy.memory_limit);
                return by(strategy);
            }
            if (algorithm == "forest") {
                return by(settings.options(state));
            }
            return algorithm == "reverse" ? by(mt::reverse_search{}) : by(mt::automatic{});
        },
        report);
}

} // namespace

void bind_listing(nb::module_& module) {
    nb::class_<listing>(module, "Listing").def("next_batch", &listing::next_batch);
    module.def("start_listing", &start_listing, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
               nb::arg().none());
}

} // namespace mintri_python
