// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_TEST_BENCH_MATRICES_HPP
#define MINTRI_TEST_BENCH_MATRICES_HPP

#include "large_graphs.hpp"

#include <cstddef>
#include <random>
#include <string>

namespace bench {

/// A file's name, or "grid" or "cube" and the length of a side. It is numbered at random.
inline test::graph mesh_named(const setup& s, const std::string& name) {
    const bool is_cube = name.rfind("cube ", 0) == 0;
    if (!is_cube && name.rfind("grid ", 0) != 0) {
        return load_shuffled(s,
                             (name[0] == 'h' ? "large/pace/" : "large/matrices/") + name + ".gr.xz")
            .graph;
    }
    const std::size_t side = std::stoul(name.substr(5));
    std::mt19937 random(1);
    const test::vertex_set number = test::random_order(side * side * (is_cube ? side : 1), random);
    test::graph g(number.size());
    for (std::size_t v = 0; v < number.size(); ++v) {
        for (std::size_t stride = 1; stride < number.size(); stride *= side) {
            if (v / stride % side > 0) {
                add_edge(number[v], number[v - stride], g);
            }
        }
    }
    return g;
}

} // namespace bench

#endif
