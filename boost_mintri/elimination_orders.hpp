// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_ELIMINATION_ORDERS_HPP
#define BOOST_MINTRI_ELIMINATION_ORDERS_HPP

#include <algorithm>
#include <boost_mintri/chordal.hpp>
#include <boost_mintri/detail/chordal/chordality.hpp>
#include <boost_mintri/detail/chordal/column_counts.hpp>
#include <boost_mintri/detail/graph/vertex_interner.hpp>
#include <boost_mintri/is_tree_decomposition.hpp>
#include <boost_mintri/triangulation.hpp>

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {

/// The triangulation that eliminating in `order` makes, as it is: it need not be minimal. `order`
/// has each vertex once, first eliminated first, and ends with any last vertices of `g`; otherwise
/// this throws std::invalid_argument. Memory is linear in the graph and the bags.
template <class Graph, class VertexRange = std::vector<detail::vertex_of<Graph>>,
          class IndexMap = detail::default_index>
auto triangulation_from_order(const Graph& g, const VertexRange& order, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::vertex_numbering numbering(g, index);
        const auto copy = detail::copy_graph(g, numbering);
        const detail::vertex_list numbers = numbering.permutation(order);
        for (std::size_t i = 1; i < copy->is_last.size(); ++i) {
            if (copy->is_last[numbers[i - 1]] && !copy->is_last[numbers[i]]) {
                throw std::invalid_argument("the elimination order has " +
                                            copy->name_of(numbers[i]) +
                                            " after one of the last vertices");
            }
        }
        return detail::from_tree(copy, detail::clique_tree_of(copy->graph, numbers));
    }
}

struct order_sizes {
    int width = -1;
    std::size_t fill_size = 0;
    std::size_t bag_members = 0; ///< the sum of the bags' sizes
};

/// Those of `triangulation_from_order(g, order)`, in time and memory nearly linear in the graph.
template <class Graph, class VertexRange = std::vector<detail::vertex_of<Graph>>,
          class IndexMap = detail::default_index>
order_sizes sizes_of_order(const Graph& g, const VertexRange& order, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::vertex_numbering numbering(g, index);
        const auto copy = detail::copy_graph(g, numbering);
        detail::run_control never;
        const detail::column_counts counts(copy->graph, numbering.permutation(order), never);
        return {counts.width(), counts.edge_count() - copy->graph.edge_count(),
                counts.member_count()};
    } else {
        return {};
    }
}

/// An elimination order whose fill lies within the bags of `td`, which is any tree decomposition in
/// which `td[node].bag` is a range of vertices. First eliminated first. Linear time.
template <class Tree>
auto elimination_order_of(const Tree& td) {
    if constexpr (detail::check_graph<Tree>()) {
        using detail::vertex;
        using bag_type = decltype(td[std::declval<detail::vertex_of<Tree>>()].bag);
        using vertex_type = std::decay_t<decltype(*std::begin(std::declval<bag_type&>()))>;
        detail::run_control never;
        const detail::vertex_numbering<Tree> nodes(td);
        const detail::sparse_graph tree(nodes.descriptors().size(),
                                        detail::read_edges(td, nodes, never));
        detail::vertex_interner<vertex_type> from_the_root;
        detail::vertex_sets bags;
        std::vector<char> is_reached(tree.size());
        for (vertex root = 0; root < tree.size(); ++root) {
            for (detail::vertex_list pending(1, root); !pending.empty();) {
                const vertex node = pending.back();
                pending.pop_back();
                if (std::exchange(is_reached[node], 1) == 0) {
                    for (const auto& v : td[nodes.descriptors()[node]].bag) {
                        bags.add(from_the_root.number(v));
                    }
                    bags.close();
                    pending.insert(pending.end(), tree.neighbours(node).begin(),
                                   tree.neighbours(node).end());
                }
            }
        }
        detail::vertex_list numbers = detail::all_vertices(from_the_root.descriptors().size());
        std::reverse(numbers.begin(), numbers.end());
        std::vector<vertex_type> order;
        for (const vertex v : detail::postordered(numbers, bags)) {
            order.push_back(from_the_root.descriptors()[v]);
        }
        return order;
    }
}

/// `g` with each bag of `td` made a clique, as it is. Throws std::invalid_argument, with the fault,
/// unless `td` is a tree decomposition of `g`.
template <class Graph, class Tree, class IndexMap = detail::default_index>
auto triangulation_from_decomposition(const Graph& g, const Tree& td, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_graph<Tree>()) {
        if (const decomposition_check check = is_tree_decomposition(g, td, index); !check) {
            throw std::invalid_argument("this is no tree decomposition of the graph: " +
                                        check.message);
        }
        const detail::vertex_numbering numbering(g, index);
        const auto copy = detail::copy_graph(g, numbering);
        detail::vertex_sets bags;
        for (auto [node, end] = detail::bgl::vertices_of(td); node != end; ++node) {
            bags.push_back(numbering.numbers(td[*node].bag, "a bag"));
        }
        const detail::vertex_list order =
            numbering.permutation(boost_mintri::elimination_order_of(td));
        return detail::from_tree(copy, detail::clique_tree_of(copy->graph, order, bags));
    }
}

/// Whether no fill edge of `t` can be spared. Memory is linear in the graph and the bags.
template <class Triangulation>
bool is_minimal_triangulation(const Triangulation& t) {
    return t.fill_size() == 0 ||
           detail::is_minimal(detail::access::graph(t)->graph, detail::access::tree(t));
}

} // namespace boost_mintri

#endif
