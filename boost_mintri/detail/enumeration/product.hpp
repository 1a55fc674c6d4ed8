// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP

#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// All combinations of the atoms' triangulations, as an odometer whose first digit turns fastest.
/// An atom gets its cursor, and so its matrices, only when it first has to turn. Each has two
/// triangulations or more, so after s solutions at most log2(s) + 1 atoms have one.
template <class Cursors>
class product final : public triangulation_source {
public:
    /// Stands on the first solution: every atom's root.
    product(const sparse_graph& g, plan atoms, Cursors cursors, stop_check& stop)
        : m_plan(std::move(atoms)), m_factory(std::move(cursors)), m_cutter(g), m_stop(stop),
          m_at_root_from(m_plan.atoms.size() + 1, {0, m_plan.clique_width}) {
        for (std::size_t i = m_plan.atoms.size(); i-- > 0;) {
            const rooted_atom& atom = m_plan.atoms[i];
            m_at_root_from[i] = {m_at_root_from[i + 1].fill_size + atom.root_fill.size(),
                                 std::max(m_at_root_from[i + 1].width, atom.root_width)};
        }
    }

    search_event advance() {
        for (; m_turning < m_plan.atoms.size(); ++m_turning) {
            if (m_turning == m_cursors.size()) {
                const rooted_atom& atom = m_plan.atoms[m_turning];
                m_cursors.push_back(m_factory.make(m_cutter.dense(atom.vertices), atom, m_stop));
            }
            const search_event event = m_cursors[m_turning]->advance();
            if (event == search_event::solution_found) {
                m_turning = 0;
            }
            if (event != search_event::finished) {
                return event;
            }
        }
        return search_event::finished;
    }

    /// After `node_expanded`: the node's depth in its atom's tree.
    std::size_t depth() const { return m_cursors[m_turning]->depth(); }

    std::size_t fill_size() const override {
        std::size_t total = m_at_root_from[m_cursors.size()].fill_size;
        for (const auto& digit : m_cursors) {
            total += digit->fill_size();
        }
        return total;
    }

    int width() const override {
        int widest = m_at_root_from[m_cursors.size()].width;
        for (const auto& digit : m_cursors) {
            widest = std::max(widest, digit->width());
        }
        return widest;
    }

    void append_fill(edge_list& edges) const override {
        for (const auto& digit : m_cursors) {
            digit->append_fill(edges);
        }
        for (std::size_t i = m_cursors.size(); i < m_plan.atoms.size(); ++i) {
            m_plan.atoms[i].append_root_fill(edges);
        }
    }

private:
    struct totals {
        std::size_t fill_size;
        int width;
    };

    plan m_plan;
    Cursors m_factory;
    subgraph_cutter m_cutter;
    stop_check& m_stop;
    std::vector<totals> m_at_root_from; // over the roots of the atoms from this one on
    std::vector<std::unique_ptr<cursor>> m_cursors;
    std::size_t m_turning = 0;
};

} // namespace boost_mintri::detail

#endif
