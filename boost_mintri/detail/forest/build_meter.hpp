// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BUILD_METER_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BUILD_METER_HPP

#include <boost_mintri/detail/memory_budget.hpp>
#include <boost_mintri/detail/stop_check.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost_mintri::detail {

/// Thrown when an attempt has used up its work.
struct work_exhausted {};

/// The work and the memory that building may use. Work is counted, not timed, so that an attempt
/// fails or succeeds alike on every run. A unit is roughly a nanosecond.
class build_meter : boost::noncopyable {
public:
    static constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

    build_meter(stop_check& stop, memory_budget& memory, std::int64_t work = unlimited)
        : m_stop(stop), m_memory(memory), m_limit(work) {}

    void spend(std::size_t work) {
        m_stop.spend(work);
        m_spent += static_cast<std::int64_t>(work);
        foresee(0);
    }

    /// Gives up now if so much more work would be too much.
    void foresee(std::int64_t work) const {
        if (work > m_limit - m_spent) {
            throw work_exhausted{};
        }
    }

    std::int64_t spent() const { return m_spent; }
    stop_check& stop() const { return m_stop; }
    memory_budget& memory() const { return m_memory; }

private:
    stop_check& m_stop;
    memory_budget& m_memory;
    std::int64_t m_limit;
    std::int64_t m_spent = 0;
};

/// Runs `build`; false if it ran out of work or memory. A stop condition still throws.
template <class Build>
bool succeeds(Build build) {
    try {
        build();
        return true;
    } catch (const interrupted&) {
        throw;
    } catch (const limit_exceeded&) {
        return false;
    } catch (const work_exhausted&) {
        return false;
    }
}

} // namespace boost_mintri::detail

#endif
