// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_FORCED_BAGS_HPP
#define BOOST_MINTRI_FORCED_BAGS_HPP

#include <boost_mintri/detail/enumeration/graph_filter.hpp>
#include <boost_mintri/detail/graph/added_cliques.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/limits.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri {

namespace detail {

/// A constraint's edges are stored one by one, and a clique past this limit takes tens of GiB. So
/// do smaller ones with as many edges.
inline vertex_sets within_clique_limit(vertex_sets sets, vertex size, const char* what) {
    for (vertex i = 0; i < sets.size(); ++i) {
        vertex_list members = sets[i].size() > max_atom_size ? sets[i].list() : vertex_list();
        sort_and_drop_repeats(members);
        if (members.size() > max_atom_size) {
            throw limit_exceeded(std::string(what) + " would become a clique of " +
                                 std::to_string(members.size()) + " vertices, past the limit of " +
                                 std::to_string(max_atom_size));
        }
    }
    if (const std::size_t most = max_atom_size * (max_atom_size - 1) / 2;
        have_more_edges(sets, size, most)) {
        throw limit_exceeded("the constraints would make cliques with more than " +
                             std::to_string(most) + " edges, which is the limit");
    }
    return sets;
}

} // namespace detail

/// What the constraints, the filters and `moralised` return: a VertexListGraph and
/// EdgeListGraph that holds its own copy of another graph's edges, in that graph's descriptors.
template <class Vertex>
class forced_bag_graph : public detail::sparse_graph_holder {
    using edge_vector = std::vector<std::pair<Vertex, Vertex>>;
    using self = forced_bag_graph;

public:
    struct traversal_category : boost::vertex_list_graph_tag, boost::edge_list_graph_tag {};
    using vertex_descriptor = Vertex;
    using edge_descriptor = std::pair<Vertex, Vertex>;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_iterator = typename std::vector<Vertex>::const_iterator;
    using edge_iterator = typename edge_vector::const_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;

    forced_bag_graph(const detail::numbered_graph<Vertex>& g, const detail::vertex_sets& cliques,
                     const std::vector<bool>& is_last,
                     std::shared_ptr<const detail::graph_filter> filter = nullptr)
        : sparse_graph_holder(closed(with_cliques(g.graph, cliques), is_last), is_last,
                              std::move(filter)),
          m_vertices(g.descriptors) {
        const detail::edge_list all = lists_of(*this).edges();
        const detail::edge_list own = g.graph.edges();
        detail::edge_list forced;
        std::set_difference(all.begin(), all.end(), own.begin(), own.end(),
                            std::back_inserter(forced));
        g.describe(all, m_edges);
        g.describe(forced, m_forced);
    }

    /// The same with other filters.
    forced_bag_graph(const forced_bag_graph& g, std::shared_ptr<const detail::graph_filter> filter)
        : sparse_graph_holder(lists_of(g), last_of(g), std::move(filter)), m_vertices(g.m_vertices),
          m_edges(g.m_edges), m_forced(g.m_forced) {}

    /// The edges that the original graph lacks. They are in no triangulation's `fill_edges()`.
    const edge_vector& forced_edges() const { return m_forced; }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(const self& g) {
        return {g.m_vertices.begin(), g.m_vertices.end()};
    }
    friend std::pair<edge_iterator, edge_iterator> edges(const self& g) {
        return {g.m_edges.begin(), g.m_edges.end()};
    }
    friend std::size_t num_vertices(const self& g) { return g.m_vertices.size(); }
    friend std::size_t num_edges(const self& g) { return g.m_edges.size(); }
    friend Vertex source(const edge_descriptor& e, const self& /*g*/) { return e.first; }
    friend Vertex target(const edge_descriptor& e, const self& /*g*/) { return e.second; }

private:
    static detail::sparse_graph closed(detail::sparse_graph g, const std::vector<bool>& is_last) {
        const char* const what = "the last vertices next to one component of the others";
        return is_last.empty() ? std::move(g)
                               : with_cliques(g, within_clique_limit(borders_of_last(g, is_last),
                                                                     g.size(), what));
    }

    std::vector<Vertex> m_vertices;
    edge_vector m_edges;
    edge_vector m_forced;
};

/// `g` with each of `sets` made a clique, for any call that takes a graph. Each set then lies in
/// one bag of every result. The results are minimal among the triangulations of `g` that have this
/// property; they need not be minimal triangulations of `g` itself. Last vertices stay last, and
/// filters stay. Throws `limit_exceeded` for a set of more than `max_atom_size` vertices, or for
/// sets with as many edges in all.
template <class Graph, class SetRange = std::vector<std::vector<detail::vertex_of<Graph>>>,
          class IndexMap = detail::default_index>
auto with_forced_bags(const Graph& g, const SetRange& sets, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>()) {
        const detail::vertex_numbering numbering(g, index);
        const auto copy = detail::copy_graph(g, numbering);
        detail::vertex_sets cliques;
        for (const auto& set : sets) {
            cliques.push_back(numbering.numbers(set, "a forced bag"));
        }
        return forced_bag_graph(
            *copy, within_clique_limit(std::move(cliques), copy->graph.size(), "a forced bag"),
            copy->is_last, detail::filter_of(g));
    }
}

} // namespace boost_mintri

#endif
