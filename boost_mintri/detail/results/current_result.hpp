// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_CURRENT_RESULT_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_CURRENT_RESULT_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/results/fill_follower.hpp>
#include <boost_mintri/detail/results/owned_result.hpp>
#include <boost_mintri/detail/results/planned_graph.hpp>
#include <boost_mintri/detail/results/tree_edit.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <memory>

namespace boost_mintri::detail {

class tree_assembly;

/// The triangulation that a source stands on, in the library's numbers. It computes only what is
/// asked, once for each place that the source comes to.
class current_result : boost::noncopyable {
public:
    /// Which forms are up to date. The last four are those of the one view that describes it.
    struct alignas(8) known_forms {
        bool fill = false;
        bool bags = false;

        bool described_fill = false;
        bool described_bags = false;
        bool described_order = false;
        bool described_separators = false;
    };

    BOOST_MINTRI_DECL current_result();
    BOOST_MINTRI_DECL ~current_result();

    /// Both must live for as long as it is read.
    BOOST_MINTRI_DECL void show(const planned_graph& g, const triangulation_source& source);

    /// Likewise for a plan without frozen fill. A program that calls only this, and reads no bags,
    /// compiles none of the code for trees.
    BOOST_MINTRI_DECL void show_unfrozen(const planned_graph& g,
                                         const triangulation_source& source);

    void source_moved() { m_known = {}; }
    known_forms& known() { return m_known; }

    int width() const { return m_source->width(); }
    std::size_t fill_size() const {
        return m_known.fill ? m_fill.edges().size() : m_source->fill_size() + m_frozen_fill;
    }

    /// Sorted.
    BOOST_MINTRI_DECL const edge_list& fill();
    BOOST_MINTRI_DECL const rooted_tree& links();
    BOOST_MINTRI_DECL const clique_tree& tree();
    const vertex_sets& bags() { return tree().bags; }
    BOOST_MINTRI_DECL owned_result own();

    /// How the latest bags differ from those before.
    BOOST_MINTRI_DECL const tree_edit& edit();

private:
    BOOST_MINTRI_DECL void start_assembly();

    known_forms m_known;
    const planned_graph* m_graph = nullptr;
    const triangulation_source* m_source = nullptr;
    std::size_t m_frozen_fill = 0;
    edge_list (*m_read_frozen_fill)(current_result&) = nullptr;
    fill_follower m_fill;
    std::unique_ptr<tree_assembly> m_assembly;
    bool m_is_broken = true; // the assembly is missing, of another source, wasteful, or has thrown
};

/// What a source stands on, for one that is read just once.
BOOST_MINTRI_DECL owned_result result_of(const planned_graph& g,
                                         const triangulation_source& source);

/// With every atom at its root.
BOOST_MINTRI_DECL owned_result root_of(const planned_graph& g);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/results/current_result.ipp>
#endif

#endif
