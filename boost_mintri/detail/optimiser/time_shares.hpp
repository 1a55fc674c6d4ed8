// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TIME_SHARES_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TIME_SHARES_HPP

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Shares time between some kinds of work. Each has a share of its own, and what those leave goes
/// by what the kinds have gained lately.
class time_shares {
public:
    explicit time_shares(const std::vector<double>& own) {
        for (const double share : own) {
            m_kinds.push_back({share});
        }
    }

    /// With 0, that kind rests.
    void set(std::size_t i, double share) { m_kinds[i].own = share; }
    double own(std::size_t i) const { return m_kinds[i].own; }

    /// The one that is furthest behind its share; none if all rest.
    std::optional<std::size_t> next() const {
        std::optional<std::size_t> chosen;
        for (std::size_t i = 0; i < m_kinds.size(); ++i) {
            if (m_kinds[i].own > 0 && (!chosen || m_kinds[i].claim() > m_kinds[*chosen].claim())) {
                chosen = i;
            }
        }
        return chosen;
    }

    /// For a turn that is still running when the next is handed out. If a second turn of that kind
    /// would have to wait for it, any other kind goes first.
    void begin(std::size_t i, bool is_exclusive) {
        ++m_kinds[i].running;
        m_kinds[i].is_exclusive = is_exclusive;
    }

    /// Of a turn that has ended.
    void note(std::size_t i, double time, double gain = 0) {
        time = std::max(time, 1e-6);
        m_time += time;
        const double fading = std::exp(-time / (0.2 * m_time));
        double rates = 0;
        double owned = 0;
        for (kind& k : m_kinds) {
            k.gain = k.gain * fading + (&k == &m_kinds[i] ? std::max(gain, 0.0) : 0);
            k.time = k.time * fading + (&k == &m_kinds[i] ? time : 0);
            rates += k.rate();
            owned += k.own;
        }
        for (kind& k : m_kinds) {
            k.credit += time * (rates > 0 ? k.own + (1 - owned) * k.rate() / rates
                                          : k.own / std::max(owned, 1e-9));
        }
        m_kinds[i].credit -= time;
        m_kinds[i].latest = time;
        m_kinds[i].running = std::max(m_kinds[i].running - 1, 0);
    }

private:
    struct kind {
        double own;
        double gain = 0;
        double time = 0;
        double credit = 0;
        double latest = 1; // the time of its last turn
        int running = 0;
        bool is_exclusive = false;

        std::pair<bool, double> claim() const {
            return {running == 0 || !is_exclusive, credit - running * latest};
        }

        /// Squared, so that the best get most of the time.
        double rate() const { return own <= 0 || time <= 0 ? 0 : (gain / time) * (gain / time); }
    };

    std::vector<kind> m_kinds;
    double m_time = 0;
};

} // namespace boost_mintri::detail

#endif
