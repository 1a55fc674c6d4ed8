// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_GRAPH_FINDINGS_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_GRAPH_FINDINGS_HPP

#include <boost_mintri/detail/enumeration/engines.hpp>
#include <boost_mintri/detail/enumeration/forest_cursor.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>
#include <boost_mintri/detail/optimiser/added_flips.hpp>
#include <boost_mintri/detail/optimiser/atom_findings.hpp>
#include <boost_mintri/detail/optimiser/contraction_bound.hpp>
#include <boost_mintri/detail/optimiser/effort.hpp>
#include <boost_mintri/detail/optimiser/listed_forest.hpp>
#include <boost_mintri/detail/optimiser/search_plan.hpp>
#include <boost_mintri/detail/starts/roots.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The derivations of a forest, counted no further than `enough`.
inline std::size_t count_up_to(std::size_t enough, const shared_forest& forest,
                               const rooted_atom& atom) {
    forest_cursor odometer(forest, atom);
    std::size_t count = 1;
    while (count < enough && odometer.advance() == search_event::solution_found) {
        ++count;
    }
    return count;
}

/// One of the dense atoms, or one of the large.
struct atom_place {
    std::size_t index;
    bool is_large;
};

/// The findings on all the atoms of a graph.
class graph_findings : boost::noncopyable {
public:
    /// Starts from the roots of the plan, and from those within a user's order if there is one. The
    /// runners-up get about `bytes`.
    graph_findings(const std::shared_ptr<const sparse_graph>& g, sparse_plan atoms,
                   const plan_options& start, std::size_t wanted, std::size_t bytes,
                   run_control& control)
        : m_plan(g, std::move(atoms)), m_wanted(wanted), m_bytes(bytes),
          m_atoms(m_plan.atoms().size()) {
        std::size_t bytes_each = 256;
        for (std::size_t i = 0; i < size(); ++i) {
            start_atom(i, start, control);
            bytes_each += 24 * atom(i).root_fill.size() +
                          atom(i).size() * static_cast<std::size_t>(96 + 2 * atom(i).root_width);
        }
        for (const sparse_atom& atom : large()) {
            m_large_members.push_back(atom.tree.bags.member_count());
            bytes_each += 8 * m_large_members.back();
            if (!start.root_position.empty()) {
                m_given.push_back(minimal_within(
                    atom.graph, order_of_classes(atom, start.root_position), control));
            }
        }
        m_room = wanted;
        limit_room(bytes / bytes_each);
    }

    /// Of the dense atoms and windows.
    std::size_t size() const { return m_atoms.size(); }
    std::size_t wanted() const { return m_wanted; }

    /// How many fills of an atom may be kept.
    std::size_t room() const { return m_room; }

    void limit_room(std::size_t most) {
        m_room = std::min(m_room, std::max<std::size_t>(most, 1));
        m_has_dropped = m_has_dropped || m_room < m_wanted;
    }

    const shared_plan& planned() { return m_plan.planned(); }
    std::size_t vertex_count() { return m_plan.cutter().graph().size(); }
    const vertex_sets& cliques() const { return m_plan.cliques(); }
    int clique_width() const { return m_plan.clique_width(); }
    const rooted_atom& atom(std::size_t i) const { return m_plan.atoms()[i]; }
    atom_findings& operator[](std::size_t i) { return m_atoms[i]; }

    const merged_vertices& classes(atom_place place) const {
        return place.is_large ? static_cast<const merged_vertices&>(large()[place.index])
                              : atom(place.index);
    }

    subgraph_cutter& cutter() { return m_plan.cutter(); }
    weighted_graph weighted(std::size_t i) { return m_plan.cutter().weighted(atom(i)); }
    dense_graph dense(std::size_t i) { return m_plan.cutter().dense(atom(i).vertices); }
    sparse_graph sparse(std::size_t i) { return m_plan.cutter().sparse(atom(i).vertices); }

    clique_tree tree_with(std::size_t i, const edge_list& fill) {
        return tree_of(dense(i).with_edges(fill));
    }

    /// Of a minimal triangulation within the fill of `order`.
    edge_list fill_within(std::size_t i, const vertex_list& order, run_control& control) {
        return sorted_fill(minimal_within(sparse(i), order, control), dense(i));
    }

    const std::vector<sparse_atom>& large() const { return m_plan.large(); }

    /// A large atom's triangulation within the user's order, if there is one.
    const clique_tree* given_tree(std::size_t i) const {
        return m_given.empty() ? nullptr : &m_given[i];
    }

    clique_tree exchange_tree(std::size_t i, clique_tree tree) {
        expect_members(i, tree.bags.member_count());
        return m_plan.exchange_tree(i, std::move(tree));
    }

    /// The size of the tree that a large atom is going to get.
    void expect_members(std::size_t i, std::size_t count) { m_large_members[i] = count; }

    bool is_partial() const { return m_plan.is_partial(); }

