// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_FOREST_CURSORS_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_FOREST_CURSORS_HPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/forest_cursor.hpp>
#include <boost_mintri/detail/forest/limited_build.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// The forests of all the atoms of a plan. Threads may share it.
class forest_cursors final : public cursor_factory {
public:
    /// Makes each atom's first derivation its root. If none is left within the width, the plan says
    /// so.
    template <class Plan>
    forest_cursors(const sparse_graph& g, Plan& atoms, std::optional<int> max_width,
                   limited_build& build) {
        atoms.has_solutions = !max_width || atoms.clique_width <= *max_width;
        subgraph_cutter cutter(g);
        for (rooted_atom& atom : atoms.atoms) {
            if (!atoms.has_solutions) {
                return;
            }
            build.start_atom(m_forests.size(), atoms.atoms.size());
            const dense_graph_in<Plan> graph = cutter.dense(atom.vertices);
            m_forests.push_back(std::make_shared<atom_forest>(
                build_forest(graph, atom.root_fill, max_width, build.meter())));
            atoms.has_solutions = !m_forests.back()->empty();
            if (atoms.has_solutions && max_width && atom.root_width > *max_width) {
                const vertex_list unchanged = all_vertices(atom.vertices.size());
                const forest_cursor first(m_forests.back(), unchanged);
                atom.root_fill.clear();
                first.append_fill(atom.root_fill);
                atom.root_width = first.width();
            }
        }
    }

    const std::vector<shared_forest>& forests() const { return m_forests; }

    std::unique_ptr<cursor> make(std::size_t i, const rooted_atom& atom,
                                 std::optional<engine> /*required*/, subgraph_cutter& /*cutter*/,
                                 stop_check& /*stop*/) override {
        return std::make_unique<forest_cursor>(m_forests[i], atom.vertices);
    }

private:
    std::vector<shared_forest> m_forests;
};

} // namespace boost_mintri::detail

#endif
