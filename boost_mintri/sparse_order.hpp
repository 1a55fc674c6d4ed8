// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_SPARSE_ORDER_HPP
#define BOOST_MINTRI_SPARSE_ORDER_HPP

#include <boost_mintri/best.hpp>
#include <boost_mintri/costs.hpp>
#include <boost_mintri/io/compact_graph.hpp>
#include <boost_mintri/last_vertices.hpp>
#include <boost_mintri/limits.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri {

/// Without a budget, it takes steps in proportion to the matrix.
struct ordering_options : best_options {
    bool by_flops = false;         ///< or else by fill
    std::vector<std::size_t> last; ///< rows that end the order
};

namespace detail {

inline constexpr std::uint64_t steps_for_an_entry = 2;

template <class Index>
sparse_graph pattern_of(Index size, const Index* starts, const Index* rows) {
    const auto refuse = [](const std::string& cause) { throw std::invalid_argument(cause); };
    if (static_cast<std::int64_t>(size) < 0) {
        refuse("the size of the matrix is negative");
    }
    if (static_cast<std::uint64_t>(size) >= no_vertex - 2) {
        throw limit_exceeded("the matrix has more than " + std::to_string(no_vertex - 3) + " rows");
    }
    if (size > 0 && (starts == nullptr || starts[0] != 0)) {
        refuse(starts == nullptr
                   ? "starts is null"
                   : "starts[0] is " + std::to_string(starts[0]) + ", but a pattern counts from 0");
    }
    for (Index j = 0; j < size; ++j) {
        if (starts[j + 1] < starts[j]) {
            refuse("starts[" + std::to_string(j + 1) + "] is less than the one before");
        }
    }
    if (size > 0 && starts[size] > 0 && rows == nullptr) {
        refuse("rows is null");
    }
    edge_list entries;
    entries.reserve(size > 0 ? static_cast<std::size_t>(starts[size]) : 0);
    for (Index j = 0; j < size; ++j) {
        for (Index k = starts[j]; k < starts[j + 1]; ++k) {
            if (static_cast<std::uint64_t>(rows[k]) >= static_cast<std::uint64_t>(size)) {
                refuse("rows[" + std::to_string(k) + "] is " + std::to_string(rows[k]) +
                       ", which is not from 0 to " + std::to_string(size - 1));
            }
            entries.emplace_back(static_cast<vertex>(rows[k]), static_cast<vertex>(j));
        }
    }
    return {static_cast<std::size_t>(size), entries};
}

} // namespace detail

/// An order for the Cholesky or LU factorisation of a square matrix: row and column i of the
/// permuted matrix are the old `order[i]`. Column j has the `rows` from `starts[j]` up to
/// `starts[j + 1]`, from 0, in any order. One triangle will do, with or without the diagonal.
/// Throws std::invalid_argument if that is no pattern.
template <class Index>
std::vector<Index> fill_reducing_order(Index size, const Index* starts, const Index* rows,
                                       ordering_options options = {}) {
    detail::sparse_graph pattern = detail::pattern_of(size, starts, rows);
    io::compact_graph g(std::move(pattern),
                        std::vector<io::vertex_attributes>(static_cast<std::size_t>(size)));
    if (!options.steps && !options.time_limit && !options.deadline) {
        options.steps = detail::steps_for_an_entry * (num_vertices(g) + 2 * num_edges(g));
    }
    if (!options.last.empty()) {
        g.assign_edges(with_last_vertices(g, options.last));
    }
    const auto order_by = [&](auto cost) {
        const auto best =
            best_minimal_triangulations(g, cost, static_cast<const best_options&>(options));
        std::vector<Index> order;
        order.reserve(num_vertices(g));
        for (const std::size_t v : best[0].elimination_order()) {
            order.push_back(static_cast<Index>(v));
        }
        return order;
    };
    return options.by_flops ? order_by(flops_cost{}) : order_by(fill_cost{});
}

} // namespace boost_mintri

#endif
