// SPDX-License-Identifier: BSL-1.0

#include "setup.hpp"

#include <boost_mintri/io/read_graph.hpp>

#include <string>

namespace bench {

test::graph setup::load(const std::string& name) const {
    const auto file = boost_mintri::io::read_graph(path_of(name));
    return test::make_graph(num_vertices(file.graph), test::edges_of(file.graph));
}

} // namespace bench
