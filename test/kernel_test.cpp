// SPDX-License-Identifier: BSL-1.0

// The fast kernel, step by step, against the paper's definitions.

#include "support/listing.hpp"
#include "support/paper.hpp"

#include <boost_mintri/detail/kernel/canonical_flip_space.hpp>
#include <boost_mintri/detail/kernel/visited_set.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(kernel)

using namespace test;
namespace detail = mt::detail;
using detail::vertex;
using rows = detail::bit_matrix<1>;

namespace {

detail::edge_list to_edge_list(const paper::completion& f) {
    detail::edge_list edges;
    for (const auto& [v, u] : f) {
        edges.emplace_back(static_cast<vertex>(u), static_cast<vertex>(v));
    }
    return edges;
}

rows to_rows(const graph& g, paper::completion f = {}) {
    const edge_set edges = edges_of(g);
    f.insert(edges.begin(), edges.end());
    auto h = rows::edgeless(num_vertices(g));
    for (const auto& [u, v] : to_edge_list(f)) {
        h.add_edge(u, v);
    }
    return h;
}

paper::completion fill_of(const rows& h, const graph& g) {
    paper::completion f;
    for (const auto& [v, u] : paper(g).all_non_edges()) {
        if (h[static_cast<vertex>(v)].contains(static_cast<vertex>(u))) {
            f.emplace(v, u);
        }
    }
    return f;
}

detail::atom_edge to_atom_edge(paper::non_edge e) {
    return {static_cast<vertex>(e.first), static_cast<vertex>(e.second)};
}

std::vector<paper::completion> completions(const graph& g) {
    std::vector<paper::completion> all;
    for (const edge_set& fill : minimal_fills(g)) {
        all.emplace_back();
        for (const auto& [u, v] : fill) {
            all.back().emplace(v, u);
        }
    }
    return all;
}

/// A random chordal graph whose numbering is `swaps` swaps away from a perfect one.
template <unsigned Words>
detail::bit_matrix<Words> random_chordal(vertex size, unsigned swaps, std::mt19937& random) {
    std::vector<vertex> name(size);
    std::iota(name.begin(), name.end(), 0);
    for (unsigned i = 0; i < swaps; ++i) {
        const std::size_t first = random() % size;
        std::swap(name[first], name[random() % size]);
    }
    auto f = detail::bit_matrix<Words>::edgeless(size);
    std::vector<std::vector<vertex>> cliques{{name[0]}};
    const std::size_t reach = 1 + random() % 40;
    for (vertex v = 1; v < size; ++v) {
        std::vector<vertex> clique;
        for (const vertex u : cliques[v - 1 - random() % std::min<std::size_t>(v, reach)]) {
            if (random() % 8 != 0) {
                f.add_edge(u, name[v]);
                clique.push_back(u);
            }
        }
        clique.push_back(name[v]);
        cliques.push_back(std::move(clique));
    }
    return f;
}

/// The earlier non-neighbours of `v` in Can's order, with no short cut.
template <unsigned Words>
std::vector<vertex> row_order(const detail::bit_matrix<Words>& f, vertex v) {
    detail::bit_row<Words> joined(f.vertices_below(v));
    std::vector<vertex> order;
    for (vertex u = 0; u < v; ++u) {
        if ((joined - f[v]).contains(u) && f.is_clique(f[u] & joined)) {
            order.push_back(u);
            joined.erase(u);
            u = detail::no_vertex; // starts again from 0
        }
    }
    return order;
}

template <unsigned Words>
void check_rows(vertex size) {
    std::mt19937 random(size);
    for (unsigned round = 0; round < 60; ++round) {
        const auto f = random_chordal<Words>(size, round % 4 == 0 ? size : round % 7, random);
        const auto v = static_cast<vertex>(size - 1 - random() % (size / 2));
        const std::vector<vertex> order = row_order(f, v);
        detail::bit_row<Words> choices(f.no_vertices());
        for (std::size_t i = order.size(); i-- > 0;) {
            if (random() % (1 + round % 8) == 0) {
                choices.insert(order[i]);
                BOOST_REQUIRE_EQUAL(detail::first_peeled(f, v, choices), order[i]);
            }
        }
    }
}

struct colliding_hash {
    detail::word operator()(detail::atom_edge /*e*/) const { return 0; }
};

} // namespace

