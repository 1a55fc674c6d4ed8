// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_FILL_HPP
#define BOOST_MINTRI_DETAIL_COSTS_FILL_HPP

#include <boost_mintri/detail/costs/column_model.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>

namespace boost_mintri {

struct fill_cost {
    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        return t.fill_size();
    }
};

namespace detail {

class fill_model final : public column_model {
public:
    fill_model() : column_model("fill", pairs_in, true) {}

    /// Only a part that is not chordal is asked about.
    number least(const graph_part& part, int width, std::size_t connectivity) const override {
        return std::max<number>(column_model::least(part, width, connectivity) - part.edges, 1);
    }
};

template <class Vertex>
model_for<fill_cost> model_of(const fill_cost& /*cost*/, const numbered_graph<Vertex>& /*g*/) {
    return {std::make_shared<fill_model>()};
}

} // namespace detail

} // namespace boost_mintri

#endif
