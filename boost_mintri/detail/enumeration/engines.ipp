// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_ENGINES_IPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_ENGINES_IPP

#include <boost_mintri/detail/enumeration/engines.hpp>
#include <boost_mintri/detail/enumeration/forest_cursor.hpp>
#include <boost_mintri/detail/enumeration/proximity_cursor.hpp>
#include <boost_mintri/detail/enumeration/reverse_cursor.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// The forests that `automatic` has tried to build.
class tried_forests {
public:
    shared_forest forest_of(std::size_t i, const weighted_graph& graph, const rooted_atom& atom,
                            bool is_required, run_control& control) {
        const std::lock_guard lock(m_mutex);
        if (const auto known = m_tried.find(i);
            known != m_tried.end() && (known->second || !is_required)) {
            return known->second;
        }
        shared_forest forest;
        if (atom.size() <= max_small_atom) {
            // A saved position's forest has fitted once, though perhaps to other budgets.
            memory_budget generous = forest_budget(forest_limits().memory_limit);
            succeeds_within(is_required ? run_control::unlimited : work_for_an_atom, control,
                            is_required ? generous : m_memory, [&](run_control& attempt) {
                                forest = std::make_shared<atom_forest>(
                                    small_forest(graph, atom.root_fill, attempt));
                            });
        }
        return m_tried[i] = forest;
    }

private:
    static constexpr std::int64_t work_for_an_atom = 80'000'000;
    static constexpr std::size_t bytes_for_all = std::size_t{64} << 20U;

    std::mutex m_mutex;
    memory_budget m_memory = forest_budget(bytes_for_all);
    std::map<std::size_t, shared_forest> m_tried; // null where the attempt failed
};

BOOST_MINTRI_ON_DEMAND cursor_factory automatic_cursors() {
    return [tried = std::make_shared<tried_forests>()](
               std::size_t i, const rooted_atom& atom, std::optional<engine> required,
               subgraph_cutter& cutter, run_control& control) -> std::unique_ptr<cursor> {
        const weighted_graph graph = cutter.weighted(atom);
        if (shared_forest forest =
                required == engine::reverse_search
                    ? nullptr
                    : tried->forest_of(i, graph, atom, required.has_value(), control)) {
            return std::make_unique<forest_cursor>(std::move(forest), atom);
        }
        return make_reverse_cursor(graph.rows, atom, control);
    };
}

BOOST_MINTRI_ON_DEMAND cursor_factory reverse_cursors() {
    return [](auto /*i*/, const rooted_atom& atom, auto /*required*/, subgraph_cutter& cutter,
              run_control& control) {
        return make_reverse_cursor(cutter.dense(atom.vertices), atom, control);
    };
}

BOOST_MINTRI_ON_DEMAND cursor_factory proximity_cursors(search_priority priority) {
    return [priority](auto /*i*/, const rooted_atom& atom, auto /*required*/,
                      subgraph_cutter& cutter, run_control& control) {
        return make_proximity_cursor(cutter.dense(atom.vertices), atom, priority, control);
    };
}

BOOST_MINTRI_ON_DEMAND cursor_factory forest_cursors(forest_list forests) {
    return [all = std::make_shared<forest_list>(std::move(forests))](
               std::size_t i, const rooted_atom& atom, auto&&... /*unused*/) {
        return std::make_unique<forest_cursor>((*all)[i], atom);
    };
}

BOOST_MINTRI_ON_DEMAND forest_list build_forests(const sparse_graph& g, plan& atoms,
                                                 std::optional<int> max_width,
                                                 const bag_check& check, run_control& control) {
    forest_list forests;
    subgraph_cutter cutter(g);
    atoms.has_solutions =
        (!max_width || atoms.clique_width <= *max_width) && check.passes(atoms.cliques);
    for (auto atom = atoms.atoms.begin(); atom != atoms.atoms.end() && atoms.has_solutions;
         ++atom) {
        control.start_atom(forests.size(), atoms.atoms.size());
        forests.push_back(std::make_shared<atom_forest>(build_forest(
            cutter.weighted(*atom), atom->root_fill, max_width, control, check.of_classes(*atom))));
        atoms.has_solutions = !forests.back()->empty();
        if (atoms.has_solutions && (check || (max_width && atom->root_width > *max_width))) {
            const merged_vertices unchanged{all_vertices(atom->size()), {}};
            const forest_cursor first(forests.back(), unchanged);
            atom->root_fill.clear();
            first.append_fill(atom->root_fill);
            atom->root_width = first.width();
        }
    }
    return forests;
}

} // namespace boost_mintri::detail

#endif
