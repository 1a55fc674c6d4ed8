// SPDX-License-Identifier: BSL-1.0

#include <boost_mintri/enumerate.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> hexagon(6);
    for (unsigned v = 0; v < 6; ++v) {
        add_edge(v, (v + 1) % 6, hexagon);
    }

    const auto summary = boost_mintri::enumerate_minimal_triangulations(hexagon, [](const auto& t) {
        std::cout << "width " << t.width() << ", fill";
        for (const auto& [u, v] : t.fill_edges()) {
            std::cout << ' ' << u << '-' << v;
        }
        std::cout << '\n';
    });
    return summary.complete && summary.solutions == 14 ? 0 : 1;
}
