// SPDX-License-Identifier: BSL-1.0

#include "orderings.hpp"

#include "measure.hpp"

#include <boost_mintri/detail/chordal/chordality.hpp>
#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#ifdef MINTRI_HAS_AMD
#include <amd.h>
#endif
#ifdef MINTRI_HAS_METIS
#include <metis.h>
#endif

#include <stdexcept>
#include <vector>

namespace bench {
namespace {

/// `find(size, starts, neighbours, order)` says whether it has succeeded.
template <class Index, class Find>
ordering ordering_by(const test::graph& g, Find find) {
    namespace detail = mt::detail;
    const auto copy = detail::copy_graph(g, detail::default_index{});
    std::vector<Index> starts{0};
    std::vector<Index> neighbours;
    for (detail::vertex v = 0; v < copy->graph.size(); ++v) {
        neighbours.insert(neighbours.end(), copy->graph.neighbours(v).begin(),
                          copy->graph.neighbours(v).end());
        starts.push_back(static_cast<Index>(neighbours.size()));
    }
    std::vector<Index> order(copy->graph.size());
    const auto start = clock::now();
    if (!find(static_cast<Index>(order.size()), starts.data(), neighbours.data(), order.data())) {
        throw std::runtime_error("a peer has found no order");
    }
    const double seconds = seconds_since(start);
    const detail::clique_tree tree = clique_tree_of(copy->graph, {order.begin(), order.end()});
    return {seconds, width_of(tree),
            edge_count(tree, detail::all_vertices(tree.size()), {}) - copy->graph.edge_count(),
            static_cast<double>(mt::flops_cost{}(detail::from_tree(copy, tree)))};
}

} // namespace

ordering amd_ordering([[maybe_unused]] const test::graph& g) {
#ifdef MINTRI_HAS_AMD
    return ordering_by<int>(g, [](int size, const int* starts, const int* neighbours, int* order) {
        return amd_order(size, starts, neighbours, order, nullptr, nullptr) == AMD_OK;
    });
#else
    return {};
#endif
}

ordering metis_ordering([[maybe_unused]] const test::graph& g) {
#ifdef MINTRI_HAS_METIS
    return ordering_by<idx_t>(g, [&](idx_t size, idx_t* starts, idx_t* neighbours, idx_t* order) {
        std::vector<idx_t> inverse(num_vertices(g));
        return METIS_NodeND(&size, starts, neighbours, nullptr, nullptr, order, inverse.data()) ==
               METIS_OK;
    });
#else
    return {};
#endif
}

} // namespace bench