BOOST_AUTO_TEST_CASE(flip_and_succ_remove_the_same_edges_in_the_same_order) {
    for_each_random_graph(60, 5, 9, [](const graph& g) {
        const paper literal(g);
        detail::run_control control;
        detail::flip_kernel<1> fast(to_rows(g), control);
        for (const paper::completion& f : completions(g)) {
            for (const paper::non_edge& e : f) {
                paper::completion expected = literal.flip(f, e);
                rows h = to_rows(g, f);
                detail::edge_changes changes;
                detail::flip_kernel<1>::flip(h, to_atom_edge(e), changes);
                BOOST_REQUIRE(fill_of(h, g) == expected);

                h = to_rows(g, f);
                std::vector<paper::non_edge> removed;
                fast.succ(h, to_atom_edge(e), changes, [&](detail::atom_edge gone) {
                    removed.emplace_back(gone.row(), gone.column());
                    return true;
                });
                BOOST_REQUIRE(removed == literal.remove_greedily(expected, expected));
                BOOST_REQUIRE(fill_of(h, g) == expected);
                detail::toggle_edges(h, changes);
                BOOST_REQUIRE(fill_of(h, g) == f);
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(next_flips_the_first_edge_of_can) {
    for_each_random_graph(60, 5, 9, [](const graph& g) {
        const std::vector<paper::completion> all = completions(g);
        for (const paper::completion& f : all) {
            const auto can = paper(g).can(f);
            for (const paper::completion& t : all) {
                const auto flip = detail::next_flip(to_rows(g, t), to_rows(g, f), 0);
                BOOST_REQUIRE(t == f ? !flip : flip == to_atom_edge(paper::next_flip(t, can)));
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(rows_are_peeled_in_the_order_of_can) {
    for (vertex size = 6; size <= 64; ++size) {
        check_rows<1>(size);
    }
    check_rows<2>(128);
    check_rows<detail::any_words>(300);
}

BOOST_AUTO_TEST_CASE(just_the_last_flips_of_paths_are_needed) {
    for_each_random_graph(60, 6, 9, [](const graph& g) {
        const paper literal(g);
        const detail::edge_list no_fill;
        detail::run_control control;
        detail::flip_space<1> space(to_rows(g), no_fill, control);
        for (const paper::completion& t : completions(g)) {
            detail::flip_space<1>::step step;
            const rows before = to_rows(g, t);
            for (step.move = space.before_first_move(); space.next_move(before, step.move);) {
                rows h = before;
                space.apply(h, step);
                const paper::completion f = fill_of(h, g);
                const bool is_last = to_atom_edge(paper::next_flip(t, literal.can(f))) == step.move;
                h = before;
                BOOST_REQUIRE_EQUAL(space.apply_if_needed(h, step), is_last);
                BOOST_REQUIRE(fill_of(h, g) == (is_last ? f : t));
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(the_tree_of_reverse_search_is_that_of_parent) {
    std::mt19937 random(3);
    for_each_random_graph(80, 6, 10, [&](const graph& g) {
        const std::vector<paper::completion> all = completions(g);
        const paper::completion& root = all[random() % all.size()];
        const detail::edge_list root_fill = to_edge_list(root);
        detail::run_control control;
        detail::traversal<detail::reverse_search_tree<detail::canonical_flip_space<1>>> walk(
            std::in_place, std::in_place, to_rows(g), root_fill, control);
        std::vector<paper::completion> ancestors;
        std::vector<paper::completion> nodes;
        for (auto event = walk.advance(); event != detail::search_event::finished;
             event = walk.advance()) {
            if (event == detail::search_event::node_expanded) {
                nodes.push_back(fill_of(walk.node(), g));
                ancestors.resize(walk.depth());
                BOOST_REQUIRE(ancestors.empty()
                                  ? nodes.back() == root
                                  : ancestors.back() == paper(g).parent(root, nodes.back()));
                ancestors.push_back(nodes.back());
            }
        }
        BOOST_REQUIRE(sorted(nodes) == sorted(all));
    });
}

BOOST_AUTO_TEST_CASE(proximity_search_does_not_trust_hashes) {
    const graph g = grid(3, 3);
    const detail::edge_list root_fill = to_edge_list(completions(g).front());
    detail::run_control control;
    detail::memory_budget budget = detail::proximity_budget(1U << 20U);
    using visited = detail::visited_set<1, colliding_hash>;
    detail::traversal<detail::proximity_search_tree<detail::flip_space<1>, visited>> walk(
        std::in_place, visited(budget), to_rows(g), root_fill, control);
    int solutions = 0;
    for (auto event = walk.advance(); event != detail::search_event::finished;
         event = walk.advance()) {
        solutions += event == detail::search_event::solution_found ? 1 : 0;
    }
    BOOST_TEST(solutions == 132);
}

BOOST_AUTO_TEST_CASE(edge_records_hold_gaps_of_any_length) {
    const detail::edge_list edges{{1, 0},     {127, 126},   {254, 0},      {254, 127},
                                  {255, 254}, {9000, 8999}, {32767, 32766}};
    detail::edge_record record;
    for (const auto& [row, column] : edges) {
        record.append(row, column);
    }
    detail::edge_list read;
    detail::edge_record::for_each(
        record.finish().data(), [&](vertex row, vertex column) { read.emplace_back(row, column); });
    BOOST_CHECK(read == edges);
}

BOOST_AUTO_TEST_CASE(word_operations_count_and_find_bits) {
    for (unsigned low = 0; low < 64; ++low) {
        for (unsigned high = low; high < 64; ++high) {
            const detail::word run = (~detail::word{0} << low) & (~detail::word{0} >> (63 - high));
            BOOST_REQUIRE_EQUAL(detail::count_bits(run), high - low + 1);
            BOOST_REQUIRE_EQUAL(detail::count_bits_by_arithmetic(run), high - low + 1);
            BOOST_REQUIRE_EQUAL(detail::lowest_bit(run), low);
            BOOST_REQUIRE_EQUAL(detail::highest_bit(run), high);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
