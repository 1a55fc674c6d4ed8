// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_PRODUCT_HPP

#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/plan.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Makes the cursors of one enumeration.
class cursor_factory : boost::noncopyable {
public:
    virtual ~cursor_factory() = default;

    /// For `atom`, which is the plan's i-th. A saved position says which engine is `required`.
    virtual std::unique_ptr<cursor> make(std::size_t i, const rooted_atom& atom,
                                         std::optional<engine> required, subgraph_cutter& cutter,
                                         stop_check& stop) = 0;
};

/// All combinations of the atoms' triangulations, as an odometer whose first digit turns fastest.
/// An atom gets its cursor, and so its matrices, only when it first has to turn. Each has two
/// triangulations or more, so after s solutions at most log2(s) + 1 atoms have one.
class product final : public triangulation_source {
public:
    /// Stands on the first solution: every atom's root.
    product(const sparse_graph& g, const plan& atoms, cursor_factory& factory, stop_check& stop)
        : m_plan(atoms), m_factory(factory), m_cutter(g), m_stop(stop),
          m_cursors(atoms.atoms.size()),
          m_resting_with_bag(static_cast<std::size_t>(atoms.clique_width + 2)),
          m_frozen_from(atoms.atoms.size()) {
        ++m_resting_with_bag.back();
        for (const rooted_atom& atom : atoms.atoms) {
            m_resting_fill += atom.root_fill.size();
            m_resting_with_bag.resize(std::max(m_resting_with_bag.size(), largest_bag(atom) + 1));
            ++m_resting_with_bag[largest_bag(atom)];
        }
    }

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

    /// The cursor of the plan's i-th atom, which is made if need be.
    cursor& digit(std::size_t i, std::optional<engine> required = std::nullopt) {
        const rooted_atom& atom = m_plan.atoms[i];
        if (!m_cursors[i]) {
            m_cursors[i] = m_factory.make(i, atom, required, m_cutter, m_stop);
            m_moving.push_back(i);
            m_resting_fill -= atom.root_fill.size();
            --m_resting_with_bag[largest_bag(atom)];
            while (m_resting_with_bag.back() == 0) {
                m_resting_with_bag.pop_back();
            }
        }
        return *m_cursors[i];
    }

    std::size_t fill_size() const override {
        std::size_t total = m_resting_fill;
        for (const std::size_t i : m_moving) {
            total += m_cursors[i]->fill_size();
        }
        return total;
    }

    int width() const override {
        int widest = static_cast<int>(m_resting_with_bag.size()) - 2;
        for (const std::size_t i : m_moving) {
            widest = std::max(widest, m_cursors[i]->width());
        }
        return widest;
    }

    void append_fill(edge_list& edges) const override {
        for (std::size_t i = 0; i < m_cursors.size(); ++i) {
            m_cursors[i] ? m_cursors[i]->append_fill(edges)
                         : m_plan.atoms[i].append_root_fill(edges);
        }
    }

    // The next three need resumable cursors.

    work_unit save() const {
        work_unit unit{m_frozen_from, m_turning, false, {}};
        for (const std::size_t i : m_moving) {
            unit.digits.push_back({i, {resumable(i).kind(), resumable(i).save()}});
        }
        return unit;
    }

    void restore(const work_unit& unit) {
        for (const std::size_t i : m_moving) {
            if (std::none_of(unit.digits.begin(), unit.digits.end(),
                             [&](const auto& saved) { return saved.first == i; })) {
                resumable(i).restore({});
            }
        }
        for (const auto& [i, state] : unit.digits) {
            digit(i, state.kind);
            if (resumable(i).kind() != state.kind) {
                m_cursors[i] = m_factory.make(i, m_plan.atoms[i], state.kind, m_cutter, m_stop);
            }
            resumable(i).kind() == state.kind ? resumable(i).restore(state.numbers)
                                              : refuse_cursor_state();
        }
        m_frozen_from = unit.frozen_from;
        set_turning(unit.turning);
    }

    /// Gives away up to `most` parts of the round of the last digit that turns. If that cannot be
    /// split, it gives away all the rest of that round, and freezes the digit.
    std::vector<work_unit> split(std::size_t most) {
        if (most == 0 || m_turning >= m_frozen_from) {
            return {};
        }
        const std::size_t last = m_frozen_from - 1;
        digit(last);
        work_unit pattern = save();
        pattern.turning = last;
        pattern.digits.erase(std::remove_if(pattern.digits.begin(), pattern.digits.end(),
                                            [&](const auto& saved) { return saved.first <= last; }),
                             pattern.digits.end());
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

private:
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

    BOOST_NOINLINE search_event carry() {
        for (; m_turning < m_frozen_from; ++m_turning) {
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

    const plan& m_plan;
    cursor_factory& m_factory;
    subgraph_cutter m_cutter;
    stop_check& m_stop;
    std::vector<std::unique_ptr<cursor>> m_cursors; // by atom
    std::vector<std::size_t> m_moving;              // the atoms that have one

    // Over the roots of the atoms without a cursor, and the cliques.
    std::size_t m_resting_fill = 0;
    std::vector<std::size_t> m_resting_with_bag; // how many have a largest bag of each size

    std::size_t m_frozen_from; // these digits do not turn
    std::size_t m_turning = 0;
    cursor* m_fastest = nullptr; // the first digit, while it is the one to turn
};

} // namespace boost_mintri::detail

#endif
