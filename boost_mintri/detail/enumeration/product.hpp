// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/enumeration/engines.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// All combinations of the atoms' triangulations, as an odometer whose first digit turns fastest.
/// An atom gets its cursor, and so its matrices, only when it first has to turn. Each has two
/// triangulations or more, so after s solutions at most log2(s) + 1 atoms have one.
class product final : public triangulation_source {
public:
    /// Stands on the first solution: every atom's root.
    BOOST_MINTRI_DECL product(prepared_graph prepared, run_control& control);
    BOOST_MINTRI_DECL ~product() override;

    const planned_graph& planned() const { return *m_prepared.planned; }
    bool has_solutions() const { return m_plan.has_solutions; }

    BOOST_FORCEINLINE search_event advance() {
        if (m_fastest != nullptr) {
            const search_event event = m_fastest->advance();
            if (event != search_event::finished) {
                return event;
            }
            set_turning(1);
        }
        return carry();
    }

    /// After `node_expanded`: the node's depth in its atom's tree.
    std::size_t depth() const { return m_cursors[m_turning]->depth(); }
    void steer(bool prunes) { m_cursors[m_turning]->steer(prunes); }

    BOOST_MINTRI_DECL std::size_t fill_size() const override;
    BOOST_MINTRI_DECL int width() const override;
    BOOST_MINTRI_DECL void append_fill(edge_list& edges) const override;
    BOOST_MINTRI_DECL void append_fill_changes(edge_list& edges, bool afresh) const override;
    BOOST_MINTRI_DECL void list_moved(vertex_list& atoms, bool afresh) const override;
    BOOST_MINTRI_DECL bool write_tree(std::size_t atom, atom_tree& tree) const override;

    // The next three need resumable cursors.

    BOOST_MINTRI_ON_DEMAND work_unit save() const;

    /// Returns whether an atom has changed its engine, which makes it another source to its reader.
    BOOST_MINTRI_ON_DEMAND bool restore(const work_unit& unit);

    /// Gives away up to `most` parts of the round of the last digit that turns. If that cannot be
    /// split, it gives away all the rest of that round, and freezes the digit.
    BOOST_MINTRI_ON_DEMAND std::vector<work_unit> split(std::size_t most);

private:
    /// The cursor of the plan's i-th atom, which is made if need be.
    BOOST_MINTRI_DECL cursor& digit(std::size_t i, std::optional<engine> required = std::nullopt);
    BOOST_MINTRI_DECL search_event carry();

    resumable_cursor& resumable(std::size_t i) const {
        return static_cast<resumable_cursor&>(*m_cursors[i]);
    }

    static std::size_t largest_bag(const rooted_atom& atom) {
        return static_cast<std::size_t>(std::ptrdiff_t{atom.root_width} + 1);
    }

    void set_turning(std::size_t i) {
        m_turning = i;
        m_fastest = i == 0 && m_frozen_from > 0 ? m_cursors[0].get() : nullptr;
    }

    prepared_graph m_prepared;
    const plan& m_plan;
    std::unique_ptr<subgraph_cutter> m_cutter;
    run_control& m_control;
    std::vector<std::unique_ptr<cursor>> m_cursors; // by atom
    vertex_list m_moving;                           // the atoms that have one

    // Over the roots of the atoms without a cursor, and the cliques.
    std::size_t m_resting_fill = 0;
    std::vector<std::size_t> m_resting_with_bag; // how many have a largest bag of each size

    std::size_t m_frozen_from; // these digits do not turn
    std::size_t m_turning = 0;
    cursor* m_fastest = nullptr;             // the first digit, while it is the one to turn
    mutable std::size_t m_last_moved = 0;    // no later digit has, since `list_moved`
    mutable std::size_t m_last_refilled = 0; // likewise since `append_fill_changes`
    mutable std::size_t m_followed = 0;      // how many were moving at that call
};

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/enumeration/product.ipp>
#endif

#endif
