// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TRIANGULATION_HPP
#define BOOST_MINTRI_TRIANGULATION_HPP

#include <boost_mintri/detail/chordal/clique_tree.hpp>
#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>
#include <boost_mintri/detail/lazy_value.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/operators.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri {

namespace detail {

struct access;

/// A triangulation's clique tree, and the same in the user's descriptors.
template <class Vertex>
struct described_cliques {
    described_cliques(const numbered_graph<Vertex>& g, const edge_list& fill)
        : tree(make_clique_tree(g.graph.with_edges(fill))), order(g.describe(tree.order)) {
        bags.reserve(tree.bags.size());
        for (const vertex_list& bag : tree.bags) {
            bags.push_back(g.describe(bag));
        }
    }

    clique_tree tree;
    std::vector<Vertex> order;
    std::vector<std::vector<Vertex>> bags;
};

template <class Vertex>
std::vector<std::vector<Vertex>> describe_separators(const numbered_graph<Vertex>& g,
                                                     const clique_tree& tree) {
    std::vector<std::vector<Vertex>> separators;
    for (const vertex b : distinct_separators(tree)) {
        if (!tree.separators[b].empty()) {
            separators.push_back(g.describe(tree.separators[b]));
        }
    }
    return separators;
}

} // namespace detail

/// A triangulation that owns its data. It outlives its enumeration and its graph, and threads may
/// share it. Two of the same graph are equal when they have the same fill edges.
template <class Vertex>
class triangulation : boost::totally_ordered<triangulation<Vertex>> {
public:
    using vertex_descriptor = Vertex;
    using edge_range = std::vector<std::pair<Vertex, Vertex>>;
    using set_range = std::vector<std::vector<Vertex>>;

    /// That of the graph without vertices.
    triangulation() : m_graph(std::make_shared<detail::numbered_graph<Vertex>>()) {}

    /// The added edges, sorted by the order of `vertices(g)`, each with its earlier end first.
    const edge_range& fill_edges() const& {
        return m_fill_edges.get([&] {
            edge_range edges;
            m_graph->describe(m_fill, edges);
            return edges;
        });
    }

    std::size_t fill_size() const { return m_fill.size(); }

    /// The size of the largest clique, less one.
    int width() const { return m_width; }

    /// The maximal cliques, each in the order of `vertices(g)`.
    const set_range& bags() const& { return cliques().bags; }

    /// The minimal separators, each once. The empty set is not among them.
    const set_range& separators() const& {
        return m_separators.get(
            [&] { return detail::describe_separators(*m_graph, cliques().tree); });
    }

    /// A perfect elimination order, first eliminated first.
    const std::vector<Vertex>& elimination_order() const& { return cliques().order; }

    // A temporary gives copies, so that a loop over `t.copy().bags()` is safe.
    edge_range fill_edges() const&& { return fill_edges(); }
    set_range bags() const&& { return bags(); }
    set_range separators() const&& { return separators(); }
    std::vector<Vertex> elimination_order() const&& { return elimination_order(); }

    triangulation copy() const { return *this; }

    friend bool operator==(const triangulation& a, const triangulation& b) {
        return a.m_fill == b.m_fill;
    }
    friend bool operator<(const triangulation& a, const triangulation& b) {
        return a.m_fill < b.m_fill;
    }
    friend std::size_t hash_value(const triangulation& t) {
        return boost::hash_range(t.m_fill.begin(), t.m_fill.end());
    }

private:
    friend detail::access;

    triangulation(detail::shared_graph<Vertex> graph, detail::edge_list sorted_fill, int width)
        : m_graph(std::move(graph)), m_fill(std::move(sorted_fill)), m_width(width) {}

    const detail::edge_list& fill() const { return m_fill; }

    const detail::described_cliques<Vertex>& cliques() const {
        return m_cliques.get([&] { return detail::described_cliques<Vertex>(*m_graph, m_fill); });
    }

