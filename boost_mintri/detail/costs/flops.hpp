// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COSTS_FLOPS_HPP
#define BOOST_MINTRI_DETAIL_COSTS_FLOPS_HPP

#include <boost_mintri/detail/costs/column_model.hpp>
#include <boost_mintri/triangulation.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>

namespace boost_mintri {

namespace detail {

inline std::size_t squares_up_to(std::size_t size) {
    const std::size_t triangle = pairs_in(size + 1);
    return triangle % 3 == 0 ? triangle / 3 * (2 * size + 1) : (2 * size + 1) / 3 * triangle;
}

} // namespace detail

/// The sum of the squares of the Cholesky factor's column counts, the diagonal included: about the
/// operations that factorising takes.
struct flops_cost {
    template <class Triangulation>
    std::size_t operator()(const Triangulation& t) const {
        const detail::clique_tree& tree = detail::access::tree(t);
        return detail::clique_sum(tree, tree.nodes(), {}, detail::squares_up_to);
    }
};

namespace detail {

class flops_model final : public column_model {
public:
    flops_model() : column_model("flops", squares_up_to, false) {}

    /// For a given number of entries, equal columns have the least sum of squares.
    number least(const graph_part& part, int width, std::size_t connectivity) const override {
        const std::size_t columns = part.classes.total_weight();
        const number entries = columns + part.edges + 1;
        return std::max<number>(column_model::least(part, width, connectivity),
                                entries * entries / columns);
    }
};

template <class Vertex>
model_for<flops_cost> model_of(const flops_cost& /*cost*/, const numbered_graph<Vertex>& /*g*/) {
    return {std::make_shared<flops_model>()};
}

} // namespace detail

} // namespace boost_mintri

#endif
