// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_START_SCHEDULE_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_START_SCHEDULE_HPP

#include <boost_mintri/detail/optimiser/method_shares.hpp>
#include <boost_mintri/detail/optimiser/start_methods.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Which kind of start to make next. A kind retires when it has failed often enough in a row.
class start_schedule {
public:
    /// `patience` is how many failures the leading kind is allowed.
    start_schedule(objective goal, bool can_dissect, double patience)
        : m_shares({0.15, 0.3, 0.15, 0.05}), m_patience(patience) {
        if (!can_dissect) {
            m_shares.retire(index_of(start_kind::dissection));
        }
        if (goal == objective::fill) {
            m_shares.retire(index_of(start_kind::pointed_sweep));
        }
    }

    /// With how many of its kind came before; none once all kinds have retired.
    std::optional<std::pair<start_kind, std::size_t>> begin_next() {
        const std::optional<std::size_t> kind = m_shares.next();
        if (!kind) {
            return std::nullopt;
        }
        m_shares.begin(*kind, *kind == index_of(start_kind::dissection)); // METIS has one lock
        return std::pair(static_cast<start_kind>(*kind), m_records[*kind].tries++);
    }

    /// The best of this kind has got a lower level.
    void note_success(start_kind kind) {
        record& r = m_records[index_of(kind)];
        r.last_success = r.tries;
    }

    /// `lag` is by what part of the leader's level this kind is behind. The further it lags, the
    /// sooner it has had its chance.
    void note(start_kind kind, double time, double gain, double lag) {
        m_shares.note(index_of(kind), time, gain);
        const record& r = m_records[index_of(kind)];
        const double patience = lag > 0.5 ? 1 : m_patience / (1 + 25 * lag);
        if (static_cast<double>(r.tries - r.last_success) >=
            patience + (lag > 0.1 ? 0 : static_cast<double>(r.last_success))) {
            m_shares.retire(index_of(kind));
        }
    }

private:
    struct record {
        std::size_t tries = 0;
        std::size_t last_success = 0;
    };

    method_shares m_shares;
    double m_patience;
    std::array<record, 4> m_records; // by kind
};

} // namespace boost_mintri::detail

#endif
