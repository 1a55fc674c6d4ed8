// SPDX-License-Identifier: BSL-1.0

#include "types.hpp"
#include "waiting.hpp"

#include <boost_mintri/last_vertices.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <nanobind/ndarray.h>

#include <algorithm>
#include <cstddef>

namespace mintri_python {
namespace {

using edge_array = nb::ndarray<const vertex, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

graph constrained_graph(vertex size, const edge_list& edges, const vertex_sets& cliques,
                        const vertex_sets& bags, const vertex_list& last) {
    using rows =
        boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                           boost::no_property, vertex, std::size_t>;
    auto g = mt::with_forced_bags(
        rows(boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(), size), cliques);
    edge_list forced;
    if (!bags.empty()) {
        g = mt::with_forced_bags(g, bags);
        forced = g.forced_edges();
    }
    if (!last.empty()) {
        g = mt::with_last_vertices(g, last);
        forced.insert(forced.end(), g.forced_edges().begin(), g.forced_edges().end());
        std::sort(forced.begin(), forced.end());
    }
    return {std::make_shared<decltype(g)>(std::move(g)),
            std::make_shared<edge_list>(std::move(forced))};
}

graph make_graph(vertex size, const edge_array& ends, vertex_sets cliques, vertex_sets bags,
                 vertex_list last) {
    edge_list edges(ends.shape(0));
    for (std::size_t i = 0; i < edges.size(); ++i) {
        edges[i] = {ends(i, 0), ends(i, 1)};
        if (std::max(edges[i].first, edges[i].second) >= size) {
            throw std::invalid_argument("an edge has an end that is not in the graph");
        }
    }
    std::size_t input_size = size + edges.size();
    for (const vertex_sets* sets : {&cliques, &bags}) {
        for (const vertex_list& set : *sets) {
            input_size += set.size();
        }
    }
    return run_by_size(input_size,
                       [size, edges = std::move(edges), cliques = std::move(cliques),
                        bags = std::move(bags), last = std::move(last)](const shared_standing&) {
                           return constrained_graph(size, edges, cliques, bags, last);
                       });
}

} // namespace

void bind_graph(nb::module_& module) {
    nb::class_<graph>(module, "Graph").def_prop_ro("forced_size", [](const graph& g) {
        return g.forced_edges->size();
    });
    module.def("make_graph", &make_graph);
}

} // namespace mintri_python
