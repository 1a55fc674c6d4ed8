// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_IPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_IPP

#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/graph/subgraphs.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

product::product(prepared_graph prepared, run_control& control)
    : m_prepared(std::move(prepared)), m_plan(m_prepared.planned->atoms()),
      m_cutter(std::make_unique<subgraph_cutter>(m_prepared.planned->graph())), m_control(control),
      m_cursors(m_plan.atoms.size()),
      m_resting_with_bag(static_cast<std::size_t>(m_plan.clique_width + 2)),
      m_frozen_from(m_plan.atoms.size()) {
    ++m_resting_with_bag.back();
    for (const rooted_atom& atom : m_plan.atoms) {
        m_resting_fill += atom.edge_count(atom.root_fill);
        m_resting_with_bag.resize(std::max(m_resting_with_bag.size(), largest_bag(atom) + 1));
        ++m_resting_with_bag[largest_bag(atom)];
    }
}

product::~product() = default;

cursor& product::digit(std::size_t i, std::optional<engine> required) {
    const rooted_atom& atom = m_plan.atoms[i];
    if (!m_cursors[i]) {
        std::unique_ptr<cursor> made = m_prepared.cursors(i, atom, required, *m_cutter, m_control);
        m_moving.push_back(static_cast<vertex>(i));
        m_cursors[i] = std::move(made);
        m_resting_fill -= atom.edge_count(atom.root_fill);
        --m_resting_with_bag[largest_bag(atom)];
        while (m_resting_with_bag.back() == 0) {
            m_resting_with_bag.pop_back();
        }
    }
    return *m_cursors[i];
}

search_event product::carry() {
    for (; m_turning < m_frozen_from; ++m_turning) {
        m_last_moved = std::max(m_last_moved, m_turning);
        m_last_refilled = std::max(m_last_refilled, m_turning);
        set_sole_mover(nullptr);
        const search_event event = digit(m_turning).advance();
        if (event == search_event::solution_found) {
            set_turning(0);
        }
        if (event != search_event::finished) {
            return event;
        }
    }
    return search_event::finished;
}

std::size_t product::fill_size() const {
    std::size_t total = m_resting_fill;
    for (const vertex i : m_moving) {
        total += m_cursors[i]->fill_size();
    }
    return total;
}

int product::width() const {
    int widest = static_cast<int>(m_resting_with_bag.size()) - 2;
    for (const vertex i : m_moving) {
        widest = std::max(widest, m_cursors[i]->width());
    }
    return widest;
}

void product::append_fill(edge_list& edges) const {
    for (std::size_t i = 0; i < m_cursors.size(); ++i) {
        m_cursors[i] ? m_cursors[i]->append_fill(edges)
                     : m_plan.atoms[i].append_edges(m_plan.atoms[i].root_fill, edges);
    }
}

void product::append_fill_changes(edge_list& edges, bool afresh) const {
    if (afresh) {
        m_followed = 0;
        for (const rooted_atom& atom : m_plan.atoms) {
            atom.append_edges(atom.root_fill, edges);
        }
    }
    for (std::size_t k = 0; k < m_moving.size(); ++k) {
        const vertex i = m_moving[k];
        if (k >= m_followed) { // its root's fill goes
            m_plan.atoms[i].append_edges(m_plan.atoms[i].root_fill, edges);
        }
        if (k >= m_followed || i <= m_last_refilled) {
            m_cursors[i]->append_fill_changes(edges, k >= m_followed);
        }
    }
    m_followed = m_moving.size();
    m_last_refilled = 0;
}

void product::list_moved(vertex_list& atoms, bool afresh) const {
    for (const vertex i : m_moving) {
        if (afresh || i <= m_last_moved) {
            atoms.push_back(i);
        }
    }
    m_last_moved = 0;
    set_sole_mover(m_cursors.empty() ? nullptr : m_cursors[0].get());
}

bool product::write_tree(std::size_t atom, atom_tree& tree) const {
    BOOST_ASSERT(m_cursors[atom]);
    return m_cursors[atom]->write_tree(tree);
}

BOOST_MINTRI_ON_DEMAND work_unit product::save() const {
    work_unit unit{m_frozen_from, m_turning, false, {}};
    for (const vertex i : m_moving) {
        unit.digits.push_back({i, {resumable(i).kind(), resumable(i).save()}});
    }
    return unit;
}

BOOST_MINTRI_ON_DEMAND bool product::restore(const work_unit& unit) {
    bool has_new_engine = false;
    m_last_moved = m_last_refilled = m_cursors.size();
    set_sole_mover(nullptr);
    std::vector<bool> is_saved(m_cursors.size());
    for (const auto& saved : unit.digits) {
        is_saved[saved.first] = true;
    }
    for (const vertex i : m_moving) {
        if (!is_saved[i]) {
            resumable(i).restore({});
        }
    }
    for (const auto& [i, state] : unit.digits) {
        digit(i, state.kind);
        if (resumable(i).kind() != state.kind) {
            has_new_engine = true;
            m_cursors[i] = m_prepared.cursors(i, m_plan.atoms[i], state.kind, *m_cutter, m_control);
        }
        resumable(i).kind() == state.kind ? resumable(i).restore(state.numbers)
                                          : refuse_cursor_state();
    }
    m_frozen_from = unit.frozen_from;
    set_turning(unit.turning);
    return has_new_engine;
}

BOOST_MINTRI_ON_DEMAND std::vector<work_unit> product::split(std::size_t most) {
    if (most == 0 || m_turning >= m_frozen_from) {
        return {};
    }
    const std::size_t last = m_frozen_from - 1;
    digit(last);
    work_unit pattern = save();
    pattern.turning = last;
    drop_if(pattern.digits, [&](const auto& saved) { return saved.first <= last; });
    std::vector<std::vector<std::uint64_t>> rests = resumable(last).split(most);
    if (rests.empty() && m_turning < last) {
        rests.push_back(resumable(last).save());
        m_frozen_from = last;
    }
    std::vector<work_unit> parts(rests.size(), pattern);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        parts[i].digits.push_back({last, {resumable(last).kind(), std::move(rests[i])}});
    }
    return parts;
}

} // namespace boost_mintri::detail

#endif
