// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_DISPATCHER_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_DISPATCHER_HPP

#include <boost_mintri/detail/parallel/run_state.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A unit to work on for a while.
struct assignment {
    work_unit unit;
    std::uint64_t most_solutions = 0;
    std::size_t parts_wanted = 0; // if it is not finished by then
};

/// Hands the units of a run to workers that share no memory, and knows at every moment what is
/// left: the queue, and the units that are out, as they were when they went.
class dispatcher {
public:
    dispatcher(run_state state, std::size_t workers, std::optional<std::uint64_t> limit)
        : m_state(std::move(state)), m_out(workers),
          m_unassigned(limit.value_or(std::numeric_limits<std::uint64_t>::max())) {
        for (std::size_t worker = workers; worker-- > 0;) {
            m_idle.push_back(worker);
        }
    }

    bool any_out() const { return m_idle.size() < m_out.size(); }
    bool reached_limit() const { return m_unassigned == 0 && !any_out(); }

    /// Calls `send(worker, assignment)` while there are both units and idle workers.
    template <class Send>
    void assign(Send send) {
        for (; !m_idle.empty() && !m_state.units.empty() && m_unassigned > 0; m_idle.pop_back()) {
            assignment job{std::move(m_state.units.front()), 1 + (m_unassigned - 1) / m_out.size()};
            m_state.units.pop_front();
            m_unassigned -= job.most_solutions;
            job.parts_wanted = m_out.size() > 1 && m_state.units.size() < 2 * m_out.size() ? 8 : 0;
            send(m_idle.back(), m_out[m_idle.back()].emplace(std::move(job)));
        }
    }

    void take_back(std::size_t worker, std::uint64_t solutions, std::vector<work_unit> remainder) {
        m_unassigned += m_out[worker]->most_solutions - solutions;
        m_out[worker].reset();
        m_idle.push_back(worker);
        m_state.solutions += solutions;
        std::move(remainder.begin(), remainder.end(), std::back_inserter(m_state.units));
    }

    run_state snapshot() const {
        run_state state = m_state;
        for (const std::optional<assignment>& job : m_out) {
            if (job) {
                state.units.push_back(job->unit);
            }
        }
        return state;
    }

private:
    run_state m_state;
    std::vector<std::optional<assignment>> m_out; // by worker
    std::vector<std::size_t> m_idle;
    std::uint64_t m_unassigned; // of the limit
};

} // namespace boost_mintri::detail

#endif
