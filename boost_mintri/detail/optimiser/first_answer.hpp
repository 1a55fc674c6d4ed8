// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_FIRST_ANSWER_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_FIRST_ANSWER_HPP

#include <boost_mintri/detail/chordal/column_counts.hpp>
#include <boost_mintri/detail/optimiser/search_clock.hpp>
#include <boost_mintri/detail/optimiser/showcase.hpp>
#include <boost_mintri/detail/starts/forced_cliques.hpp>
#include <boost_mintri/detail/starts/graph_start.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace boost_mintri::detail {

/// The triangulation that a large graph has before it is split into atoms, which takes as long
/// again.
class first_answer : boost::noncopyable {
public:
    /// A small graph has none.
    first_answer(std::shared_ptr<const sparse_graph> g, run_control& control)
        : m_graph(std::move(g)), m_start(*m_graph, true, control), m_control(control) {
        if (m_start.has_whole()) {
            m_planned = std::make_shared<planned_graph>(m_graph, m_start.whole());
        }
    }

    /// Null without one.
    const shared_plan& planned() const { return m_planned; }
    const clique_tree& tree() const { return m_planned->layout().resting; }
    bool is_chordal() const { return m_planned->atoms().frozen_fill == 0; }

    /// Whether the atoms start from their parts of it, so that they hold nothing cheaper at first.
    bool is_the_root() { return m_planned && m_start.is_whole_the_root(); }

    std::size_t atom_count() { return m_start.searched().size(); }
    sparse_plan atoms() { return m_start.rooted({}, max_dense_atom); }

    /// Whether its bags are far larger than those of this answer.
    bool is_careless(const vertex_list& position) const {
        return m_planned && column_counts(*m_graph, positions_in(position), m_control).width() >=
                                2 * m_planned->atoms().clique_width + 64;
    }

    /// The vast bags of a careless order can take minutes to make minimal. That is spared where it
    /// is sure to gain nothing on this answer, which costs so much.
    bool beats_order(const vertex_list& position, const built_in_cost& model,
                     const built_in_cost::number& cost) {
        return order_forces(
            *m_graph, position, m_control, [&](const vertex_list& clique, std::size_t fill) {
                bool is_dearer = model.counts_fill() && fill >= cost;
                if (!model.counts_fill()) {
                    succeeds_within(10'000'000, m_control, m_control.memory(),
                                    [&](run_control& attempt) {
                                        is_dearer = !model.fits(clique, cost - 1, attempt);
                                    });
                }
                return is_dearer;
            });
    }

private:
    std::shared_ptr<const sparse_graph> m_graph;
    graph_start m_start;
    run_control& m_control;
    shared_plan m_planned;
};

} // namespace boost_mintri::detail

#endif
