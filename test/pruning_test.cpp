// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <set>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(pruning)

using namespace test;
using mt::search_action;

namespace {

struct steering {
    std::function<search_action(const edge_set&, std::size_t)> decide;
    std::vector<edge_set> found{};
    std::vector<std::pair<edge_set, std::size_t>> expanded{};

    template <class Triangulation>
    void solution_found(const Triangulation& t, const graph& /*g*/) {
        found.push_back(t.fill_edges());
    }

    template <class Triangulation>
    search_action node_expanded(const Triangulation& t, std::size_t depth, const graph& /*g*/) {
        expanded.emplace_back(t.fill_edges(), depth);
        return decide(t.fill_edges(), depth);
    }
};

search_action prune_if(bool condition) {
    return condition ? search_action::prune : search_action::proceed;
}

bool is_dead_end(const edge_set& fill, std::size_t depth) {
    return depth > 0 && (fill.front().first + 3 * fill.back().second + fill.size()) % 2 == 0;
}

/// The pairs of a set of five.
struct pairs_of_five {
    static mt::element_set first_solution() {
        mt::element_set first(5, 3);
        return first;
    }
    static bool can_add(const mt::element_set& set, std::size_t /*element*/) {
        return set.count() < 2;
    }

    static std::vector<mt::element_set> neighbours(const mt::element_set& pair) {
        std::vector<mt::element_set> found;
        for (std::size_t e = 0; e < 5; ++e) {
            for (const std::size_t kept : {pair.find_first(), pair.find_next(pair.find_first())}) {
                if (!pair[e]) {
                    found.push_back(mt::element_set(5).set(e).set(kept));
                }
            }
        }
        return found;
    }
};

struct prunes_from {
    std::size_t depth;

    search_action node_expanded(const mt::element_set& /*set*/, std::size_t own,
                                const pairs_of_five& /*problem*/) const {
        return prune_if(own >= depth);
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(reverse_search_leaves_out_the_descendants) {
    for_each_random_graph(60, 6, 9, [](const graph& g) {
        steering whole{
            [](const edge_set& /*fill*/, std::size_t /*depth*/) { return search_action::proceed; }};
        mt::enumerate_minimal_triangulations(g, whole, undecomposed(mt::reverse_search{}));
        std::vector<edge_set> expected;
        std::size_t pruned_at = 0;
        for (const auto& [fill, depth] : whole.expanded) { // in preorder
            if (depth <= pruned_at) {
                expected.push_back(fill);
                pruned_at = is_dead_end(fill, depth) ? depth : whole.expanded.size();
            }
        }
        steering part{[](const edge_set& fill, std::size_t depth) {
            return prune_if(is_dead_end(fill, depth));
        }};
        BOOST_TEST(mt::enumerate_minimal_triangulations(g, part, undecomposed(mt::reverse_search{}))
                       .complete);
        BOOST_TEST((sorted(part.found) == sorted(expected)));
    });
}

BOOST_AUTO_TEST_CASE(proximity_search_reaches_all_that_is_not_behind_a_pruned_node) {
    // On a cycle a flip has only one outcome, so the neighbours do not depend on the numbering.
    const graph g = cycle(8);
    std::vector<mt::triangulation<std::size_t>> pending{
        mt::minimal_triangulation(g, undecomposed(mt::proximity_search{}))};
    std::set<edge_set> expected{pending[0].fill_edges()};
    for (std::size_t i = 0; i < pending.size(); ++i) {
        const auto t = pending[i];
        for (const auto& [u, v] : is_dead_end(t.fill_edges(), i) ? edge_set() : t.fill_edges()) {
            if (const auto next = mt::successor(t, u, v);
                expected.insert(next.fill_edges()).second) {
                pending.push_back(next);
            }
        }
    }
    BOOST_TEST((expected.size() > 10 && expected.size() < 132));
    for (const auto priority : {mt::search_priority::latest, mt::search_priority::least_fill}) {
        mt::proximity_search strategy = undecomposed(mt::proximity_search{});
        strategy.priority = priority;
        steering part{[](const edge_set& fill, std::size_t depth) {
            return prune_if(is_dead_end(fill, depth));
        }};
        mt::enumerate_minimal_triangulations(g, part, strategy);
        BOOST_TEST((sorted(part.found) == sorted(expected)));
    }
}

BOOST_AUTO_TEST_CASE(each_atom_is_pruned_on_its_own) {
    const auto count_to_depth = [](const graph& g, std::size_t most) {
        steering part{
            [&](const edge_set& /*fill*/, std::size_t depth) { return prune_if(depth >= most); }};
        return mt::enumerate_minimal_triangulations(g, part).solutions;
    };
    const graph both = glued(cycle(6), cycle(7));
    BOOST_TEST(count_to_depth(both, 0) == 1U);
    BOOST_TEST(count_to_depth(both, 1) == (1U + 3U) * (1U + 4U));
}

BOOST_AUTO_TEST_CASE(stop_ends_the_search) {
    steering part{[](const edge_set& /*fill*/, std::size_t depth) {
        return depth < 2 ? search_action::proceed : search_action::stop;
    }};
    const auto summary = mt::enumerate_minimal_triangulations(cycle(8), part);
    BOOST_TEST(
        (summary.stopped_by == mt::stop_reason::visitor && part.expanded.back().second == 2U));
}

BOOST_AUTO_TEST_CASE(other_set_systems_are_pruned_too) {
    BOOST_TEST(mt::enumerate_maximal_sets(pairs_of_five{}, prunes_from{0}).solutions == 1U);
    BOOST_TEST(mt::enumerate_maximal_sets(pairs_of_five{}, prunes_from{1}, mt::proximity_search{})
                   .solutions == 7U);
    BOOST_TEST(mt::enumerate_maximal_sets(pairs_of_five{}, prunes_from{10}).solutions == 10U);
}

BOOST_AUTO_TEST_SUITE_END()
