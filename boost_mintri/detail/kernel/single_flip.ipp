// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_KERNEL_SINGLE_FLIP_IPP
#define BOOST_MINTRI_DETAIL_KERNEL_SINGLE_FLIP_IPP

#include <boost_mintri/detail/graph/subgraphs.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/detail/kernel/single_flip.hpp>

namespace boost_mintri::detail {

BOOST_MINTRI_ON_DEMAND edge_list flipped_fill(const sparse_graph& g, const edge_list& fill,
                                              vertex_pair e, bool with_del) {
    run_control never;
    flip_kernel<any_words> kernel(subgraph_cutter(g).dense(all_vertices(g.size())), never);
    dense_graph h = kernel.graph().with_edges(fill);
    edge_changes changes;
    flip_kernel<any_words>::flip(h, atom_edge::between(e.first, e.second), changes);
    if (with_del) {
        kernel.del(h);
    }
    return sorted_fill(h, kernel.graph());
}

} // namespace boost_mintri::detail

#endif
