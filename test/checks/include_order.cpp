// SPDX-License-Identifier: BSL-1.0

// Names are also looked up where a template is instantiated, so this makes some calls.

#include "whole_library.hpp"

#include <boost/graph/adjacency_list.hpp>

int main() {
    const boost::adjacency_list<> g(3);
    boost_mintri::enumerate_minimal_triangulations(g, [&](const auto& t) {
        return boost_mintri::is_tree_decomposition(g, t.tree()) &&
               boost::num_vertices(t.tree()) ==
                   num_vertices(boost_mintri::make_tree_decomposition(t));
    });
    return 0;
}
