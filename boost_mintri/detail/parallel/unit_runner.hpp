// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_UNIT_RUNNER_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_UNIT_RUNNER_HPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/results/current_result.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What a visitor has done with a solution.
enum class delivery { taken, taken_last, refused };

/// Runs work units, one at a time, and can give back at any point what is left of one. After a stop
/// condition has thrown, that is all that it can still do.
class unit_runner : boost::noncopyable {
public:
    unit_runner(const prepared_graph& prepared, run_control& control)
        : m_digits(prepared, control), m_sieve(prepared.sieve),
          m_reader(prepared.stream ? prepared.stream->make_reader(m_result, control) : nullptr) {
        m_result.show(m_digits.planned(), m_digits);
    }

    /// The solution that is being delivered.
    current_result& result() { return m_result; }

    /// If this throws, `unit` itself is what is left.
    void load(const work_unit& unit) {
        if (m_digits.restore(unit)) {
            m_result.show(m_digits.planned(), m_digits);
        }
        m_result.source_moved();
        m_unreported = unit.unreported && (!m_sieve || m_sieve(m_result));
    }

    /// Calls `deliver()` at each solution while `go_on()`, which is asked after every step. Returns
    /// true if the unit is finished. A solution on which `deliver` throws counts as refused.
    template <class Deliver, class GoOn>
    bool run(Deliver deliver, GoOn go_on) {
        do {
            if (BOOST_LIKELY(!m_unreported)) {
                m_result.source_moved();
                const search_event event = m_digits.advance();
                if (event == search_event::finished && !(m_reader && m_reader->advance())) {
                    return true;
                }
                m_unreported = event != search_event::node_expanded;
                m_unreported = m_unreported && (!m_sieve || m_sieve(m_result));
            }
            if (m_unreported) {
                const delivery outcome = deliver();
                m_unreported = outcome == delivery::refused;
                m_solutions += m_unreported ? 0 : 1;
                if (outcome != delivery::taken) {
                    return false;
                }
            }
        } while (go_on());
        return false;
    }

    /// Those that were reported since the last call.
    std::uint64_t take_count() { return std::exchange(m_solutions, 0); }

    work_unit remainder() const {
        work_unit unit = m_digits.save();
        unit.unreported = m_unreported;
        return unit;
    }

    /// Gives away up to `most` parts of what is left, the largest first.
    std::vector<work_unit> split(std::size_t most) { return m_digits.split(most); }

private:
    product m_digits;
    current_result m_result;
    std::function<bool(current_result&)> m_sieve;
    std::unique_ptr<result_stream::reader> m_reader;
    bool m_unreported = false;
    std::uint64_t m_solutions = 0;
};

} // namespace boost_mintri::detail

#endif
