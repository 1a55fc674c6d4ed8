// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_METHOD_SHARES_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_METHOD_SHARES_HPP

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// Shares time between methods by what they have gained lately. Each keeps a least share, since
/// what pays changes as a search goes on.
class method_shares {
public:
    /// `least` are the shares that the methods always have, and add up to less than one.
    explicit method_shares(const std::vector<double>& least) {
        for (const double share : least) {
            m_methods.push_back({share});
        }
    }

    /// The one that is furthest behind its share; none once all have retired.
    std::optional<std::size_t> next() const {
        std::optional<std::size_t> chosen;
        for (std::size_t i = 0; i < m_methods.size(); ++i) {
            if (!m_methods[i].has_retired &&
                (!chosen || m_methods[i].claim() > m_methods[*chosen].claim())) {
                chosen = i;
            }
        }
        return chosen;
    }

    /// For a turn that is still running when the next is handed out. If a second turn of that
    /// method would have to wait for it, any other method goes first.
    void begin(std::size_t i, bool blocks_others) {
        ++m_methods[i].running;
        m_methods[i].latest = blocks_others ? 1e9 : m_methods[i].latest;
    }

    void retire(std::size_t i) { m_methods[i].has_retired = true; }

    void note(std::size_t i, double time, double gain) {
        time = std::max(time, 1e-6);
        m_time += time;
        const double fading = std::exp(-time / (0.2 * m_time));
        double rates = 0;
        for (method& m : m_methods) {
            m.gain = m.gain * fading + (&m == &m_methods[i] ? std::max(gain, 0.0) : 0);
            m.time = m.time * fading + (&m == &m_methods[i] ? time : 0);
            rates += m.rate();
        }
        double least = 0;
        for (const method& m : m_methods) {
            least += m.has_retired ? 0 : m.least;
        }
        for (method& m : m_methods) {
            m.credit += time * (rates > 0 ? m.least + (1 - least) * m.rate() / rates
                                          : m.least / std::max(least, 1e-9));
        }
        m_methods[i].credit -= time;
        m_methods[i].latest = time;
        m_methods[i].running = std::max(m_methods[i].running - 1, 0);
    }

private:
    struct method {
        double least;
        double gain = 0;
        double time = 0;
        double credit = 0;
        double latest = 1; // the time of its last turn
        int running = 0;
        bool has_retired = false;

        double claim() const { return credit - running * latest; }

        /// Squared, so that the best get most of the time.
        double rate() const { return has_retired || time <= 0 ? 0 : (gain / time) * (gain / time); }
    };

    std::vector<method> m_methods;
    double m_time = 0;
};

} // namespace boost_mintri::detail

#endif
