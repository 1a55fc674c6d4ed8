// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_DEGREE_CLIMB_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_DEGREE_CLIMB_HPP

#include <boost_mintri/detail/proofs/least_degree.hpp>
#include <boost_mintri/detail/proofs/width_method.hpp>
#include <boost_mintri/detail/random.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Seeks a minor of high least degree, which needs no exact test. Each attempt undoes the last
/// contractions of the best minor so far, and goes on from there with other hosts.
class degree_climb {
public:
    explicit degree_climb(dense_graph g) : m_graph(std::move(g)) {}

    int width() const { return m_merit.first; }
    contraction minor_map() const {
        return contraction_by(m_steps, m_steps.size(), m_graph.size());
    }

    void attempt(random_engine& random, run_control& control) {
        // The early contractions matter most, and are dearest to do again.
        const double undone = std::pow(static_cast<double>(m_steps.size()) + 0.9,
                                       ++m_attempts < 8 ? 1 : random_fraction(random));
        control.spend(std::size_t{m_graph.size()} * (100 + 8 * m_graph.words()));
        contracting_graph start(m_graph);
        for (std::size_t i = 0; i + static_cast<std::size_t>(undone) < m_steps.size(); ++i) {
            start.contract(m_steps[i].first, m_steps[i].second);
        }
        vertex_list left;
        for (const vertex v : start.left()) {
            left.push_back(v);
        }
        shuffle(left, random);

        least_degree_contraction shrinking(std::move(start), std::move(left));
        const double hub_price = 0.6 * std::pow(random_fraction(random), 2) - 0.05;
        const double noise = std::pow(8, random_fraction(random)) / 2;
        shrinking.run(
            [&](vertex host) {
                return hub_price * shrinking.degree(host) + noise * random_fraction(random);
            },
            [&](int least) { consider(shrinking, least); }, control);
    }

private:
    /// Of two minors with one least degree, that with fewer vertices near it is closer to the next.
    void consider(const least_degree_contraction& shrinking, int least) {
        if (least < width()) {
            return;
        }
        std::pair<int, double> merit{least, 0};
        for (const vertex v : shrinking.left()) {
            merit.second -= std::ldexp(1.0, least - shrinking.degree(v));
        }
        if (merit >= m_merit) {
            m_merit = merit;
            m_steps = shrinking.steps();
        }
    }

    dense_graph m_graph;
    edge_list m_steps;
    std::pair<int, double> m_merit{-1, 0};
    std::size_t m_attempts = 0;
};

class degree_hunt final : public width_method {
public:
    explicit degree_hunt(workshop& shop) : width_method(shop) {}

    double work(double end) override {
        m_to_beat = shop().found.least_width();
        if (!m_work.is_under_way()) {
            m_work.begin([this] { hunt(); });
        }
        if (shop().go_on(m_work, end)) {
            raise(*m_root, m_climb->width(), m_climb->minor_map());
        }
        return 0;
    }

private:
    double own_share(const shares& all) const override { return all.degree; }

    void forget() override {
        m_work.abandon();
        m_climb.reset();
    }

    void hunt() {
        if (!m_climb) {
            m_root = root_by({largest_root(), false}, m_work.control());
            m_climb.emplace(m_root->minor.graph);
        }
        while (m_climb->width() <= m_to_beat) {
            m_climb->attempt(random(), m_work.control());
        }
    }

    int m_to_beat = 0;
    std::optional<proof_root> m_root;
    std::optional<degree_climb> m_climb;
    pausable m_work;
};

} // namespace boost_mintri::detail

#endif