    /// Each further call opens larger ones. False if there can be none.
    bool open_windows(run_control& control) {
        if (!can_open_windows()) {
            return false;
        }
        const clock::time_point start = clock::now();
        m_plan.open_windows(m_window_size, control);
        m_opening_time = clock::now() - start;
        m_window_size *= 4;
        m_atoms.resize(m_plan.first_window());
        for (std::size_t i = size(); i < m_plan.atoms().size(); ++i) {
            edge_sorter().sort(m_atoms.emplace_back().fills.emplace_back(atom(i).root_fill),
                               atom(i).size());
            m_atoms.back().essential = 1;
        }
        return true;
    }

    bool all_exact() const {
        return !is_partial() &&
               std::all_of(m_atoms.begin(), m_atoms.end(),
                           [](const atom_findings& known) { return known.exact != nullptr; });
    }

    /// The vertices of the dense atoms, and their longest fills.
    double dense_size() const {
        std::size_t total = 1;
        for (std::size_t i = 0; i < size(); ++i) {
            std::size_t longest = 0;
            for (const edge_list& fill : m_atoms[i].fills) {
                longest = std::max(longest, fill.size());
            }
            total += atom(i).size() + longest;
        }
        return static_cast<double>(total);
    }

    /// The vertices in the bags of the large ones.
    double large_size() const {
        return static_cast<double>(
            std::accumulate(m_large_members.begin(), m_large_members.end(), std::size_t{0}));
    }

    int least_width() const {
        int bound = std::max(clique_width(), large().empty() ? -1 : m_large_bound);
        for (const atom_findings& known : m_atoms) {
            bound = std::max(bound, known.least_width);
        }
        return bound;
    }

    /// No triangulation that the forests lack is narrower.
    int unlisted_width() const {
        int bound = is_partial() ? 0 : std::numeric_limits<int>::max();
        for (const atom_findings& known : m_atoms) {
            bound = known.exact ? bound : std::min(bound, m_has_dropped ? 0 : known.unlisted_width);
        }
        return std::max(bound, least_width());
    }

    /// Bounds the atoms that were too large for that at the start, each in up to `time`. One that
    /// needs more is bounded by a part of it.
    void bound_by_contraction(effort& budget, double time) {
        const auto bound = [&](atom_place place) {
            const auto [members, found] = contraction_bound(classes(place), cutter(), budget, time);
            raise_bound(place, members, found);
        };
        for (std::size_t i = 0; i < size(); ++i) {
            if (atom(i).total_weight() > largest_bounded_at_once && atom(i).root_width > 2) {
                bound({i, false});
            }
        }
        for (std::size_t i = 0; i < large().size(); ++i) {
            if (width_of(large()[i].tree) > 2 || !large()[i].twins.empty()) {
                bound({i, true});
            }
        }
    }

    /// The minor is of the graph on `members`. Those may reach beyond a large atom.
    void raise_bound(atom_place place, const vertex_list& members, const shown_bound& bound) {
        if (place.is_large) {
            m_large_bound = std::max(m_large_bound, bound.width);
        } else {
            m_atoms[place.index].raise_width_to(bound.width);
        }
        if (bound.width > m_minor_width) {
            m_minor_width = bound.width;
            const vertex_sets sets = bound.minor.sets();
            m_minor = {};
            for (vertex i = 0; i < sets.size(); ++i) {
                m_minor.push_back(lift(sets[i].list(), members));
            }
        }
    }

    /// The sets of a minor that is as wide as `least_width()`. A clique, or an atom that a forest
    /// has bounded, is its own.
    vertex_sets widest_minor() {
        const int width = least_width();
        if (m_minor_width >= width && clique_width() < width) {
            return m_minor;
        }
        if (clique_width() == width) {
            return singletons(largest_of(m_plan.cliques()));
        }
        for (std::size_t i = 0; i < size(); ++i) {
            if (m_atoms[i].least_width == width) {
                return singletons(atom(i).all_members());
            }
        }
        return singletons(large()[0].all_members());
    }

    /// Far from its lower bound, an atom of this size has too many separators for any forest.
    bool is_hopeless(std::size_t i, int width) const {
        return atom(i).size() > 256 && width > 20 && width > 2 * m_atoms[i].least_width;
    }

    bool is_hopeless(std::size_t i) const { return is_hopeless(i, atom(i).root_width); }

    void build_whole_forest(std::size_t i, build_meter& meter) {
        const edge_list first = m_atoms[i].fills[0]; // a pause may change the list
        m_atoms[i].exact =
            std::make_shared<atom_forest>(build_forest(weighted(i), first, std::nullopt, meter));
    }

