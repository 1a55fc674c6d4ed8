// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_EXHAUSTIVE_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_EXHAUSTIVE_SEARCH_HPP

#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/derivation_counts.hpp>
#include <boost_mintri/detail/optimiser/whole_listing.hpp>
#include <boost_mintri/detail/proofs/long_attempt.hpp>

#include <cstddef>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// A cost that does not split is proven only by judging every triangulation. This counts them, and
/// goes through them once that is no longer out of proportion to the time so far.
class exhaustive_search final : public method {
public:
    static bool suits(const findings& found) {
        return !found.model().splits() && !found.is_partial();
    }

    explicit exhaustive_search(workshop& shop) : m_shop(shop), m_found(shop.found) {}

    double share() override {
        if (!m_shop.options.use_forests || m_total > too_many ||
            m_found.display().exact_count() >= m_found.room()) {
            return 0;
        }
        if (m_counted < m_found.atoms().size()) {
            return 0.3;
        }
        const double done = m_listing ? static_cast<double>(m_listing->count()) : 0;
        const double needed = (m_total - done) * (done > 0 ? m_time / done : 0);
        return needed < 20 * m_shop.time.now() + (m_shop.is_closing ? 0.2 : 0.002) ? 0.9 : 0.01;
    }

    double work(double end) override {
        m_counted < m_found.atoms().size() ? count_next(end) : list(end);
        return 0;
    }

private:
    static constexpr double too_many = 1e12;

    void count_next(double end) {
        if (!m_attempt.is_under_way()) {
            m_attempt.begin(
                [this](run_control& control) {
                    const atom_forest forest = build_forest(m_found.atoms()[m_counted].weighted(),
                                                            {}, std::nullopt, control);
                    m_of_atom = static_cast<double>(derivation_counts(forest, control).total());
                },
                m_shop.options.memory_limit, 100'000'000);
        }
        if (const std::optional<bool> is_counted = m_attempt.go_on(m_shop, end)) {
            m_total *= *is_counted ? m_of_atom : 2 * too_many;
            ++m_counted;
        }
    }

    void list(double end) {
        if (std::exchange(m_room, m_found.room()) != m_found.room() || !m_listing) {
            m_listing.emplace(m_found, m_never);
            m_time = 0;
        }
        const double start = m_shop.time.now();
        m_listing->show();
        do {
            m_shop.control.poll();
            m_listing->step();
            m_shop.time.count(search_clock::of_steps(1));
            m_shop.heed_listener();
        } while (!m_listing->is_complete() && m_shop.time.now() < end);
        m_time += m_shop.time.now() - start;
    }

    workshop& m_shop;
    findings& m_found;
    std::size_t m_counted = 0; // atoms
    double m_of_atom = 0;
    double m_total = 1;
    long_attempt m_attempt;

    run_control m_never; // each step is short, since the atoms' forests are
    std::optional<whole_listing> m_listing;
    std::size_t m_room = 0;
    double m_time = 0;
};

} // namespace boost_mintri::detail

#endif
