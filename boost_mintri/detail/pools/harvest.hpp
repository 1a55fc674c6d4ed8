// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_HARVEST_HPP
#define BOOST_MINTRI_DETAIL_POOLS_HARVEST_HPP

#include <boost_mintri/detail/methods/bag_pool.hpp>
#include <boost_mintri/detail/methods/greedy_tree.hpp>
#include <boost_mintri/detail/optimiser/search_clock.hpp>
#include <boost_mintri/detail/pools/pieces.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Forests for the pieces of a plan. Each has its piece's root first.
struct pooled_graph {
    shared_plan planned;
    forest_list forests;
};

struct harvest_request {
    const cost_model& model;
    bag_check check;
    std::uint64_t seed;
    std::size_t bytes;
    double work;
    std::optional<clock::time_point> end = std::nullopt;
    std::size_t window_size = 96;
};

/// Pools the bags that a walk on one piece comes by, as it is heated and cooled again and again.
class piece_harvest : boost::noncopyable {
public:
    piece_harvest(weighted_graph graph, const rooted_atom& piece, const harvest_request& request,
                  random_engine& random, run_control& control)
        : m_graph(std::move(graph)), m_root(piece.root_fill),
          m_guide(request.model.guides(piece, piece.root_width)[0]),
          m_check(request.check.of_classes(piece)), m_random(random), m_control(control),
          m_walker(make_annealer(m_graph, m_guide.goal, m_guide.log_weights, control, m_check)),
          m_pool(m_graph, control), m_bag_bytes(200 + 32 * std::size_t{m_graph.rows.words()} +
                                                8 * static_cast<std::size_t>(piece.root_width)) {
        m_pool.add(m_root);
        m_edges_each = static_cast<double>(m_walker->start_at(m_root).first) /
                       static_cast<double>(m_root.size());
    }

    /// `done()` rises to 1 as the budget is spent. It ends sooner if no new bags come.
    atom_forest run(std::size_t bytes, const std::function<double()>& done) {
        const std::int64_t first = m_control.work();
        std::int64_t latest_find = first;
        for (double begun = 0;
             begun < 1 && m_pool.size() * m_bag_bytes < bytes &&
             m_control.work() - latest_find < 2 * (latest_find - first) + patience();
             begun = done()) {
            const std::size_t before = m_pool.size();
            cycle([&] { return (done() - begun) / std::min(longest_cycle, 1 - begun); });
            latest_find = m_pool.size() > before ? m_control.work() : latest_find;
        }
        return m_pool.forest(m_root);
    }

private:
    static constexpr double longest_cycle = 0.125; // of the budget
    static constexpr double samples = 16;          // in a cycle
    static constexpr double flips_for_each_edge = 20;
    static constexpr double restart_share =
        0.25; // of the cycles, which begin at a greedy triangulation

    std::int64_t patience() const { return 20'000 * static_cast<std::int64_t>(m_root.size()); }

    template <class Done>
    void cycle(Done done) {
        const auto [hottest, coldest] =
            temperatures(m_guide.goal, std::pow(16, random_fraction(m_random)), m_edges_each);
        if (random_fraction(m_random) < restart_share) {
            m_walker->start_at(
                sorted_fill(greedy_tree(m_graph, 0.7, m_random, m_control), m_graph.rows));
            m_is_astray = true;
        } else if (std::exchange(m_is_astray, false)) {
            m_walker->start_at(m_root);
        }
        const double flips = flips_for_each_edge * static_cast<double>(m_root.size());
        const std::uint64_t batch = std::min<std::size_t>(m_root.size(), 32);
        scored_fills best(1);
        double taken = 0;
        for (double count = 0, part = 0; part < 1;) {
            m_walker->anneal(batch, hottest * std::pow(coldest / hottest, part), m_random, best);
            part = std::max((count += static_cast<double>(batch)) / flips, done());
            if (part * samples >= taken + 1) {
                taken = std::floor(part * samples);
                m_pool.add(m_walker->fill(), m_check);
                m_control.spend(100 * std::size_t{m_graph.rows.size()} * m_graph.rows.words());
            }
        }
        if (best.size() > 0) {
            m_pool.add(best.cheapest(), m_check);
        }
    }

    weighted_graph m_graph;
    const edge_list& m_root;
    guide m_guide;
    bag_check m_check;
    random_engine& m_random;
    run_control& m_control;
    std::unique_ptr<annealer> m_walker;
    bag_pool m_pool;
    std::size_t m_bag_bytes;
    double m_edges_each = 1;
    bool m_is_astray = false; // the walk has left the root by a restart
};

/// Forests of triangulations like the given one, which must pass the filters. The pieces share the
/// budget by the sizes of their fills, and what one leaves goes to the later ones.
inline pooled_graph harvest(const triangulated_atoms& trees, const harvest_request& request,
                            run_control& control) {
    random_engine random(request.seed);
    pooled_graph pooled{cut_into_pieces(trees, request.window_size, random, control), {}};
    const std::vector<rooted_atom>& pieces = pooled.planned->atoms().atoms;
    const auto part_of = [](const rooted_atom& piece) {
        return static_cast<double>(piece.root_fill.size());
    };
    const double all =
        std::accumulate(pieces.begin(), pieces.end(), 0.0,
                        [&](double sum, const rooted_atom& piece) { return sum + part_of(piece); });
    const double last_work = static_cast<double>(control.work()) + request.work;
    subgraph_cutter cutter(pooled.planned->graph());
    double left = all;
    for (const rooted_atom& piece : pieces) {
        const double share = part_of(piece) / std::exchange(left, left - part_of(piece));
        const auto done = [&, work = static_cast<double>(control.work()), start = clock::now()] {
            const double of_work =
                (static_cast<double>(control.work()) - work) / std::max(last_work - work, 1.0);
            const double of_time =
                request.end
                    ? search_clock::seconds(clock::now() - start).count() /
                          std::max(search_clock::seconds(*request.end - start).count(), 1e-9)
                    : 0;
            return std::max(of_work, of_time) / share;
        };
        const auto bytes = static_cast<std::size_t>(
            static_cast<double>(request.bytes) / 2 *
            (part_of(piece) / all + 1 / static_cast<double>(pieces.size())));
        pooled.forests.push_back(std::make_shared<atom_forest>(
            piece_harvest(cutter.weighted(piece), piece, request, random, control)
                .run(bytes, done)));
    }
    return pooled;
}

} // namespace boost_mintri::detail

#endif
