// SPDX-License-Identifier: BSL-1.0

#include "support/listing.hpp"

#include <atomic>
#include <boost_mintri/detail/starts/forced_cliques.hpp>
#ifdef MINTRI_HAS_METIS
#include <boost_mintri/metis.hpp>
#endif

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <random>
#include <set>
#include <thread>
#include <vector>

BOOST_AUTO_TEST_SUITE(large_atoms)

using namespace test;

namespace {

graph shuffled(const graph& g) {
    std::mt19937 random(5);
    return with_random_twins(g, 1, random);
}

/// An atom that is kept sparse, with twins, and smaller atoms on it.
const graph& mixed_atoms() {
    static const graph g = [] {
        graph mesh = grid(12, 190);
        for (std::size_t v = 100; v < 2000; v += 97) {
            const std::size_t twin = add_vertex(mesh);
            for (const std::size_t u :
                 vertex_set(adjacent_vertices(v, mesh).first, adjacent_vertices(v, mesh).second)) {
                add_edge(twin, u, mesh);
            }
            add_edge(twin, v, mesh);
        }
        return shuffled(glued(glued(glued(mesh, grid(9, 25), 2), cycle(6), 1), complete(4)));
    }();
    return g;
}

/// Many points, each seen by a few of the cameras, which come first.
graph bundle(std::size_t cameras, std::size_t points) {
    std::mt19937 random(2);
    graph g(cameras + points);
    for (std::size_t point = cameras; point < cameras + points; ++point) {
        const vertex_set seen_by = random_order(cameras, random);
        std::for_each_n(seen_by.begin(), std::min<std::size_t>(cameras, 3),
                        [&](std::size_t camera) { add_edge(camera, point, g); });
    }
    return g;
}

struct cubed_bags {
    static std::size_t bag_cost(const vertex_set& bag) {
        return bag.size() * bag.size() * bag.size();
    }

    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        return std::accumulate(
            t.bags().begin(), t.bags().end(), std::size_t{0},
            [](std::size_t sum, const vertex_set& bag) { return sum + bag_cost(bag); });
    }
};

template <class Function>
void for_each_kind_of_cost(Function f) {
    f(mt::width_cost{});
    f(mt::fill_cost{});
    f(mt::table_size_cost(boost::static_property_map<int>(3)));
    f(cubed_bags{});
    f([](const auto& t) { return t.fill_size(); });
}

/// Its tree, its fill and its sizes all tell of one minimal triangulation.
template <class Triangulation>
bool is_sound(const graph& g, const Triangulation& t) {
    const auto again = mt::make_triangulation(g, t.fill_edges());
    return mt::is_minimal_triangulation(g, t.fill_edges()) &&
           mt::is_tree_decomposition(g, t.tree()) && again.width() == t.width() &&
           again.fill_size() == t.fill_size() && again.bags().size() == t.bags().size();
}

} // namespace

