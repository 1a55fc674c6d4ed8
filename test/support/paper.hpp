// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_PAPER_HPP
#define BOOST_MINTRI_TEST_SUPPORT_PAPER_HPP

#include "oracle.hpp"

#include <set>
#include <stdexcept>

namespace test {

/// The operations of Brosse, Limouzy and Mary as they are defined, with no thought of speed.
class paper {
public:
    /// The larger end comes first, so that the pairs' own order is the library's fixed order.
    using non_edge = std::pair<std::size_t, std::size_t>;
    using completion = std::set<non_edge>;

    explicit paper(const graph& g) : m_graph(g) {}

    completion all_non_edges() const {
        completion all;
        for (const auto& [u, v] : edges_of(complete(num_vertices(m_graph)))) {
            if (!edge(u, v, m_graph).second) {
                all.emplace(v, u);
            }
        }
        return all;
    }

    /// Del(F, X): takes the least removable edge of `removable` out, while there is one. Returns
    /// the edges in the order in which they went.
    std::vector<non_edge> remove_greedily(completion& f, completion removable) const {
        std::vector<non_edge> sequence;
        for (auto e = removable.begin(); e != removable.end();) {
            f.erase(*e);
            if (width_if_chordal(with(f))) {
                sequence.push_back(*e);
                removable.erase(e);
                e = removable.begin();
            } else {
                f.insert(*e++);
            }
        }
        return sequence;
    }

    completion del(completion f) const {
        remove_greedily(f, f);
        return f;
    }

    std::vector<non_edge> can(const completion& f) const {
        completion full = all_non_edges();
        completion lacking = full;
        for (const non_edge& e : f) {
            lacking.erase(e);
        }
        return remove_greedily(full, lacking);
    }

    completion flip(completion f, non_edge e) const {
        f.erase(e);
        const matrix h = with(f);
        const bits common = h[e.first] & h[e.second];
        for (const std::size_t u : members(common)) {
            for (const std::size_t v : members(common - h[u])) {
                f.emplace(std::max(u, v), std::min(u, v));
            }
        }
        return f;
    }

    completion succ(const completion& f, non_edge e) const { return del(flip(f, e)); }

    /// The edge whose Succ is Next(t, f).
    static non_edge next_flip(const completion& t, const std::vector<non_edge>& can_of_f) {
        for (const non_edge& e : can_of_f) {
            if (t.count(e) != 0) {
                return e;
            }
        }
        throw std::logic_error("there is no Next from a solution to itself");
    }

    completion parent(const completion& root, const completion& f) const {
        const std::vector<non_edge> order = can(f);
        for (completion t = root;;) {
            completion next = succ(t, next_flip(t, order));
            if (next == f) {
                return t;
            }
            t = std::move(next);
        }
    }

private:
    matrix with(const completion& f) const { return to_matrix(m_graph, {f.begin(), f.end()}); }

    graph m_graph;
};

} // namespace test

#endif
