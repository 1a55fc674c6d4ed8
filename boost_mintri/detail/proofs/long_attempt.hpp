// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_LONG_ATTEMPT_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_LONG_ATTEMPT_HPP

#include <boost_mintri/detail/optimiser/method.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Work that is all or nothing, such as building a forest, and that may run out of work or memory.
class long_attempt {
public:
    using build = std::function<void(run_control&)>;

    bool is_under_way() const { return m_build != nullptr; }

    /// It may be begun twice, since most attempts are over before a thread could be started.
    void begin(build work, std::size_t bytes, std::int64_t most_work = run_control::unlimited) {
        abandon();
        m_build = std::move(work);
        m_bytes = bytes;
        m_most_work = most_work;
        m_allowance = at_once;
    }

    void abandon() {
        m_work.abandon();
        m_build = nullptr;
    }

    /// Once it is over, whether it has succeeded.
    std::optional<bool> go_on(workshop& shop, double end) {
        if (!m_work.is_under_way()) {
            shop.counted([&] { attempt(std::min(m_most_work, m_allowance), shop.control); });
            if (!m_has_succeeded && m_most_work / 2 > m_allowance) {
                // A user's tests stay on this thread, so the work cannot rest, and begins again.
                if (shop.found.display().check().has_tests()) {
                    m_allowance *= 2;
                    return std::nullopt;
                }
                m_running = nullptr;
                m_work.begin([this] { attempt(m_most_work, m_work.control()); });
            }
        }
        if (m_work.is_under_way() && !shop.go_on(m_work, end)) {
            return std::nullopt;
        }
        m_build = nullptr;
        return m_has_succeeded;
    }

    /// It gets most of the time, though less while the trees still improve, and next to none while
    /// it is known to need far more than the search has had so far.
    double share(const workshop& shop) const {
        const double now = shop.time.now();
        if (m_work.is_under_way() && m_running != nullptr &&
            search_clock::of_work(static_cast<double>(m_running->foreseen())) > 2 * now) {
            return 0.02;
        }
        return shop.latest_gain < now / 4 ? 0.85 : 0.6;
    }

    /// What the latest has left drawn.
    std::size_t bytes_kept() const { return m_memory.used(); }

    static constexpr std::int64_t at_once = 2'000'000;

private:
    void attempt(std::int64_t work, run_control& parent) {
        m_memory = forest_budget(m_bytes);
        m_has_succeeded = succeeds_within(work, parent, m_memory, [this](run_control& control) {
            m_running = &control;
            m_build(control);
        });
        m_running = nullptr;
    }

    build m_build;
    std::size_t m_bytes = 0;
    std::int64_t m_most_work = 0;
    std::int64_t m_allowance = 0; // on the caller's thread
    memory_budget m_memory = forest_budget(0);
    const run_control* m_running = nullptr; // on the stack of the work, while that rests
    bool m_has_succeeded = false;
    pausable m_work;
};

/// The fills of a forest's cheapest triangulations, in order.
inline std::vector<edge_list> cheapest_fills(const cost_model& model, const atom_state& atom,
                                             const shared_forest& forest, std::size_t count,
                                             run_control& control,
                                             const built_in_cost::number& enough = 0) {
    std::vector<edge_list> fills;
    if (!forest->empty()) {
        const forest_list alone{forest};
        const std::unique_ptr<ranked_derivations> ranked =
            model.rank({{&atom}, alone, control.memory(), control, enough});
        do {
            fills.push_back(current_fill(*ranked, *forest));
        } while (fills.size() < count && ranked->advance());
    }
    return fills;
}

} // namespace boost_mintri::detail

#endif
