// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"
#include "support/oracle.hpp"
#include "support/paper.hpp"

#include <cstddef>
#include <functional>
#include <vector>

BOOST_AUTO_TEST_SUITE(maximal_sets)

using namespace test;
using mt::element_set;

namespace {

/// Chordal completions, as the sets of non-edges that they leave out.
class completions {
public:
    explicit completions(const graph& g)
        : m_graph(g), m_paper(g), m_all(sorted(m_paper.all_non_edges())) {}

    paper::completion fill_of(const element_set& left_out) const {
        paper::completion f;
        for (const std::size_t i : members(~left_out)) {
            f.insert(m_all[i]);
        }
        return f;
    }

    element_set first_solution() const { return lacking(m_paper.del(m_paper.all_non_edges())); }

    bool can_add(element_set set, std::size_t e) const {
        const paper::completion f = fill_of(set.set(e));
        return width_if_chordal(to_matrix(m_graph, {f.begin(), f.end()})).has_value();
    }

    std::vector<element_set> neighbours(const element_set& solution) const {
        std::vector<element_set> found;
        const paper::completion f = fill_of(solution);
        for (const paper::non_edge& e : f) {
            found.push_back(lacking(m_paper.succ(f, e)));
        }
        return found;
    }

private:
    element_set lacking(const paper::completion& f) const {
        element_set set(m_all.size());
        for (std::size_t i = 0; i < m_all.size(); ++i) {
            set[i] = f.count(m_all[i]) == 0;
        }
        return set;
    }

    graph m_graph;
    paper m_paper;
    std::vector<paper::non_edge> m_all;
};

/// The sets of two of five elements, where a neighbour swaps one element for one in `reach`.
struct pairs {
    element_set reach{5, 0b11111};
    element_set first{5, 0b11};
    std::function<bool(const element_set&, std::size_t, std::size_t)> prefers =
        [](const element_set& /*prefix*/, std::size_t a, std::size_t b) { return a < b; };

    element_set first_solution() const { return first; }
    static bool can_add(const element_set& set, std::size_t /*e*/) { return set.count() < 2; }

    std::vector<element_set> neighbours(const element_set& solution) const {
        std::vector<element_set> found;
        for (const std::size_t out : members(solution)) {
            for (const std::size_t in : members(reach - solution)) {
                found.push_back(element_set(solution).reset(out).set(in));
            }
        }
        return found;
    }
};

template <class Problem, class Strategy>
std::vector<element_set> listed_sets(const Problem& problem, const Strategy& strategy) {
    std::vector<element_set> found;
    mt::enumerate_maximal_sets(
        problem, [&](const element_set& set) { found.push_back(set); }, strategy);
    return sorted(found);
}

} // namespace

BOOST_AUTO_TEST_CASE(chordal_completions_are_an_instance) {
    for_each_random_graph(40, 4, 7, [](const graph& g) {
        const completions problem(g);
        const auto sets = listed_sets(problem, mt::reverse_search{});
        std::vector<edge_set> fills;
        for (const element_set& set : sets) {
            const paper::completion f = problem.fill_of(set);
            fills.push_back(edges_of(make_graph(num_vertices(g), {f.begin(), f.end()})));
        }
        BOOST_REQUIRE_MESSAGE(sorted(fills) == minimal_fills(g), describe(g));
        BOOST_REQUIRE(listed_sets(problem, mt::proximity_search{}) == sets);
    });
    const auto check = mt::check_set_system(completions(cycle(6)));
    BOOST_TEST(check.message == "");
    BOOST_TEST(check.solutions.size() == 14U);
}

BOOST_AUTO_TEST_CASE(a_preference_may_depend_on_the_prefix) {
    pairs problem;
    problem.prefers = [](const element_set& prefix, auto a, auto b) {
        return prefix.none() ? a > b : a < b;
    };
    const auto check = mt::check_set_system(problem);
    BOOST_CHECK(check && check.solutions.size() == 10);
    BOOST_CHECK(listed_sets(problem, mt::reverse_search{}) == check.solutions);
}

BOOST_AUTO_TEST_CASE(the_checker_names_what_breaks) {
    pairs short_reach;
    short_reach.reach.reset(4);
    const auto check = mt::check_set_system(short_reach);
    BOOST_CHECK(check.fault == mt::set_system_fault::not_proximity_searchable);
    BOOST_TEST(check.message == "no neighbour of {0, 1} is closer to {0, 4}");

    pairs cyclic;
    cyclic.prefers = [](const element_set& /*prefix*/, auto a, auto b) {
        return (b + 5 - a) % 5 < 3;
    };
    BOOST_CHECK(mt::check_set_system(cyclic).fault == mt::set_system_fault::not_prefix_closed);

    pairs bad_start;
    bad_start.first.reset(0);
    BOOST_CHECK(mt::check_set_system(bad_start).fault == mt::set_system_fault::bad_first_solution);
}

BOOST_AUTO_TEST_CASE(a_root_order_is_refused) {
    const graph g = cycle(4);
    const auto rooted = mt::with_root_order(mt::automatic{}, vertex_set{0, 1});
    BOOST_CHECK_EXCEPTION(mt::enumerate_maximal_sets(
                              completions(g), [](const element_set& /*set*/) {}, rooted),
                          std::invalid_argument, mentions("root order"));
    BOOST_CHECK_THROW(mt::enumerate_maximal_sets(
                          completions(g), [](const element_set& /*set*/) {}, mt::automatic(rooted)),
                      std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
