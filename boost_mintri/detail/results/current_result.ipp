// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_CURRENT_RESULT_IPP
#define BOOST_MINTRI_DETAIL_RESULTS_CURRENT_RESULT_IPP

#include <boost_mintri/detail/results/current_result.hpp>
#include <boost_mintri/detail/results/tree_assembly.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <memory>
#include <utility>

namespace boost_mintri::detail {

current_result::current_result() = default;
current_result::~current_result() = default;

void current_result::show(const planned_graph& g, const triangulation_source& source) {
    show_unfrozen(g, source);
    m_frozen_fill = g.atoms().frozen_fill;
    m_read_frozen_fill = [](current_result& self) {
        return fill_of(self.tree(), self.m_graph->bare_graph(), self.fill_size());
    };
}

void current_result::show_unfrozen(const planned_graph& g, const triangulation_source& source) {
    m_graph = &g;
    m_source = &source;
    m_frozen_fill = 0;
    m_is_broken = true;
    m_fill.forget();
    source_moved();
}

const edge_list& current_result::fill() {
    if (!m_known.fill) {
        m_frozen_fill > 0 ? m_fill.assign(m_read_frozen_fill(*this))
                          : m_fill.follow(*m_source, m_graph->graph().size());
        BOOST_ASSERT(m_fill.edges().size() == fill_size());
        m_known.fill = true;
    }
    return m_fill.edges();
}

void current_result::start_assembly() {
    auto fresh = std::make_unique<tree_assembly>(*m_graph);
    // The gap tells the view to start afresh.
    fresh->follow(m_assembly ? m_assembly->edit().serial + 1 : 1);
    m_assembly = std::move(fresh);
}

const tree_edit& current_result::edit() {
    if (!m_known.bags) {
        if (BOOST_UNLIKELY(std::exchange(m_is_broken, true))) {
            start_assembly();
        }
        m_assembly->update(*m_source);
        m_is_broken = m_assembly->is_wasteful();
        m_known.bags = true;
    }
    return m_assembly->edit();
}

const rooted_tree& current_result::links() {
    if (!m_known.bags) {
        edit();
    }
    return m_assembly->links();
}

const clique_tree& current_result::tree() {
    edit();
    return m_assembly->tree();
}

owned_result current_result::own() {
    return {tree(), width(), fill_size(), {}};
}

owned_result result_of(const planned_graph& g, const triangulation_source& source) {
    tree_assembly assembly(g);
    assembly.update(source);
    return {assembly.tree(), source.width(), source.fill_size() + g.atoms().frozen_fill, {}};
}

owned_result root_of(const planned_graph& g) {
    owned_result root{g.layout().resting, g.atoms().clique_width, g.atoms().frozen_fill, {}};
    for (const rooted_atom& atom : g.atoms().atoms) {
        root.width = std::max(root.width, atom.root_width);
        root.fill_size += atom.edge_count(atom.root_fill);
    }
    return root;
}

} // namespace boost_mintri::detail

#endif