    detail::shared_graph<Vertex> m_graph;
    detail::edge_list m_fill;
    int m_width = -1;
    detail::lazy_value<edge_range> m_fill_edges;
    detail::lazy_value<detail::described_cliques<Vertex>> m_cliques;
    detail::lazy_value<set_range> m_separators;
};

/// The triangulation that an enumeration stands on, with the calls of `triangulation`. It computes
/// only what is asked. It and the ranges that it returns are valid until the enumeration moves on.
template <class Vertex>
class triangulation_view : boost::noncopyable {
public:
    using vertex_descriptor = Vertex;
    using edge_range = std::vector<std::pair<Vertex, Vertex>>;
    using set_range = std::vector<std::vector<Vertex>>;

    const edge_range& fill_edges() const {
        if (!m_known.fill_edges) {
            m_graph->describe(fill(), m_fill_edges);
            m_known.fill_edges = true;
        }
        return m_fill_edges;
    }

    std::size_t fill_size() const { return m_known.fill ? m_fill.size() : m_source.fill_size(); }
    int width() const { return m_source.width(); }
    const set_range& bags() const { return cliques().bags; }
    const std::vector<Vertex>& elimination_order() const { return cliques().order; }

    const set_range& separators() const {
        if (!m_known.separators) {
            m_separators = detail::describe_separators(*m_graph, cliques().tree);
            m_known.separators = true;
        }
        return m_separators;
    }

    triangulation<Vertex> copy() const;

private:
    friend detail::access;

    struct known_parts {
        bool fill = false;
        bool fill_edges = false;
        bool cliques = false;
        bool separators = false;
    };

    triangulation_view(detail::shared_graph<Vertex> graph,
                       const detail::triangulation_source& source)
        : m_graph(std::move(graph)), m_source(source) {}

    const detail::edge_list& fill() const {
        if (!m_known.fill) {
            m_fill.clear();
            m_source.append_fill(m_fill);
            m_sorter.sort(m_fill, m_graph->graph.size());
            m_known.fill = true;
        }
        return m_fill;
    }

    const detail::described_cliques<Vertex>& cliques() const {
        if (!m_known.cliques) {
            m_cliques.emplace(*m_graph, fill());
            m_known.cliques = true;
        }
        return *m_cliques;
    }

    detail::shared_graph<Vertex> m_graph;
    const detail::triangulation_source& m_source;
    mutable known_parts m_known;
    mutable detail::edge_list m_fill;
    mutable detail::edge_sorter m_sorter;
    mutable edge_range m_fill_edges;
    mutable std::optional<detail::described_cliques<Vertex>> m_cliques;
    mutable set_range m_separators;
};

/// The library's way into the two classes.
struct detail::access {
    template <class Vertex>
    static triangulation<Vertex> own(shared_graph<Vertex> graph, edge_list fill, int width) {
        if (!edge_sorter::is_sorted(fill)) {
            edge_sorter().sort(fill, graph->graph.size());
        }
        return {std::move(graph), std::move(fill), width};
    }

    template <class Vertex>
    static triangulation_view<Vertex> view(shared_graph<Vertex> graph,
                                           const triangulation_source& source) {
        return {std::move(graph), source};
    }

    template <class Vertex>
    static void source_moved(triangulation_view<Vertex>& view) {
        view.m_known = {};
    }

    template <class Triangulation>
    static const auto& graph(const Triangulation& t) {
        return t.m_graph;
    }

    template <class Triangulation>
    static const edge_list& fill(const Triangulation& t) {
        return t.fill();
    }

    template <class Triangulation>
    static const clique_tree& tree(const Triangulation& t) {
        return t.cliques().tree;
    }
};

template <class Vertex>
triangulation<Vertex> triangulation_view<Vertex>::copy() const {
    return detail::access::own(m_graph, fill(), width());
}

} // namespace boost_mintri

template <class Vertex>
struct std::hash<boost_mintri::triangulation<Vertex>> {
    std::size_t operator()(const boost_mintri::triangulation<Vertex>& t) const {
        return hash_value(t);
    }
};

#endif
