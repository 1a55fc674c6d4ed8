// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_STARTS_MESH_CUTTER_HPP
#define BOOST_MINTRI_DETAIL_STARTS_MESH_CUTTER_HPP

#include <boost_mintri/detail/random.hpp>
#include <boost_mintri/detail/starts/vertex_cut.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Finds light separators in two ways. The fronts of a search are the best on a lattice, where they
/// run along its diagonals. Coarser and coarser graphs suit the meshes that have no such order.
class mesh_cutter {
public:
    mesh_cutter(double evenness, random_engine& random, run_control& control)
        : m_evenness(evenness), m_random(random), m_control(control) {}

    double cost(const vertex_cut& cut) const { return cut.weights.cost(m_evenness); }

    /// The first search starts at the last vertex. The others start in turn where the one before
    /// has ended, and anywhere. Of just two fronts, only the cheaper is improved.
    vertex_cut by_fronts(const mesh_piece& g, unsigned searches) {
        vertex root = g.size() - 1;
        vertex_cut best = front_cut(g, root, m_evenness, m_control);
        if (searches == 2) {
            keep_cheaper(best, front_cut(g, root, m_evenness, m_control));
            return shifted(g, std::move(best));
        }
        best = shifted(g, std::move(best));
        for (unsigned i = 1; i < searches; ++i) {
            root = i % 2 == 1 ? root : static_cast<vertex>(random_below(g.size(), m_random));
            keep_cheaper(best, shifted(g, front_cut(g, root, m_evenness, m_control)));
        }
        return best;
    }

    /// It coarsens so many times over from where the graph is a thirtieth of its size.
    vertex_cut by_levels(const mesh_piece& g, unsigned tries) {
        return from_coarser(g, tries, g.size() / 30);
    }

    void keep_cheaper(vertex_cut& best, vertex_cut other) const {
        if (cost(other) < cost(best)) {
            best = std::move(other);
        }
    }

private:
    static constexpr vertex coarsest = 60;

    vertex_cut shifted(const mesh_piece& g, vertex_cut cut) {
        cut_shifter(g, cut, m_evenness, m_control).run();
        return cut;
    }

    // NOLINTNEXTLINE(misc-no-recursion): each level is at least a tenth smaller
    vertex_cut from_coarser(const mesh_piece& g, unsigned tries, vertex fork_size) {
        if (g.size() <= coarsest) {
            return by_fronts(g, 3);
        }
        if (tries > 1 && g.size() <= std::max(fork_size, 4 * coarsest)) {
            vertex_cut best = from_coarser(g, 1, 0);
            while (--tries > 0) {
                keep_cheaper(best, from_coarser(g, 1, 0));
            }
            return best;
        }
        const named_piece next =
            coarser(g, 2 + 2 * g.total_weight() / coarsest, m_random(), m_control);
        if (next.piece.size() > g.size() - g.size() / 10) {
            return by_fronts(g, 2);
        }
        const vertex_cut rough = from_coarser(next.piece, tries, fork_size);
        vertex_cut cut{std::vector<side>(g.size()), rough.weights};
        for (vertex v = 0; v < g.size(); ++v) {
            cut.sides[v] = rough.sides[next.names[v]];
        }
        return shifted(g, std::move(cut));
    }

    double m_evenness;
    random_engine& m_random;
    run_control& m_control;
};

} // namespace boost_mintri::detail

#endif
