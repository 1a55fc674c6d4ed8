// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_TOP_UP_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_TOP_UP_HPP

#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/kernel/flip_kernel.hpp>
#include <boost_mintri/detail/optimiser/findings.hpp>
#include <boost_mintri/detail/optimiser/listed_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Tells whether a fill is new to a list, without a second copy of the list.
class fill_index {
public:
    explicit fill_index(std::vector<edge_list>& fills) : m_fills(fills), m_places(by_fill{&fills}) {
        for (std::size_t i = 0; i < fills.size(); ++i) {
            m_places.insert(i);
        }
    }

    bool add_if_new(edge_list fill) {
        m_fills.push_back(std::move(fill));
        const bool is_new = m_places.insert(m_fills.size() - 1).second;
        if (!is_new) {
            m_fills.pop_back();
        }
        return is_new;
    }

private:
    struct by_fill {
        const std::vector<edge_list>* fills;
        bool operator()(std::size_t a, std::size_t b) const { return (*fills)[a] < (*fills)[b]; }
    };

    std::vector<edge_list>& m_fills;
    std::set<std::size_t, by_fill> m_places;
};

/// One flip of such a fill may take it all out again, edge by edge, which can take minutes.
inline bool is_vast(const edge_list& fill, const edge_list& cheapest) {
    return fill.size() > 16 * cheapest.size() + 50'000;
}

enum class flipping { stopped, run_out, has_skipped };

/// Adds the flips of `fills` that pass the `check` to them, breadth first, until there are
/// `enough`. It skips vast fills, and flips that need more than so many `bytes`. After each long
/// while without a new one, `gives_up(work)` decides.
template <class GivesUp>
flipping add_flips(dense_graph g, const bag_check& check, std::vector<edge_list>& fills,
                   std::size_t enough, std::size_t bytes, run_control& control, GivesUp gives_up) {
    flipping ending = flipping::run_out;
    fill_index index(fills);
    flip_kernel kernel(std::move(g), control);
    edge_changes changes;
    std::size_t most_changes = 64; // a few flips undo much of a large atom, so those wait
    const auto is_quick = [&](atom_edge /*removed*/) { return changes.size() < most_changes; };
    std::int64_t latest_find = control.work();
    std::int64_t patience = 10'000'000;
    for (std::size_t next = 0; next < fills.size(); ++next) {
        if (is_vast(fills[next], fills[0])) {
            ending = flipping::has_skipped;
            continue;
        }
        dense_graph h = kernel.graph().with_edges(fills[next]);
        std::deque<edge_list::value_type> untried(fills[next].begin(), fills[next].end());
        for (; !untried.empty(); untried.pop_back()) {
            if (fills.size() >= enough ||
                (control.work() - latest_find > patience && gives_up(patience *= 2))) {
                return flipping::stopped;
            }
            const auto [u, v] = untried.back();
            control.spend(h.words());
            if (2 * sizeof(vertex_pair) * pairs_in((h[u] & h[v]).count()) > bytes) {
                ending = flipping::has_skipped;
                continue;
            }
            if (kernel.succ(h, atom_edge::between(u, v), changes, is_quick)) {
                control.spend(std::size_t{h.size()} * h.words() + 4 * fills[next].size());
                if ((!check || check.passes(tree_of(h).bags)) &&
                    index.add_if_new(sorted_fill(h, kernel.graph()))) {
                    latest_find = control.work();
                }
            } else {
                untried.emplace_front(u, v);
                most_changes *= 2;
            }
            toggle_edges(h, changes);
        }
    }
    return fills.size() >= enough && ending == flipping::has_skipped ? flipping::stopped : ending;
}

/// The cheapest of a dense atom's triangulations that are known, and then the others, each once.
inline std::vector<edge_list> known_fills(const atom_state& atom) {
    std::vector<edge_list> fills;
    fill_index index(fills);
    index.add_if_new(sorted_fill(atom.tree, atom.rows()));
    for (const edge_list& fill : atom.others.listed) {
        index.add_if_new(fill);
    }
    for (const edge_list& fill : atom.others.nearby) {
        index.add_if_new(fill);
    }
    if (atom.others.offered) {
        for (const auto& [cost, fill] : *atom.others.offered) {
            index.add_if_new(fill);
        }
    }
    return fills;
}

/// The triangulations of the dense atoms that a list of `k` results is ranked from.
class result_stock {
public:
    /// Forests get up to so many `bytes`.
    result_stock(findings& found, std::size_t k, std::size_t bytes)
        : m_found(found), m_k(k), m_bytes(bytes), m_fills(found.dense_count()) {}

