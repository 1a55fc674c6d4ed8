// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_WIDTH_HPP
#define BOOST_MINTRI_DETAIL_COSTS_WIDTH_HPP

#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/detail/optimiser/cost_model.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_mintri {

struct width_cost {
    template <class Triangulation>
    int operator()(const Triangulation& t) const {
        return t.width();
    }
};

namespace detail {

class width_model final : public built_in_cost {
public:
    width_model() : built_in_cost({"width", false, nullptr, false, true}) {}

    number of_bag(vertex_span bag, const number& enough, run_control& /*control*/) const override {
        return std::max(least_bag(bag, bag.size()), enough);
    }

    number least_bag(vertex_span /*members*/, std::size_t size) const override {
        return static_cast<std::int64_t>(size) - 1;
    }

    std::vector<guide> guides(const merged_vertices& atom, int /*width*/) const override {
        return {guide_for(atom, objective::narrow)};
    }
};

template <class Vertex>
model_for<width_cost> model_of(const width_cost& /*cost*/, const numbered_graph<Vertex>& /*g*/) {
    return {std::make_shared<width_model>()};
}

} // namespace detail

} // namespace boost_mintri

#endif