BOOST_AUTO_TEST_CASE(every_cost_improves_and_has_runners_up) {
    const graph& g = mixed_atoms();
    const auto first = mt::minimal_triangulation(g);
    BOOST_REQUIRE(is_sound(g, first) && first == mt::minimal_triangulations(g).begin()->copy());
    for_each_kind_of_cost([&](const auto& cost) {
        std::vector<decltype(cost(first))> told;
        const auto best = mt::best_minimal_triangulations(
            g, cost, 4, for_steps(60'000),
            [&](const mt::triangulation_view<std::size_t>& t, const auto& value) {
                BOOST_REQUIRE(value == cost(t) && (told.empty() || value < told.back()));
                BOOST_REQUIRE(told.size() > 2 || is_sound(g, t));
                told.push_back(value);
            });
        BOOST_REQUIRE(best.size() == 4 && !best.proven && best.width_lower_bound <= 12);
        BOOST_CHECK(told.front() == cost(first) && told.back() == best[0].cost &&
                    best[0].cost < cost(first));
        BOOST_CHECK(std::set<mt::triangulation<std::size_t>>(best.begin(), best.end()).size() == 4);
        for (std::size_t i = 0; i < best.size(); ++i) {
            BOOST_CHECK(is_sound(g, best[i]) && best[i].cost == cost(best[i]) &&
                        (i == 0 || best[i - 1].cost <= best[i].cost));
        }
    });
}

BOOST_AUTO_TEST_CASE(the_first_answer_stands_when_the_search_is_stopped) {
    const graph& g = mixed_atoms();
    const auto first = mt::minimal_triangulation(g);
    mt::best_options no_time;
    no_time.time_limit = std::chrono::seconds(0);
    for_each_kind_of_cost([&](const auto& cost) {
        for (const std::size_t k : {1U, 3U}) {
            const auto hurried = mt::best_minimal_triangulations(g, cost, k, no_time);
            BOOST_CHECK(hurried.size() == k && hurried[0].cost <= cost(first));
            const auto refused = mt::best_minimal_triangulations(
                g, cost, k, for_steps(1'000'000'000),
                [](const auto& /*t*/, const auto& /*cost*/) { return false; });
            BOOST_CHECK(refused.size() == k && refused[0].cost <= cost(first));
        }
        bool has_answer = false;
        mt::best_options options = for_steps(1'000'000'000);
        options.cancelled = [&] { return has_answer; };
        const auto cancelled = mt::best_minimal_triangulations(
            g, cost, 3, options,
            [&](const auto& /*t*/, const auto& /*cost*/) { has_answer = true; });
        BOOST_CHECK(cancelled.at(0).cost <= cost(first));
        BOOST_CHECK(cancelled.size() == 3 || cancelled.cut_short_by == mt::stop_reason::cancelled);
    });
}

BOOST_AUTO_TEST_CASE(a_seed_repeats_itself_on_several_threads) {
    const auto search = [](std::uint64_t seed) {
        mt::best_options options = for_steps(80'000); // the first starts take no seed
        options.threads = 3;
        options.seed = seed;
        return mt::best_minimal_triangulations(mixed_atoms(), mt::fill_cost{}, 1, options)[0];
    };
    const auto found = search(1);
    BOOST_CHECK(is_sound(mixed_atoms(), found) && found == search(1) && found != search(2));
}

BOOST_AUTO_TEST_CASE(a_users_order_is_never_undercut) {
    const graph g = grid(200, 12);
    const auto options = mt::with_root_order(for_steps(0), boost::make_iterator_range(vertices(g)));
    BOOST_REQUIRE(mt::minimal_triangulation(g).width() > 12);
    BOOST_TEST(mt::best_minimal_triangulations(g, mt::width_cost{}, 1, options)[0].cost == 12);
    BOOST_TEST(mt::best_minimal_triangulations(
                   g, [](const auto& t) { return t.width(); }, 2, options)[0]
                   .cost == 12);
}

BOOST_AUTO_TEST_CASE(a_sweep_does_not_depend_on_the_numbering) {
    const std::size_t side = 24;
    graph kings = grid(side, side);
    for (std::size_t v = 0; v + side + 1 < side * side; ++v) {
        if (v % side + 1 < side) {
            add_edge(v, v + side + 1, kings);
            add_edge(v + 1, v + side, kings);
        }
    }
    BOOST_TEST(
        mt::best_minimal_triangulations(shuffled(kings), mt::width_cost{}, 1, for_steps(300'000))[0]
            .cost <= 26);
}

BOOST_AUTO_TEST_CASE(atoms_past_the_limit_of_listings_have_answers) {
    const graph ring = cycle(mt::max_atom_size + 1);
    BOOST_TEST(mt::atoms(ring).size() == 1U);
    mt::reverse_search undivided;
    undivided.decompose = false;
    BOOST_TEST(mt::minimal_triangulation(ring, undivided).fill_size() == mt::max_atom_size - 2);
    const auto rings =
        mt::best_minimal_triangulations(ring, mt::width_cost{}, 2, for_steps(1'000'000));
    BOOST_CHECK(rings.size() == 2 && rings.proven && rings[1].cost == 2 && rings[0] != rings[1] &&
                is_sound(ring, rings[1]));

    const graph photos = bundle(20, mt::max_atom_size);
    std::vector<int> bounds;
    mt::best_options options = for_steps(100'000'000);
    options.bound_raised = [&](int width) { bounds.push_back(width); };
    const auto best = mt::best_minimal_triangulations(photos, mt::width_cost{}, 1, options);
    BOOST_CHECK(best.proven && best[0].cost == 19 && is_sound(photos, best[0]));
    BOOST_CHECK(bounds.back() == 19 &&
                std::is_sorted(bounds.begin(), bounds.end(), std::less_equal<>()));
}

BOOST_AUTO_TEST_CASE(a_vast_fill_is_never_listed) {
    const std::size_t points = mt::max_atom_size + 1;
    const graph g = bundle(2, points);
    const auto t = mt::minimal_triangulation_within(g, boost::make_iterator_range(vertices(g)));
    BOOST_TEST(t.width() == static_cast<int>(points));
    BOOST_TEST(t.fill_size() == points * (points - 1) / 2);
    BOOST_CHECK(t.bags().size() == 2 && mt::is_tree_decomposition(g, t.tree()));
}

BOOST_AUTO_TEST_CASE(runners_up_are_found_where_every_flip_is_vast) {
    const graph photos = bundle(20, 10000);
    const auto best = mt::best_minimal_triangulations(photos, mt::fill_cost{}, 12, for_steps(0));
    BOOST_CHECK(best.size() == 12 && best[0].cost == 190 && is_sound(photos, best.back()));
    BOOST_CHECK(std::adjacent_find(best.begin(), best.end()) == best.end());
}

BOOST_AUTO_TEST_CASE(runners_up_fill_the_memory_that_they_have) {
    mt::best_options options = for_steps(0);
    options.memory_limit = 0;
    const auto best = mt::best_minimal_triangulations(cycle(3000), mt::width_cost{}, 1000, options);
    BOOST_CHECK(best.size() > 2 && best.cut_short_by == mt::stop_reason::limit);
}

#ifdef MINTRI_HAS_METIS
BOOST_AUTO_TEST_CASE(metis_finds_the_separators_for_width_and_leaves_the_process_as_it_was) {
    const graph g =
        shuffled(graph_where(std::size_t{13} * 13 * 13, [](std::size_t u, std::size_t v) {
            return (v - u == 1 && v % 13 > 0) || (v - u == 13 && v / 13 % 13 > 0) || v - u == 169;
        }));
    mt::best_options options = for_steps(100'000);
    options.threads = 2;
    const auto search = [&](const mt::best_options& how) {
        return mt::best_minimal_triangulations(g, mt::width_cost{}, 1, how)[0];
    };
    struct sigaction before {};
    before.sa_handler = SIG_IGN;
    before.sa_flags = SA_RESTART;
    struct sigaction original {};
    sigaction(SIGTERM, &before, &original);
    std::srand(7);
    const int next = std::rand();
    std::srand(7);

    const auto dissected = search(mt::with_metis(options));
#ifdef __GLIBC__
    BOOST_TEST(std::rand() == next);
#endif
    struct sigaction after {};
    sigaction(SIGTERM, &original, &after);
    BOOST_CHECK(after.sa_handler == SIG_IGN && (after.sa_flags & SA_RESTART) != 0);
    BOOST_CHECK(is_sound(g, dissected) && dissected == search(mt::with_metis(options)));
    BOOST_TEST(dissected.cost < mt::minimal_triangulation(g).width());

    static std::atomic<int> calls{0};
    options.separators = [](const mt::detail::sparse_graph& part,
                            const mt::detail::vertex_list& weights, double imbalance,
                            std::uint32_t seed) {
        ++calls;
        return mt::detail::metis_separator(part, weights, imbalance, seed);
    };
    BOOST_CHECK(search(options) == dissected && calls > 0);
}
#endif

BOOST_AUTO_TEST_CASE(a_careless_order_is_not_made_minimal_past_the_time_limit) {
    const graph g = grid(120, 120);
    std::mt19937 random(1);
    mt::best_options options;
    options.time_limit = std::chrono::seconds(0);
    std::size_t polls =
        0; // they come with the work, of which making it minimal takes many times more
    options.cancelled = [&] { return ++polls > 20'000; };
    const auto best = mt::best_minimal_triangulations(
        g, mt::width_cost{}, mt::with_root_order(options, random_order(num_vertices(g), random)));
    BOOST_TEST(polls <= 20'000U);
    BOOST_TEST(best[0].cost <= mt::minimal_triangulation(g).width());

    polls = 0;
    mt::best_minimal_triangulations(
        g, mt::fill_cost{}, mt::with_root_order(options, random_order(num_vertices(g), random)));
    BOOST_TEST(polls <= 20'000U);

    graph two_hubs(50'000);
    std::vector<std::size_t> hubs_first{0, 1};
    for (std::size_t v = 2; v < num_vertices(two_hubs); ++v) {
        add_edge(0, v, two_hubs);
        add_edge(1, v, two_hubs);
        hubs_first.push_back(v);
    }
    polls = 0;
    mt::best_minimal_triangulations(two_hubs, mt::fill_cost{},
                                    mt::with_root_order(options, hubs_first));
    BOOST_TEST(polls <= 20'000U);
}

BOOST_AUTO_TEST_CASE(an_order_that_only_looks_careless_is_kept_however_long_it_takes) {
    // A hub that goes first makes a vast bag, of which nothing is left once that is made minimal.
    graph g = grid(50, 50);
    const std::size_t hub = add_vertex(g);
    for (int leaf = 0; leaf < 1000; ++leaf) {
        add_edge(hub, add_vertex(g), g);
    }
    std::vector<std::size_t> order(num_vertices(g));
    std::iota(order.begin(), order.end(), 0);
    const int width = mt::minimal_triangulation_within(g, order).width();
    BOOST_REQUIRE(width < mt::minimal_triangulation(g).width());

    mt::best_options options;
    options.time_limit = std::chrono::seconds(0);
    options.cancelled = [] {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        return false;
    };
    const auto rooted = mt::with_root_order(options, order);
    BOOST_TEST(mt::best_minimal_triangulations(g, mt::width_cost{}, rooted)[0].cost <= width);
    const auto own_width = [](const auto& t) { return t.width(); };
    BOOST_TEST(mt::best_minimal_triangulations(g, own_width, rooted)[0].cost <= width);
}

BOOST_AUTO_TEST_CASE(what_an_order_forces_stays_when_it_is_made_minimal) {
    std::mt19937 random(1);
    for_each_random_graph(300, 1, 40, [&](const graph& g) {
        const auto order = random_order(num_vertices(g), random);
        const auto t = mt::minimal_triangulation_within(g, order);
        mt::detail::run_control never;
        mt::detail::order_forces(
            mt::detail::access::graph(t)->graph,
            mt::detail::positions_in(mt::detail::vertex_list(order.begin(), order.end())), never,
            [&](const auto& clique, std::size_t fill_size) {
                BOOST_REQUIRE(fill_size <= t.fill_size());
                BOOST_REQUIRE(
                    std::any_of(t.bags().begin(), t.bags().end(), [&](const vertex_set& bag) {
                        return std::includes(bag.begin(), bag.end(), clique.begin(), clique.end());
                    }));
                return false;
            });
    });
}

BOOST_AUTO_TEST_SUITE_END()
