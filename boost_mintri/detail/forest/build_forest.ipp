// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_IPP
#define BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_IPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/forest/all_cliques.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/forest_builder.hpp>
#include <boost_mintri/detail/forest/narrow_cliques.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Then most separators last through most of the stages, and building from the leaves is faster.
template <unsigned Words>
bool is_mostly_edges(const bit_matrix<Words>& g) {
    std::size_t ends = 0;
    for (vertex v = 0; v < g.size(); ++v) {
        ends += g[v].count();
    }
    return 2 * ends > std::size_t{g.size()} * g.size();
}

/// The forest of an atom from all its potential maximal cliques of up to `largest_bag` vertices.
template <unsigned Words>
atom_forest whole_forest(const bit_matrix<Words>& g, const vertex_weights<Words>& weights,
                         const edge_list& first_fill, unsigned largest_bag, run_control& control,
                         const bag_filter& admits = {}) {
    // Each separator will bring a block and some choices, so a hopeless case can end early.
    const std::size_t bytes_to_come =
        largest_bag < weights.total() || admits ? 0 : 256 + 32 * std::size_t{g.words()};
    std::optional<potential_clique_lister<Words>> lister(std::in_place, g, control);
    const std::size_t separators = lister->find_separators(bytes_to_come);
    if (bytes_to_come > 0 && separators > 50'000 && is_mostly_edges(g)) {
        lister.reset();
        narrow_clique_search<Words> leaves(g, weights, static_cast<int>(largest_bag), control);
        while (leaves.step()) {
        }
        return leaves.builder().finish(first_fill);
    }
    forest_builder<Words> builder(g, weights.list(), control);
    const auto add = [&](const bit_row<Words>& bag, component_list<Words>& parts) {
        if (weights.fit(bag, largest_bag) && admits.passes(bag, true, control)) {
            builder.add(bag, parts);
        }
    };
    lister->run(add, &builder.blocks());
    return builder.finish(first_fill);
}

template <unsigned Words>
class word_forest_search final : public forest_search {
public:
    word_forest_search(const weighted_graph& graph, edge_list first_fill, int max_width,
                       run_control& control, bool one_will_do, const bag_filter& admits)
        : m_admits(admits), m_graph(graph.rows), m_weights(graph.weights),
          m_first_fill(std::move(first_fill)),
          m_largest_bag(static_cast<unsigned>(std::max(max_width, -1) + 1)), m_control(control),
          m_one_will_do(one_will_do), m_leaves(m_graph, m_weights, max_width, control, admits),
          m_start(control.work()) {}

    void suggest(vertex_span bag) override {
        bit_row<Words> members(m_graph.no_vertices());
        for (const vertex v : bag) {
            members.insert(v);
        }
        m_leaves.offer_bag(members);
    }

    /// Building from the leaves wins under a tight bound, and filtering the whole forest under a
    /// loose one. So the latter gets an attempt each time that the former has tripled its work.
    std::optional<atom_forest> advance(std::int64_t work) override {
        for (const std::int64_t start = m_control.work(); m_control.work() - start < work;) {
            if ((m_one_will_do && m_leaves.has_triangulation()) || !m_leaves.step()) {
                return m_leaves.builder().finish(m_first_fill);
            }
            if (m_control.work() - m_start > m_next_attempt && !m_one_will_do) {
                if (std::optional<atom_forest> whole = attempt_whole()) {
                    return whole;
                }
            }
        }
        return std::nullopt;
    }

private:
    std::optional<atom_forest> attempt_whole() {
        const std::int64_t before = m_control.work();
        std::optional<atom_forest> whole;
        succeeds_within(m_next_attempt / 2, m_control, m_control.memory(),
                        [&](run_control& attempt) {
                            whole = whole_forest(m_graph, m_weights, m_first_fill, m_largest_bag,
                                                 attempt, m_admits);
                        });
        m_start += m_control.work() - before;
        m_next_attempt *= 3;
        return whole;
    }

    bag_filter m_admits;
    bit_matrix<Words> m_graph;
    vertex_weights<Words> m_weights;
    edge_list m_first_fill;
    unsigned m_largest_bag;
    run_control& m_control;
    bool m_one_will_do;
    narrow_clique_search<Words> m_leaves;
    std::int64_t m_start; // of the work from the leaves
    std::int64_t m_next_attempt = 1 << 20;
};

BOOST_MINTRI_ON_DEMAND std::unique_ptr<forest_search>
search_forest(const weighted_graph& graph, const edge_list& first_fill, int max_width,
              run_control& control, bool one_will_do, const bag_filter& admits) {
    return with_row_words<1, 2, 4, any_words>(
        graph.rows.size(), [&](auto words) -> std::unique_ptr<forest_search> {
            return std::make_unique<word_forest_search<words()>>(graph, first_fill, max_width,
                                                                 control, one_will_do, admits);
        });
}

template <unsigned... Lengths>
atom_forest unbounded_forest(const weighted_graph& graph, const edge_list& first_fill,
                             run_control& control) {
    return with_row_words<Lengths...>(graph.rows.size(), [&](auto words) {
        const vertex_weights<words()> weights(graph.weights);
        return whole_forest(bit_matrix<words()>(graph.rows), weights, first_fill, weights.total(),
                            control);
    });
}

BOOST_MINTRI_ON_DEMAND atom_forest build_forest(const weighted_graph& graph,
                                                const edge_list& first_fill,
                                                std::optional<int> max_width, run_control& control,
                                                const bag_check& check, bag_filter admits) {
    if (check.looks_inside()) {
        admits.is_shareable = admits.is_shareable && !check.has_tests();
        admits.test = [&check, other = std::move(admits.test)](const vertex_list& set, bool is_bag,
                                                               run_control& own) {
            own.spend(16 * set.size());
            if (is_bag && check.has_tests()) {
                own.poll(); // a user's test may take any time
            }
            return check.fits(set) && (!other || other(set, is_bag, own)) &&
                   (!is_bag || check.passes_tests(set));
        };
    }
    const int widest = static_cast<int>(vertex_weights<any_words>(graph.weights).total()) - 2;
    const int width = check.max_width(std::min(max_width.value_or(widest), widest));
    if (width < widest || admits) {
        return *search_forest(graph, first_fill, width, control, false, admits)
                    ->advance(run_control::unlimited);
    }
    return unbounded_forest<1, 2, 4, 8, any_words>(graph, first_fill, control);
}

BOOST_MINTRI_ON_DEMAND atom_forest small_forest(const weighted_graph& graph,
                                                const edge_list& first_fill, run_control& control) {
    return unbounded_forest<1, 2>(graph, first_fill, control);
}

} // namespace boost_mintri::detail

#endif
