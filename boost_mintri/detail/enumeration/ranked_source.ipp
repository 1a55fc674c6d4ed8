// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_RANKED_SOURCE_IPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_RANKED_SOURCE_IPP

#include <boost_mintri/detail/chordal/table_size.hpp>
#include <boost_mintri/detail/enumeration/ranked_source.hpp>
#include <boost_mintri/detail/forest/bag_costs.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

struct table_size_of_bags : added_costs {
    using value = boost::multiprecision::cpp_int;

    std::vector<std::vector<value>> states; // by atom and class

    value of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
        return table_size(forest.bag(c), [&](vertex v) -> const value& { return states[i][v]; });
    }
};

ranking_factory rank_by_width() {
    return rank_by([](const plan& /*atoms*/) { return width_of_bags{}; });
}

ranking_factory rank_by_fill() {
    return rank_by([](const plan& /*atoms*/) { return fill_of_bags{}; });
}

ranking_factory rank_by_table_size(std::vector<boost::multiprecision::cpp_int> cardinalities) {
    return rank_by([all = std::move(cardinalities)](const plan& atoms) {
        table_size_of_bags costs;
        for (const rooted_atom& atom : atoms.atoms) {
            auto& states = costs.states.emplace_back(atom.size(), 1);
            for (vertex v = 0; v < atom.size(); ++v) {
                atom.for_each_member(v, [&](vertex member) { states[v] *= all[member]; });
            }
        }
        return costs;
    });
}

ranking_factory rank_by_measure(shared_measure measure, bag_measure::value enough) {
    return [measure = std::move(measure),
            enough = std::move(enough)](const plan& atoms, const forest_list& forests,
                                        memory_budget& memory, run_control& control) {
        measure_of_bags costs{
            *measure, {}, enough, [&control](std::size_t work) { control.spend(work); }};
        for (const rooted_atom& atom : atoms.atoms) {
            costs.atoms.push_back(&atom);
        }
        return std::make_unique<ranking<measure_of_bags>>(forests, std::move(costs), memory,
                                                          control);
    };
}

} // namespace boost_mintri::detail

#endif
