// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_NAMED_GRAPH_HPP
#define BOOST_MINTRI_IO_NAMED_GRAPH_HPP

#include <boost/graph/adjacency_list.hpp>

#include <cstdint>
#include <string>

namespace boost_mintri::io {

struct vertex_attributes {
    std::string name; // UTF-8

    /// The number of states of the variable; 2 where the file does not tell.
    std::uint64_t cardinality = 2;
};

/// What the readers fill: a simple graph, with its vertices in the order of the file.
using named_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, vertex_attributes>;

} // namespace boost_mintri::io

#endif