    /// Makes sure that the atoms combine to as many as are wanted, if the graph has that many and
    /// there is room. False if the windows for that could not be opened before the `deadline`.
    bool top_up(run_control& control, const std::optional<clock::time_point>& deadline) {
        while (is_partial() && !top_up_atoms(m_room, control) && can_open_windows()) {
            if (deadline && !has_time_for_windows(*deadline)) {
                return false;
            }
            open_windows(control);
        }
        top_up_atoms(m_wanted, control);
        return true;
    }

    /// Once `control` has a reason to stop, they get only the essential fills.
    forest_list forests(const run_control& control) {
        forest_list result;
        for (std::size_t i = 0; i < size(); ++i) {
            result.push_back(m_atoms[i].exact ? m_atoms[i].exact : listed(i, [&] {
                const bool stops = control.reason_to_stop() != stop_reason::none;
                m_has_dropped = m_has_dropped || stops;
                return !stops;
            }));
        }
        return result;
    }

private:
    static constexpr std::size_t largest_bounded_at_once = 512;

    bool can_open_windows() const { return is_partial() && m_window_size <= max_atom_size; }

    /// What the present ones have found is lost when the next open. Each fill takes a few passes
    /// over a matrix.
    bool has_time_for_windows(clock::time_point deadline) {
        const auto size = static_cast<std::int64_t>(std::min(m_window_size, vertex_count()));
        const auto fills = static_cast<std::int64_t>(std::min<std::size_t>(m_room, 64));
        const effort::seconds needed =
            4 * m_opening_time + effort::seconds(effort::time_of_work(fills * size * size / 2));
        return needed.count() < 0.05 || needed < deadline - clock::now();
    }

    bool top_up_atoms(std::size_t wanted, run_control& control) {
        std::size_t lacking = wanted; // a factor
        for (std::size_t i = 0; i < size() && lacking > 1; ++i) {
            lacking = 1 + (lacking - 1) / count(i, lacking);
        }
        for (std::size_t i = 0; i < size() && lacking > 1; ++i) {
            if (!m_atoms[i].exact) {
                const std::size_t before = m_atoms[i].fills.size();
                const std::size_t enough = lacking > wanted / before ? wanted : lacking * before;
                search_for(i, std::min(enough, m_room), control);
                lacking = 1 + (enough - 1) / count(i, enough);
            }
        }
        return lacking <= 1;
    }

    void start_atom(std::size_t i, const plan_options& start, run_control& control) {
        atom_findings& known = m_atoms[i];
        fill_index index(known.fills);
        edge_list fill = atom(i).root_fill;
        edge_sorter().sort(fill, atom(i).size());
        index.add_if_new(std::move(fill));
        if (!start.root_position.empty()) {
            const vertex_list order = order_of_classes(atom(i), start.root_position);
            index.add_if_new(fill_within(i, order, control));
        }
        known.essential = known.fills.size();
        known.unlisted_width = known.least_width = 2;
        if (atom(i).root_width > 2 && atom(i).total_weight() <= largest_bounded_at_once) {
            const vertex_list members = atom(i).all_members();
            raise_bound({i, false}, members, minor_degree_bound(cutter().dense(members), control));
        }
    }

    std::size_t count(std::size_t i, std::size_t enough) const {
        return m_atoms[i].exact ? count_up_to(enough, m_atoms[i].exact, atom(i))
                                : m_atoms[i].fills.size();
    }

    template <class GoOn>
    shared_forest listed(std::size_t i, GoOn go_on) {
        return forest_of_fills(weighted(i), m_atoms[i].fills, [&](std::size_t next) {
            return next < m_atoms[i].essential || go_on();
        });
    }

    bool try_forest(std::size_t i, std::int64_t work, run_control& control) {
        memory_budget memory = forest_budget(m_bytes);
        build_meter meter(control, memory, work);
        return succeeds([&] { build_whole_forest(i, meter); });
    }

    /// If the flips run out, the atom is known exactly. A vast fill has many flips that all lead to
    /// a few others, and a forest shows that sooner. A window in that state is left for a larger
    /// one.
    void search_for(std::size_t i, std::size_t enough, run_control& control) {
        const bool may_leave = i >= m_plan.first_window() && can_open_windows();
        if (!add_flips(dense(i), m_atoms[i].fills, enough, control, [&](std::int64_t work) {
                return may_leave || try_forest(i, work, control);
            })) {
            return;
        }
        m_atoms[i].exact = listed(i, [&] {
            control.poll();
            return true;
        });
    }

    search_plan m_plan;
    std::size_t m_wanted;
    std::size_t m_bytes;
    std::size_t m_room = 0;
    bool m_has_dropped = false; // some fills, for want of room or time

    std::vector<atom_findings> m_atoms;
    std::vector<clique_tree> m_given;
    std::vector<std::size_t> m_large_members;
    int m_large_bound = 2;
    vertex_sets m_minor; // the widest that has been found
    int m_minor_width = -1;
    std::size_t m_window_size = 128;
    clock::duration m_opening_time{};
};

} // namespace boost_mintri::detail

#endif
