// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_MAKE_PLAN_IPP
#define BOOST_MINTRI_DETAIL_STARTS_MAKE_PLAN_IPP

#include <boost_mintri/detail/atoms/decompose.hpp>
#include <boost_mintri/detail/results/current_result.hpp>
#include <boost_mintri/detail/starts/graph_start.hpp>
#include <boost_mintri/detail/starts/make_plan.hpp>

#include <algorithm>
#include <memory>
#include <vector>

namespace boost_mintri::detail {

std::vector<atom> atoms_of(const sparse_graph& g, run_control& control) {
    // Twins are in the same atoms, and most of a long clause is twins.
    const merged_vertices classes = twin_classes(g);
    if (classes.twins.empty()) {
        return atom_decomposition(g, control).atoms();
    }
    std::vector<atom> atoms =
        atom_decomposition(subgraph_cutter(g).sparse(classes.vertices), control).atoms();
    for (atom& found : atoms) {
        found.vertices = classes.sorted_members_of(found.vertices);
    }
    return atoms;
}

std::shared_ptr<plan> make_plan(const sparse_graph& g, const plan_options& options,
                                run_control& control) {
    graph_start start(g, options.decompose, control);
    for (const merged_vertices& searched : start.searched()) {
        require_searchable_size(searched.total_weight());
    }
    return std::make_shared<plan>(start.rooted(options, max_atom_size).dense);
}

BOOST_MINTRI_ON_DEMAND owned_result
first_triangulation(const std::shared_ptr<const sparse_graph>& g, const plan_options& options,
                    run_control& control) {
    graph_start start(*g, options.decompose || g->size() > max_atom_size, control);
    if (options.root_position.empty() && options.root == search_root::min_fill &&
        start.is_whole_the_root()) {
        return start.whole();
    }
    const sparse_plan atoms = start.rooted(options, max_dense_atom);
    return root_of(planned_graph(g, frozen(atoms.dense, atoms.large)));
}

BOOST_MINTRI_ON_DEMAND bool complete_plan(plan& saved, const sparse_graph& g, bool decompose,
                                          run_control& control) {
    const auto as_sets = [](const auto& atoms) {
        std::vector<vertex_list> sets;
        sets.reserve(atoms.size());
        for (const merged_vertices& classes : atoms) {
            sets.push_back(classes.sorted_members_of(all_vertices(classes.size())));
        }
        std::sort(sets.begin(), sets.end());
        return sets;
    };
    graph_start start(g, decompose, control);
    saved.cliques = start.cliques().cliques;
    saved.clique_width = std::max(saved.clique_width, start.cliques().clique_width);
    return as_sets(start.searched()) == as_sets(saved.atoms);
}

} // namespace boost_mintri::detail

#endif
