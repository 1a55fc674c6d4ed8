// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_SPREADING_HPP
#define BOOST_MINTRI_DETAIL_POOLS_SPREADING_HPP

#include <boost_mintri/detail/enumeration/ranked_source.hpp>
#include <boost_mintri/detail/optimiser/showcase.hpp>
#include <boost_mintri/detail/pools/prices.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

using price_list = std::vector<std::vector<double>>; // by piece and choice

/// Picks triangulations of a pool that are far from each other. Each fill edge costs a toll, by how
/// many of the others have it, and the forests give the cheapest by price and toll. The tolls are
/// as heavy as the limit on the cost allows.
class spreading : boost::noncopyable {
public:
    struct pick {
        derivations choices;
        owned_result result;
        any_cost cost;
    };

    /// `slack` is in the unit of the `prices`; without it they only stand in for the cost. The pool
    /// must have a piece.
    spreading(const pooled_graph& pooled, price_list prices, std::optional<double> slack,
              showcase& display, run_control& control)
        : m_pooled(pooled), m_prices(std::move(prices)), m_tolls(m_prices), m_slack(slack),
          m_display(display), m_control(control), m_holders(m_prices.size()) {}

    const std::vector<pick>& picks() const { return m_picks; }

    /// The cheapest by the prices becomes the first.
    void start() {
        std::unique_ptr<by_tolls> cheapest = rank(0);
        m_least = cheapest->cost().price;
        enter(0, make(std::move(cheapest)));
    }

    /// For a first that is cheaper than the prices' unit.
    void scale_slack(double factor) { *m_slack *= factor; }

    /// Other stand-ins, which are taken if the cheapest by them `is_within`.
    void try_prices(price_list prices, const std::function<bool(const any_cost&)>& is_within) {
        std::swap(m_prices, prices);
        if (!is_within(make(rank(0)).cost)) {
            std::swap(m_prices, prices);
        }
    }

    /// Finds the i-th anew, or one more. False if it finds none that `is_within` and is new.
    bool choose(std::size_t i, const std::function<bool(const any_cost&)>& is_within) {
        if (i < m_picks.size()) {
            count(m_picks[i].choices, -1);
        }
        set_tolls(m_picks.size() - (i < m_picks.size() ? 1 : 0));
        std::unique_ptr<by_tolls> ranked = rank(heaviest([&](std::unique_ptr<by_tolls> trial) {
            return m_slack ? trial->cost().price <= m_least + *m_slack
                           : is_within(make(std::move(trial)).cost);
        }));
        for (std::size_t tries = 0; !is_usable(*ranked, i); ++tries) {
            if (tries > 4 * m_picks.size() + 16 || !ranked->advance()) {
                return give_up_on(i);
            }
        }
        pick made = make(std::move(ranked));
        return is_within(made.cost) ? enter(i, std::move(made)) : give_up_on(i);
    }

private:
    /// An edge that fewer of the others have makes it more unlike them, by Jaccard's measure.
    static constexpr double neutral_share = 0.35;

    struct with_tolls {
        struct value {
            double whole;
            double price;
            friend bool operator<(const value& a, const value& b) { return a.whole < b.whole; }
        };

        const spreading& self;
        double weight;

        value of_choice(std::size_t i, const atom_forest& /*forest*/, atom_forest::index c) const {
            return {self.m_prices[i][c] + weight * self.m_tolls[i][c], self.m_prices[i][c]};
        }
        static value combine(const value& a, const value& b) {
            return {a.whole + b.whole, a.price + b.price};
        }
    };

    using by_tolls = ranking<with_tolls>;

    static std::size_t place_of(vertex u, vertex v) {
        return pairs_in(std::max(u, v)) + std::min(u, v);
    }

    std::unique_ptr<by_tolls> rank(double weight) {
        return std::make_unique<by_tolls>(m_pooled.forests, with_tolls{*this, weight},
                                          m_control.memory(), m_control);
    }

    /// By bisection of the exponent.
    template <class Fits>
    double heaviest(Fits fits) {
        double allowed = -40;
        double refused = 8;
        if (fits(rank(std::exp2(refused)))) {
            return std::exp2(refused);
        }
        while (refused - allowed > 0.05) {
            const double middle = (allowed + refused) / 2;
            (fits(rank(std::exp2(middle))) ? allowed : refused) = middle;
        }
        return std::exp2(allowed);
    }

    void set_tolls(std::size_t others) {
        for (std::size_t i = 0; i < m_tolls.size(); ++i) {
            const atom_forest& forest = *m_pooled.forests[i];
            const vertex_list weights = m_pooled.planned->atoms().atoms[i].weights();
            for (atom_forest::index c = 0; c < m_tolls[i].size(); ++c) {
                double toll = 0;
                forest.for_each_own_pair(c, [&](vertex u, vertex v, bool is_fill) {
                    toll += is_fill ? (m_holders[i][place_of(u, v)] -
                                       neutral_share * static_cast<double>(others)) *
                                          weights[u] * weights[v]
                                    : 0;
                });
                m_tolls[i][c] = toll / static_cast<double>(others);
                m_control.spend(4 * forest.bag(c).size() * forest.own_vertices(c).size());
            }
        }
    }

    void count(const derivations& chosen, int change) {
        edge_list fill;
        for (std::size_t i = 0; i < chosen.forests.size(); ++i) {
            fill.clear();
            for (std::size_t j = chosen.forests[i].first; j < chosen.forests[i].end; ++j) {
                m_pooled.forests[i]->append_fill(chosen.choices[j], fill);
            }
            m_holders[i].resize(pairs_in(m_pooled.forests[i]->atom_size()));
            for (const auto& [u, v] : fill) {
                m_holders[i][place_of(u, v)] += change;
            }
        }
    }

    bool is_usable(by_tolls& ranked, std::size_t place) const {
        derivations own;
        ranked.write_current(own);
        const auto same = std::find_if(m_picks.begin(), m_picks.end(), [&](const pick& other) {
            return other.choices.choices == own.choices;
        });
        return (same == m_picks.end() ||
                static_cast<std::size_t>(same - m_picks.begin()) == place) &&
               (!m_slack || ranked.cost().price <= m_least + *m_slack);
    }

    pick make(std::unique_ptr<by_tolls> ranked) {
        derivations choices;
        ranked->write_current(choices);
        const ranked_source source(
            m_pooled.planned->atoms(), m_pooled.forests,
            [&](auto&&... /*unused*/) { return std::move(ranked); }, m_control.memory(), m_control);
        m_display.shown().show(*m_pooled.planned, source);
        m_control.poll();
        any_cost cost = m_display.evaluate();
        return {std::move(choices), m_display.shown().own(), std::move(cost)};
    }

    bool enter(std::size_t i, pick made) {
        count(made.choices, 1);
        (i < m_picks.size() ? m_picks[i] : m_picks.emplace_back()) = std::move(made);
        return true;
    }

    bool give_up_on(std::size_t i) {
        if (i < m_picks.size()) {
            count(m_picks[i].choices, 1);
        }
        return false;
    }

    const pooled_graph& m_pooled;
    price_list m_prices;
    price_list m_tolls;
    std::optional<double> m_slack;
    showcase& m_display;
    run_control& m_control;
    std::vector<std::vector<int>>
        m_holders; // by piece and pair: how many picks have it as a fill edge
    std::vector<pick> m_picks;
    double m_least = 0;
};

} // namespace boost_mintri::detail

#endif