    /// Adds flips until the atoms combine to `wanted` results. False if they have no more. From
    /// `first_window` on, an atom whose flips bring nothing new is left for a larger window.
    bool top_up(std::size_t wanted, std::size_t first_window, run_control& control) {
        std::size_t lacking = wanted; // a factor
        for (std::size_t i = 0; i < m_fills.size() && lacking > 1; ++i) {
            lacking = 1 + (lacking - 1) / count(i, lacking);
        }
        for (std::size_t i = 0; i < m_fills.size() && lacking > 1; ++i) {
            if (!atom(i).is_exact(m_k)) {
                const std::size_t before = fills(i).size();
                const std::size_t enough = lacking > wanted / before ? wanted : lacking * before;
                search_for(i, std::min(enough, m_found.room()), i >= first_window, control);
                lacking = 1 + (enough - 1) / count(i, enough);
            }
        }
        return lacking <= 1;
    }

    /// Once `control` has a reason to stop, each gets only its atom's cheapest.
    forest_list forests(const run_control& control) {
        forest_list all;
        for (std::size_t i = 0; i < m_fills.size(); ++i) {
            all.push_back(
                atom(i).is_exact(m_k)
                    ? atom(i).others.forest
                    : forest_of_fills(atom(i).weighted(), fills(i), [&](std::size_t next) {
                          const bool stops =
                              next > 0 && control.reason_to_stop() != stop_reason::none;
                          m_has_dropped = m_has_dropped || stops;
                          return !stops;
                      }));
        }
        return all;
    }

    /// Keeps the flips for a later stock.
    void hand_over() && {
        for (std::size_t i = 0; i < m_fills.size(); ++i) {
            if (!m_fills[i].empty()) {
                atom(i).others.nearby = std::move(m_fills[i]);
            }
        }
    }

    /// Because their fill would not fit.
    bool has_skipped_flips() const { return m_has_skipped; }

    /// Whether it holds the `k` cheapest of the graph, or all.
    bool is_exact() const {
        return !m_found.is_partial() &&
               std::all_of(m_found.atoms().begin(), m_found.atoms().end(),
                           [&](const atom_state& each) { return each.is_exact(m_k); });
    }

    /// Where the greatest bag counts: no triangulation that it lacks is cheaper.
    built_in_cost::number unlisted() const {
        std::optional<built_in_cost::number> least;
        for (const atom_state& each : m_found.atoms()) {
            if (!each.is_exact(m_k)) {
                least = std::min(each.others.unlisted, least.value_or(each.others.unlisted));
            }
        }
        return m_has_dropped || m_found.is_partial() ? 0 : least.value_or(0);
    }

private:
    atom_state& atom(std::size_t i) { return m_found.atoms()[i]; }

    std::vector<edge_list>& fills(std::size_t i) {
        return m_fills[i].empty() ? m_fills[i] = known_fills(atom(i)) : m_fills[i];
    }

    std::size_t count(std::size_t i, std::size_t enough) {
        return atom(i).is_exact(m_k)
                   ? count_up_to(enough, atom(i).others.forest, m_found.dense_plan().atoms[i])
                   : fills(i).size();
    }

    /// If the flips run out, the atom is known exactly, unless a filter has barred their way. A
    /// vast fill has many flips that all lead to a few others, and a forest shows that sooner.
    void search_for(std::size_t i, std::size_t enough, bool may_leave, run_control& control) {
        const auto keep = [&](shared_forest all) {
            atom(i).others.forest = std::move(all);
            atom(i).others.forest_holds = runners_up::all;
        };
        const auto has_forest_within = [&](std::int64_t work) {
            memory_budget memory = forest_budget(m_bytes);
            return succeeds_within(work, control, memory, [&](run_control& attempt) {
                keep(std::make_shared<atom_forest>(
                    build_forest(atom(i).weighted(), {}, std::nullopt, attempt, atom(i).check)));
            });
        };
        const flipping ending =
            add_flips(atom(i).rows(), atom(i).check, fills(i), enough, m_bytes, control,
                      [&](std::int64_t work) { return may_leave || has_forest_within(work); });
        m_has_skipped = m_has_skipped || ending == flipping::has_skipped;
        if (ending == flipping::has_skipped || (ending == flipping::run_out && atom(i).check)) {
            has_forest_within(may_leave ? 0 : 300'000'000);
        } else if (ending == flipping::run_out) {
            keep(forest_of_fills(atom(i).weighted(), fills(i), [&](std::size_t /*next*/) {
                control.poll();
                return true;
            }));
        }
    }

    findings& m_found;
    std::size_t m_k;
    std::size_t m_bytes;
    std::vector<std::vector<edge_list>> m_fills; // by atom; empty until they are needed
    bool m_has_dropped = false;
    bool m_has_skipped = false;
};

} // namespace boost_mintri::detail

#endif
