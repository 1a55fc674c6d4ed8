// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_COLUMN_MODEL_HPP
#define BOOST_MINTRI_DETAIL_COSTS_COLUMN_MODEL_HPP

#include <boost_mintri/detail/optimiser/cost_model.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// A sum over the columns of the Cholesky factor, of a function that grows with their counts. The
/// rule gives it for a clique.
class column_model : public built_in_cost {
public:
    column_model(const char* name, clique_rule of_clique, bool is_fill)
        : built_in_cost({name, true, of_clique, is_fill}) {}

    number of_bag(vertex_span bag, const number& enough, run_control& /*control*/) const override {
        return std::max(least_bag(bag, bag.size()), enough);
    }

    number least_bag(vertex_span /*members*/, std::size_t size) const override {
        return rule()(size);
    }

    /// Some perfect order ends with the largest bag, and each other vertex goes with a separator.
    number least(const graph_part& part, int width, std::size_t connectivity) const override {
        const auto largest = static_cast<std::size_t>(width) + 1;
        return number(part.classes.total_weight() - largest) *
                   (rule()(connectivity + 1) - rule()(connectivity)) +
               rule()(largest);
    }

    std::vector<guide> guides(const merged_vertices& atom, int /*width*/) const override {
        std::vector<guide> one{guide_for(atom, objective::sparse)};
        one[0].rule = rule();
        return one;
    }
};

} // namespace boost_mintri::detail

#endif
